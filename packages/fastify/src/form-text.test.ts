import { expect, test } from 'vitest';
import { field, model, subtype, t } from 'wireform';
import { describeSetups } from '../test/setups.js';

const ById = t.object({ by: t.literal('id'), id: t.int() });
const ByName = t.object({ by: t.literal('name'), name: t.string(), id: t.string().optional() });
const Search = t.union([ById, ByName]);
const Versioned = t.union([
  t.object({ v: t.literal(1), n: t.int() }),
  t.object({ v: t.literal('2'), n: t.string() }),
  t.object({ v: t.literal(true), n: t.array(t.bigint()) }),
]);
const Keyed = t.unionByKey({ id: t.object({ id: t.int() }), tags: t.object({ tags: t.array(t.boolean()) }) });
const Nested = t.array(t.lazy(() => t.union([t.int(), Nested])));
const Endless = t.array(t.lazy(() => Endless));

@model({ discriminator: 'kind' })
class Shape {}
@subtype(1)
class Circle extends Shape {
  @field(t.number()) size!: number;
}
@subtype('label')
class Label extends Shape {
  @field(t.string()) size!: string;
}

describeSetups('form text', ({ json, createApp }) => {
  async function read(type, query, nested) {
    const app = createApp();
    if (nested) app.addHook('onRequest', async (request) => void Object.assign(request.query, nested));
    let value: unknown;
    app.get('/', { schema: { querystring: json.codec(type) } }, async (request) => {
      value = request.query;
      return null;
    });
    const response = await app.inject(`/?${query}`);
    return response.statusCode === 200 ? value : response.json().issues.map((issue) => issue.path);
  }
  const member = (type) => t.object({ a: type });

  test.each([
    ['by=id&id=1', Search, { by: 'id', id: 1 }],
    ['BY=id&ID=1', Search.nullable(), { by: 'id', id: 1 }],
    ['by=name&name=1&id=1', Search, { by: 'name', name: '1', id: '1' }],
    ['v=1&n=5', Versioned, { v: 1, n: 5 }],
    ['v=2&n=5', Versioned, { v: '2', n: '5' }],
    ['v=true&n=9007199254740993', Versioned, { v: true, n: [9007199254740993n] }],
    ['id=1', Keyed, { id: 1 }],
    ['tags=true', Keyed, { tags: [true] }],
    ['kind=1&size=2.5', Shape, Object.assign(new Circle(), { size: 2.5 })],
    ['kind=label&size=2.5', Shape, Object.assign(new Label(), { size: '2.5' })],
    ['kind=1&size=2', t.union([Shape, t.object({ kind: t.literal(2) })]), Object.assign(new Circle(), { size: 2 })],
    ['a=1', member(t.union([t.literal('all'), t.array(t.int())])), { a: [1] }],
    ['a=all', member(t.union([t.literal('all'), t.array(t.int())])), { a: 'all' }],
    ['a=1', member(t.union([t.array(t.int()), t.int()])), { a: 1 }],
    ['a=true&a=false', member(t.union([t.array(t.int()), t.array(t.boolean())])), { a: [true, false] }],
    ['a=1&a=2', member(Nested), { a: [1, 2] }],
    ['a[0][by]=id&a[0].id=1', member(t.array(Search)), { a: [{ by: 'id', id: 1 }] }],
    ['a=1&a.b=2&a[c]=3', member(t.int()), { a: 1 }],
    ['a.b=1&a[c]=2', t.record(t.int()), { 'a.b': 1, 'a[c]': 2 }],
  ])('%s is read by the branch that it selects', async (query, type, value) => {
    expect(await read(type, query)).toStrictEqual(value);
  });

  test.each([
    ['by=id&id=x', Search, [['id']]],
    ['by=other&id=1', Search, [['by']]],
    ['by=id&by=name&id=1', Search, [['by']]],
    ['id=1', Search, [['by']]],
    ['kind=3&size=1', Shape, [['kind']]],
    ['kind=1&size=x', Shape, [['size']]],
    ['a[999999999]=1', member(t.array(t.int())), [['a', 0]]],
  ])('%s is refused at its path', async (query, type, paths) => {
    expect(await read(type, query)).toEqual(paths);
  });

  test('a type that is nothing but nested arrays refuses a text, and does not wrap it without end', async () => {
    expect(await read(member(Endless), 'a=x')).toEqual([expect.arrayContaining(['a', 0])]);
  });

  test('nested fields, as a parser such as qs gives them, get the same rules at each level', async () => {
    const nested = { a: [{ by: 'id', id: '1' }], b: { kind: '1', size: '2' } };
    const value = await read(t.object({ a: t.array(Search), b: Shape }), '', nested);
    expect(value).toEqual({ a: [{ by: 'id', id: 1 }], b: { size: 2 } });
  });

  test('a path and headers select a branch too', async () => {
    const app = createApp();
    const codec = json.codec(Versioned);
    app.get('/:v/:n', { schema: { params: codec, headers: codec } }, async ({ params, headers }) => [
      params.n,
      headers.n.map((id) => typeof id),
    ]);
    const response = await app.inject({ url: '/1/5', headers: { v: 'true', n: '1, 2' } });
    expect(response.json()).toEqual([5, ['bigint', 'bigint']]);
  });
});
