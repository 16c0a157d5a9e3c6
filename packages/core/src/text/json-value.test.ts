import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { getOwn, hasProperties, isPlainObject, jsonKindOf, setOwn } from './json-value.js';
import { RawNumber } from './raw-number.js';

class Point {
  x = 1;
}

it.each([
  ['null', null, 'null', false, false],
  ['a boolean', true, 'boolean', false, false],
  ['a string', '1', 'string', false, false],
  ['a number', 1, 'number', false, false],
  ['a bigint', 1n, 'number', false, false],
  ['a RawNumber', new RawNumber('1.0'), 'number', false, false],
  ['an array', [], 'array', false, false],
  ['an object literal', {}, 'object', true, true],
  ['an object without a prototype', Object.create(null), 'object', true, true],
  ['an object from another realm', runInNewContext('({})'), 'object', true, true],
  ['an instance', new Point(), 'object', false, true],
  ['a Map', new Map(), 'object', false, false],
  ['a Date', new Date(0), 'object', false, false],
  ['undefined', undefined, undefined, false, false],
  ['a function', Point, undefined, false, false],
])('classifies %s', (_, value, kind, plain, properties) => {
  expect([jsonKindOf(value), isPlainObject(value), hasProperties(value)]).toEqual([kind, plain, properties]);
});

it.each(['a', '__proto__', 'constructor', 'toString'])('treats %s as an own key only', (key) => {
  const target = {};
  expect(getOwn(target, key)).toBeUndefined();
  setOwn(target, key, { admin: true });
  expect(getOwn(target, key)).toEqual({ admin: true });
  expect(Object.keys(target)).toEqual([key]);
  expect(Object.getPrototypeOf(target)).toBe(Object.prototype);
});
