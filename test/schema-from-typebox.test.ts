import { Type as Classic, Kind } from '@sinclair/typebox';
import fc from 'fast-check';
import { Type } from 'typebox';
import { describe, expect, test } from 'vitest';
import { boolFromString, ConfigurationError, createSerializer, field, stringifyJson } from 'wireform';
import { fromTypeBox, toJsonSchema } from 'wireform/schema';
import { wireDamage } from './arbitraries/damage.js';
import { acceptorOf, lenientAcceptorOf, TARGETS } from './schemas/judge.js';

const json = createSerializer({ caseInsensitive: false });
const codecOf = (schema, options?) => json.codec(fromTypeBox(schema, options));

/** Schemas that both versions of TypeBox can make, each with valid values. */
function common(T) {
  const point = T.Object({ x: T.Integer({ minimum: 0 }), y: T.Optional(T.Number({ exclusiveMaximum: 5 })) });
  const tagged = (kind, members) => T.Object({ kind: T.Literal(kind), ...members });
  return {
    string: [T.String({ minLength: 1, maxLength: 2, pattern: '^[a-z0-9]' }), 'ab'],
    format: [
      T.Object({ to: T.String({ format: 'email' }), n: T.Integer({ format: 'int32' }) }),
      { to: 'a@b.example', n: 1 },
    ],
    multiple: [T.Number({ multipleOf: 0.5 }), 1.5],
    literals: [T.Union([T.Literal('x'), T.Literal(7), T.Null()]), 'x', 7, null],
    enum: [T.Enum({ A: 'x', B: 'b' }), 'b'],
    object: [point, { x: 1 }, { x: 1, y: 2 }],
    closed: [T.Object({ a: T.Boolean() }, { additionalProperties: false }), { a: true }],
    others: [T.Object({ a: T.Boolean() }, { additionalProperties: T.String() }), { a: true, b: 'kept' }],
    counted: [T.Object({ a: T.Optional(T.Null()) }, { minProperties: 1 }), { a: null }, { b: 1 }],
    array: [T.Array(point, { minItems: 1, maxItems: 2 }), [{ x: 1 }]],
    unique: [T.Array(T.Array(T.Integer()), { uniqueItems: true }), [[], [7]]],
    contains: [T.Array(T.Integer(), { contains: T.Literal(1) }), [1, 2]],
    tuple: [T.Tuple([T.String(), point]), ['a', { x: 1 }]],
    empty: [T.Tuple([]), []],
    record: [T.Record(T.String(), point, { maxProperties: 1 }), { a: { x: 1 } }],
    keyed: [T.Record(T.Integer(), T.String(), { additionalProperties: false }), { 1: 'a' }],
    scalars: [T.Union([T.Integer(), T.String({ minLength: 2 }), T.Array(T.Null()), point]), 1, 'ab', [], { x: 1 }],
    tagged: [
      T.Union([tagged('a', { a: T.String() }), tagged('b', { b: point })]),
      { kind: 'a', a: '' },
      { kind: 'b', b: { x: 1 } },
    ],
    untagged: [T.Union([point, T.Object({ a: T.Integer() }), T.Null()]), { x: 1 }, { a: 1 }, null],
    mixed: [T.Union([point, T.Unsafe({ type: 'string', not: { const: 'x' } })]), { x: 1 }, 'y'],
    lists: [T.Union([T.Array(point), T.Array(T.String())]), [{ x: 1 }], ['a']],
    exclusive: [T.Unsafe({ oneOf: [T.Integer(), T.Number({ minimum: 5 })] }), 1, 5.5],
    intersect: [T.Intersect([point, T.Object({ x: T.Integer({ maximum: 5 }), z: T.String() })]), { x: 1, z: '' }],
    sealed: [T.Intersect([point, T.Object({ z: T.String() })], { unevaluatedProperties: false }), { x: 1, z: '' }],
    nullable: [T.Unsafe({ type: 'string', nullable: true, minLength: 1 }), 'a', null],
    types: [T.Unsafe({ type: ['string', 'integer'], minimum: 1 }), 'a', 1],
    condition: [T.Unsafe({ type: 'object', dependentRequired: { a: ['b'] } }), { a: 1, b: 1 }, {}],
    template: [T.TemplateLiteral([T.Literal('id-'), T.Number()]), 'id-1'],
    unknown: [T.Object({ a: T.Unknown(), b: T.Optional(T.Never()) }), { a: [null] }],
  };
}

const tree = { id: 1, children: [{ id: 2, children: [] }] };
const node = (T, self) => T.Object({ id: T.Integer(), children: T.Array(self) });
const VERSIONS = {
  typebox: {
    ...common(Type),
    cyclic: [Type.Cyclic({ Node: node(Type, Type.Ref('Node')) }, 'Node'), tree],
    self: [node(Type, Type.This()), tree],
    pointer: [{ $defs: { 'a/b': node(Type, { $ref: '#/$defs/a~1b' }) }, $ref: '#/$defs/a~1b' }, tree],
  },
  '@sinclair/typebox': {
    ...common(Classic),
    recursive: [Classic.Recursive((self) => node(Classic, self)), tree],
    module: [Classic.Module({ Node: node(Classic, Classic.Ref('Node')) }).Import('Node'), tree],
    not: [Classic.Not(Classic.String()), 1, null],
  },
};

describe.each(Object.keys(VERSIONS))('%s', (version) => {
  test.each(Object.keys(VERSIONS[version]))('%s is read as Ajv validates it, and loses nothing', (name) => {
    const [schema, ...values] = VERSIONS[version][name];
    const codec = codecOf(schema);
    const accepts = lenientAcceptorOf(schema);
    const acceptsAgain = lenientAcceptorOf(toJsonSchema(codec, { direction: 'read', target: 'draft-07' }));
    let refused = 0;
    for (const value of values) {
      expect(accepts(value)).toBe(true);
      expect(JSON.parse(codec.stringify(codec.decode(value)))).toEqual(value);
      for (const target of TARGETS)
        expect(lenientAcceptorOf(toJsonSchema(codec, { target }), target)(value)).toBe(true);
      for (const damage of fc.sample(wireDamage, { seed: 3, numRuns: 120 })) {
        const text = stringifyJson(damage(value));
        // Ajv rounds what a double cannot hold, and wireform refuses it.
        if (/\d{19}|1e\+300/.test(text)) continue;
        expect(codec.safeParse(text).ok, text).toBe(accepts(JSON.parse(text)));
        expect(acceptsAgain(JSON.parse(text)), text).toBe(accepts(JSON.parse(text)));
        if (!accepts(JSON.parse(text))) refused++;
      }
    }
    expect(refused).toBeGreaterThan(0);
  });
});

describe('as a wireform type', () => {
  const Address = Type.Object({ zipCode: Type.String({ minLength: 5 }), isHome: Type.Boolean() }, { $id: 'Address' });

  test('is a member of a class, under naming and converters, with exact paths', () => {
    class Customer {
      @field(fromTypeBox(Address)) address!: Type.Static<typeof Address>;
    }
    const codec = json.codec(Customer, { naming: 'snake_case', converters: [boolFromString()] });
    expect(codec.parse('{"address":{"zip_code":"12345","is_home":"true"}}').address).toEqual({
      zipCode: '12345',
      isHome: true,
    });
    expect(codec.safeParse('{"address":{"zip_code":"1","is_home":true}}').issues).toMatchObject([
      { path: ['address', 'zip_code'] },
    ]);
    expect(() => codec.stringify({ address: { zipCode: '1', isHome: true } })).toThrow('$.address.zipCode');
    expect(Object.keys(toJsonSchema(codec).$defs)).toEqual(['Address']);
  });

  test.each([Type, Classic])('keeps a bigint exact, applies defaults and passes annotations on', (T) => {
    const annotations = {
      description: 'Size',
      title: 'N',
      examples: [2],
      deprecated: true,
      'x-unit': 'kg',
      default: 3,
    };
    const codec = codecOf(T.Object({ id: T.BigInt({ minimum: 1n }), n: T.Optional(T.Integer(annotations)) }));
    expect(codec.parse('{"id":9007199254740993}')).toEqual({ id: 9007199254740993n, n: 3 });
    expect(codec.safeParse('{"id":0}').ok).toBe(false);
    expect(toJsonSchema(codec, { direction: 'read' }).properties.n).toMatchObject(annotations);
  });

  test('honours refinements, regular expressions and undefined', () => {
    const even = Type.Refine(
      Type.Integer(),
      (n) => n % 2 === 0,
      (n) => `${n} is odd`,
    );
    expect(() => codecOf(Type.Array(even)).decode([2, 3])).toThrow('$[1]: 3 is odd');
    expect(() => codecOf(Type.Array(even, { contains: Type.Literal(2) })).decode([2, 3])).toThrow('[1] 3 is odd');
    for (const schema of [Classic.RegExp(/^a$/i), Type.String({ pattern: /^a$/i })]) {
      expect(['A', 'b'].map((text) => codecOf(schema).safeDecode(text).ok)).toEqual([true, false]);
    }
    expect(codecOf(Type.Object({ a: Type.Union([Type.String(), Type.Undefined()]) })).parse('{}')).toEqual({});
  });

  test('takes formats and references as options', () => {
    const formats = { sku: (text) => text.startsWith('S') };
    const sku = Type.String({ format: 'sku' });
    for (const schema of [Type.Array(sku), Type.Array(sku, { contains: Type.String() })]) {
      expect([['S1'], ['x']].map((value) => codecOf(schema, { formats }).safeDecode(value).ok)).toEqual([true, false]);
    }
    const codec = codecOf(Type.Array(Type.Ref('Address')), { references: [Address] });
    expect(codec.safeDecode([{ zipCode: '1', isHome: true }]).issues).toMatchObject([{ path: [0, 'zipCode'] }]);
    expect(acceptorOf(toJsonSchema(codec))([{ zipCode: '12345', isHome: true }])).toBe(true);
  });

  test('two cyclic types may use one name', () => {
    const list = (value) =>
      Type.Cyclic({ List: Type.Object({ value, next: Type.Optional(Type.Ref('List')) }) }, 'List');
    const codec = codecOf(Type.Tuple([list(Type.String()), list(Type.Integer())]));
    const value = [
      { value: 'a', next: { value: 'b' } },
      { value: 1, next: { value: 2 } },
    ];
    expect(codec.decode(value)).toEqual(value);
  });

  test('what TypeBox checks as a whole names the place, rounds nothing and is checked on writing', () => {
    const codec = codecOf(
      Type.Object({
        tags: Type.Object({ raw: Type.Unknown() }, { additionalProperties: Type.Object({ n: Type.Number() }) }),
      }),
    );
    expect(() => codec.parse('{"tags":{"raw":1,"a":{"n":"x"}}}')).toThrow(/^\$\.tags: .*a\.n must be number/);
    expect(codec.safeParse('{"tags":{"raw":1,"a":{"n":9007199254740993}}}').ok).toBe(false);
    expect(codec.safeParse('{"tags":{"raw":1,"a":0.12345678901234567890123}}').ok).toBe(false);
    const exact = '{"tags":{"raw":[9007199254740993,0.12345678901234567890123]}}';
    expect(codec.stringify(codec.parse(exact))).toBe(exact);
    expect(() => codec.stringify({ tags: { raw: 1, a: 1 } })).toThrow('a must be object');
  });
});

test.each([
  [Type.Object({ a: Type.String({ minLenght: 1 }) }), '#/properties/a: the keyword "minLenght" cannot be honoured'],
  [Type.Unsafe({ not: { $dynamicRef: '#a' } }), '#/not: the keyword "$dynamicRef" cannot be honoured'],
  [Type.String({ format: 'sku' }), 'the format "sku" is unknown'],
  [Type.String({ minLength: '1' }), 'expected a valid value for "minLength"'],
  [Type.String({ pattern: '(' }), 'Invalid regular expression'],
  [Type.Integer({ minimum: 1, default: 0 }), 'its default is not valid'],
  [Type.Ref('Missing'), 'expected a $ref to a known schema, found "Missing"'],
  [Type.Union([Type.String(), Type.This()]), 'it refers to itself'],
  [Type.Function([], Type.Null()), 'expected a type that JSON has, found "function"'],
  [Type.Decode(Type.String(), Number), 'codec or transform cannot be honoured'],
  [Type.Array(Type.BigInt(), { contains: Type.Unknown() }), 'a bigint cannot be honoured'],
  [Type.Object({ a: Type.Optional(Type.This()) }, { minProperties: 1 }), 'recursion cannot be honoured'],
  [Classic.Date(), 'expected a type that JSON has, found "Date"'],
  [Classic.Unsafe({ [Kind]: 'Money' }), 'found "Money"'],
  [Classic.Transform(Classic.String()).Decode(Number).Encode(String), 'codec or transform cannot be honoured'],
  [{ nullable: true }, '"nullable" needs a "type"'],
  [undefined, 'expected a schema'],
])('refuses what it cannot honour, case %#', (schema, message) => {
  expect(() => fromTypeBox(schema)).toThrow(ConfigurationError);
  expect(() => fromTypeBox(schema)).toThrow(message);
});
