import { describe, expect, test } from 'vitest';
import { createClient } from 'wireform/http';
import { described, object, openApi, ref } from '../../test/described.js';

const string = { type: 'string' };
const integers = { type: 'array', items: { type: 'integer' } };
const json = (schema) => ({ content: { 'application/json': { schema } } });

/** Calls an operation through a `fetch` that answers with a body, and gives the request and the result. */
async function exchange(operation, input, body = '') {
  let request: Request;
  const fetch = async (url, init) => {
    request = new Request(url, init);
    return new Response(body);
  };
  const result = await createClient({ baseUrl: 'https://api.example', fetch }).call(operation, input);
  return { request, url: decodeURIComponent(request.url.slice('https://api.example'.length)), result };
}

const openApiOperation = (operation, schemas = {}) =>
  described(openApi(schemas, { '/items': { post: { operationId: 'run', responses: { 200: {} }, ...operation } } }));
const swaggerOperation = (operation, path = '/items') =>
  described({
    swagger: '2.0',
    paths: { [path]: { post: { operationId: 'run', responses: { 200: {} }, ...operation } } },
  });

describe('in OpenAPI 3', () => {
  test('an operation has the parameters of its path, shared ones and its own', async () => {
    const { exports } = described({
      openapi: '3.1.0',
      paths: {
        '/api/v1/shops/{shop_id}/orders/{id}': {
          parameters: [{ name: 'shop_id', in: 'path', schema: { type: 'integer', format: 'int64' } }],
          get: {
            parameters: [
              { $ref: '#/components/parameters/Trace' },
              { name: 'page-size', in: 'query', schema: integers.items },
            ],
            responses: { 200: { $ref: '#/components/responses/Order' }, '4xx': json(string) },
          },
        },
      },
      components: {
        parameters: { Trace: { name: 'X-Trace-ID', in: 'header', required: true, schema: string } },
        responses: { Order: json(object({ Total: { type: 'number', format: 'decimal' } })) },
      },
    });
    const input = {
      params: { shopId: 9007199254740993n, id: 'a' },
      query: { pageSize: 5 },
      headers: { xTraceID: 't' },
    };
    const { request, url, result } = await exchange(exports.getShopsOrdersById, input, '{"Total":1.50}');
    expect(url).toBe('/api/v1/shops/9007199254740993/orders/a?page-size=5');
    expect(request.headers.get('x-trace-id')).toBe('t');
    expect(result).toEqual({ total: '1.50' });
    expect(exports.getShopsOrdersById.responses).toEqual({ 200: exports.OrderResponse, '4XX': expect.anything() });
  });

  test.each([
    [{ schema: integers }, { q: [1, 2] }, 'q=1&q=2'],
    [{ schema: integers, explode: false }, { q: [1, 2] }, 'q=1,2'],
    [{ schema: integers, style: 'pipeDelimited' }, { q: [1, 2] }, 'q=1|2'],
    [{ schema: object({ a: string }), style: 'deepObject' }, { q: { a: 'x' } }, 'q[a]=x'],
    [{ schema: object({ a: string }) }, { a: 'x' }, 'a=x'],
    [json(object({ a: string })), { q: { a: 'x' } }, 'q={"a":"x"}'],
  ])('the parameter %j is sent in its style', async (parameter, query, expected) => {
    const { exports } = openApiOperation({ parameters: [{ name: 'q', in: 'query', ...parameter }] });
    expect((await exchange(exports.run, { query })).url).toBe(`/items?${expected}`);
  });

  test('a multipart form has files, fields and JSON parts', async () => {
    const Upload = object({ file: { type: 'string', format: 'binary' }, note: string, meta: object({ a: string }) });
    const { exports } = openApiOperation(
      { requestBody: { content: { 'multipart/form-data': { schema: ref('Upload') } } } },
      { Upload },
    );
    const { request } = await exchange(exports.run, { body: { file: new Blob(['abc']), note: 'n', meta: { a: 'x' } } });
    const form = await request.formData();
    expect([await form.get('file').text(), form.get('note'), form.get('meta')]).toEqual(['abc', 'n', '{"a":"x"}']);
  });

  test.each([
    [{ 'text/plain': { schema: integers }, 'text/json': { schema: integers } }, [1]],
    [{ '*/*': { schema: integers } }, [1]],
    [{ '*/*': { schema: string } }, '[1]'],
    [{ 'text/csv': {} }, '[1]'],
    [{ 'application/pdf': {} }, expect.any(Blob)],
    [{ 'application/json': {} }, [1]],
  ])('a response with the content %j is read by it', async (content, expected) => {
    const { exports } = openApiOperation({ responses: { 200: { content } } });
    expect((await exchange(exports.run, {}, '[1]')).result).toEqual(expected);
  });

  test('what the client cannot send is left out with a warning', () => {
    const parameters = [{ name: 'session', in: 'cookie' }, { name: 'id', in: 'path' }, { $ref: '#/nowhere' }];
    const { warnings } = openApiOperation({ parameters });
    expect(warnings.map((warning) => /parameters\/(\d): .*left out/.exec(warning)?.[1]).sort()).toEqual([
      '0',
      '1',
      '2',
    ]);
  });
});

describe('in Swagger 2.0', () => {
  test('a body has the media type that the operation consumes, and an array is joined by commas', async () => {
    const { exports } = swaggerOperation({
      consumes: ['application/json-patch+json'],
      parameters: [
        { name: 'body', in: 'body', schema: integers },
        { name: 'ids', in: 'query', ...integers },
      ],
    });
    const { request, url } = await exchange(exports.run, { body: [1], query: { ids: [2, 3] } });
    expect([url, request.headers.get('content-type'), await request.text()]).toEqual([
      '/items?ids=2,3',
      'application/json-patch+json',
      '[1]',
    ]);
  });

  test('form data is multipart if it has a file', () => {
    const field = { name: 'a', in: 'formData', type: 'string' };
    const typeOf = (...parameters) => swaggerOperation({ parameters }).exports.run.contentType;
    expect(typeOf(field)).toBe('application/x-www-form-urlencoded');
    expect(typeOf(field, { name: 'b', in: 'formData', type: 'file' })).toBe('multipart/form-data');
  });

  test('a parameter may keep its slashes, and the path stays that of the description', async () => {
    const parameters = [{ name: 'scope', in: 'path', type: 'string', 'x-ms-skip-url-encoding': true }];
    const { run } = swaggerOperation({ parameters }, '/{scope}/items').exports;
    expect(run.path).toBe('/{scope}/items');
    expect((await exchange(run, { params: { scope: 'a/b' } })).request.url).toBe('https://api.example/a/b/items');
  });
});

describe('only', () => {
  const get = (operationId, tags, name) => ({ get: { operationId, tags, responses: { 200: json(ref(name)) } } });
  const description = openApi(
    { 'a.Item': object({ tag: ref('Tag') }), 'b.Item': object({ lost: ref('Missing') }), Tag: string },
    { '/a': get('get_a', ['first'], 'a.Item'), '/b': get('get_b', ['second'], 'b.Item') },
  );

  test.each([
    ['get_a', ['AItem', 'Tag', 'getA']],
    ['getA', ['AItem', 'Tag', 'getA']],
    ['first', ['AItem', 'Tag', 'getA']],
    ['a.Item', ['AItem', 'Tag']],
  ])('%s keeps what that needs, under the same names, and no warning about the rest', (name, expected) => {
    const { exports, warnings } = described(description, { only: [name] });
    expect([Object.keys(exports).sort(), warnings]).toEqual([expected, []]);
  });

  test('refuses a name that matches nothing', () => {
    expect(() => described(description, { only: ['sec'] })).toThrow('named "sec" (similar: "second")');
  });
});
