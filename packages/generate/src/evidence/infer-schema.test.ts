import { readFileSync } from 'node:fs';
import { createSerializer, SerializationError } from '@wireform/core';
import { caseCount } from '@wireform/test/case-count';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runModule } from '../../test/generated-module.js';
import { differences, jsonTexts, sampleOf, writeBack } from '../../test/payloads.js';
import { generate } from '../generate.js';
import type { Schema } from '../model/schema.js';
import { inferModel } from './infer-schema.js';

/** A short notation for a schema, in which `?` marks an optional member and `|null` a nullable type. */
function notation(schema: Schema): string {
  const using = (schema.converters ?? []).map(({ name, args }) => ` ${name}${args.length ? JSON.stringify(args) : ''}`);
  return bareNotation(schema) + using.join('') + (schema.nullable ? '|null' : '');
}

function bareNotation(schema: Schema): string {
  switch (schema.kind) {
    case 'scalar':
      return schema.type;
    case 'reference':
      return schema.id;
    case 'literal':
      return `'${schema.values}'`;
    case 'array':
      return `(${notation(schema.items)})[]`;
    case 'tuple':
      return `[${schema.items.map(notation).join(', ')}]`;
    case 'record':
      return `{[${schema.keys ? notation(schema.keys) : ''}]: ${notation(schema.values)}}`;
    case 'union':
      return schema.branches.map(notation).join('|') + (schema.fallback ? ` else ${notation(schema.fallback)}` : '');
    case 'object': {
      const members = schema.members.map((one) => `${one.wireName}${one.required ? '' : '?'}: ${notation(one.schema)}`);
      return `{${[...members, ...(schema.rest ? [`...${notation(schema.rest)}`] : [])].join(', ')}}`;
    }
    default:
      return schema.kind;
  }
}

const modelOf = (texts: string[]) =>
  inferModel(
    texts.map((text) => sampleOf(text)),
    {},
  );

function moduleOf(texts: string[], options = {}) {
  return runModule(generate({ samples: texts.map((text) => sampleOf(text)) }, { name: 'Root', ...options }).code);
}

/** The types that samples give, by name. It also checks that the printed module writes each sample back. */
function typesOf(...texts: string[]): Record<string, string> {
  const { Root } = moduleOf(texts);
  expect(texts.flatMap((text) => differences(text, writeBack(Root, text)))).toEqual([]);
  return Object.fromEntries([...modelOf(texts).schemas].map(([id, { schema }]) => [id, notation(schema)]));
}

const samplesOf = (key: string, values: string) => values.split(' ; ').map((value) => `{"${key}":${value}}`);

describe('scalars', () => {
  test.each([
    ['id', '1 ; 2', 'int'],
    ['price', '10 ; 12', 'number'],
    ['id', '1 ; 9007199254740993', 'bigint'],
    ['price', '1.50 ; 2', 'decimal'],
    ['weight', '2.0 ; 0.25 ; 1E+21', 'number'],
    ['ratio', '0.12345678901234567891', 'decimal'],
    ['total', '0.5 ; 9007199254740993', 'decimal'],
    ['total', '1e9999', 'json'],
    ['value', '0.5 ; "NaN"', 'number namedFloats'],
    ['value', '"0.5" ; "-Infinity"', 'number numberAsString namedFloats'],
    ['title', '"Infinity"', 'string'],
    ['zip', '"01234" ; "12345"', 'string'],
    ['value', '1 ; "1" ; true ; null', 'number|string|boolean|null'],
    ['at', '"2024-06-15T12:30:45Z" ; "2024-06-15T12:30:45.123Z"', 'date'],
    ['at', '"2024-06-15T12:30:45.1234567Z"', 'instant'],
    ['at', '"2024-06-15T12:30:45.1234567891Z"', 'string'],
    ['at', '"2024-06-15T12:30:45+00:00"', 'zonedDateTime'],
    ['at', '"2024-06-15T12:30:45Z" ; "2024-06-15T12:30:45-08:00"', 'zonedDateTime'],
    ['at', '"2024-06-15T12:30:45"', 'plainDateTime'],
    ['at', '"2024-06-15T12:30:45" ; "2024-06-15T12:30:45Z"', 'plainDateTime|date'],
    [
      'at',
      '"0001-01-01T00:00:00" ; "2024-06-15T12:30:45Z"',
      'date sentinelAsNull[["0001-01-01T00:00:00"],{"write":true}]|null',
    ],
    ['on', '"2024-06-15" ; ""', 'plainDate sentinelAsNull[[""],{"write":true}]|null'],
    ['on', '"2024-06-15" ; "" ; null', 'string|null'],
    ['on', '"2023-02-30"', 'string'],
    ['on', '"15/06/2024" ; "01/02/2024"', 'plainDate dateFormat["dd/MM/yyyy"]'],
    ['on', '"01/02/2024"', 'string'],
    ['at', '"2024-06-15 12:30:45"', 'plainDateTime dateFormat["yyyy-MM-dd HH:mm:ss"]'],
    ['at', '"Sat, 15 Jun 2024 12:30:45 GMT"', 'date dateFormat["r"]'],
    ['at', '"\\/Date(1718454645000)\\/" ; "/Date(0+0000)/"', 'date msDate'],
    ['at', '"/Date(1718454645000-0330)/"', 'zonedDateTime msDateOffset'],
    ['at', '"/Date(1718454645000+0000)/"', 'zonedDateTime msDateOffset'],
    ['window', '"1.02:03:04.0050000" ; "-00:00:01"', 'duration timeSpan'],
    ['window', '"P1DT2H30M"', 'duration'],
    ['grade', '"P"', 'string'],
    ['key', '"A2871EE4-BA9D-6DED-E95F-6E4ADDD08BF2"', 'guid'],
    ['key', '"{a2871ee4-ba9d-6ded-e95f-6e4addd08bf2}"', 'guid guidFormat["B"]'],
    ['key', '"(a2871ee4-ba9d-6ded-e95f-6e4addd08bf2)"', 'guid guidFormat["P"]'],
    ['key', '"{0x00112233,0x4455,0x6677,{0x88,0x99,0xaa,0xbb,0xcc,0xdd,0xee,0xff}}"', 'guid guidFormat["X"]'],
    ['userId', '"a2871ee4ba9d6dede95f6e4addd08bf2"', 'guid guidFormat["N"]'],
    ['checksum', '"d41d8cd98f00b204e9800998ecf8427e"', 'string'],
  ])('%s: %s is %s', (key, values, expected) => {
    expect(typesOf(...samplesOf(key, values)).Root).toBe(`{${key}: ${expected}}`);
  });

  test.each([
    ['status', '"open" ; "closed"', 'string', 'enum. The samples have closed, open.'],
    ['status', '2 ; 0', 'int', 'enum, sent by number. The samples have 0, 2.'],
    ['access', '"Read, Write" ; "None"', 'string', 'flags'],
    ['createdAt', '1718454645', 'number', "epochDate({ unit: 'seconds' })"],
    ['createdAt', '638540514450000000', 'bigint', "epochDate({ unit: 'ticks' })"],
    ['amount', '"12.50"', 'string', 'numberAsString()'],
    ['paid', '"Y" ; "N"', 'string', "boolFromString({ true: 'Y', false: 'N' })"],
    ['paid', '"no"', 'string', "boolFromString({ true: 'yes', false: 'no' })"],
    ['signature', '"pY2iMw=="', 'string', 't.bytes()'],
  ])('%s: %s stays a %s, with the guess in a comment', (key, values, type, guess) => {
    const texts = samplesOf(key, values);
    expect(typesOf(...texts).Root).toBe(`{${key}: ${type}}`);
    const { code } = generate({ samples: texts.map((text) => sampleOf(text)) }, {});
    expect(code.replace(/\n +\* /g, ' ')).toContain(guess);
  });

  test('a comment quotes no free text from the samples', () => {
    const { code } = generate(
      { samples: Array.from({ length: 40 }, (_, n) => sampleOf(`{"token":"secret${n % 2}"}`)) },
      {},
    );
    expect(code).not.toContain('secret');
  });
});

describe('shapes', () => {
  test('a member is optional if a sample lacks it, and stands where the samples have it', () => {
    expect(typesOf('{"a":true,"c":null,"d":[]}', '{"a":null,"b":"x","c":null,"d":[]}')).toEqual({
      Root: '{a: boolean|null, b?: string, c: json, d: (json)[]}',
    });
  });

  test('objects of one shape share a type, named for what their keys have in common', () => {
    const address = '{"street":"a","city":"b"}';
    expect(typesOf(`{"billingAddress":${address},"shipping_address":${address},"categories":[{"id":1}]}`)).toEqual({
      Root: '{billingAddress: Address, shipping_address: Address, categories: (Category)[]}',
      Address: '{street: string, city: string}',
      Category: '{id: int}',
    });
  });

  test('objects that only look alike keep their own types', () => {
    const types = typesOf(
      '{"author":{"id":1,"name":"a"},"genre":{"id":2,"name":"b"},"x":{"data":{"p":true}},"y":{"data":{"q":true}}}',
    );
    expect(Object.keys(types)).toEqual(['Root', 'Author', 'Genre', 'X', 'Y', 'XData', 'YData']);
  });

  test.each([
    ['{"data":[{"object":"charge"}]}', 'Charge'],
    ['{"orders":{"value":[{"n":1}]}}', 'Order'],
    ['{"sizes":{"small":{"w":1},"large":{"w":2}}}', 'Size'],
    ['{"owner":{"type":"User","login":"a"},"user":{"type":"User","login":"b"}}', 'User'],
  ])('in %s the innermost type is named %s', (text, name) => {
    expect(Object.keys(typesOf(text)).at(-1)).toBe(name);
  });

  test('a tree is one recursive type', () => {
    expect(typesOf('{"name":"a","children":[{"name":"b","children":[{"name":"c"}]}]}')).toEqual({
      Root: '{name: string, children?: (Root)[]}',
    });
  });

  test.each([
    ['{"1":"a","205705993":"b"}', '{[]: string}'],
    ['{"5fac78d7-5113-af7f-f589-20b6d5e46523":true}', '{[]: boolean}'],
    ['{"2024-06-15":1.50}', '{[]: decimal}'],
    ['{"USD":1.1,"GBP":0.85}', '{[]: number}'],
    ['{"ada":{"login":"ada"},"bob":{"login":"bob"}}', '{[]: RootItem}'],
    ['{}', '{[]: json}'],
    ['{"First Name":"a","Last Name":"b"}', '{First Name: string, Last Name: string}'],
    ['{"$id":"1","7":"a"}', '{$id: string, ...string}'],
    ['[{"Key":1,"Value":"a"},{"Key":2,"Value":null}]', '{[int]: string|null} mapAsKeyValue'],
    ['[{"Key":1,"Value":"a"},{"Key":1,"Value":"b"}]', '(RootItem)[]'],
    ['[[1,"a"],[2,"b"]]', '([number, string])[]'],
    ['[[1,2],[3,4]]', '((number)[])[]'],
    [
      '{"+1":0,"-1":0,"heart":1,"eyes":2,"url":"u"}',
      '{+1: number, -1: number, heart: number, eyes: number, url: string}',
    ],
  ])('%s is %s', (text, expected) => {
    expect(typesOf(text).Root).toBe(expected);
  });

  test('a member named type is a tag only if the other members depend on it', () => {
    expect(typesOf('{"type":"card","last4":"1"}', '{"type":"transfer","iban":"x"}')).toEqual({
      Root: 'CardRoot|TransferRoot else UnknownRoot',
      UnknownRoot: '{...json}',
      CardRoot: "{type: 'card', last4: string}",
      TransferRoot: "{type: 'transfer', iban: string}",
    });
    expect(typesOf('{"type":"a","n":true}', '{"type":"b"}')).toEqual({ Root: '{type: string, n?: boolean}' });
  });

  test('an object with no $type beside tagged ones goes to the fallback', () => {
    expect(typesOf('{"shapes":[{"$type":"Shop.Circle, Gen","r":0.5},{"name":"a"}]}')).toMatchObject({
      Shape: 'Circle else BaseShape',
      Circle: "{$type: 'Shop.Circle, Gen', r: number}",
    });
  });

  test.each([{}, { classes: true }])('a later tag reads and writes back, with %o', (options) => {
    const [card, cash] = ['{"$type":"Card","last4":"1"}', '{"$type":"Cash","till":"a"}'];
    const later = '[{"$type":"Voucher","id":9007199254740993,"name":"b"}]';
    expect(writeBack(moduleOf([`[${card},${cash}]`], options).Root, later)).toBe(later);
    expect(writeBack(moduleOf([`[${card},{"name":"a"}]`], options).Root, later.replace(/,"id":\d+/, ''))).toMatch(
      /"\$type":"Voucher"/,
    );
    const subclass = card.replace('Card', 'GiftCard');
    expect(writeBack(moduleOf([card], options).Root, subclass)).toBe(subclass);
  });

  test('a bad value under a known tag is still an error', () => {
    const { Root } = moduleOf(['{"$type":"Card","last4":"1"}', '{"$type":"Cash","till":"a"}']);
    expect(() => writeBack(Root, '{"$type":"Card","last4":true}')).toThrow('$.last4');
  });

  test.each([{}, { classes: true }, { keepUnknown: true }])('a wrong tag is not written, with %o', (options) => {
    const { Root } = moduleOf(['{"$type":"Card","last4":"1"}', '{"$type":"Cash","till":"a"}'], options);
    for (const value of [{ type: 'Crad', last4: '1', rest: {} }, { last4: '1' }]) {
      expect(() => createSerializer().stringify(Root, value)).toThrow(SerializationError);
    }
  });

  test('a reference is not taken for a value with an unknown tag', () => {
    const text = '[{"$id":"1","$type":"Card","last4":"1"},{"$id":"2","$type":"Cash","till":"a"},{"$ref":"1"}]';
    expect(createSerializer().parse(moduleOf([text]).Root, text)[2]).toEqual({ ref: '1' });
  });

  test('the summary says what was chosen, and where', () => {
    expect(modelOf(['{"id":9007199254740993,"name":"a"}']).notes).toEqual([
      { kind: 'guess', message: 'Root.id: read as bigint' },
    ]);
  });
});

describe('overrides', () => {
  test('choose the type in memory, and the samples give its wire form and its null', () => {
    const text = '{"Id":7,"Paid":"N","Sent":null,"Codes":[]}';
    const members = { 'Root.Id': 'bigint', 'Root.Paid': 'boolean', 'Root.Sent': 'msDate', 'Root.Codes': 'int' };
    const { Root } = moduleOf([text], { members });
    expect(createSerializer().parse(Root, text)).toEqual({ id: 7n, paid: false, sent: null, codes: [] });
    const later = '{"Id":9007199254740993,"Paid":"Y","Sent":"\\/Date(0)\\/","Codes":[1]}';
    expect([writeBack(Root, text), writeBack(Root, later)]).toEqual([text, later]);
  });

  test.each([
    [{ members: { 'Root.a': 'guid' } }, 'sample.json#/a: the override of Root.a does not read this value'],
    [{ members: { 'Root.at': 'msDate' } }, 'the override of Root.at does not read this value'],
    [{ members: { 'Root.list': 'int' } }, 'sample.json#/list/0: the override of Root.list[] does not read this value'],
    [{ members: { 'Root.b': 'guid' } }, '"Root.b" names no member'],
    [{ formats: { int64: 'string' } }, 'no schema has the format "int64"'],
  ])('%j is refused', (options, message) => {
    expect(() => moduleOf(['{"a":"x","at":"2024-06-15T12:30:45Z","list":[{"n":1}]}'], options)).toThrow(message);
  });
});

describe('the documents that .NET wrote', () => {
  const vectors = JSON.parse(readFileSync(new URL('../../../../test/vectors/documents.json', import.meta.url), 'utf8'));
  // DataContractJsonSerializer writes a bare NaN, which is no JSON.
  const cases = vectors.cases.filter(
    ({ op, json }) => op === 'write' && typeof json === 'string' && !/:NaN/.test(json),
  );
  const written = (model: string, serializer: string, origin?: string) =>
    cases.filter(
      (one) => one.model === model && one.serializer === serializer && (origin ?? one.origin) === one.origin,
    );
  const textsOf = (...selection: Parameters<typeof written>) => written(...selection).map(({ json }) => json);
  const pairs = [...new Set<string>(cases.map(({ model, serializer }) => `${model} ${serializer}`))];

  test.each(pairs)('%s: they write back, together and alone', (pair) => {
    const texts = textsOf(...(pair.split(' ') as [string, string]));
    for (const samples of [texts, ...texts.slice(-caseCount(texts.length)).map((text) => [text])])
      expect(typesOf(...samples)).toHaveProperty('Root');
  });

  test.each(pairs.filter((pair) => pair.startsWith('Order')))('%s: they read as the values in .NET', (pair) => {
    const orders = written('Order', pair.slice(6), 'random');
    const { Root } = moduleOf(orders.map(({ json }) => json));
    for (const { json, value } of orders) {
      const read = Object.entries(createSerializer().parse(Root, json));
      const order = Object.fromEntries(read.map(([key, member]) => [key.toLowerCase(), member]));
      expect(order.orderid).toBe(BigInt(value.OrderID));
      expect(order.key).toBe(value.Key);
      expect(order.total.replace(/\.0$/, '')).toBe(value.Total);
      expect(order.createdutc.epochMilliseconds ?? order.createdutc.getTime()).toBe(value.CreatedUtc.epochMs);
      expect(order.window.total('milliseconds')).toBeCloseTo(Number(value.Window.ticks) / 10_000);
      expect(order.shipby.offsetMinutes ?? order.shipby.offsetNanoseconds / 6e10).toBe(value.ShipBy.offsetMinutes);
    }
  });

  test('dictionaries', () => {
    expect(typesOf(...textsOf('Lookup', 'stj', 'random')).Root).toBe(
      '{ByName: {[]: number}, ById: {[]: string|null}, ByKey: {[]: boolean}, ByStatus: {[]: decimal}, ByTime: {[]: bigint}}',
    );
    expect(typesOf(...textsOf('Lookup', 'dcjs', 'random')).Root).toContain(
      'ByTime: {[date msDate]: bigint} mapAsKeyValue',
    );
  });

  test.each(['stj', 'newtonsoftTypeAuto', 'newtonsoftTypeAll', 'dcjs', 'dcjsTypeAlways'])(
    'subtypes from %s',
    (serializer) => {
      const types = typesOf(...textsOf('Drawing', serializer));
      expect(types.Circle).toMatch(/type: '.*circle.*Radius: number/i);
      expect(types.Rect).toMatch(/type: '.*rect.*Width: number/i);
    },
  );

  test('a class that holds itself, with and without references', () => {
    expect(Object.keys(typesOf(...textsOf('Employee', 'stj')))).toEqual(['Root']);
    expect(typesOf(...textsOf('Employee', 'newtonsoftPreserveObjects')).Root).toContain(
      'Manager: Root|Reference|null, Reports: (Root)[]',
    );
  });
});

describe('any samples', () => {
  test.each([{}, { classes: true }, { keepUnknown: true }])(
    'read and write back through the module, with %o',
    (options) => {
      const writesBack = fc.property(fc.array(jsonTexts, { minLength: 1, maxLength: 5 }), (texts) => {
        const { Root } = moduleOf(texts, options);
        expect(texts.flatMap((sample) => differences(sample, writeBack(Root, sample)))).toEqual([]);
      });
      fc.assert(writesBack, {
        seed: 18,
        numRuns: caseCount(100),
      });
    },
  );
});
