import { ConfigurationError } from '@wireform/core';
import { describe, expect, it, vi } from 'vitest';
import { ANY_INDEX, ANY_KEY, parsePath } from './grammar.js';
import * as paths from './index.js';

const { exclude, filter, get, has, JsonDocument, mergeInto, PathError, remove, replace, select, set } = paths;
const { tryAdd, tryGet, unflatten } = paths;

const singles: ((path: string) => unknown)[] = [
  (path) => get({}, path),
  (path) => tryGet({}, path),
  (path) => set({}, path, 1),
  (path) => remove({ invalid: 1 }, path),
  (path) => replace({}, { [path]: 1 }),
  (path) => tryAdd({}, path, 1),
  (path) => new JsonDocument().get(path),
  (path) => new JsonDocument().set(path, 1),
  (path) => new JsonDocument().remove(path),
];
const patterns: ((path: string) => unknown)[] = [
  (path) => select({}, path),
  (path) => filter({}, path),
  (path) => exclude({}, path),
  (path) => mergeInto({}, path, 1),
];

describe('the grammar', () => {
  it.each([
    ['a.b[0].c', '.', ['a', 'b', 0, 'c']],
    ['a.[0].b', '.', ['a', 0, 'b']],
    ['a.0.b', '.', ['a', 0, 'b']],
    ['m[0][1]', '.', ['m', 0, 1]],
    ['[2]', '.', [2]],
    ['["a.b"]', '.', ['a.b']],
    ['a["0"].["*"][""]', '.', ['a', '0', '*', '']],
    ['["q\\"]\\\\\\n"]', '.', ['q"]\\\n']],
    ['first name.a*.$.-1', '.', ['first name', 'a*', '$', '-1']],
    ['007.9007199254740993.1e3', '.', ['007', '9007199254740993', '1e3']],
    ['*.[].a[]', '.', [ANY_KEY, ANY_INDEX, 'a', ANY_INDEX]],
    ['a:b[0]:c.d', ':', ['a', 'b', 0, 'c.d']],
    ['A__B_C__0', '__', ['A', 'B_C', 0]],
  ])('reads %s', (text, separator, segments) => {
    expect(parsePath(text, separator)).toEqual(segments);
  });

  it.each([
    ...['', '.', 'a.', '.a', 'a..b', 'a[', 'a]', 'a[0', 'a[0]b', 'invalid[path'],
    ...['a[-1]', 'a[x]', 'a[01]', 'a[1.5]', 'a[ 1]', 'a[9007199254740993]', 'a["b]', 'a["b"', 'a["\\x"]', "a['b']"],
  ])('refuses %j in every function', (path) => {
    for (const call of [...singles, ...patterns]) {
      expect(() => call(path)).toThrow(expect.objectContaining({ name: 'PathError', code: 'syntax' }));
    }
    expect(has({}, path)).toBe(false);
    expect(new JsonDocument().has(path)).toBe(false);
  });

  it('says where a path is malformed', () => {
    expect(() => get({}, 'a..b')).toThrow('path "a..b": expected a key at character 3, found ".b"');
    expect(() => get({}, 'a[0')).toThrow('path "a[0": expected "]" at character 4, found the end');
  });

  it.each(['*', 'a.*.b', 'a[]', 'a.[]'])('allows the wildcard in %s only where it means something', (path) => {
    for (const call of patterns) call(path);
    for (const call of singles) expect(() => call(path)).toThrow(/wildcards .* only in select/);
    expect(() => unflatten({ [path]: 1 })).toThrow(/wildcards/);
    expect(has({ '*': 1 }, path)).toBe(false);
  });

  it('takes an array of keys literally', () => {
    expect(get({ 'a.b': { '*': [5] } }, ['a.b', '*', 0])).toBe(5);
    expect([...select({ '*': 1, b: 2 }, ['*'])]).toEqual([1]);
  });

  it.each([[[]], [[-1]], [[1.5]], [[null]], [undefined], [3]])('refuses the path %j', (path) => {
    expect(() => get({}, path as never)).toThrow(PathError);
    expect(has({}, path as never)).toBe(false);
  });

  it('keeps one text apart under two separators, and reads paths beyond those it remembers', () => {
    const value = { 'a.b': 1, a: { b: 2 } };
    expect([get(value, 'a.b'), get(value, 'a.b', { separator: ':' }), get(value, 'a.b')]).toEqual([2, 1, 2]);
    const numbers = Array.from({ length: 5000 }, (_, index) => index);
    expect(numbers.map((index) => get(numbers, `[${index}]`))).toEqual(numbers);
  });

  it.each([{ separator: '' }, { separator: '[' }, { separator: '1' }, { seperator: ':' }, { ignoreCase: 'no' }])(
    'refuses the options %j',
    (options) => {
      expect(() => get({ a: 1 }, 'a', options as never)).toThrow(ConfigurationError);
      expect(() => paths.flatten({}, options as never)).toThrow(ConfigurationError);
      expect(() => new JsonDocument({}, options as never)).toThrow(ConfigurationError);
    },
  );
});

it('recognises a PathError from another copy of the package', async () => {
  vi.resetModules();
  const other = await import('./path-error.js');
  expect(other.PathError).not.toBe(PathError);
  expect(new other.PathError('missing', [], 'gone')).toBeInstanceOf(PathError);
  expect(new Error('gone')).not.toBeInstanceOf(PathError);
});
