import { parse } from 'jsonc-parser';
import { contender } from '../contender.js';

/** jsonc-parser's parser, with no model and rounded numbers: less than an exact reader on top of it would do. */
export const prepare = contender({
  mappers: { f: () => ({ read: (text) => parse(text) }) },
  gives: (text) => JSON.parse(text),
  validates: [],
});
