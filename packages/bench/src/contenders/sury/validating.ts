import * as S from 'sury';
import { contender } from '../contender.js';
import { suryMappers } from './schemas.js';

/** sury, made to check what it writes by parsing with the reversed schema. */
export const prepare = contender({
  mappers: suryMappers((schema) => S.parseOrThrow(S.reverse(schema), S.jsonString)),
  gives: 'objects',
  validates: ['read', 'write'],
});
