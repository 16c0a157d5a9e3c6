import { serializerOptions, typeAndValues } from '@wireform/test/arbitraries/types';
import { describeFullSerializers, issuesOf, messagesOf } from '@wireform/test/both-engines';
import { caseCount } from '@wireform/test/case-count';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  boolFromString,
  createSerializer,
  defineConverter,
  extensionData,
  field,
  ignore,
  model,
  stringifyJson,
  subtype,
  t,
} from 'wireform';

class Address {
  @field(t.string()) city;
  @field(t.string().optional()) zipCode;
}

@model({ naming: 'snake_case' })
class User {
  @field(t.bigint(), { direction: 'write' }) id = 0n;
  @field(t.string({ minLength: 1 })) name;
  @field(t.string().nullable()) nickName = null;
  @field(t.int().optional()) age = 18;
  @field(t.int().default(10)) pageSize;
  @field(t.boolean().using(boolFromString({ true: 'Y', false: 'N' }))) active = true;
  @field(t.string(), { direction: 'read' }) password;
  @field(t.string(), { groups: ['admin'] }) role = 'guest';
  @field(t.class(Address).optional()) address;
  @field(t.map(t.int(), t.string())) notes = new Map();
  @ignore() session;
  undeclared = 'initial';
}

function ada() {
  return Object.assign(new User(), {
    id: 9007199254740993n,
    name: 'Ada',
    nickName: 'A',
    age: 36,
    pageSize: 50,
    password: 'secret',
    role: 'editor',
    address: Object.assign(new Address(), { city: 'London', zipCode: 'N1' }),
    notes: new Map([
      [1, 'one'],
      [2, 'two'],
    ]),
    session: { open: true },
    undeclared: 'kept',
  });
}

const adaWith = (changes) => Object.assign(ada(), changes);

describeFullSerializers('t.partial', (json) => {
  it('holds only the keys that were sent, with no default', () => {
    const sent = json.parse(t.partial(User), '{"nick_name":null,"active":"N","id":1,"role":"admin"}');
    expect(sent).toStrictEqual({ nickName: null, active: false });
    expect(json.stringify(t.partial(User), { nickName: null, pageSize: 10 }, { omit: 'null' })).toBe(
      '{"nick_name":null,"page_size":10}',
    );
    expect(issuesOf(() => json.parse(t.partial(User), '{"name":null}'))).toMatchObject([{ path: ['name'] }]);
  });
});

describeFullSerializers('patch', (json) => {
  it('goes by wire names and converters, and keeps everything else', () => {
    const before = Object.freeze(ada());
    const after = json.patch(
      User,
      before,
      '{"Nick_Name":"Lady","active":"N","address":{"city":"Paris"},"notes":{"1":null,"3":"three"}}',
    );
    expect(after).toStrictEqual(
      adaWith({
        nickName: 'Lady',
        active: false,
        address: Object.assign(new Address(), { city: 'Paris', zipCode: 'N1' }),
        notes: new Map([
          [2, 'two'],
          [3, 'three'],
        ]),
      }),
    );
    expect(before).toStrictEqual(ada());
  });

  it('does not blame the patch when there is no value', () => {
    expect(messagesOf(() => json.patch(User, undefined, { age: 1 }))).toEqual([
      '$: expected a value to patch, found undefined',
    ]);
  });

  it('takes bytes and parsed patches', () => {
    expect(json.patch(User, ada(), new TextEncoder().encode('{"age":1}')).age).toBe(1);
    expect(json.patch(User, ada(), { age: 2, name: undefined })).toStrictEqual(adaWith({ age: 2 }));
  });

  it('clears a nullable or optional member with null, and no other', () => {
    expect(json.patch(User, ada(), { nick_name: null, age: null, address: null })).toStrictEqual(
      adaWith({ nickName: null, age: undefined, address: undefined }),
    );
    expect(issuesOf(() => json.patch(User, ada(), { name: null, page_size: null })).map(({ path }) => path)).toEqual([
      ['name'],
      ['page_size'],
    ]);
    expect(json.patch(t.object({ a: t.int().optional() }), { a: 1 }, { a: null })).toStrictEqual({});
  });

  it('does not bring back an initial value for a member that is absent', () => {
    expect(json.patch(User, adaWith({ age: undefined }), {}).age).toBeUndefined();
  });

  it('cannot set what a read could not', () => {
    const attack = '{"id":1,"role":"admin","session":1,"undeclared":"x","__proto__":{"admin":true}}';
    expect(json.patch(User, ada(), attack)).toStrictEqual(ada());
    expect(json.patch(User, ada(), { id: null, role: null })).toStrictEqual(ada());
    expect(json.patch(User, ada(), attack, { groups: ['admin'] })).toStrictEqual(adaWith({ role: 'admin' }));
    expect(json.patch(User, ada(), { password: 'new' }).password).toBe('new');
    expect(issuesOf(() => json.patch(User, ada(), { nope: 1 }, { unknownMembers: 'error' }))).toMatchObject([
      { code: 'unknown-member' },
    ]);
  });

  it('validates what it changes, and what it creates', () => {
    expect(
      messagesOf(() => json.patch(User, adaWith({ address: undefined }), { name: '', address: { zipCode: 'X' } })),
    ).toEqual(['$.name: expected at least 1 character, found ""', '$.address.city: is required but missing']);
    const Range = t.object({ from: t.int(), to: t.int() }).refine(({ from, to }) => from <= to, 'is backwards');
    expect(messagesOf(() => json.patch(Range, { from: 1, to: 2 }, { from: 3 }))).toEqual(['$: is backwards']);
  });

  it('merges into extension data, records and untyped JSON, with __proto__ as an own key', () => {
    class Loose {
      @field(t.record(t.json())) data = { a: { x: 1, y: 2 } };
      @extensionData() rest = { keep: 1, drop: 2 };
    }
    const after = json.patch(
      Loose,
      new Loose(),
      '{"data":{"a":{"x":null},"__proto__":{"admin":true}},"drop":null,"__proto__":{"big":9007199254740993}}',
    );
    expect(json.stringify(Loose, after)).toBe(
      '{"data":{"a":{"y":2},"__proto__":{"admin":true}},"keep":1,"__proto__":{"big":9007199254740993}}',
    );
    expect([{}.admin, after.data.admin, after.rest.big]).toEqual([undefined, undefined, undefined]);
  });

  it('merges into the wire form of a converter', () => {
    const Point = t.tuple([t.int(), t.int()]);
    const asObject = defineConverter(Point, {
      wire: t.object({ x: t.int(), y: t.int() }),
      read: ({ x, y }) => [x, y],
      write: ([x, y]) => ({ x, y }),
    });
    expect(json.patch(Point, [1, 2], { y: 5 }, { converters: [asObject] })).toEqual([1, 5]);
  });

  it('rebuilds through create, so that derived values follow and others stay', () => {
    @model({ create: ({ side }) => new Square(side) })
    class Square {
      @field(t.int()) side;
      label = 'none';
      constructor(side) {
        this.side = side;
        this.area = side * side;
      }
    }
    expect({ ...json.patch(Square, Object.assign(new Square(2), { label: 'mine' }), { side: 3 }) }).toEqual({
      side: 3,
      area: 9,
      label: 'mine',
    });
  });

  it('keeps #private members and the subclass of the value', () => {
    class Account {
      @field(t.int()) #balance = 0;
      @field(t.string()) owner = '';
      get balance() {
        return this.#balance;
      }
    }
    class Savings extends Account {
      rate = 1;
    }
    const funded = json.patch(Account, Object.assign(new Savings(), { rate: 2 }), { balance: 5 });
    const renamed = json.patch(Account, funded, { owner: 'Ada' });
    expect([renamed.constructor, renamed.balance, renamed.owner, renamed.rate]).toEqual([Savings, 5, 'Ada', 2]);
  });

  it('stays in a subtype, or moves to the one that the tag names', () => {
    @model({ unknownMembers: 'error' })
    class Shape {
      @field(t.string()) name = 'a';
    }
    @subtype('circle')
    class Circle extends Shape {
      @field(t.int()) radius = 1;
    }
    @subtype('box')
    class Box extends Shape {
      @field(t.int()) width = 2;
    }
    const circle = Object.assign(new Circle(), { name: 'mine' });
    expect(json.patch(Shape, circle, { radius: 5 })).toStrictEqual(
      Object.assign(new Circle(), { name: 'mine', radius: 5 }),
    );
    expect(json.patch(Shape, circle, { $type: 'box', radius: null, width: 7 })).toStrictEqual(
      Object.assign(new Box(), { name: 'mine', width: 7 }),
    );
    expect(messagesOf(() => json.patch(Shape, circle, { $type: 'box' }))).toEqual(['$.width: is required but missing']);
    expect(issuesOf(() => json.patch(Shape, circle, { $type: 'star' }))).toMatchObject([{ code: 'subtype' }]);
  });

  it('moves between the branches of a union', () => {
    const Reply = t.unionByKey({
      data: t.object({ id: t.int(), data: t.int() }),
      error: t.object({ id: t.int(), error: t.string() }),
    });
    expect(json.patch(Reply, { id: 1, data: 2 }, { data: null, error: 'no' })).toStrictEqual({ id: 1, error: 'no' });
    expect(json.patch(Reply, { id: 1, error: 'no' }, { id: 2 })).toStrictEqual({ id: 2, error: 'no' });
  });

  it('refuses a patch that is too deep', () => {
    const deep = JSON.parse(`${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`);
    expect(issuesOf(() => json.patch(t.json(), {}, deep))).toMatchObject([{ code: 'depth' }]);
  });
});

describeFullSerializers('diff', (json) => {
  it('gives the changes in wire form, whatever omit says', () => {
    const after = adaWith({
      nickName: null,
      age: undefined,
      pageSize: 10,
      active: false,
      notes: new Map([[2, 'two']]),
    });
    for (const omit of ['null', 'default']) {
      expect(json.diff(User, ada(), after, { omit })).toEqual({
        nick_name: null,
        age: null,
        page_size: 10,
        active: 'N',
        notes: { 1: null },
      });
    }
    expect(json.diff(User, ada(), ada())).toEqual({});
  });
});

describe('patch(a, diff(a, b))', () => {
  const isObject = (wire) => Object.getPrototypeOf(wire ?? 0) === Object.prototype;

  /** A null in a merge patch removes, so it cannot set null in a dictionary or in untyped JSON, nor tell null from absent. */
  const hasNullEntry = (wire) =>
    isObject(wire) && Object.values(wire).some((entry) => entry === null || hasNullEntry(entry));

  it('is b, wherever a merge patch can say it', () => {
    let compared = 0;
    fc.assert(
      fc.property(typeAndValues, serializerOptions, ({ type, samples: [a, b] }, options) => {
        const json = createSerializer(options);
        const whole = (value) => json.encode(type, value, { omit: 'undefined' });
        const text = stringifyJson(json.diff(type, a, b));
        const before = json.stringify(type, a);
        const result = json.patch(type, a, text);
        expect(json.stringify(type, a)).toBe(before);
        if (hasNullEntry(whole(b))) return;
        compared++;
        expect(withoutNulls(whole(result), whole(b))).toEqual(whole(b));
        if (!hasNullEntry(whole(result))) expect(result).toEqual(b);
      }),
      { seed: 7, numRuns: caseCount(600), endOnFailure: true },
    );
    expect(compared).toBeGreaterThan(caseCount(400));
  });

  /** Takes out the nulls, and each object that `wanted` lacks and that holds only nulls, as the prefix of a path may. */
  function withoutNulls(wire, wanted) {
    if (!isObject(wire)) return wire;
    return Object.fromEntries(
      Object.entries(wire).flatMap(([key, entry]) => {
        const part = isObject(wanted) && Object.hasOwn(wanted, key) ? wanted[key] : undefined;
        const kept = withoutNulls(entry, part);
        const heldOnlyNulls = part === undefined && hasNullEntry(entry) && Object.keys(kept).length === 0;
        return entry === null || heldOnlyNulls ? [] : [[key, kept]];
      }),
    );
  }

  it('is b for nullable members too', () => {
    const json = createSerializer();
    const Row = t.object({ a: t.int().nullable(), inner: t.object({ b: t.string().nullable() }).nullable() });
    const rows = fc.record({
      a: fc.option(fc.nat(2)),
      inner: fc.option(fc.record({ b: fc.option(fc.constantFrom('x', 'y')) })),
    });
    fc.assert(
      fc.property(rows, rows, (a, b) => void expect(json.patch(Row, a, json.diff(Row, a, b))).toEqual(b)),
      { seed: 8 },
    );
  });
});

describeFullSerializers('safePatch', (json) => {
  const Note = t.object({ title: t.string(), pinned: t.boolean() });
  const note = { title: 'a', pinned: false };

  it('gives the new value, or the issues', () => {
    expect(json.safePatch(Note, note, '{"pinned":true}')).toEqual({ ok: true, value: { title: 'a', pinned: true } });
    expect(json.safePatch(Note, note, { title: null })).toMatchObject({ ok: false, issues: [{ path: ['title'] }] });
    expect(json.safePatch(Note, note, '{').issues[0].code).toBe('syntax');
    expect(json.safePatch(Note, note, '{"x":1}', { unknownMembers: 'error' }).issues[0].code).toBe('unknown-member');
  });

  it('tells a JSON Patch from a merge patch, unless the value may be an array', () => {
    const operations = [{ op: 'replace', path: '/title', value: 'b' }];
    expect(json.safePatch(Note, note, operations).error.message).toContain('this is a JSON Patch, RFC 6902');
    expect(json.patch(t.json(), note, operations)).toEqual(operations);
    expect(json.patch(t.array(t.record(t.string())), [], operations)).toEqual(operations);
  });
});
