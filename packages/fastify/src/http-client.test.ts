import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { createSerializer, t } from 'wireform';
import { wireform } from 'wireform/fastify';
import { blob, createClient, operation } from 'wireform/http';

const json = createSerializer({ naming: 'snake_case' });

/** What a route's handler gets when a client sends some values, both by the same types. */
async function received({ params, query, headers, body, ...rest }, values) {
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(wireform).register(formbody).register(multipart, { attachFieldsToBody: 'keyValues' });
  const schema = {
    params: json.codec(params),
    querystring: json.codec(query),
    headers: json.codec(headers),
    body: json.codec(body),
  };
  let seen: unknown;
  app.post('/:ids', { schema }, async (request, reply) => {
    seen = { params: request.params, query: request.query, headers: request.headers, body: request.body };
    return reply.code(204).send();
  });
  const api = createClient({ baseUrl: await app.listen({ host: '127.0.0.1', port: 0 }), serializer: json });
  const responses = { 204: null };
  await api.call(
    operation({ method: 'POST', path: '/{ids}', params, query, headers, body, responses, ...rest }),
    values,
  );
  return seen;
}

const Ids = t.object({ ids: t.array(t.bigint()) });
const Lines = t.object({ orderLines: t.array(t.object({ sku: t.string(), unitPrice: t.decimal() })) });
const ids = { ids: [9007199254740993n, 1n] };
const lines = { orderLines: [{ sku: '007 é&+', unitPrice: '1.50' }] };
const PARTS = { params: Ids, query: Lines, headers: Ids, body: Lines };
const VALUES = { params: ids, query: lines, headers: ids, body: lines };

test.each([
  ['application/x-www-form-urlencoded', 'brackets'],
  ['multipart/form-data', 'dots'],
  ['application/merge-patch+json', 'dots'],
])('the plugin reads what a client sends as %s, with %s', async (contentType, nesting) => {
  expect(await received({ ...PARTS, contentType, nesting }, VALUES)).toMatchObject(VALUES);
});

test('a blob() member reads a file', async () => {
  const parts = { ...PARTS, body: t.object({ files: t.array(blob()) }), contentType: 'multipart/form-data' };
  const { body } = await received(parts, { ...VALUES, body: { files: [new File([Uint8Array.of(0, 255)], 'a.bin')] } });
  expect([...new Uint8Array(await body.files[0].arrayBuffer())]).toEqual([0, 255]);
});
