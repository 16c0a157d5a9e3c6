import {
  array,
  createSerializer,
  decimal,
  int,
  json,
  literal,
  object,
  SerializationError,
  string,
  type Type,
  union,
} from '@wireform/core';
import { expect, it } from 'vitest';
import { date, epochDate } from './date/index.js';
import { emptyAsNull } from './empty-as-null.js';
import { enumType } from './enum/enum-type.js';
import { guid } from './guid/guid.js';
import { numberAsString } from './number/number-as-string.js';

const { parse, stringify } = createSerializer({ converters: [emptyAsNull()] });

it.each<Type>([
  int(),
  decimal(),
  guid(),
  date(),
  enumType({ A: 1 }, { fallback: 1 }),
  array(int()),
  object({ a: int() }),
])('reads "" as the null of a nullable $kind, and writes null', (type) => {
  expect([parse(type.nullable(), '""'), parse(type.nullable(), 'null')]).toEqual([null, null]);
  expect(stringify(type.nullable(), null)).toBe('null');
});

it.each<Type>([string(), json(), literal('', 'a'), union([int(), string()])])('leaves "" to a $kind', (type) => {
  expect(parse(type.nullable(), '""')).toBe('');
});

it('leaves alone a type that is not nullable, and text that is not empty', () => {
  expect(() => parse(int(), '""')).toThrow(SerializationError);
  expect(() => parse(int().optional(), '""')).toThrow(SerializationError);
  expect(() => parse(int().nullable(), '" "')).toThrow(SerializationError);
});

it('wraps a converter that outranks it', () => {
  expect(parse(array(int().nullable().using(numberAsString())), '["","1"]')).toEqual([null, 1]);
  expect(stringify(date().nullable().using(epochDate()), new Date(1000))).toBe('1');
});

it.each(['1.50', '0.12345678901234567890123'])('hands on %s exactly', (text) => {
  expect(parse(decimal().nullable(), text)).toBe(text);
  expect(parse(union([decimal(), array(int())]).nullable(), text)).toBe(text);
  expect(parse(object({ price: decimal() }).nullable(), `{"price":${text}}`)).toEqual({ price: text });
});

it('keeps the paths of issues inside a value', () => {
  expect(() => parse(object({ a: array(int()) }).nullable(), '{"a":[1,"x"]}')).toThrow('$.a[1]: expected an integer');
});
