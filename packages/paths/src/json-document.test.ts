import { bigint, ConfigurationError, json, RawNumber, SerializationError } from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { JsonDocument, set } from './index.js';

describe('JsonDocument', () => {
  it('keeps every other value through an edit', () => {
    const rest = '"id":9223372036854775807,"rate":0.1234567890123456789012345,"huge":1e999,"__proto__":{"a":[]}';
    const document = new JsonDocument(`{"Port":80,${rest}}`).set('port', 8080);
    expect(document.stringify()).toBe(`{"Port":8080,${rest}}`);
    expect(document.get('id')).toBe(9223372036854775807n);
    expect(document.get('rate')).toEqual(new RawNumber('0.1234567890123456789012345'));
    expect(document.get('port', { as: bigint() })).toBe(8080n);
  });

  it('opens text, bytes, a value or nothing', () => {
    const bytes = new TextEncoder().encode('\ufeff{"é":1}');
    for (const source of ['{"é":1}', bytes, bytes.buffer, Buffer.from('\ufeff{"é":1}', 'utf16le'), { é: 1 }]) {
      expect(new JsonDocument(source).toJSON()).toEqual({ é: 1 });
    }
    expect(new JsonDocument().stringify()).toBe('{}');
    expect(new JsonDocument(null).set('[1]', 2).stringify()).toBe('[null,2]');
    expect(() => new JsonDocument('{"a":')).toThrow(SerializationError);
  });

  it('applies its options, and those of a call over them', () => {
    const document = new JsonDocument('{"a.b":{"C":[1,]}} // note', { syntax: 'relaxed', separator: ':', indent: 1 });
    expect(document.paths()).toEqual(['a.b:C[0]']);
    expect([document.has('a.b:c'), document.has('a.b:c', { ignoreCase: false })]).toEqual([true, false]);
    expect(document.stringify()).toBe('{\n "a.b": {\n  "C": [\n   1\n  ]\n }\n}');
    expect(document.stringify({ indent: 0 })).toBe('{"a.b":{"C":[1]}}');
    expect(() => new JsonDocument({}, { indent: -1 })).toThrow(ConfigurationError);
    expect(() => document.stringify({ naming: 'camelCase' } as never)).toThrow(ConfigurationError);
  });

  it('removes, replaces, lists and clears', () => {
    const document = new JsonDocument({ a: [1, 2, 3], b: {}, c: null });
    expect([document.remove('a[0]'), document.remove('nope')]).toEqual([true, false]);
    expect(document.replace({ C: 1, 'x.y': 2 }).toJSON()).toEqual({ a: [2, 3], b: {}, c: 1 });
    expect(document.paths()).toEqual(['a[0]', 'a[1]', 'b', 'c']);
    expect(document.tryGet('x')).toBeUndefined();
    expect(() => document.get('b.x')).toThrow('$.b.x: the key "x" is missing');
    expect([document.clear().stringify(), document.paths()]).toEqual(['{}', []]);
    expect([new JsonDocument([1]).clear().stringify(), new JsonDocument([]).paths()]).toEqual(['[]', []]);
  });

  it('shares nothing with its caller', () => {
    const given = { list: [1] };
    const document = new JsonDocument({ a: given, b: 0 }).set('c', given).replace({ b: given });
    document.set('a.list[1]', 2);
    expect(given).toEqual({ list: [1] });
    given.list.push(9);
    for (const taken of [document.get('c'), document.tryGet('c'), document.get('c', { as: json() })]) {
      (taken as typeof given).list.push(9);
    }
    (document.toJSON() as { b: typeof given }).b.list.push(9);
    expect(document.stringify()).toBe('{"a":{"list":[1,2]},"b":{"list":[1]},"c":{"list":[1]}}');
  });

  it('stores values as JSON', () => {
    const value = { at: new Date(0), map: new Map([[1, 2]]), absent: undefined, inner: new JsonDocument('[1]') };
    expect(JSON.stringify(new JsonDocument(value))).toBe('{"at":"1970-01-01T00:00:00.000Z","map":{"1":2},"inner":[1]}');
  });

  it.each([Number.NaN, undefined, () => 1, new Set(), new Date(Number.NaN)])('refuses %s', (value) => {
    expect(() => new JsonDocument().set('a', [value])).toThrow('$.a[0]: expected a JSON value');
  });

  it('is unchanged by an edit that fails', () => {
    const document = new JsonDocument({ a: { b: 1 }, c: 2 });
    expect(() => document.set('x.y[100001]', 1)).toThrow('gap');
    expect(() => document.replace({ 'a.b': 5, a: 6, c: Number.NaN })).toThrow('$.c: expected a JSON value');
    expect(document.stringify()).toBe('{"a":{"b":1},"c":2}');
  });

  it('holds edits to its depth limit', () => {
    const document = new JsonDocument({}, { limits: { maxDepth: 2 } }).set('a.b', 1);
    expect(() => document.set('a.b', [])).toThrow('too deep');
    expect(() => document.set('x.y.z', 1)).toThrow('too deep');
    expect(document.stringify()).toBe('{"a":{"b":1}}');
  });

  it('matches by any case while 100,000 keys come and go', () => {
    const document = new JsonDocument();
    for (let index = 0; index < 100_000; index++) document.set(`keys.Key${index}`, index);
    expect([document.get('keys.KEY0'), document.get('keys.key99999')]).toEqual([0, 99_999]);
    document.set('keys.KEY5', 'upper', { ignoreCase: false });
    expect(() => document.get('keys.key5')).toThrow('ambiguous');
    document.remove('keys.Key5');
    expect(document.get('keys.key5')).toBe('upper');
    document.remove('keys.key5');
    expect(document.has('keys.key5')).toBe(false);
  });

  it('is no empty object to the path functions', () => {
    expect(() => set(new JsonDocument(), 'a', 1)).toThrow('found an instance of JsonDocument');
  });
});
