import { expect, test } from 'vitest';
import type { Direction } from '../workloads/index.js';
import { type Contender, contender, type Mapper } from './contender.js';

const bare: Mapper = { read: (text) => JSON.parse(text), write: (value) => JSON.stringify(value) };

function verifying(direction: Direction, mapper: Partial<Mapper>, claims?: Partial<Contender>): () => unknown {
  const prepare = contender({
    mappers: { c: () => ({ ...bare, ...mapper }) },
    gives: 'objects',
    validates: [],
    ...claims,
  });
  return prepare({ workload: 'c', direction, documents: 4 }).verify;
}

test.each(['read', 'write'] as const)('a right %s passes, unless it claims checks that it lacks', (direction) => {
  expect(verifying(direction, {})).not.toThrow();
  expect(verifying(direction, {}, { validates: [direction] })).toThrow(/with id = \{\}/);
});

test('a wrong output fails', () => {
  expect(verifying('read', { read: (text) => ({ ...JSON.parse(text), score: 0 }) })).toThrow(/score/);
  expect(verifying('write', { write: (user: object) => JSON.stringify({ ...user, score: 0 }) })).toThrow(/score/);
});

test('plain objects do not pass for instances', () => {
  expect(verifying('read', {}, { gives: 'instances' })).toThrow(/User/);
});
