import { User } from '../../workloads/user.js';
import { boolean, escaped, int, number, object, string } from './checks.js';

/** Checks a parsed user. */
export function readUser(input: unknown): User {
  const wire = object(input);
  const user = new User();
  user.id = int(wire.id);
  user.name = string(wire.name);
  user.email = string(wire.email);
  user.active = boolean(wire.active);
  user.score = number(wire.score);
  return user;
}

/** Checks a user and writes its text. */
export function writeUser(value: unknown): string {
  const user = object(value);
  const active = boolean(user.active) ? '","active":true,"score":' : '","active":false,"score":';
  return `{"id":${int(user.id)},"name":"${escaped(user.name)}","email":"${escaped(user.email)}${active}${number(user.score)}}`;
}
