import { ConfigurationError } from '@wireform/core';
import { describe, expect, it } from 'vitest';
import { exclude, filter, select, type VisitAction } from './index.js';

const doc = { A: 10, B: [{ Val: 40 }, { Val: 20 }, { Factor: 20 }], C: [0, 25, 50, 100] };

describe('select', () => {
  it.each([
    ['B.[].val', [40, 20]],
    ['B[].*', [40, 20, 20]],
    ['*[1]', [{ Val: 20 }, 25]],
    ['A', [10]],
    ['[]', []],
    ['A.*', []],
    ['nope.*', []],
  ])('%s', (path, values) => {
    expect([...select(doc, path)]).toEqual(values);
  });

  it('reads only as far as it is asked, and can be iterated again', () => {
    const read: number[] = [];
    const items = [0, 1, 2].map((id) => ({
      get id(): number {
        read.push(id);
        return id;
      },
    }));
    const ids = select(items, '[].id');
    expect(read).toEqual([]);
    const [first] = ids;
    expect([first, read]).toEqual([0, [0]]);
    expect([...ids]).toEqual([0, 1, 2]);
  });

  it.each<[VisitAction, string[]]>([
    ['descend', ['a', 'a/0', 'a/0/x', 'a/1', 'b']],
    ['pick', ['a', 'a/0', 'a/1', 'b']],
    ['skip', ['a', 'a/0', 'a/1', 'b']],
    ['skipSiblings', ['a', 'a/0', 'b']],
    ['stop', ['a', 'a/0']],
  ])('follows the answer %s', (answer, expected) => {
    const seen: (string | number)[][] = [];
    const picked = select({ a: [{ x: 1 }, 2], b: 3 }, (_, path) => {
      seen.push(path);
      return path.length === 2 && path[1] === 0 ? answer : 'descend';
    });
    expect([...picked]).toEqual(answer === 'pick' ? [{ x: 1 }] : []);
    expect(seen.map((path) => path.join('/'))).toEqual(expected);
  });

  it('refuses any other answer', () => {
    expect(() => [...select(doc, (() => true) as never)]).toThrow(ConfigurationError);
  });

  it("walks a Map, and an instance's fields and getters", () => {
    class Square {
      side = 3;
      get area(): number {
        return this.side ** 2;
      }
      grow(): void {}
    }
    expect([...select(new Map([['s', new Square()]]), '*.*')]).toEqual([3, 9]);
  });
});

describe('filter', () => {
  it.each([
    ['B.*.val', { B: [{ Val: 40 }, { Val: 20 }] }],
    ['B.[1].val', { B: [{ Val: 20 }] }],
    ['B.*.nope', { B: [] }],
    ['nope', {}],
    [[], {}],
    [['C[3]', 'C[0]', ['A']], { A: 10, C: [0, 100] }],
    [['B[0].val', 'B'], { B: doc.B }],
  ])('%j', (paths, expected) => {
    expect(JSON.stringify(filter(doc, paths))).toBe(JSON.stringify(expected));
  });

  it('keeps what a visitor picks', () => {
    const over30 = (value: unknown): VisitAction => (typeof value === 'number' && value > 30 ? 'pick' : 'descend');
    expect(filter(doc, over30)).toStrictEqual({ B: [{ Val: 40 }], C: [50, 100] });
    expect(filter(doc, (value) => (value === 20 ? 'stop' : over30(value)))).toStrictEqual({ B: [{ Val: 40 }] });
  });

  it('keeps a picked empty object, and shares what it picks', () => {
    expect(filter([{}], '[0]')).toEqual([{}]);
    expect(filter(doc, 'B').B).toBe(doc.B);
  });

  it('refuses a leaf, and keys that are not in a list', () => {
    expect(() => filter('{"a":1}', 'a')).toThrow('expected an object or an array to filter');
    expect(() => filter(doc, ['B', 0] as never)).toThrow('an array of keys goes in a list');
  });
});

describe('exclude', () => {
  it.each([
    ['B.*.val', { ...doc, B: [{ Factor: 20 }] }],
    ['B.[]', { ...doc, B: [] }],
    ['B.[1]', { ...doc, B: [{ Val: 40 }, { Factor: 20 }] }],
    [['C[0]', 'C[1]', 'a'], { B: doc.B, C: [50, 100] }],
    ['*', {}],
  ])('%j', (paths, expected) => {
    expect(exclude(doc, paths)).toStrictEqual(expected);
  });

  it('drops only the objects that it empties inside an array', () => {
    expect(exclude({ a: { x: 1 }, l: [{}, { x: 1 }, [1]] }, ['a.x', 'l[].*'])).toEqual({ a: {}, l: [{}, []] });
  });

  it('shares what it leaves alone', () => {
    expect(exclude(doc, 'B.[1]').C).toBe(doc.C);
    expect(exclude(doc, '*.*.nope')).toBe(doc);
  });

  it('takes the exact key, or else every spelling', () => {
    expect(exclude({ pin: 1, PIN: 2 }, 'pin')).toEqual({ PIN: 2 });
    expect(exclude({ Pin: 1, PIN: 2 }, 'pin')).toEqual({});
    expect(exclude({ Pin: 1 }, 'pin', { ignoreCase: false })).toEqual({ Pin: 1 });
  });
});
