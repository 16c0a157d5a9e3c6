import * as S from 'sury';
import { contender } from '../contender.js';
import { suryMappers } from './schemas.js';

/** sury's `encodeOrThrow`, which trusts the types of what it writes. */
export const prepare = contender({
  mappers: suryMappers((schema) => S.encodeOrThrow(schema, S.jsonString)),
  gives: 'objects',
  validates: ['read'],
});
