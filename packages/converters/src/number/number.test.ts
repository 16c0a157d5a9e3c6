import {
  array,
  bigint,
  createSerializer,
  decimal,
  int,
  number,
  object,
  RawNumber,
  SerializationError,
  string,
  type Type,
} from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { namedFloats } from './named-floats.js';
import { numberAsString } from './number-as-string.js';

describe('numberAsString', () => {
  const { parse, stringify, encode } = createSerializer({ converters: [numberAsString()] });
  const bare = { converters: [numberAsString({ write: false })] };

  it.each<[Type, string, unknown]>([
    [int(), '12', 12],
    [number(), '-1.5', -1.5],
    [number(), '1e+21', 1e21],
    [number(), '-0', -0],
    [bigint(), '9007199254740993', 9007199254740993n],
    [bigint(), '7', 7n],
    [decimal(), '1.50', '1.50'],
    [decimal(), '0.0000001', '0.0000001'],
    [decimal(), '0.12345678901234567890123', '0.12345678901234567890123'],
  ])('reads and writes case %#, bare and in a string', (type, text, value) => {
    expect([parse(type, text), parse(type, `"${text}"`)]).toEqual([value, value]);
    expect([stringify(type, value), encode(type, value)]).toEqual([`"${text}"`, text]);
    expect(stringify(type, value, bare)).toBe(text);
  });

  it('encodes bare numbers as the types themselves do', () => {
    const type = object({ a: bigint(), b: bigint(), c: decimal() });
    const expected = { a: 7, b: new RawNumber('9007199254740993'), c: new RawNumber('1.50') };
    expect(encode(type, { a: 7n, b: 9007199254740993n, c: '1.50' }, bare)).toEqual(expected);
    expect(stringify(int(), -0, bare)).toBe('0');
  });

  it.each(['""', '" 12"', '"0x10"', '"1,000"', '"+1"', '"012"', '"NaN"'])('refuses %s', (text) => {
    expect(() => parse(number(), text)).toThrow(`$: expected a number, bare or in a string, found ${text}`);
  });

  it.each<[Type, string]>([
    [int(), '1.5'],
    [int(), '9007199254740993'],
    [int({ maximum: 5 }), '6'],
    [number(), '9007199254740993'],
    [number(), '1e999'],
    [bigint(), '1.00000000000000000001'],
    [bigint(), '1e999999999'],
    [decimal(), '9'.repeat(1001)],
  ])('keeps the rules of the type in case %#', (type, text) => {
    expect(() => parse(type, text)).toThrow(SerializationError);
    expect(() => parse(type, `"${text}"`)).toThrow(SerializationError);
  });

  it.each<[Type, unknown]>([
    [number(), Number.NaN],
    [int(), 1.5],
    [decimal(), 'abc'],
    [bigint(), 1],
  ])('validates on writing in case %#', (type, value) => {
    expect(() => stringify(type, value)).toThrow(SerializationError);
    expect(() => stringify(type, value, bare)).toThrow(SerializationError);
  });

  it('leaves strings alone', () => {
    expect(() => parse(string(), '12')).toThrow('expected a string');
  });
});

describe('namedFloats', () => {
  const { parse, stringify } = createSerializer({ converters: [namedFloats()] });
  const values = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 1.5];

  it('reads and writes the three names', () => {
    expect(stringify(array(number()), values)).toBe('["NaN","Infinity","-Infinity",1.5]');
    expect(parse(array(number()), '["NaN","Infinity","-Infinity",1.5]')).toEqual(values);
  });

  it('wraps a converter that outranks it', () => {
    const strings = array(number().using(numberAsString()));
    expect(stringify(strings, values)).toBe('["NaN","Infinity","-Infinity","1.5"]');
    expect(parse(strings, '["NaN","Infinity","-Infinity","1.5"]')).toEqual(values);
  });

  it.each(['"nan"', '"1.5"', '1e999', '9007199254740993'])('still refuses %s', (text) => {
    expect(() => parse(number(), text)).toThrow(SerializationError);
  });

  it('leaves integers and constraints as they are', () => {
    expect(() => parse(int(), '"NaN"')).toThrow(SerializationError);
    expect(() => parse(number({ minimum: 0 }), '"NaN"')).toThrow('at least 0');
  });
});
