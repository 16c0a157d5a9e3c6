import { RawNumber } from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { flatten, unflatten } from './index.js';

describe('flatten and unflatten', () => {
  const tags = { user: { tags: ['a'] } };

  it.each([
    [tags, {}, { 'user.tags[0]': 'a' }],
    [tags, { separator: ':', arrays: 'segment' }, { 'user:tags:[0]': 'a' }],
    [tags, { separator: ':', arrays: 'index' }, { 'user:tags:0': 'a' }],
    [[[1], { a: null }], {}, { '[0][0]': 1, '[1].a': null }],
    [{ 'a.b': 1, a: { b: 2 }, e: {}, l: [] }, {}, { '["a.b"]': 1, 'a.b': 2, e: {}, l: [] }],
    [{ a: { 0: 1, '': 2, '*': 3, '[': 4 } }, {}, { 'a["0"]': 1, 'a[""]': 2, 'a["*"]': 3, 'a["["]': 4 }],
    [{ 'a.b': { c: 1, C: 2 } }, { separator: ':' }, { 'a.b:c': 1, 'a.b:C': 2 }],
    [{ a_: { _b: 1 } }, { separator: '__' }, { '["a_"]___b': 1 }],
    [{}, {}, {}],
    [[], {}, { '': [] }],
    [null, {}, { '': null }],
    ['text', {}, { '': 'text' }],
  ] as const)('%j with %j', (value, options, flat) => {
    expect(flatten(value, options)).toStrictEqual(flat);
    expect(unflatten(flat, options)).toStrictEqual(value);
  });

  const leaves = { big: 9007199254740993n, raw: new RawNumber('1.50'), date: new Date(0), url: new URL('a:b') };

  it('keep value objects whole', () => {
    expect(flatten(leaves)).toStrictEqual(leaves);
    expect(unflatten(leaves)).toStrictEqual(leaves);
  });

  it('give up the types for strings', () => {
    expect(flatten({ ...leaves, n: 1.5, on: false, none: null, list: [] }, { strings: true })).toStrictEqual({
      ...{ big: '9007199254740993', raw: '1.50', date: '1970-01-01T00:00:00.000Z', url: 'a:b' },
      ...{ n: '1.5', on: 'false', none: '', list: '' },
    });
    for (const leaf of [new Set(), new Date(Number.NaN), () => 1]) {
      expect(() => flatten({ a: [leaf] }, { strings: true })).toThrow('$.a[0]: expected a value that can be written');
    }
  });

  it('flatten a Map, unless an entry would be lost', () => {
    expect(flatten({ m: new Map([[1, 'a']]) })).toEqual({ 'm["1"]': 'a' });
    expect(() => flatten(new Map().set(1, 'a').set('1', 'b'))).toThrow('two keys of the Map have this name');
    expect(() => flatten(new Map([[{}, 'a']]))).toThrow("expected a Map's key");
  });
});

describe('unflatten', () => {
  it('takes keys in any order, and pads gaps', () => {
    expect(unflatten({ 'a[1]': 'y', 'a[0]': 'x' })).toStrictEqual({ a: ['x', 'y'] });
    expect(unflatten({ 'a.3': 'y', 'a.[1].b': 'x' })).toStrictEqual({ a: [null, { b: 'x' }, null, 'y'] });
    const numbers = Array.from({ length: 100_100 }, (_, index) => index);
    expect(unflatten(Object.fromEntries(numbers.map((index) => [`[${index}]`, index]).reverse()))).toEqual(numbers);
  });

  it.each([{ 'a[100001]': 1 }, { 'a[4294967295]': 1 }, { 'a[60000]': 1, 'b[60000]': 1 }])('limits %j', (flat) => {
    expect(() => unflatten(flat)).toThrow(expect.objectContaining({ code: 'limit' }));
  });

  it.each([
    { a: 1, 'a.b': 2 },
    { a: null, 'a.b': 2 },
    { a: { x: 1 }, 'a.b': 2 },
    { a: [], 'a.b': 2 },
    { 'a[0]': 1, 'a.0': 2 },
    { 'a[0]': 1, 'a.length': 2 },
    { '': 1, a: 2 },
  ])('refuses %j in either order', (flat) => {
    for (const entries of [Object.entries(flat), Object.entries(flat).reverse()]) {
      expect(() => unflatten(Object.fromEntries(entries))).toThrow(expect.objectContaining({ code: 'conflict' }));
    }
  });

  it("fills an empty container without changing the caller's", () => {
    const flat = { a: {}, 'a.b': 1, 'l[0]': 2, l: [] };
    expect(unflatten(flat)).toEqual({ a: { b: 1 }, l: [2] });
    expect([flat.a, flat.l]).toEqual([{}, []]);
  });

  it('makes __proto__ an own key', () => {
    const result = unflatten({ '__proto__.admin': true, 'constructor.prototype.admin': true });
    expect(JSON.stringify(result)).toBe('{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}');
    expect(JSON.stringify(unflatten(JSON.parse('{"__proto__":{"a":1}}')))).toBe('{"__proto__":{"a":1}}');
    expect('admin' in (result as object)).toBe(false);
  });

  it('refuses what is no object', () => {
    expect(() => unflatten([])).toThrow('expected an object of values by path, found an array');
  });
});
