import { describeEngines, messagesOf } from '@wireform/test/both-engines';
import { expect, it } from 'vitest';
import { ConfigurationError, createSerializer, epochDate, mapAsPairs, t } from 'wireform';

describeEngines('collections', (json) => {
  it('reports every bad item with its index', () => {
    expect(messagesOf(() => json.parse(t.array(t.int()), '[1,"2",3,null]'))).toEqual([
      '$[1]: expected an integer, found "2" (numberAsString() reads numbers in strings)',
      '$[3]: expected an integer, found null (.nullable() allows null)',
    ]);
  });

  it('refuses a hole or undefined in an array, where JSON.stringify writes null', () => {
    expect(messagesOf(() => json.stringify(t.array(t.int().optional()), new Array(1)))).toEqual([
      '$[0]: expected an integer, found undefined',
    ]);
  });

  it('holds a tuple to its length', () => {
    const Pair = t.tuple([t.string(), t.date()]);
    expect(json.parse(Pair, '["a","1970-01-01T00:00:01Z"]')).toEqual(['a', new Date(1000)]);
    expect(messagesOf(() => json.parse(Pair, '["a"]'))).toEqual(['$: expected an array of length 2, found 1']);
    expect(messagesOf(() => json.stringify(Pair, ['a', new Date(0), 3]))).toEqual([
      '$: expected an array of length 2, found 3',
    ]);
  });

  it('refuses duplicates in a set, also of values that are objects in memory', () => {
    const duplicate = ['$[1]: is a duplicate of item 0, which a set cannot hold'];
    expect(json.parse(t.set(t.int()), '[2,1]')).toEqual(new Set([2, 1]));
    expect(messagesOf(() => json.parse(t.set(t.int()), '[1,1.0]'))).toEqual(duplicate);
    expect(messagesOf(() => json.parse(t.set(t.date()), '["2020-01-01T01:00+01:00","2020-01-01T00:00Z"]'))).toEqual(
      duplicate,
    );
    expect(messagesOf(() => json.parse(t.set(t.url()), '["http://a","http://A/"]'))).toEqual(duplicate);
    const sameSecond = new Set([new Date(1), new Date(2)]);
    expect(messagesOf(() => json.stringify(t.set(t.date()).using(epochDate()), sameSecond))).toEqual(duplicate);
  });

  it('keeps __proto__ as an own key of a record', () => {
    const text = '{"__proto__":{"admin":true}}';
    const Flags = t.record(t.record(t.boolean()));
    const value = json.parse(Flags, text);
    expect([Object.keys(value), Object.getPrototypeOf(value), value.admin, {}.admin]).toEqual([
      ['__proto__'],
      Object.prototype,
      undefined,
      undefined,
    ]);
    expect(json.stringify(Flags, value)).toBe(text);
    expect(JSON.stringify(json.encode(Flags, value))).toBe(text);
  });

  it('never names the keys of a record or map', () => {
    expect(json.stringify(t.record(t.int()), { unitPrice: 1 }, { naming: 'snake_case' })).toBe('{"unitPrice":1}');
  });

  it('does not take a Map or a Date for an empty object', () => {
    expect(messagesOf(() => json.stringify(t.record(t.int()), new Map([['a', 1]])))).toEqual([
      '$: expected an object, found an instance of Map',
    ]);
    expect(messagesOf(() => json.decode(t.object({}), new Date(0)))).toEqual([
      '$: expected an object, found an instance of Date',
    ]);
  });

  it('converts map keys, and writes them in the order of the map', () => {
    const text = '{"9007199254740993":true,"2":false,"1":true}';
    const entries = [
      [9007199254740993n, true],
      [2n, false],
      [1n, true],
    ];
    const ById = t.map(t.bigint(), t.boolean());
    expect(json.stringify(ById, new Map(entries))).toBe(text);
    expect(json.parse(ById, text)).toEqual(new Map(entries));
    expect(json.parse(t.map(t.boolean(), t.int()), '{"false":0,"true":1}')).toEqual(
      new Map([
        [false, 0],
        [true, 1],
      ]),
    );
    expect(json.parse(t.map(t.date().using(epochDate()), t.int()), '{"60":1}')).toEqual(
      new Map([[new Date(60_000), 1]]),
    );
    expect(messagesOf(() => json.parse(t.map(t.int(), t.int()), '{"x":1}'))).toEqual([
      '$.x: expected an integer, found "x"',
    ]);
  });

  it('refuses two wire keys that are one map key, and the reverse', () => {
    expect(messagesOf(() => json.parse(t.map(t.int(), t.int()), '{"1":1,"1.0":2}'))).toEqual([
      '$["1.0"]: is the same map key as "1"',
    ]);
    const sameTime = new Map([
      [new Date(0), 1],
      [new Date(0), 2],
    ]);
    expect(messagesOf(() => json.stringify(t.map(t.date(), t.int()), sameTime))[0]).toMatch(
      /two map keys are written as "1970/,
    );
  });

  it('needs pairs for keys that are objects', () => {
    const ByPoint = t.map(t.object({ x: t.int() }), t.int());
    expect(() => json.codec(ByPoint)).toThrow(/mapAsPairs/);
    expect(json.stringify(ByPoint.using(mapAsPairs()), new Map([[{ x: 1 }, 2]]))).toBe('[[{"x":1},2]]');
  });

  it('reads recursive and generic types', () => {
    const Nested = t.lazy(() => t.array(Nested));
    const Page = (item) => t.object({ items: t.array(item), next: t.string().nullable() });
    expect(json.stringify(Nested, json.parse(Nested, '[[],[[]]]'))).toBe('[[],[[]]]');
    expect(json.parse(Page(t.date()), '{"items":["1970-01-01"],"next":null}')).toEqual({
      items: [new Date(0)],
      next: null,
    });
  });
});

// No engine takes part in resolving a type, so one serializer is enough.
it('refuses a type that never ends', () => {
  const json = createSerializer();
  const Tree = () => t.object({ children: t.array(t.lazy(Tree)) });
  const Itself = t.lazy(() => Itself);
  expect(() => json.codec(Tree())).toThrow(/never ends/);
  expect(() => json.codec(Itself)).toThrow(ConfigurationError);
});

describeEngines('constraints', (json) => {
  it.each([
    [t.string({ minLength: 2 }), '"😀"', 'expected at least 2 characters, found "😀"'],
    [t.string({ pattern: /^a/g }), '"ba"', 'expected a string that matches /^a/, found "ba"'],
    [t.int({ exclusiveMinimum: 0 }), '0', 'expected more than 0, found 0'],
    [t.number({ multipleOf: 0.1 }), '0.25', 'expected a multiple of 0.1, found 0.25'],
    [
      t.bigint({ maximum: 2n ** 63n - 1n }),
      '9223372036854775808',
      'expected at most 9223372036854775807, found 9223372036854775808n',
    ],
    [t.decimal({ maximum: '9.5' }), '9.50000000000000000001', 'expected at most 9.5, found "9.50000000000000000001"'],
    [t.array(t.int(), { maxItems: 1 }), '[1,2]', 'expected at most 1 item'],
    [t.record(t.int(), { minProperties: 1 }), '{}', 'expected at least 1 key'],
    [t.int().refine((value) => value % 2 === 0, 'must be even'), '3', 'must be even'],
  ])('refuses case %#', (type, text, reason) => {
    expect(messagesOf(() => json.parse(t.object({ a: type }), `{"a":${text}}`))).toEqual([`$.a: ${reason}`]);
  });

  it('accepts what lies on a bound, again and again', () => {
    const Row = t.tuple([
      t.number({ multipleOf: 0.1 }),
      t.decimal({ minimum: 10 }),
      t.string({ pattern: /a/g, maxLength: 1 }),
    ]);
    expect(json.parse(t.array(Row), '[[0.3,10.0,"a"],[0.7,100,"a"]]')).toEqual([
      [0.3, '10.0', 'a'],
      [0.7, '100', 'a'],
    ]);
  });

  it('checks on writing too', () => {
    expect(messagesOf(() => json.stringify(t.array(t.int({ minimum: 1 })), [0]))).toEqual([
      '$[0]: expected at least 1, found 0',
    ]);
  });

  it('shows null only to a refinement that was added after nullable()', () => {
    const never = () => false;
    expect(json.parse(t.array(t.string().refine(never).nullable()), '[null]')).toEqual([null]);
    expect(messagesOf(() => json.parse(t.array(t.string().nullable().refine(never, 'no')), '[null]'))).toEqual([
      '$[0]: no',
    ]);
  });

  it('gives each value its own copy of a default', () => {
    const [first, second] = json.parse(t.array(t.object({ tags: t.array(t.string()).default([]) })), '[{},{}]');
    first.tags.push('x');
    expect(second.tags).toEqual([]);
  });
});
