// Calls the server in test/integration/http-server.ts through the runtime's own fetch, and prints what came of each call.
import { blob, createClient, HttpError, operation, parseForm, text } from 'wireform/http';
import { createSerializer } from 'wireform/mini';
import * as t from 'wireform/types';

const baseUrl = typeof document === 'undefined' ? `${process.argv[2]}/api` : '/api';
const api = createClient({ baseUrl, serializer: createSerializer({ limits: { maxBytes: 10_000 } }) });

const Order = t.object({ id: t.bigint(), total: t.decimal() });
const get = (path: string) =>
  operation({ method: 'GET', path, responses: { 200: t.string(), 204: null, default: Order } });

async function failureOf(call: Promise<unknown>): Promise<string> {
  try {
    return `no error, but ${await call}`;
  } catch (error) {
    const { name, issues } = error as Error & { issues?: { code: string }[] };
    return error instanceof HttpError
      ? `${name} ${error.status} ${error.body}`
      : `${name} ${issues?.[0]?.code ?? ''}`.trim();
  }
}

async function exactBody(): Promise<string> {
  const echo = operation({ method: 'PATCH', path: '/moved', body: Order, responses: { 200: Order } });
  const { id, total } = await api.call(echo, { body: { id: 9007199254740993n, total: '19.90' } });
  return `${id} ${total}`;
}

function parameters(): Promise<string> {
  const value = t.object({ value: t.string() });
  const show = operation({
    method: 'GET',
    path: '/show/{value}',
    params: value,
    query: value,
    headers: value,
    responses: { 200: text() },
  });
  const given = { value: '../é ?#\n' };
  return api.call(show, { params: given, query: given, headers: { value: 'a "b"' } });
}

async function multipart(): Promise<string> {
  const body = t.object({ id: t.bigint(), file: blob() });
  const upload = operation({
    method: 'POST',
    path: '/echo',
    contentType: 'multipart/form-data',
    body,
    responses: { 200: blob() },
  });
  const sent = { id: 9007199254740993n, file: new File([Uint8Array.of(0, 10, 255)], 'a.bin') };
  const reply = await api.send(upload, { body: sent });
  // A Blob has its type in lower case, which would spoil the boundary.
  const headers = { 'content-type': `${reply.response.headers.get('content-type')}` };
  const form = await new Response(await reply.body.arrayBuffer(), { headers }).formData();
  const { id, file } = parseForm(createSerializer().codec(body), form);
  return `${id} ${(file as File).name} ${new Uint8Array(await file.arrayBuffer()).join()}`;
}

function aborted(): Promise<string> {
  const controller = new AbortController();
  const abortInBody = (url: string, init: RequestInit) => fetch(url, init).finally(() => controller.abort());
  return failureOf(createClient({ baseUrl, fetch: abortInBody }).call(get('/endless'), { signal: controller.signal }));
}

async function main(): Promise<void> {
  console.log(`exact: ${await exactBody()}`);
  console.log(`parameters: ${await parameters()}`);
  console.log(`multipart: ${await multipart()}`);
  console.log(`charsets: ${await api.call(get('/windows-1252'))} ${await api.call(get('/utf-16'))}`);
  console.log(`no body: ${await api.call(get('/empty'))}`);
  console.log(`proxy: ${await failureOf(api.call(get('/proxy')))}`);
  console.log(`limit: ${await failureOf(api.call(get('/endless')))}`);
  console.log(`abort: ${await aborted()}`);
}

/** Settles when everything is printed. CJS has no top-level await. */
export const finished: Promise<void> = main();
