import { createSerializer } from '@wireform/core';
import { caseCount } from '@wireform/test/case-count';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runModule } from '../../test/generated-module.js';
import { differences, jsonTexts, sampleOf, writeBack } from '../../test/payloads.js';
import { generate } from '../generate.js';
import { descriptionOf } from '../load/description.js';

const json = createSerializer({ compile: false });
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, required: string[] = [], more = {}) => ({
  type: 'object',
  properties,
  required,
  ...more,
});
const get = (operationId: string, responses: Record<string, object | undefined>) => ({
  get: {
    operationId,
    responses: Object.fromEntries(
      Object.entries(responses).map(([status, schema]) => [
        status,
        { description: '', ...(schema && { content: { 'application/json': { schema } } }) },
      ]),
    ),
  },
});

/** Generates an API. Each sample is the name of what it is a payload of, and its text. */
function api(schemas: object, samples: [string, string][], { paths = {}, ...options } = {}) {
  const description = descriptionOf({
    openapi: '3.0.3',
    info: { title: 'T', version: '1' },
    paths,
    components: { schemas },
  });
  const { code, notes } = generate(
    { description, samples: samples.map(([name, text]) => sampleOf(text, name)) },
    options,
  );
  return { code, exports: runModule(code), notes: notes.map(({ kind, message }) => `${kind}: ${message}`) };
}

/** Generates an object with one required member, with some values of it as samples. */
function member(schema: object, values: string[], options = {}) {
  const { exports, ...others } = api(
    { Box: object({ v: schema }, ['v']) },
    values.map((value) => ['Box', `{"v":${value}}`]),
    options,
  );
  return {
    ...others,
    read: (value: string) => json.parse(exports.Box, `{"v":${value}}`).v,
    reads: (value: string) => json.safeParse(exports.Box, `{"v":${value}}`).ok,
    written: (value: string) => writeBack(exports.Box, `{"v":${value}}`).slice(5, -1),
  };
}

const dateTime = { type: 'string', format: 'date-time' };
const named = { type: 'integer', enum: [0, 1, 2, 4], 'x-enumNames': ['None', 'Read', 'Write', 'Delete'] };

describe('wire forms', () => {
  test.each([
    [dateTime, '"\\/Date(1718454645000)\\/"', new Date(1718454645000)],
    [{ type: 'string' }, '"\\/Date(1718454645000)\\/"', new Date(1718454645000)],
    [dateTime, '1718454645', new Date(1718454645000)],
    [dateTime, '1718454645123', new Date(1718454645123)],
    [dateTime, '"Sat, 15 Jun 2024 12:30:45 GMT"', new Date(1718454645000)],
    [{ type: 'string', format: 'date' }, '"2024-06-15T12:30:45.000Z"', new Date(1718454645000)],
    [{ type: 'string', format: 'uuid' }, '"00112233445566778899aabbccddeeff"', '00112233-4455-6677-8899-aabbccddeeff'],
    [{ type: 'string', format: 'uuid' }, '"latest"', 'latest'],
    [{ type: 'integer' }, '9007199254740993', 9007199254740993n],
    [{ type: 'integer' }, '1.5', 1.5],
    [{ type: 'number' }, '1.50', '1.50'],
    [{ type: 'number' }, '"NaN"', Number.NaN],
    [{ type: 'boolean' }, '1', true],
    [{ type: 'boolean' }, '"N"', false],
    [{ type: 'string', format: 'byte' }, '"AQL_AA"', new Uint8Array([1, 2, 255, 0])],
    [named, '"Write"', 2],
    [named, '"Read, Delete"', 5],
    [named, '["Read","Write"]', 3],
  ])('%j with the sample %s', (schema, value, expected) => {
    const { read, written, notes } = member(schema, [value]);
    expect(read(value)).toEqual(expected);
    expect(written(value)).toBe(value);
    expect(notes).toEqual([expect.stringContaining('Box.v: ')]);
  });

  test.each(['"2024-06-15T12:30:45.1234567Z"', '"2024-06-15T12:30:45-08:00"'])('a time keeps all of %s', (value) => {
    expect(member(dateTime, [value]).written(value)).toBe(value);
  });

  test('a string becomes a TimeSpan only if no time of day looks like it', () => {
    expect(member({ type: 'string' }, ['"1.02:00:00"', '"00:30:00"']).read('"00:30:00"').minutes).toBe(30);
    expect(member({ type: 'string' }, ['"00:30:00"']).read('"noon"')).toBe('noon');
  });

  test('the described form still reads, and the commoner form is written', () => {
    const { written } = member(dateTime, ['"/Date(0)/"', '"2024-06-15T12:30:45Z"', '"2024-06-16T12:30:45Z"']);
    expect(written('"/Date(5)/"')).toBe('"1970-01-01T00:00:00.005Z"');
    expect(member(dateTime, ['"/Date(0)/"']).written('"1970-01-01T00:00:00.005Z"')).toBe('"\\/Date(5)\\/"');
  });

  test('a sample that agrees with the description changes nothing', () => {
    const schemas = { Box: object({ id: { type: 'string' }, at: dateTime, n: { type: 'integer' } }) };
    const text = '{"ID":"00112233-4455-6677-8899-aabbccddeeff","at":"2024-06-15T12:30:45Z","n":null,"other":1}';
    expect(api(schemas, [['Box', text]])).toMatchObject({ code: api(schemas, []).code, notes: [] });
  });

  test('the form of three dates is taken for that of the dates which no sample shows', () => {
    const Box = object({ a: dateTime, b: dateTime, c: dateTime, unseen: dateTime });
    const { exports } = api({ Box }, [['Box', '{"a":"/Date(0)/","b":"/Date(0)/","c":"/Date(0)/"}']]);
    expect(json.parse(exports.Box, '{"unseen":"/Date(7)/"}').unseen).toEqual(new Date(7));
  });
});

describe("the description's examples", () => {
  test('choose a wire form, but not under --strict', () => {
    const schema = { ...dateTime, example: '/Date(0)/' };
    expect(member(schema, []).reads('"/Date(5)/"')).toBe(true);
    expect(member(schema, [], { strict: true }).reads('"/Date(5)/"')).toBe(false);
  });

  test('do not turn a date into a time', () => {
    const { written } = member({ type: 'string', format: 'date', example: '2024-06-15T12:30:45+02:00' }, []);
    expect(written('"2024-06-15"')).toBe('"2024-06-15"');
  });

  test.each([
    [{ type: 'integer' }, 1.5],
    [{ type: 'string', format: 'uuid' }, 'string'],
    [{ type: 'array', items: { type: 'integer' } }, { a: 1 }],
  ])('a wrong one for %j gives a warning, and widens nothing', (schema, example) => {
    const { reads, notes } = member({ ...schema, example }, []);
    expect(reads(JSON.stringify(example))).toBe(false);
    expect(notes).toEqual([expect.stringMatching(/^warning: An example contradicts the description, first at Box\.v/)]);
  });
});

describe('a sample that contradicts the description', () => {
  const list = { type: 'array', items: object({ id: { type: 'integer' } }, ['id']) };

  test.each([
    [{ type: 'integer' }, 'null', '1', '"x"'],
    [{ type: 'integer' }, '"many"', '1', 'null'],
    [{ type: 'number', format: 'decimal' }, '"N/A"', '1.50', 'true'],
    [dateTime, '"never"', '"2024-06-15T12:30:45.000Z"', '[]'],
    [{ type: 'string' }, '{"text":"a"}', '"a"', '{"other":1}'],
    [{ type: 'string', enum: ['a'] }, '3', '"a"', '[]'],
    [list, '[{}]', '[{"id":1}]', '[null]'],
    [list, '[null]', '[{"id":1}]', '[{}]'],
    [list, '{"id":1}', '[{"id":1}]', '3'],
    [list, '{"next":"b","value":[{"id":1}]}', '[{"id":1}]', '{"next":"b","value":[{}]}'],
    [list.items, '[{"id":1}]', '{"id":1}', '[{}]'],
    [list.items, '{"error":"gone"}', '{"id":1}', '{}'],
  ])('%j widens to %s, still reads %s and refuses %s', (schema, sent, described, refused) => {
    const { written, reads, notes } = member(schema, [sent], { keepUnknown: true });
    expect(written(sent)).toBe(sent);
    expect(differences(described, written(described))).toEqual([]);
    expect(reads(refused)).toBe(false);
    expect(notes).toEqual([expect.stringMatching(/^widened: Box\.v/)]);
  });

  test.each([
    [list, '{"count":1,"value":[{"id":1}]}', [{ id: 1 }]],
    [list, '{"id":1}', [{ id: 1 }]],
    [{ type: 'object', additionalProperties: { type: 'string' } }, '[]', {}],
  ])('%j keeps its type in memory where a converter reads %s', (schema, sent, expected) => {
    expect(member(schema, [sent]).read(sent)).toEqual(expected);
  });

  test('null widens the place that has it, and not the named type', () => {
    const { exports } = api(
      { Tag: object({ n: dateTime }), Box: object({ a: ref('Tag'), b: ref('Tag') }, ['a', 'b']) },
      [['Box', '{"a":null,"b":{}}']],
    );
    expect(json.safeParse(exports.Box, '{"a":null,"b":{}}').ok).toBe(true);
    expect(json.safeParse(exports.Box, '{"a":{},"b":null}').ok).toBe(false);
  });

  test.each([{}, { classes: true }])('a base still has its subtypes after it has widened, with %o', (options) => {
    const Cat = { allOf: [ref('Pet'), object({ lives: { type: 'integer' } })] };
    const samples = ['null', '[{"name":"a"}]'];
    const { exports } = api(
      { Pet: object({ name: { type: 'string' } }), Cat },
      samples.map((text) => ['Pet', text]),
      options,
    );
    expect(samples.map((text) => writeBack(exports.Pet, text))).toEqual(samples);
    expect(writeBack(exports.Cat, '{"name":"a","lives":9}')).toBe('{"name":"a","lives":9}');
  });

  test.each([{}, { classes: true }])('a value with no known tag reads as the base, with %o', (options) => {
    const Pet = object({ kind: { type: 'string' }, name: { type: 'string' } }, ['kind'], {
      discriminator: { propertyName: 'kind' },
    });
    const Cat = { allOf: [ref('Pet'), object({ lives: { type: 'integer' } }, ['lives'])] };
    const samples = ['{"name":"a"}', '{"kind":"Dog","name":"b"}'];
    const { exports } = api(
      { Pet, Cat },
      samples.map((text) => ['Pet', text]),
      options,
    );
    expect(samples.map((text) => writeBack(exports.Pet, text))).toEqual(samples);
    expect(json.safeParse(exports.Pet, '{"kind":"Cat"}').ok).toBe(false);
  });

  test('a named enum reads null if its sample is null', () => {
    const { exports } = api({ State: { type: 'string', enum: ['on'] } }, [['State', 'null']]);
    expect(['null', '"on"'].map((text) => json.parse(exports.State, text))).toEqual([null, 'on']);
  });

  test('only the branch that its tag selects widens, and a new tag gets a branch', () => {
    const pet = (kind: string) =>
      object({ kind: { type: 'string', enum: [kind] }, age: { type: 'integer' } }, ['kind', 'age']);
    const { reads, written } = member({ oneOf: [pet('cat'), pet('dog')] }, [
      '{"kind":"dog"}',
      '{"kind":"fish","fins":2}',
    ]);
    expect([reads('{"kind":"dog"}'), reads('{"kind":"cat"}')]).toEqual([true, false]);
    expect(written('{"kind":"fish","fins":2}')).toBe('{"kind":"fish","fins":2}');
  });

  test.each([
    [{ type: 'string', minLength: 2, maxLength: 3 }, '"long"', '"a"'],
    [{ type: 'integer', minimum: 1, maximum: 9 }, '0', '10'],
    [{ type: 'integer' }, '"1"', '"x"'],
    [{ type: 'string', enum: ['a'] }, '"b"', '"c"'],
    [object({}, [], { additionalProperties: false }), '{"a":1}', '{"b":1}'],
  ])('under --strict, %j widens to %s alone', (schema, sent, refused) => {
    const { reads, notes } = member(schema, [sent], { strict: true });
    expect([reads(sent), reads(refused)]).toEqual([true, false]);
    expect(notes).toEqual([expect.stringMatching(/^widened: Box\.v/)]);
  });

  test('is an error where the user has chosen the type', () => {
    expect(() => member({ type: 'string' }, ['"x"'], { members: { 'Box.v': 'guid' } })).toThrow(
      'sample.json#/v: the override of Box.v does not read this value',
    );
  });
});

describe('the name of a sample', () => {
  const paths = {
    '/a': get('Orders_Get', { 200: ref('Order'), '4XX': ref('Problem') }),
    '/b': get('ping', { 200: undefined }),
  };
  const schemas = {
    Order: object({ id: { type: 'integer' } }, ['id']),
    Problem: object({ title: { type: 'string' } }, ['title']),
  };

  test.each([
    ['Order', 'Order.id'],
    ['Orders_Get', 'Order.id'],
    ['ordersGet', 'Order.id'],
    ['GET /a', 'Order.id'],
    ['ordersGet:404', 'Problem.title'],
  ])('%s is a payload with %s', (name, label) => {
    expect(api(schemas, [[name, '{}']], { paths }).notes).toEqual([
      `widened: ${label}: now optional, since a sample lacks it`,
    ]);
  });

  test('an unknown one is an error that lists similar names', () => {
    expect(() => api(schemas, [['order', '{}']], { paths })).toThrow(
      'no schema or operation: order (similar names: Order,',
    );
    expect(() => api(schemas, [['ping:500', '{}']], { paths })).toThrow('ping declares no 500 response in JSON');
  });

  test('a response that the description leaves out gets the type of its samples', () => {
    const { exports } = api(schemas, [['ping', '{"id":9007199254740993}']], { paths });
    expect(json.parse(exports.PingResponse, '{"id":1}')).toEqual({ id: 1n });
  });

  test('the envelope of three lists is taken for that of the lists which no sample shows', () => {
    const lists = Object.fromEntries(
      ['a', 'b', 'c', 'd'].map((id) => [`/${id}`, get(id, { 200: { type: 'array', items: ref('Order') } })]),
    );
    const { exports } = api(
      schemas,
      ['a', 'b', 'c'].map((id) => [id, '{"value":[]}']),
      { paths: lists },
    );
    expect(json.parse(exports.d.responses[200], '{"value":[{"id":1}]}')).toEqual([{ id: 1 }]);
  });
});

describe('any samples of any schema', () => {
  const leaf = fc.constantFrom<object>(
    ...[undefined, 'date-time', 'date', 'uuid', 'byte', 'time-span', 'int64'].map((format) => ({
      type: 'string',
      ...(format && { format }),
    })),
    ...['integer', 'number', 'boolean'].map((type) => ({ type })),
    { type: 'number', format: 'decimal', minimum: 1 },
    { type: 'string', enum: ['x'], nullable: true },
    { type: 'string', minLength: 2 },
    named,
    ref('Tree'),
    {},
  );
  const { schema } = fc.letrec<{ schema: object }>((tie) => ({
    schema: fc.oneof(
      { maxDepth: 2 },
      leaf,
      tie('schema').map((items) => ({ type: 'array', items })),
      tie('schema').map((additionalProperties) => ({ type: 'object', additionalProperties })),
      fc
        .tuple(tie('schema'), tie('schema'), fc.subarray(['a', 'id']))
        .map(([a, id, required]) => object({ a, id }, required)),
      fc.array(tie('schema'), { minLength: 2, maxLength: 3 }).map((oneOf) => ({ oneOf })),
    ),
  }));
  const Tree = object({ id: { type: 'integer' }, children: { type: 'array', items: ref('Tree') } }, ['id']);

  test.each([{}, { keepUnknown: true }, { strict: true }, { classes: true }])('read, with %o', (options) => {
    const read = fc.property(schema, fc.array(jsonTexts, { minLength: 1, maxLength: 4 }), (Root, texts) => {
      const { exports } = api(
        { Root, Tree },
        texts.map((text) => ['Root', text]),
        options,
      );
      expect(texts.flatMap((text) => json.safeParse(exports.Root, text).issues ?? [])).toEqual([]);
    });
    fc.assert(read, { seed: 18, numRuns: caseCount(80) });
  });
});
