import 'reflect-metadata';
import { Exclude, Expose, plainToClassFromExist, Transform, Type } from 'class-transformer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createSerializer, field, model, t } from 'wireform';
import { classTransformerModels, transformerPackage } from 'wireform/class-transformer';

const bridge = transformerPackage(createSerializer(classTransformerModels()));

class Address {
  @Expose() street = 'High Street';
  @Expose({ name: 'zip_code' }) zip = '1';
  @Exclude() geohash = 'u10';
}

class Customer {
  @Expose() @Transform(({ value }) => value?.trim()) name = 'Ada';
  @Exclude({ toClassOnly: true }) role = 'user';
  @Expose({ groups: ['admin'] }) credit = 1;
  @Type(() => Date) since = new Date(0);
  @Expose() @Type(() => Address) home = new Address();
  @Expose({ name: 'work_address' }) @Type(() => Address) work = new Address();
  @Type(() => Address) former: Address[] = [new Address()];
  @Type(() => Address) byName: Map<string, Address> = new Map([['a', new Address()]]);
  untyped = new Address();
  settings = { theme: 'dark', sizes: [{ width: 1 }] };
  tally = new Map([['a', 1]]);

  get greeting() {
    return `Hello ${this.name}`;
  }
}

/** Pairs each object in a value with its path, which shows whether it was filled or replaced. */
function objectsIn(value, path = '$', found = new Map()) {
  if (typeof value !== 'object' || value === null) return found;
  found.set(value, path);
  for (const [key, child] of value instanceof Map ? value : Object.entries(value))
    objectsIn(child, `${path}.${key}`, found);
  return found;
}

function outcome(fill, existing, plain, options) {
  const before = objectsIn(existing);
  const result = fill(existing, structuredClone(plain), options);
  return { result, existing, reused: [...objectsIn(result)].map(([object, path]) => [path, before.get(object)]) };
}

function expectSame(makeExisting, plain, options?) {
  const expected = outcome(plainToClassFromExist, makeExisting(), plain, options);
  expect(outcome(bridge.plainToClassFromExist, makeExisting(), plain, options)).toStrictEqual(expected);
}

describe('plainToClassFromExist gives the results of class-transformer, and reuses the same objects', () => {
  const some = (members) => fc.record(members, { requiredKeys: [], noNullPrototype: true });
  const text = fc.constantFrom('a', ' b ', null);
  const address = fc.option(some({ street: text, zip_code: text, geohash: text, extra: some({ deep: text }) }));
  const customer = some({
    name: text,
    role: text,
    credit: fc.nat(9),
    greeting: text,
    since: fc.constantFrom('2024-03-01', null),
    home: address,
    work_address: address,
    former: fc.array(address, { maxLength: 3 }),
    byName: some({ a: address, b: address }),
    untyped: address,
    settings: some({ theme: text, sizes: fc.array(some({ height: fc.nat(9) }), { maxLength: 2 }) }),
    tally: some({ b: fc.nat(9) }),
  });
  const options = some({
    groups: fc.constant(['admin']),
    excludeExtraneousValues: fc.boolean(),
    exposeUnsetFields: fc.boolean(),
    exposeDefaultValues: fc.boolean(),
  });

  test('for an instance, and for an array of them', () => {
    const property = fc.property(customer, customer, options, (first, second, given) => {
      expectSame(() => new Customer(), first, given);
      expectSame(() => [new Customer()], [first, second], given);
    });
    fc.assert(property, { seed: 19, numRuns: 150 });
  });

  test('for a generic class that is told its item type', () => {
    class Page {
      @Exclude() type;
      @Type((help) => help.newObject.type) items;
      constructor(type) {
        this.type = type;
      }
    }
    const plain = { type: 'x', items: [{ zip_code: '2' }] };
    expectSame(() => new Page(Address), plain);
    expect(bridge.plainToClassFromExist(new Page(Address), plain).items[0]).toBeInstanceOf(Address);
  });

  test.each([
    [{ a: { b: 1 } }, { a: { c: 2 } }],
    [{ a: 1 }, null],
    [{ a: 1 }, 'text'],
    [undefined, { a: 1 }],
    [{ a: 1 }, [{ b: 2 }]],
    [
      {},
      JSON.parse('{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"toString":{"polluted":1}}'),
    ],
  ])('for %j and %j', (existing, plain) => {
    expectSame(() => structuredClone(existing), plain);
    expect({}.polluted ?? {}.toString.polluted).toBeUndefined();
  });
});

test('an object that is sent for a string replaces it, where class-transformer throws a TypeError', () => {
  expect(() => plainToClassFromExist({ a: 'text' }, { a: { b: 1 } })).toThrow(TypeError);
  expect(bridge.plainToClassFromExist({ a: 'text' }, { a: { b: 1 } })).toEqual({ a: { b: 1 } });
});

describe('an instance of a wireform class', () => {
  @model({ naming: 'snake_case' })
  class Line {
    @field(t.int({ minimum: 1 })) itemCount = 1;
    @field(t.string().default('none')) note = 'kept';
    @field(t.int(), { direction: 'write' }) price = 5;
  }
  class Order {
    @Type(() => Line) lines = [new Line()];
    first = new Line();
  }

  test('takes the members that are sent, and keeps the others', () => {
    const line = new Line();
    expect(bridge.plainToClassFromExist(line, { item_count: 2, price: 0, other: 1 })).toBe(line);
    expect({ ...line }).toEqual({ itemCount: 2, note: 'kept', price: 5 });
  });

  test('checks them wherever it stands, and is not changed by bad input', () => {
    const order = new Order();
    const [line] = order.lines;
    const fill = () =>
      bridge.plainToClassFromExist(order, { lines: [{ note: 'a', item_count: 0 }, {}], first: { note: 1 } });
    const paths = [
      ['lines', 0, 'item_count'],
      ['lines', 1, 'item_count'],
      ['first', 'note'],
    ];
    expect(fill).toThrow(
      expect.objectContaining({ statusCode: 400, issues: paths.map((path) => expect.objectContaining({ path })) }),
    );
    expect(line).toEqual(new Line());
  });
});
