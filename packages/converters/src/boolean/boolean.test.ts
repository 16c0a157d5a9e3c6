import { array, boolean, ConfigurationError, createSerializer, int, map, object } from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { boolFromNumber } from './bool-from-number.js';
import { boolFromString } from './bool-from-string.js';

const { parse, stringify, encode } = createSerializer();
const list = array(boolean());

describe('boolFromNumber', () => {
  it("reads 1, 0 and JSON's own booleans", () => {
    expect(parse(list.using(boolFromNumber()), '[1,0,1.0,true,false]')).toEqual([true, false, true, true, false]);
    expect(stringify(list.using(boolFromNumber()), [true, false])).toBe('[1,0]');
  });

  it('takes other numbers', () => {
    const basic = list.using(boolFromNumber({ true: -1 }));
    expect([parse(basic, '[-1,0]'), encode(basic, [true])]).toEqual([[true, false], [-1]]);
    expect(() => parse(basic, '[1]')).toThrow('$[0]: expected -1 or 0, found 1');
  });

  it.each(['2', '0.5', '"1"', '[]', '9007199254740993'])('refuses %s', (text) => {
    expect(() => parse(boolean().using(boolFromNumber()), text)).toThrow('$: expected 1 or 0, found ');
  });

  it('applies to map keys', () => {
    const options = { converters: [boolFromNumber()] };
    expect(stringify(map(boolean(), int()), new Map([[true, 5]]), options)).toBe('{"1":5}');
    expect(parse(map(boolean(), int()), '{"1":5}', options)).toEqual(new Map([[true, 5]]));
  });
});

describe('boolFromString', () => {
  const yesNo = boolFromString({ true: 'Y', false: 'N', null: '?' });

  it('is what the error of a plain boolean names', () => {
    const type = object({ on: boolean() });
    expect(() => parse(type, '{"on":"false"}')).toThrow('boolFromString()');
    expect(parse(type, '{"on":"false"}', { converters: [boolFromString()] })).toEqual({ on: false });
  });

  it("reads its strings in any case, and JSON's own booleans", () => {
    expect(parse(list.using(yesNo), '["Y","n",true,false]')).toEqual([true, false, true, false]);
    expect(stringify(list.using(boolFromString({ true: '"' })), [true, false])).toBe('["\\"","false"]');
  });

  it.each(['"true"', '""', '"?"', '1'])('refuses %s', (text) => {
    expect(() => parse(boolean().using(yesNo), text)).toThrow('$: expected "Y" or "N", found ');
  });

  it('has a token for the null of a nullable', () => {
    const tristate = array(boolean().nullable()).using(yesNo);
    expect(parse(tristate, '["?",null,"N"]')).toEqual([null, null, false]);
    expect([stringify(tristate, [null, false]), encode(tristate, [null])]).toEqual(['["?","N"]', ['?']]);
    expect(stringify(boolean().nullable().using(boolFromString()), null)).toBe('null');
  });

  it('takes neither absence nor a forbidden null for that token', () => {
    expect(() => parse(object({ on: boolean().nullable().using(yesNo) }), '{}')).toThrow('$.on');
    expect(() => parse(boolean().using(yesNo), 'null')).toThrow('found null');
    expect(() => stringify(boolean().using(yesNo), null as never)).toThrow('found null');
  });
});

it('writes no truthy value as true', () => {
  for (const converter of [boolFromNumber(), boolFromString()]) {
    expect(() => stringify(boolean().using(converter), 1 as never)).toThrow('expected a boolean, found 1');
  }
});

it.each([
  () => boolFromNumber({ true: 0 }),
  () => boolFromNumber({ false: Number.NaN }),
  () => boolFromNumber({ true: '1' as never }),
  () => boolFromString({ true: 'y', false: 'Y' }),
  () => boolFromString({ null: 'FALSE' }),
  () => boolFromString({ yes: 'Y' } as never),
])('refuses the options of %s', (make) => {
  expect(make).toThrow(ConfigurationError);
});
