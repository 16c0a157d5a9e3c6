import type { Random } from './random.js';
import { instance, type Sample } from './sample.js';

/** A small object that needs no converter. */
export class User {
  id!: number;
  name!: string;
  email!: string;
  active!: boolean;
  score!: number;
}

/** Makes the next user. */
export function userSample(random: Random): Sample<User> {
  const value = instance(User, {
    id: random.int(1, 9_999_999),
    name: random.name(),
    email: random.email(),
    active: random.oneIn(2),
    score: random.price(),
  });
  return { text: JSON.stringify(value), value };
}
