import { RawNumber } from '@wireform/core';
import { describe, expect, test } from 'vitest';
import { described, object, openApi, ref } from '../../test/described.js';

const string = { type: 'string' };
const integer = { type: 'integer' };

/** A module whose `Box` has the member `value`. */
const boxed = (value, options?, others?) => described(openApi({ Box: object({ value }), ...others }), options);
const inBox = (text) => `{"value":${text}}`;

describe('a value', () => {
  test.each([
    [{ type: 'integer', format: 'int64' }, '9007199254740993', 9007199254740993n, '9007199254740993'],
    [{ type: 'integer', maximum: new RawNumber('18446744073709551615') }, '1', 1n, '1'],
    [{ type: 'string', format: 'int64' }, '"9007199254740993"', 9007199254740993n, '"9007199254740993"'],
    [{ type: 'number', format: 'decimal' }, '1.50', '1.50', '1.50'],
    [{ type: 'number', 'x-is-money': true }, '"1.50"', '1.50', '1.50'],
    [{ type: ['integer', 'string'], format: 'int32' }, '"7"', 7, '7'],
    [{ type: ['integer', 'string'] }, '"7"', '7', '"7"'],
    [{ type: 'string', format: 'int-or-string' }, '7', 7, '7'],
    [{ type: 'boolean' }, '"true"', true, 'true'],
    [string, '1.50', '1.50', '"1.50"'],
    [{ type: 'string', format: 'date' }, '"2026-01-05T00:00:00"', new Date('2026-01-05'), '"2026-01-05"'],
    [{ type: 'string', 'x-is-msdate': true }, '"/Date(0+0000)/"', new Date(0), '"\\/Date(0)\\/"'],
    [{ type: 'string', format: 'byte' }, '"AQI="', new Uint8Array([1, 2]), '"AQI="'],
    [{ type: 'string', format: 'uri' }, '"../a"', '../a', '"../a"'],
    [{ type: 'string', format: 'T' }, '{"a":1}', { a: 1 }, '{"a":1}'],
    [{ type: 'object' }, '5', 5, '5'],
    [{ additionalProperties: integer }, '{"a_b":1}', { a_b: 1 }, '{"a_b":1}'],
    [{ patternProperties: { '^x': integer } }, '{"x":1}', { x: 1 }, '{"x":1}'],
    [{ prefixItems: [integer, string] }, '[1,"a"]', [1, 'a'], '[1,"a"]'],
    [{ enum: ['open', ''] }, '"OPEN"', 'OPEN', '"OPEN"'],
    [{ type: 'integer', enum: ['1', '2'] }, '2', 2, '2'],
    [{ enum: [1, 'a', true] }, 'true', true, 'true'],
    [{ const: new RawNumber('9007199254740993') }, '9007199254740993', 9007199254740993n, '9007199254740993'],
    [{ type: 'string', maxLength: 1 }, '"long"', 'long', '"long"'],
  ])('of %o reads %s', (schema, text, value, written) => {
    const api = boxed(schema);
    expect(api.parse('Box', inBox(text))).toEqual({ value });
    expect(api.rewrite('Box', inBox(text))).toBe(inBox(written));
    expect(api.warnings).toEqual([]);
  });

  test.each([
    { type: 'string', nullable: true },
    { type: 'string', 'x-nullable': true },
    { type: ['null', 'string'], enum: ['a'] },
    { oneOf: [{ type: 'null' }, ref('Name')] },
    { allOf: [ref('Name')], nullable: true },
    { ...ref('Name'), nullable: true },
    ref('Maybe'),
  ])('of %j keeps null', (schema) => {
    const api = boxed(schema, {}, { Name: string, Maybe: { ...object({ a: string }), nullable: true } });
    expect(api.parse('Box', inBox('null'))).toEqual({ value: null });
  });

  test('that is optional reads null as absent, and one that is required refuses it', () => {
    const api = described(
      openApi({ Box: object({ a: string, b: string, id: { ...string, readOnly: true } }, 'b', 'id') }),
    );
    expect(api.rewrite('Box', '{"a":null,"b":""}')).toBe('{"b":""}');
    expect(api.reads('Box', '{"b":null}')).toBe(false);
  });

  test('outside an object is tolerant too', () => {
    expect(described(openApi({ Ids: { type: 'array', items: integer } })).parse('Ids', '["1",2]')).toEqual([1, 2]);
  });
});

describe('an enum', () => {
  test.each([
    { enum: [1, 2], 'x-enumNames': ['Low', 'High'] },
    { enum: [1, 2], 'x-enum-varnames': ['Low', 'High'] },
    {
      enum: [1, 2],
      'x-ms-enum': {
        values: [
          { value: 2, name: 'High' },
          { value: 1, name: 'Low' },
        ],
      },
    },
    {
      type: 'integer',
      oneOf: [
        { const: 1, title: 'Low' },
        { const: 2, title: 'High' },
      ],
    },
  ])('takes its names from %j, and is written as a number', (Level) => {
    const api = described(openApi({ Level }));
    expect(api.exports.LevelValues).toEqual({ Low: 1, High: 2 });
    expect(['1', '"High"', '7'].map((text) => api.rewrite('Level', text))).toEqual(['1', '2', '7']);
  });

  test('of flags reads any combination, and in a strict model no other bit', () => {
    const Access = { enum: [1, 2], 'x-enumNames': ['Read', 'Write'], 'x-enumFlags': true };
    const api = described(openApi({ Access }), { strict: true });
    expect([api.reads('Access', '3'), api.reads('Access', '4')]).toEqual([true, false]);
  });
});

describe('a strict model', () => {
  test.each([
    [integer, '1', '"1"'],
    [string, '"1"', '1'],
    [string, '""', 'null'],
    [{ enum: ['a', 'b'] }, '"a"', '"A"'],
    [{ type: 'object' }, '{"a":1}', '5'],
    [{ type: 'object', required: ['a'] }, '{"a":null}', '{}'],
    [{ ...object({ a: string }), additionalProperties: false }, '{}', '{"b":1}'],
    [{ type: 'number', minimum: 1, exclusiveMinimum: true }, '1.5', '1'],
    [{ type: 'number', exclusiveMaximum: 1 }, '0.5', '1'],
    [{ ...integer, maximum: new RawNumber('9007199254740993') }, '9007199254740993', '9007199254740994'],
    [{ type: 'string', pattern: '^a\\-/$' }, '"a-/"', '"a"'],
    [{ type: 'string', format: 'email' }, '"a@example.com"', '"a"'],
    [{ allOf: [{ ...string, maxLength: 2 }, { maxLength: 5 }] }, '"ab"', '"abc"'],
    [{ type: 'array', items: integer, uniqueItems: true }, '[1,2]', '[1,1]'],
    [{ ...object({ a: string, b: string }), anyOf: [{ required: ['a'] }, { required: ['b'] }] }, '{"b":""}', '{}'],
  ])('of %o reads %s and not %s', (schema, valid, invalid) => {
    const api = boxed(schema, { strict: true });
    expect([api.reads('Box', inBox(valid)), api.reads('Box', inBox(invalid))]).toEqual([true, false]);
  });

  test('warns of what it does not check', () => {
    expect(boxed({ type: 'string', not: { const: 'a' }, pattern: '\\Aa\\z' }, { strict: true }).warnings).toEqual([
      expect.stringMatching(/Box\/properties\/value: its pattern is no regular expression/),
      expect.stringMatching(/Box\/properties\/value: its "not" is not checked/),
    ]);
  });
});

describe.each([false, true])('with classes: %s', (classes) => {
  test('allOf merges its parts, and a later one refines a member', () => {
    const api = described(
      openApi({
        Named: object({ first_name: string, address: object({ city: string }) }),
        Counted: object({ Count: integer }),
        Both: {
          allOf: [
            ref('Named'),
            ref('Counted'),
            { required: ['Count'], properties: { address: object({ zip: string }) } },
          ],
        },
      }),
      { classes },
    );
    const text = '{"first_name":"a","address":{"city":"b","zip":"c"},"Count":1}';
    expect(api.parse('Both', text)).toEqual({ firstName: 'a', address: { city: 'b', zip: 'c' }, count: 1 });
    expect(api.rewrite('Both', text)).toBe(text);
    expect(api.reads('Both', '{}')).toBe(false);
  });

  test('further keys keep their type, and conditional members are not dropped', () => {
    const Rates = { ...object({ rest: string }), additionalProperties: { type: 'number', format: 'decimal' } };
    const Address = { ...object({ country: string }), if: { required: ['country'] }, else: object({ zip: string }) };
    const api = described(openApi({ Rates, Address }), { classes });
    expect(api.rewrite('Rates', '{"rest":"EUR","USD":1.10}')).toBe('{"rest":"EUR","USD":1.10}');
    expect(api.rewrite('Address', '{"zip":"1"}')).toBe('{"zip":"1"}');
  });

  test('keepUnknown writes back unknown keys and every digit of a time', () => {
    const schemas = {
      Base: object({ at: { type: 'string', format: 'date-time' } }),
      Order: { allOf: [ref('Base'), object({ line: object({ sku: string }) })] },
    };
    const text = '{"at":"2026-01-05T10:00:00.1234567Z","line":{"sku":"a","n":9007199254740993},"extra":[null]}';
    expect(described(openApi(schemas), { classes, keepUnknown: true }).rewrite('Order', text)).toBe(text);
  });

  test('schemas may hold each other, and a base its subclass', () => {
    const api = described(
      openApi({
        Child: { allOf: [ref('Parent'), object({ tree: ref('Tree') })] },
        Parent: object({ next: ref('Child'), all: { type: 'array', items: ref('Parent') } }),
        Tree: { oneOf: [string, { additionalProperties: ref('Tree') }, ref('Forest')] },
        Forest: { type: 'array', items: ref('Tree') },
      }),
      { classes },
    );
    const text = '{"next":{"all":[{}],"tree":{"a":["b"]}}}';
    expect(api.rewrite('Parent', text)).toBe(text);
  });
});

describe('what cannot be expressed', () => {
  test.each([
    [ref('Missing'), /leads nowhere/],
    [{ type: 'Decimal128' }, /its type "Decimal128"/],
    [{ enum: [{ a: 1 }] }, /it lists an object/],
    [{ $dynamicRef: '#node' }, /dynamic reference/],
    ['string', /it is no schema/],
    [null, /it is no schema/],
  ])('such as %j is any JSON, with a warning at its place', (schema, reason) => {
    const api = boxed(schema);
    expect(api.parse('Box', inBox('[1]'))).toEqual({ value: [1] });
    expect(api.warnings).toEqual([expect.stringMatching(/^api.json#\/components\/schemas\/Box\/properties\/value: /)]);
    expect(api.warnings[0]).toMatch(reason);
  });

  test('such as a cycle with no value in it ends', () => {
    const api = described(openApi({ A: ref('B'), B: { allOf: [ref('A')] }, C: { oneOf: [ref('C'), string] } }));
    expect(api.warnings).toEqual([expect.stringContaining('defined only by itself')]);
    expect([api.reads('C', '"a"'), api.reads('C', '{}')]).toEqual([true, false]);
  });

  test('such as objects that inherit from each other, or refine each other without end, keeps their members', () => {
    const api = described(
      openApi({
        A: { allOf: [ref('B'), object({ a: string })] },
        B: { allOf: [ref('A'), object({ b: string })] },
        Left: object({ next: ref('Left'), l: string }),
        Right: object({ next: ref('Right'), r: string }),
        Both: { allOf: [ref('Left'), ref('Right')] },
      }),
    );
    expect(api.parse('A', '{"a":"1","b":"2"}')).toEqual({ a: '1', b: '2' });
    expect(api.parse('Both', '{"next":{"next":{"l":"1","r":"2"}}}')).toEqual({ next: { next: { l: '1', r: '2' } } });
  });

  test('such as a list that refines itself in place ends', () => {
    const list = { type: 'array', items: { oneOf: [string, { ...ref('List'), maxItems: 1 }] } };
    const api = described(openApi({ List: list }), { strict: true });
    expect([api.reads('List', '["a",[["b"]]]'), api.reads('List', '[[["a","b"]]]')]).toEqual([true, false]);
    expect(api.warnings).toEqual([]);
  });

  test('such as choices that multiply ends', () => {
    const choice = (index) => ({
      oneOf: ['a', 'b', 'c'].map((name) => object({ [name + index]: string }, name + index)),
    });
    const api = described(openApi({ Huge: { allOf: Array.from({ length: 20 }, (_, index) => choice(index)) } }));
    expect(api.warnings).toEqual([expect.stringContaining('too many combinations')]);
  });
});

describe('a JSON Schema', () => {
  const schema = {
    title: 'order',
    properties: { line: { $ref: '#/$defs/line' }, parent: { $ref: '#' } },
    $defs: { line: integer },
  };

  test('has its root named by its title, or by the option', () => {
    expect(described(schema).parse('Order', '{"parent":{"line":1}}')).toEqual({ parent: { line: 1 } });
    expect(Object.keys(described(schema, { name: 'Cart' }).exports).sort()).toEqual(['Cart', 'Line']);
  });
});

describe('an override', () => {
  const schemas = {
    Order: object({
      id: { type: 'string', format: 'snowflake' },
      count: { type: 'integer', format: 'int64' },
      lines: { type: 'array', items: object({ 'unit.price': { type: 'number', nullable: true } }) },
    }),
  };

  test('changes the type in memory, and not the kind that is written', () => {
    const options = {
      formats: { snowflake: 'bigint', int64: 'string' },
      members: { 'Order.lines.unit.price': 'decimal' },
    };
    const api = described(openApi(schemas), options);
    const text = '{"id":"5","count":6,"lines":[{"unit.price":1.50},{"unit.price":null}]}';
    expect(api.parse('Order', text)).toEqual({
      id: 5n,
      count: '6',
      lines: [{ unitPrice: '1.50' }, { unitPrice: null }],
    });
    expect(api.rewrite('Order', text)).toBe(text);
  });

  test('that matches nothing is an error', () => {
    expect(() => described(openApi(schemas), { members: { 'Order.total': 'decimal' } })).toThrow('"Order.total"');
    expect(() => described(openApi(schemas), { formats: { money: 'decimal' } })).toThrow('"money"');
  });
});
