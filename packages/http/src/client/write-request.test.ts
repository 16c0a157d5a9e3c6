import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConfigurationError, createSerializer, delimited, field, jsonInString, SerializationError, t } from 'wireform';
import { aspNetCore } from 'wireform/dotnet';
import { blob, createClient, operation, text } from 'wireform/http';
import { errorOf, serve } from '../../test/loopback.js';

const define = (parts) => operation({ method: 'POST', path: '/x', responses: { 204: null }, ...parts });
const strings = (...names) => t.object(Object.fromEntries(names.map((name) => [name, t.string()])));

/** The request that a server gets for one call. */
async function sent(parts, input, options = {}) {
  const { baseUrl, requests } = await serve();
  await createClient({ ...options, baseUrl: baseUrl + (options.baseUrl ?? '') }).call(define(parts), input);
  return requests[0];
}

/** The error of a call that must send nothing. */
function refused(parts, input, options) {
  const fetch = () => expect.unreachable('a request was sent');
  return errorOf(createClient({ baseUrl: '/', fetch, ...options }).call(define(parts), input));
}

describe('the path', () => {
  const byId = { path: '/a/{id}/b', params: strings('id') };

  test.each([
    ['a/b', '/a/a%2Fb/b'],
    ['../..', '/a/..%2F../b'],
    ['..\\', '/a/..%5C/b'],
    ['%2e%2e', '/a/%252e%252e/b'],
    ['?x=1#y', '/a/%3Fx%3D1%23y/b'],
    ['.\r\n.', '/a/.%0D%0A./b'],
    ['{id} $& é;', '/a/%7Bid%7D%20%24%26%20%C3%A9%3B/b'],
    ['...', '/a/.../b'],
  ])('keeps %j a value', async (id, url) => {
    expect((await sent(byId, { params: { id } })).url).toBe(url);
  });

  test.each(['', '.', '..', '\udc00'])('refuses %j', async (id) => {
    const error = await refused(byId, { params: { id } });
    expect(error).toBeInstanceOf(SerializationError);
    expect(error.message).toMatch(/^POST \/a\/\{id\}\/b: invalid params\n\$\.id: /);
  });

  test('refuses values that make a dot segment together', async () => {
    const error = await refused({ path: '/a/{x}.{y}', params: strings('x', 'y') }, { params: { x: '.', y: '' } });
    expect(error).toBeInstanceOf(SerializationError);
  });

  test('gives any text to the server as one segment, and as one field', async () => {
    const piece = fc.oneof(fc.constantFrom(...'./\\%?#&=+ \t\n2e'), fc.string({ unit: 'binary', maxLength: 1 }));
    const both = define({ path: '/a/{id}/b', params: strings('id'), query: strings('q') });
    const property = fc.asyncProperty(fc.string({ unit: piece }), async (id) => {
      fc.pre(!['', '.', '..'].includes(id));
      async function fetch(url) {
        const { pathname, searchParams } = new URL(url);
        expect(pathname.split('/').map(decodeURIComponent)).toEqual(['', 'a', id, 'b']);
        expect([...searchParams]).toEqual([['q', id]]);
        return new Response(null, { status: 204 });
      }
      await createClient({ baseUrl: 'http://localhost', fetch }).call(both, { params: { id }, query: { q: id } });
    });
    await fc.assert(property, { seed: 18, numRuns: 200 });
  });

  test.each([
    // biome-ignore-start lint/suspicious/noTemplateCurlyInString: a dollar sign in front of a placeholder
    ['/items/${id}', 'Bug', '/items/$Bug'],
    // biome-ignore-end lint/suspicious/noTemplateCurlyInString: see above
    ['/@me/{id}:cancel', 'a@b:c', '/@me/a@b:c:cancel'],
    ['items({id})/{id}#variant', '1', '/items(1)/1'],
    ['/{+id}/providers', '/groups/a b', '/groups/a%20b/providers'],
    ['/files/{+id}', 'a/b?c', '/files/a/b%3Fc'],
    ['/a?$filter={id}&fixed=1', 'x&y z', '/a?$filter=x%26y%20z&fixed=1'],
    ['/a/{id}?', '1', '/a/1'],
  ])('fills %s', async (path, id, url) => {
    expect((await sent({ path, params: strings('id') }, { params: { id } })).url).toBe(url);
  });

  test('keeps the slashes of a placeholder that multiSegment names', async () => {
    const definition = { path: '/{scope}/{id}', multiSegment: ['scope'], params: strings('scope', 'id') };
    expect((await sent(definition, { params: { scope: '/a/b', id: 'c/d' } })).url).toBe('/a/b/c%2Fd');
  });

  test.each(['a/../b', '//other.example', 'a//b', '..', './a', ''])('refuses %j for several segments', async (id) => {
    expect(await refused({ path: '/{+id}', params: strings('id') }, { params: { id } })).toBeInstanceOf(
      SerializationError,
    );
  });

  test('writes numbers exactly, and arrays with commas', async () => {
    const parts = { path: '/{id}/{tags}', params: t.object({ id: t.bigint(), tags: t.array(t.string()) }) };
    const id = 9007199254740993n;
    expect((await sent(parts, { params: { id, tags: ['a', 'b/'] } })).url).toBe('/9007199254740993/a,b%2F');
    expect((await refused(parts, { params: { id, tags: ['a,b'] } })).issues[0].path).toEqual(['tags', 0]);
  });

  test.each(['/{orderId}', '/{order_id}'])('fills %s whatever the serializer names and omits', async (path) => {
    const serializer = createSerializer({ naming: 'snake_case', omit: 'default' });
    const parts = { path, params: t.object({ orderId: t.int().default(1) }) };
    expect((await sent(parts, { params: { orderId: 1 } }, { serializer })).url).toBe('/1');
  });

  test('needs a value for an optional member', async () => {
    const error = await refused({ path: '/{id}', params: t.object({ id: t.int().optional() }) });
    expect(error.message).toBe('POST /{id}: invalid params\n$.id: is missing');
  });

  test.each([
    ['/v1', '/x', '/v1/x'],
    ['/v1/', '/x', '/v1/x'],
    ['/v1?key=k#top', '/x?a=1', '/v1/x?key=k&a=1'],
    ['/v1/', '', '/v1/'],
    ['/v1', '', '/v1'],
  ])('follows the base %s with %j', async (baseUrl, path, url) => {
    expect((await sent({ path }, undefined, { baseUrl })).url).toBe(url);
  });
});

describe('the query', () => {
  test('spells arrays, objects and reserved characters', async () => {
    const query = t.object({
      $filter: t.string(),
      tag: t.array(t.string()),
      ids: t.array(t.bigint()).using(delimited(',')),
      page: t.object({ size: t.int() }),
      none: t.int().optional(),
    });
    const value = { $filter: 'a eq 1+1', tag: ['x', 'y'], ids: [1n, 2n], page: { size: 5 } };
    const start = '/x?$filter=a%20eq%201%2B1&tag=x&tag=y&ids=1,2&';
    expect((await sent({ query }, { query: value })).url).toBe(`${start}page%5Bsize%5D=5`);
    expect((await sent({ query, nesting: 'dots' }, { query: value })).url).toBe(`${start}page.size=5`);
  });

  test('fills the placeholders of the template once, and drops a pair that has no value', async () => {
    const query = t.object({ a: t.array(t.int()), b: t.int().optional(), c: t.int() });
    expect((await sent({ path: '/x?A={a}&b={b}', query }, { query: { a: [1, 2], c: 3 } })).url).toBe('/x?A=1&A=2&c=3');
  });

  test('may be left out, and may be a class', async () => {
    class Paging {
      @field(t.int().optional()) pageSize?: number;
    }
    const serializer = createSerializer({ naming: 'snake_case', references: 'preserve' });
    expect((await sent({ query: Paging })).url).toBe('/x');
    expect((await sent({ query: strings('a').optional() })).url).toBe('/x');
    expect((await sent({ query: Paging }, { query: { pageSize: 1 } }, { serializer })).url).toBe('/x?page_size=1');
    expect((await refused({ query: strings('a') })).issues[0].path).toEqual(['a']);
  });
});

describe('headers', () => {
  test("are laid over the client's, under their own names", async () => {
    const headers = t.object({ 'If-Match': t.array(t.string()), 'X-Id': t.bigint(), 'X-None': t.int().nullable() });
    const options = {
      serializer: createSerializer({ naming: 'snake_case' }),
      headers: async () => ({ 'x-id': 'common', Authorization: 'Bearer k', 'x-unset': undefined }),
    };
    const values = { 'If-Match': ['"a"', '"b"'], 'X-Id': 9007199254740993n, 'X-None': null };
    const request = await sent({ headers }, { headers: values }, options);
    expect(request.headers).toMatchObject({
      'if-match': '"a","b"',
      'x-id': '9007199254740993',
      authorization: 'Bearer k',
    });
    expect(Object.keys(request.headers).filter((name) => name.startsWith('x-'))).toEqual(['x-id']);
  });

  test.each(['a\r\nx-admin: 1', 'a\n', 'a\0', ' a', 'é', '€'])('refuse the value %j', async (key) => {
    const error = await refused({ headers: strings('key') }, { headers: { key } });
    expect(error.message).toMatch(/^POST \/x: invalid headers\n\$\.key: expected printable ASCII/);
  });

  test('refuse a key of a record that is no name', async () => {
    expect(await refused({ headers: t.record(t.string()) }, { headers: { 'a: b': 'c' } })).toBeInstanceOf(
      SerializationError,
    );
  });

  test('ask for JSON only where a success is JSON, and not against the client', async () => {
    const accepted = async (type, options) =>
      (await sent({ responses: { 200: type, 204: null } }, {}, options)).headers.accept;
    expect(await accepted(t.int())).toBe('application/json');
    expect(await accepted(blob())).toBe('*/*');
    expect(await accepted(t.int(), { headers: new Headers({ Accept: 'text/json' }) })).toBe('text/json');
  });
});

describe('the body', () => {
  const Order = t.object({ orderId: t.bigint(), total: t.decimal() });
  const order = { orderId: 9007199254740993n, total: '1.50' };
  const JSON_TEXT = '{"orderId":9007199254740993,"total":1.50}';
  const URLENCODED = 'application/x-www-form-urlencoded';

  test.each([
    [Order, undefined, order, 'application/json', JSON_TEXT],
    [Order, 'application/json-patch+json', order, 'application/json-patch+json', JSON_TEXT],
    [Order, 'application/*+json', order, 'application/json', JSON_TEXT],
    [Order, URLENCODED, order, URLENCODED, 'orderId=9007199254740993&total=1.50'],
    [Order.optional(), undefined, undefined, undefined, ''],
    [t.lazy(() => Order.optional()), URLENCODED, undefined, undefined, ''],
    [Order.nullable(), undefined, null, 'application/json', 'null'],
    [t.string(), undefined, 'é', 'application/json', '"é"'],
    [text(), undefined, 'é', 'text/plain; charset=utf-8', 'é'],
    [text(), 'application/xml', '<a/>', 'application/xml', '<a/>'],
    [blob(), undefined, new Blob(['x']), 'application/octet-stream', 'x'],
    [blob(), '*/*', new Blob(['x'], { type: 'image/png' }), 'image/png', 'x'],
    [t.lazy(blob), 'application/pdf', new Blob(['x'], { type: 'image/png' }), 'application/pdf', 'x'],
  ])('is sent as it is declared (%#)', async (type, contentType, body, header, content) => {
    const request = await sent({ body: type, contentType }, { body });
    expect([request.headers['content-type'], `${request.body}`]).toEqual([header, content]);
  });

  test("is written by the client's serializer", async () => {
    const serializer = createSerializer({ ...aspNetCore(), naming: 'PascalCase' });
    expect(`${(await sent({ body: Order }, { body: order }, { serializer })).body}`).toContain(
      '"OrderId":9007199254740993',
    );
  });

  test('may be a multipart form, whose boundary no header replaces', async () => {
    const body = t.object({ files: t.array(blob()), id: t.bigint(), meta: Order.using(jsonInString()) });
    const files = [new File([new Uint8Array([0, 255, 10])], 'a.bin', { type: 'image/png' }), new Blob(['b'])];
    const request = await sent(
      { body, contentType: 'multipart/form-data' },
      { body: { files, id: 1n, meta: order } },
      { headers: { 'content-type': 'application/json' } },
    );
    const form = await new Response(request.body, { headers: request.headers }).formData();
    const [first, second] = form.getAll('files');
    expect([form.get('id'), form.get('meta'), first.name, first.type]).toEqual(['1', JSON_TEXT, 'a.bin', 'image/png']);
    expect([[...new Uint8Array(await first.arrayBuffer())], await second.text()]).toEqual([[0, 255, 10], 'b']);
  });

  test.each([
    [{ body: Order }, { ...order, total: 1.5 }, '$.total: '],
    [{ body: Order }, undefined, '$: '],
    [{ body: text() }, '\ud800', 'lone surrogate'],
    [{ body: blob() }, 'x', 'expected a Blob'],
    [{ body: t.object({ a: blob() }) }, { a: new Blob([]) }, 'multipart/form-data'],
    [{ body: t.object({ a: blob() }), contentType: URLENCODED }, { a: new Blob([]) }, 'multipart/form-data'],
  ])('is validated before it is sent (%#)', async (parts, body, message) => {
    const error = await refused(parts, { body });
    expect(error).toBeInstanceOf(SerializationError);
    expect(error.stack).toMatch(/^SerializationError: POST \/x: invalid body\n/);
    expect(error.message).toContain(message);
  });
});

test.each([
  [{ path: '/{id}' }, {}, 'POST /{id}: params: no member fills {id}'],
  [{ params: strings('id') }, {}, 'POST /x: params: the path has no placeholder {id}'],
  [{ path: '/x?a={a}', query: strings('b') }, { query: { b: '' } }, 'no member fills {a}'],
  [{ params: t.int() }, {}, 'POST /x: params: expected an object'],
  [{ method: 'GET', body: t.int() }, { body: 1 }, 'GET /x: body: fetch cannot send one with GET'],
  [{ body: text(), contentType: 'text/csv; charset=windows-1252' }, { body: '' }, 'text is sent as UTF-8'],
  [{ responses: { 500: t.union([t.object({}), t.object({})]) } }, {}, 'POST /x: response 500: '],
  [{}, { body: 1 }, 'POST /x: the operation declares no body'],
  [{}, { qeury: {} }, 'found "qeury"'],
])('a mistake in an operation or a call is raised before sending (%#)', async (parts, input, message) => {
  const error = await refused(parts, input);
  expect(error).toBeInstanceOf(ConfigurationError);
  expect(error.message).toContain(message);
});

test('no error shows a credential', async () => {
  const key = t.object({ key: t.string({ maxLength: 1 }) });
  const input = { key: 'hunter2' };
  const making = (options) => errorOf((async () => createClient({ baseUrl: '/', ...options }))());
  const errors = await Promise.all([
    refused({ headers: key }, { headers: input }),
    refused({ query: key }, { query: input }),
    refused({ path: '/{key}', params: key }, { params: input }),
    refused({}, {}, { headers: () => ({ authorization: 'hunter2\nx' }) }),
    refused({}, {}, { headers: () => 'hunter2' }),
    making({ headers: { authorization: 'hunter2€' } }),
    making({ headers: { 'authorization: hunter2': '' } }),
    making({ headers: 'hunter2' }),
    making({ baseUrl: 'https://ada:hunter2@shop.example' }),
    making({ baseUrl: 'shop.example?key=hunter2' }),
    errorOf((async () => createClient('https://shop.example?hunter2'))()),
  ]);
  for (const error of errors) {
    expect(error.name).toMatch(/^(?:Serialization|Configuration)Error$/);
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain('hunter2');
  }
});

test.each([undefined, 'localhost:3000', '//shop.example', 'api', 'file:///api', {}])(
  'the base %j is refused',
  (baseUrl) => {
    expect(() => createClient({ baseUrl })).toThrow(ConfigurationError);
  },
);

test('says that a baseUrl is missing, as when an environment variable is not set', () => {
  expect(() => createClient({ baseUrl: undefined })).toThrow('expected a baseUrl, found undefined');
});
