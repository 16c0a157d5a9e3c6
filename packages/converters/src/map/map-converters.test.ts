import {
  array,
  createSerializer,
  defineConverter,
  defineConverterFactory,
  int,
  map,
  object,
  record,
  string,
  stringConverter,
  type Type,
} from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { bytes } from '../bytes/bytes.js';
import { date, epochDate } from '../date/index.js';
import { enumType } from '../enum/enum-type.js';
import { url } from '../url.js';
import { version } from '../version.js';
import { keyValueConverter } from './entries-converter.js';
import { mapAsKeyValue, mapAsPairs } from './map-converters.js';

class Code {
  readonly #text: string;
  constructor(text: string) {
    this.#text = text.toUpperCase();
  }
  static parse(text: string): Code {
    return new Code(text);
  }
  toString(): string {
    return this.#text;
  }
}

describe.each([
  ['mapAsPairs', mapAsPairs(), (key: unknown, value: unknown) => [key, value], '[0][1]'],
  ['mapAsKeyValue', mapAsKeyValue(), (Key: unknown, Value: unknown) => ({ Key, Value }), '[0].Value'],
])('%s', (_, converter, entry, valuePath) => {
  const { decode, encode, parse, stringify } = createSerializer({ converters: [converter, stringConverter(Code)] });

  it('keeps the order of entries and the kind of keys', () => {
    const wire = [entry(2, 'b'), entry(1, 'a')];
    const value = decode(map(int(), string()), wire);
    expect([...value.keys()]).toEqual([2, 1]);
    expect(stringify(map(int(), string()), value)).toBe(JSON.stringify(wire));
  });

  it('takes objects and null as keys', () => {
    const type = map(object({ x: int() }).nullable(), int());
    const wire = [entry({ x: 1 }, 1), entry(null, 2)];
    expect(encode(type, decode(type, wire))).toEqual(wire);
  });

  it('applies to nested maps, with the converters of their keys and values', () => {
    const type = map(enumType({ A: 1 }), array(map(string(), date())));
    const wire = [entry('A', [[entry('at', 5)]])];
    const options = { converters: [epochDate()] };
    expect(decode(type, wire, options)).toEqual(new Map([[1, [new Map([['at', new Date(5000)]])]]]));
    expect(encode(type, decode(type, wire, options), options)).toEqual(wire);
  });

  it('is untouched by naming and omit', () => {
    const type = map(string(), int().nullable());
    const options = { naming: 'snake_case', omit: 'null', caseInsensitive: false } as const;
    expect(encode(type, new Map([['A', null]]), options)).toEqual([entry('A', null)]);
    expect(decode(type, [entry('A', null)], options)).toEqual(new Map([['A', null]]));
    expect(encode(map(string(), int().default(1)), new Map([['A', 1]]), { omit: 'default' })).toEqual([entry('A', 1)]);
  });

  it('leaves out an undefined optional value, as the object form does', () => {
    expect(encode(map(string(), int().optional()), new Map([['a', undefined]]))).toEqual([]);
  });

  it.each<[Type | typeof Code, unknown, unknown, unknown]>([
    [string(), 'a', 'b', 'a'],
    [enumType({ A: 1, B: 2 }), 'A', 'B', 1],
    [date(), '2020-01-01T00:00:00Z', '2021-01-01T00:00:00Z', '2020-01-01T01:00:00+01:00'],
    [url(), 'https://example.com', 'https://example.org', 'https://EXAMPLE.com/'],
    [version(), '1.2', '1.2.0', '1.02'],
    [bytes(), 'AQ==', 'Ag==', 'AQ=='],
    [Code, 'a', 'b', 'A'],
  ])('refuses a duplicate key in case %#', (key, first, other, same) => {
    const type = map(key, int());
    expect(decode(type, [entry(first, 1), entry(other, 2)]).size).toBe(2);
    expect(() => decode(type, [entry(first, 1), entry(other, 2), entry(same, 3)])).toThrow(
      'entries 0 and 2 have the same',
    );
  });

  it('refuses to write keys that would come back as one', () => {
    const value = new Map([0, 1].map((time) => [new Date(time), time]));
    expect(encode(map(date(), int()), value)).toHaveLength(2);
    expect(() => encode(map(date(), int()), value, { converters: [epochDate()] })).toThrow('expected distinct keys');
  });

  it('writes object keys once under preserved references', () => {
    const type = map(object({ x: int() }), int());
    const value = new Map([[{ x: 1 }, 2]]);
    expect(parse(type, stringify(type, value, { references: 'preserve' }), { references: 'preserve' })).toEqual(value);
  });

  it('reports bad input with its path, and keeps constraints', () => {
    expect(() => decode(map(string(), int()), [entry('a', 'x')])).toThrow(`$${valuePath}: expected an integer`);
    expect(() => decode(map(string(), int()), { a: 1 })).toThrow('expected an array');
    expect(() => decode(map(string(), int(), { minProperties: 1 }), [])).toThrow('at least 1 key');
    expect(() => encode(map(string(), int()), {} as never)).toThrow('expected a Map');
  });

  it('leaves records alone', () => {
    expect(encode(record(int()), { a: 1 })).toEqual({ a: 1 });
  });
});

describe('keyValueConverter on records', () => {
  const shout = defineConverter(string(), { wire: string(), write: (text) => text.toUpperCase() });
  const { parse, stringify } = createSerializer({ converters: [defineConverterFactory(keyValueConverter), shout] });

  it('keeps keys as they are, __proto__ too', () => {
    const value = parse(record(string()), '[{"Key":"__proto__","Value":"x"}]');
    expect(Object.entries(value)).toEqual([['__proto__', 'x']]);
    expect(stringify(record(string()), value)).toBe('[{"Key":"__proto__","Value":"X"}]');
  });

  it('refuses a duplicate key', () => {
    expect(() => parse(record(int()), '[{"Key":"a","Value":1},{"Key":"a","Value":2}]')).toThrow('same key: "a"');
  });
});
