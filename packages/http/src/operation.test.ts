import { expect, test } from 'vitest';
import { ConfigurationError, createSerializer, t } from 'wireform';
import { operation } from 'wireform/http';

const VALID = { method: 'GET', path: '/a', responses: { 200: t.int(), '4XX': null, default: null } };

test('an operation is a frozen copy of its definition', () => {
  const made = operation(VALID);
  expect(made).toStrictEqual(VALID);
  expect([made, made.responses, VALID, VALID.responses].map(Object.isFrozen)).toEqual([true, true, false, false]);
});

test.each([
  [{ method: 'patch' }, 'expected a method'],
  [{ method: undefined }, 'expected a method'],
  [{ path: undefined }, 'expected a path'],
  [{ responses: undefined }, 'GET /a: expected responses'],
  [{ response: {} }, 'found "response"'],
  [{ responses: { '4xx': null } }, 'GET /a: expected a status'],
  [{ responses: { 2000: null } }, 'GET /a: expected a status'],
  [{ responses: { 200: undefined } }, 'GET /a: response 200: expected a type'],
  [{ multiSegment: ['id'] }, 'GET /a: expected multiSegment to name placeholders'],
  [{ body: undefined }, 'GET /a: body: expected a type'],
  [{ params: { id: t.int() } }, 'GET /a: params: expected a type'],
  [{ query: createSerializer().codec(t.object({})) }, 'GET /a: query: expected a type'],
  [{ contentType: 'a/b\r\nx: y' }, 'GET /a: expected a media type'],
])('a mistake is raised at once (%#)', (change, message) => {
  expect(() => operation({ ...VALID, ...change })).toThrow(ConfigurationError);
  expect(() => operation({ ...VALID, ...change })).toThrow(message);
});
