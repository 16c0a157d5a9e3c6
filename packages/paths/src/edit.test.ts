import { describe, expect, it } from 'vitest';
import { get, remove, replace, set, tryAdd } from './index.js';

describe('set', () => {
  it('creates containers after the kind of each segment', () => {
    expect(set({}, 'user:items[2]', 'x', { separator: ':' })).toEqual({ user: { items: [null, null, 'x'] } });
    expect(set({}, 'a.1.b["0"]', 1)).toStrictEqual({ a: [null, { b: { 0: 1 } }] });
    expect(set({ a: null }, 'a.b', 1)).toEqual({ a: { b: 1 } });
    expect(set(undefined, '[1]', 1)).toStrictEqual([null, 1]);
    expect(set({ a: {} }, 'a.5', 1)).toEqual({ a: { 5: 1 } });
  });

  it('keeps the spelling of a key that it matches, and shares the rest', () => {
    const before = { User: { Name: 'a' }, other: {} };
    const after = set(before, 'user.name', 'b');
    expect(after).toEqual({ User: { Name: 'b' }, other: {} });
    expect(after.other).toBe(before.other);
    expect(set({ A: 1 }, 'a', 2, { ignoreCase: false })).toEqual({ A: 1, a: 2 });
  });

  it('refuses to destroy what is in the way', () => {
    expect(() => set({ a: 1 }, 'a.b', 2)).toThrow('$.a.b: expected an object or an array to hold "b", found 1');
    expect(() => set({ a: [1] }, 'a.length', 0)).toThrow('expected an index into the array, found "length"');
    expect(() => set({ a: new Date(0) }, 'a.b', 2)).toThrow('found an instance of Date');
  });

  it('pads a gap of up to 100,000', () => {
    expect(set([1], '[100001]', 2)).toHaveLength(100_002);
    expect(() => set([1], '[100002]', 2)).toThrow('$[100002]: expected a gap of at most 100000 array items');
    for (const path of ['a[100001]', 'a.4294967296', 'a[99999][99999]']) {
      expect(() => set({}, path, 1)).toThrow(expect.objectContaining({ code: 'limit' }));
    }
  });

  it.each(['__proto__', 'constructor', 'prototype'])('makes %s an own key', (key) => {
    const result = set({}, `${key}.${key}.admin`, true);
    expect(JSON.stringify(set(result, 'b', 1))).toBe(`{"${key}":{"${key}":{"admin":true}},"b":1}`);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect('admin' in {}).toBe(false);
  });

  it('copies Maps, and goes on with their kind of key', () => {
    const numbered = new Map([[1, 'a']]);
    expect([...set(numbered, '2', 'b').keys()]).toEqual([1, 2]);
    expect([...set(new Map([['1', 'a']]), '2', 'b').keys()]).toEqual(['1', '2']);
    expect(numbered.size).toBe(1);
  });

  it('copies an instance with its class, and runs no setter', () => {
    class Box {
      state = { width: 1 };
      get width(): number {
        return this.state.width;
      }
      set width(width: number) {
        this.state.width = width;
      }
    }
    const box = new Box();
    expect(set(box, 'state.width', 2)).toBeInstanceOf(Box);
    expect([set(box, 'state.width', 2).width, set(box, 'width', 3).width, box.width]).toEqual([2, 3, 1]);
    expect(remove(box, 'width')).toStrictEqual({ state: { width: 1 } });
  });

  it('gives a plain object where getters need private state', () => {
    class Account {
      #id = 7;
      name = 'a';
      get id(): number {
        return this.#id;
      }
    }
    expect(set(new Account(), 'name', 'b')).toStrictEqual({ name: 'b', id: 7 });
  });
});

describe('remove', () => {
  it('deletes a key, and shifts an array', () => {
    expect(remove({ A: { b: 1, c: 2 } }, 'a.B')).toStrictEqual({ A: { c: 2 } });
    expect(remove({ a: [1, 2, 3] }, 'a[1]')).toStrictEqual({ a: [1, 3] });
    expect(remove(new Map([['a', 1]]), 'a')).toEqual(new Map());
  });

  it('gives its input back for a missing path', () => {
    const value = { a: [1] };
    for (const path of ['b', 'a[1]', 'a[0].x', 'toString']) expect(remove(value, path)).toBe(value);
  });
});

describe('replace', () => {
  it('replaces what exists and creates nothing', () => {
    const value = { a: 1 };
    expect(replace(value, { 'x.y.z': 2 })).toBe(value);
    expect(replace({ a: null, b: [1, 2] }, { A: 1, 'b[1]': 3, 'b[2]': 4, c: 5 })).toEqual({ a: 1, b: [1, 3] });
  });

  it('goes in order, and changes no replacement', () => {
    const replacement = { b: 1, c: 1 };
    expect(replace({ a: 0 }, { a: replacement, 'a.b': 2, 'a.c': 3 })).toEqual({ a: { b: 2, c: 3 } });
    expect(replacement).toEqual({ b: 1, c: 1 });
  });

  it('changes one place of an object that stands in two', () => {
    const shared = { n: 0, m: 0 };
    expect(replace({ a: shared, b: shared }, { 'a.n': 1, 'b.m': 2 })).toEqual({ a: { n: 1, m: 0 }, b: { n: 0, m: 2 } });
  });

  it('refuses a path in place of the replacements', () => {
    expect(() => replace({}, 'a' as never)).toThrow('expected an object of values by path, found "a"');
  });
});

describe('tryAdd', () => {
  it('adds where the key is missing or null', () => {
    expect(tryAdd({ X: { C: null } }, 'X.C', 1)).toEqual({ X: { C: 1 } });
    expect(get(tryAdd({ X: {} }, 'x.C', 1, { overNull: false }), 'X.C')).toBe(1);
    expect(tryAdd([0], '[1]', 1)).toEqual([0, 1]);
  });

  it('gives its input back anywhere else', () => {
    const value = { X: { zero: 0, none: null, list: [] } };
    for (const path of ['X.ZERO', 'Y.C', 'X.zero.a', 'X.none.a', 'X.list.a']) {
      expect(tryAdd(value, path, 1)).toBe(value);
    }
    expect(tryAdd(value, 'X.none', 1, { overNull: false })).toBe(value);
  });
});
