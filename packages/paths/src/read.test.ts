import { runInNewContext } from 'node:vm';
import * as t from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { get, has, tryGet } from './index.js';

const { RawNumber, SerializationError } = t;
const doc = { A: 10, B: [{ Val: 40 }, { Val: null }] };

class Person {
  #name = 'Ada';
  age = 36;
  get name(): string {
    return this.#name;
  }
  greet(): string {
    return 'hello';
  }
}
class Author extends Person {}

describe('get, tryGet and has', () => {
  it('find values, null included', () => {
    expect([get(doc, 'B[0].Val'), get(doc, 'B.1.Val'), get(doc, ['B', '0', 'Val'])]).toEqual([40, null, 40]);
    expect(get({ 404: 'gone' }, '[404]')).toBe('gone');
    expect(has(doc, 'B[1].Val')).toBe(true);
  });

  it.each([
    ['B[0].Nope.x', ['B', 0, 'Nope'], '$.B[0].Nope: the key "Nope" is missing'],
    ['B[2]', ['B', 2], '$.B[2]: the index 2 is missing from an array of length 2'],
    ['B.length', ['B', 'length'], '$.B.length: expected an index into the array, found "length"'],
    ['A.x', ['A', 'x'], '$.A.x: expected an object or an array to hold "x", found 10'],
  ])('name the segment of %s that is missing', (text, path, message) => {
    expect(() => get(doc, text)).toThrow(expect.objectContaining({ code: 'missing', path, message }));
    expect(tryGet(doc, text)).toBeUndefined();
    expect(has(doc, text)).toBe(false);
  });

  it('match exactly first, then by any case, and never guess', () => {
    const names = { name: 1, Name: 2, Ünï: 3 };
    expect([get(names, 'name'), get(names, 'Name'), get(names, 'üNÏ')]).toEqual([1, 2, 3]);
    expect(has(names, 'ünï', { ignoreCase: false })).toBe(false);
    expect(() => get(names, 'NAME')).toThrow('$.NAME: the key is ambiguous: it could be "name" or "Name"');
    expect(has(names, 'NAME')).toBe(false);
  });

  it('walk Maps, instances and values of another realm', () => {
    const map = new Map<unknown, unknown>([
      ['Key', new Author()],
      [7, 'seven'],
      [9007199254740993n, 'big'],
    ]);
    expect([get(map, 'key.NAME'), get(map, 'Key.age')]).toEqual(['Ada', 36]);
    expect([get(map, '7'), get(map, ['7']), get(map, '9007199254740993')]).toEqual(['seven', 'seven', 'big']);
    expect(has(map, 'size')).toBe(false);
    expect(get(runInNewContext('({ a: new Map([["b", [1]]]) })'), 'a.b[0]')).toBe(1);
  });

  it.each(['__proto__', 'constructor', 'CONSTRUCTOR', 'toString', 'greet', 'map'])('do not inherit %s', (key) => {
    for (const value of [{}, [], new Author(), new Map(), Object.create(null)]) expect(has(value, key)).toBe(false);
    expect(get(JSON.parse(`{"${key}":1}`), key)).toBe(1);
  });

  it('treat value objects as leaves', () => {
    const leaves = { raw: new RawNumber('1.50'), bytes: new Uint8Array(1), url: new URL('a:b'), text: 'abc' };
    for (const path of ['raw.text', 'bytes[0]', 'url.href', 'text[0]']) expect(has(leaves, path)).toBe(false);
  });

  it('has survives a getter that throws', () => {
    const broken = {
      get a(): never {
        throw new Error('broken');
      },
    };
    expect(has(broken, 'a.b')).toBe(false);
  });
});

describe('the option as', () => {
  it.each([
    ['19.99', t.number(), 19.99],
    ['6.0', t.int(), 6],
    ['9007199254740993', t.bigint(), 9007199254740993n],
    ['1.50', t.decimal(), '1.50'],
    [new RawNumber('1.50'), t.decimal(), '1.50'],
    [new RawNumber('1.50'), t.string(), '1.50'],
    ['12', t.union([t.boolean(), t.int()]), 12],
    [1e-7, t.string(), '0.0000001'],
    [1e300, t.string(), '1e+300'],
    [12, t.bigint(), 12n],
    [19.99, t.string(), '19.99'],
    [9007199254740993n, t.string(), '9007199254740993'],
    [new RawNumber('0.12345678901234567890123'), t.string(), '0.12345678901234567890123'],
    [null, t.int().nullable(), null],
    [{ N: ['1', 2], s: 3 }, t.object({ n: t.array(t.int()), s: t.string() }), { n: [1, 2], s: '3' }],
    [['1', 2], t.array(t.union([t.number(), t.string()])), ['1', 2]],
    [['1', 2], t.array(t.union([t.string(), t.number()])), ['1', 2]],
    [{ 1: '2' }, t.map(t.int(), t.int()), new Map([[1, 2]])],
  ])('converts %s', (v, as, expected) => {
    expect(get({ v }, 'v', { as })).toEqual(expected);
    expect(tryGet({ v }, 'v', { as })).toEqual(expected);
  });

  it.each([
    ...['', ' 1', '0x10', '1,5', 'NaN', '1e999', '9007199254740993', true, null].map((v) => [v, t.number()] as const),
    ['1.5', t.int()],
    [2 ** 60, t.bigint()],
    ['1e999999999', t.bigint()],
    ['9007199254740993', t.int()],
    ['5', t.int({ maximum: 4 })],
    [Number.NaN, t.string()],
    [true, t.string()],
  ])('refuses %j', (v, as) => {
    expect(() => get({ v }, 'v', { as })).toThrow(SerializationError);
    expect(() => tryGet({ v }, 'v', { as })).toThrow(/^\$\.v: /);
  });

  it('places issues under the path', () => {
    expect(() => get({ a: [{ n: 'x' }] }, 'a[0]', { as: t.object({ n: t.int() }) })).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ path: ['a', 0, 'n'] })] }),
    );
    expect(tryGet({}, 'a', { as: t.int() })).toBeUndefined();
  });
});
