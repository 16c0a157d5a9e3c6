import type { Random } from './random.js';
import { instance, type Sample } from './sample.js';

/** Four required members and eight optional ones. */
export class Profile {
  id!: number;
  login!: string;
  email!: string;
  active!: boolean;
  name?: string;
  company?: string;
  location?: string;
  bio?: string;
  followers?: number;
  following?: number;
  rating?: number;
  verified?: boolean;
}

/** Makes the next profile: a random half of the optional members is absent, and 4 of its 12 keys are unknown. */
export function profileSample(random: Random): Sample<Profile> {
  const required = {
    id: random.int(1, 9_999_999),
    login: `user${random.digits(8)}`,
    email: random.email(),
    active: random.oneIn(2),
  };
  const optional = Object.entries({
    name: random.name(),
    company: random.words(2),
    location: random.words(2),
    bio: random.words(8),
    followers: random.int(0, 50_000),
    following: random.int(0, 500),
    rating: random.int(0, 50) / 10,
    verified: random.oneIn(2),
  });
  while (optional.length > 4) optional.splice(random.int(0, optional.length - 1), 1);
  const present = Object.fromEntries(optional);
  const value = instance(Profile, { ...required, ...present });
  const wire = {
    ...required,
    etag: random.digits(16, 16),
    revision: random.int(1, 999),
    ...present,
    avatarUrl: `https://example.com/avatars/${random.digits(8)}`,
    siteAdmin: random.oneIn(10),
  };
  return { text: JSON.stringify(wire), value, written: JSON.stringify(value) };
}
