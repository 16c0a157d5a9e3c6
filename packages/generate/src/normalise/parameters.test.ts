import { expect, test } from 'vitest';
import { createClient } from 'wireform/http';
import { runModule } from '../../test/generated-module.js';
import { generate } from '../generate.js';
import { descriptionOf } from '../load/description.js';

function generated(path, operation) {
  const get = { operationId: 'find', responses: { 204: { description: '' } }, ...operation };
  return generate({ description: descriptionOf({ openapi: '3.0.3', paths: { [path]: { get } } }), samples: [] });
}

/** The URL that the generated operation asks for, and the generator's notes. */
async function requested(path, parameters, input) {
  const { code, notes } = generated(path, { parameters });
  let url: string | undefined;
  const fetch = async (given) => {
    url = given;
    return new Response(null, { status: 204 });
  };
  await createClient({ baseUrl: '/api', fetch }).call(runModule(code).find, input);
  return { url, notes };
}

test.each([
  ['/a/{id}', '/api/a/x%2Fy'],
  ['/a/{Id}', '/api/a/x%2Fy'],
  ['/a/{id?}/b', '/api/a/x%2Fy/b'],
  ['/a/{id:guid}', '/api/a/x%2Fy'],
  ['/a/{id:[a-z#]{3}}/{id}', '/api/a/x%2Fy/x%2Fy'],
  ['/a/{id=*}', '/api/a/x%2Fy'],
  ['/a/{id}#{other}', '/api/a/x%2Fy'],
  ['/a/{**id}', '/api/a/x/y'],
  ['/a/{id+}', '/api/a/x/y'],
  ['/a/{+id}', '/api/a/x/y'],
  ['/a/{id:.*}', '/api/a/x/y'],
  ['/a/{id=shelves/*}:cancel', '/api/a/x/y:cancel'],
])('the route %s takes its parameter', async (path, url) => {
  const parameters = [{ name: 'id', in: 'path', schema: { type: 'string' } }];
  expect(await requested(path, parameters, { params: { id: 'x/y' } })).toEqual({ url, notes: [] });
});

test('a parameter may have a name that looks like a route', async () => {
  const parameters = [{ name: 'dc:id', in: 'path', schema: { type: 'integer' } }];
  expect((await requested('/{dc:id}', parameters, { params: { dcId: 1 } })).url).toBe('/api/1');
});

test('the entries of a dictionary are fields of the query, and may be left out', async () => {
  const parameters = [
    { name: 'page', in: 'query', schema: { type: 'integer' } },
    { name: 'filters', in: 'query', schema: { type: 'object', additionalProperties: { type: 'string' } } },
  ];
  expect((await requested('/a', parameters, { query: { page: 1, rest: { b: 'c' } } })).url).toBe('/api/a?page=1&b=c');
  expect((await requested('/a', parameters, {})).url).toBe('/api/a');
});

test('a body on a GET gets a warning', () => {
  const { notes } = generated('/a', { requestBody: { content: { 'application/json': { schema: {} } } } });
  expect(notes).toMatchObject([{ kind: 'warning', message: expect.stringContaining('refuses to send with GET') }]);
});
