import { ConfigurationError, RawNumber } from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { merge, mergeInto, mergePatch } from './index.js';

class Money {
  constructor(readonly amount: number) {}
}

describe('merge', () => {
  it.each([
    [[{ a: { b: 1, c: 1 } }, { a: { c: 2 } }, { a: { d: 3 } }], { a: { b: 1, c: 2, d: 3 } }],
    [[{ a: 1 }, { A: 2 }], { a: 1, A: 2 }],
    [[{ a: { b: 1 } }, { a: null }], { a: null }],
    [[{ a: 1 }, { a: undefined, b: undefined }, undefined], { a: 1 }],
    [[{ a: [1] }, { a: [[2]] }], { a: [1, [2]] }],
    [[{ a: [1] }, { a: { b: 2 } }], { a: { b: 2 } }],
    [[{ a: 1 }, null], null],
    [[], {}],
  ])('%j', (values, expected) => {
    expect(merge(values)).toStrictEqual(expected);
  });

  it('replaces arrays when told to', () => {
    expect(merge([{ a: [1, 2] }, { a: [3] }], { arrays: 'replace' })).toEqual({ a: [3] });
    expect(() => merge([], { arrays: 'union' as never })).toThrow(ConfigurationError);
    expect(() => merge({} as never)).toThrow('expected an array of values to merge');
  });

  it('takes value objects and nested instances whole, and shares the rest', () => {
    const earlier = { kept: {}, raw: new RawNumber('1.0'), date: new Date(0), money: new Money(1) };
    const later = { raw: new RawNumber('2.0'), date: new Date(1), money: new Money(2) };
    const merged = merge([earlier, later]);
    for (const key of ['raw', 'date', 'money'] as const) expect(merged[key]).toBe(later[key]);
    expect(merged.kept).toBe(earlier.kept);
  });

  it('merges Maps, and instances in the list', () => {
    expect([...merge([new Map([[1, { a: 1 }]]), new Map([[1, { b: 2 }]])])]).toEqual([[1, { a: 1, b: 2 }]]);
    expect(merge([{ currency: 'EUR' }, new Money(2)])).toStrictEqual({ currency: 'EUR', amount: 2 });
  });
});

describe('mergeInto', () => {
  it('merges at a path', () => {
    expect(mergeInto({ B: { B1: [1, 2, 3] } }, 'B.B1.[1]', 5)).toEqual({ B: { B1: [1, 5, 3] } });
    expect(mergeInto({ B: { x: [1] } }, 'b', { x: [2], X: 3 })).toEqual({ B: { x: [1, 2], X: 3 } });
    expect(mergeInto({ a: [1] }, 'a', [2], { arrays: 'replace' })).toEqual({ a: [2] });
    expect(mergeInto({}, 'a.b', { c: 1 })).toEqual({ a: { b: { c: 1 } } });
  });

  it('merges into each value that a wildcard finds', () => {
    const value = { l: [{ a: 1 }, { b: 2 }] };
    expect(mergeInto(value, 'l[]', { b: 3 })).toEqual({ l: [{ a: 1, b: 3 }, { b: 3 }] });
    expect(mergeInto(value, 'l.*.a', 0)).toEqual({ l: [{ a: 0 }, { b: 2 }] });
    expect(mergeInto(value, '*.nope', 0)).toBe(value);
  });
});

describe('mergePatch', () => {
  it('merges objects, removes for null and replaces the rest', () => {
    const patch = { keep: { drop: null, add: 2n }, list: [null], fresh: { gone: null }, LIST: 1 };
    expect(mergePatch({ keep: { drop: 1, stay: 1 }, list: [1, 2] }, patch)).toStrictEqual({
      keep: { stay: 1, add: 2n },
      list: [null],
      fresh: {},
      LIST: 1,
    });
    expect(mergePatch({ a: 1 }, [2])).toEqual([2]);
    expect(mergePatch({ a: { b: 1 } }, { a: new Date(0) })).toEqual({ a: new Date(0) });
  });

  it('refuses to throw away the contents of an instance or a Map', () => {
    expect(() => mergePatch({ a: new Money(1) }, { a: { b: 1 } })).toThrow('$.a: expected a plain object');
    expect(() => mergePatch({ a: 1 }, new Map())).toThrow('$: expected a plain object, found an instance of Map');
  });
});

it('merges __proto__ as an own key', () => {
  const text = '{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}';
  const item = JSON.parse(text);
  const results = [merge([{}, item]), merge([item, item]), mergeInto([{}], '[]', item)[0], mergePatch({}, item)];
  for (const result of results) {
    expect(JSON.stringify(result)).toBe(text);
    expect('admin' in (result as object)).toBe(false);
  }
});
