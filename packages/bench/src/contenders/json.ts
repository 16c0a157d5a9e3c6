import { contender, type Mapper } from './contender.js';

const bare = (): Mapper => ({ read: (text) => JSON.parse(text), write: (value) => JSON.stringify(value) });

/** The baseline: `JSON.parse`, and `JSON.stringify` of the ready wire object. It rounds the numbers of (f). */
export const prepare = contender({
  mappers: { a: bare, b: bare, c: bare, d: bare, e: bare, f: bare },
  gives: (text) => JSON.parse(text),
  validates: [],
});
