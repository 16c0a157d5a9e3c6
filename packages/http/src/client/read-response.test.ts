import { once } from 'node:events';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ConfigurationError, createSerializer, SerializationError, t } from 'wireform';
import { blob, createClient, HttpError, InvalidResponseError, operation, text } from 'wireform/http';
import { errorOf, serve } from '../../test/loopback.js';

const Order = t.object({ id: t.bigint(), total: t.decimal() });
const Problem = t.object({ title: t.string() });
const ORDER_TEXT = '{"id":9007199254740993,"total":1.50}';
const ORDER = { id: 9007199254740993n, total: '1.50' };
const PAGE = '<html>Bad Gateway</html>';

const get = (responses) => operation({ method: 'GET', path: '/x', responses });

async function clientOf(answer, options) {
  const { baseUrl } = await serve(answer);
  return createClient({ baseUrl, serializer: options && createSerializer(options) });
}

/** A client of a server that always gives one response. */
function answering(status, body, contentType = 'application/json', options = undefined) {
  return clientOf((response) => response.writeHead(status, { 'content-type': contentType }).end(body), options);
}

describe('call', () => {
  test.each([
    [{ 200: Order, 201: t.int() }, 200, ORDER_TEXT, ORDER],
    [{ 200: t.int(), '2XX': Order }, 203, ORDER_TEXT, ORDER],
    [{ default: Order }, 200, ORDER_TEXT, ORDER],
    [{ 200: Order, default: Problem }, 201, ORDER_TEXT, ORDER],
    [{ 200: Order, 204: null }, 204, '', undefined],
    [{ 200: null }, 200, PAGE, undefined],
    [{ 404: Problem }, 200, PAGE, undefined],
    [{ 200: Order.optional() }, 200, '', undefined],
    [{ 200: Order.nullable() }, 204, '', null],
    [{ 200: t.int().default(7) }, 200, '', 7],
    [{ 200: text() }, 200, '', ''],
    [{ 200: text() }, 200, '"a"', '"a"'],
  ])('gives the body of a success (%#)', async (responses, status, body, value) => {
    expect(await (await answering(status, body, 'text/html')).call(get(responses))).toStrictEqual(value);
  });

  test('gives a blob with its bytes and its type', async () => {
    const bytes = Buffer.from([0xef, 0xbb, 0xbf, 0, 255]);
    const found = await (await answering(200, bytes, 'image/png')).call(get({ 200: blob() }));
    expect([found.type, Buffer.from(await found.arrayBuffer())]).toEqual(['image/png', bytes]);
  });

  test.each([
    ['{"id":"x","total":1}', 'type', ['id']],
    [PAGE, 'syntax', []],
    ['', 'missing', []],
  ])('refuses the success %j', async (body, code, path) => {
    const error = await errorOf((await answering(200, body)).call(get({ 200: Order })));
    expect(error).toBeInstanceOf(SerializationError);
    expect(error).toBeInstanceOf(InvalidResponseError);
    expect(error.response.status).toBe(200);
    expect(error.issues).toMatchObject([{ code, path }]);
    expect(error.message).toBe(`GET /x: invalid response with status 200\n${error.issues[0].message}`);
  });

  test('does not take an invalid request for an invalid response', async () => {
    const post = operation({ method: 'POST', path: '/x', body: Order, responses: { 200: Order } });
    const error = await errorOf((await answering(200, ORDER_TEXT)).call(post, { body: {} }));
    expect(error).toBeInstanceOf(SerializationError);
    expect(error).not.toBeInstanceOf(InvalidResponseError);
  });

  test('keeps the URL out of a logged InvalidResponseError, and keeps its issues whole', async () => {
    const { baseUrl } = await serve((response) => response.writeHead(200).end('{"id":0}'));
    const api = createClient({ baseUrl: `${baseUrl}?key=hunter2` });
    const error = await errorOf(api.call(get({ 200: t.object({ id: t.int({ minimum: 1 }) }) })));
    expect(inspect(error, { depth: null })).not.toContain('hunter2');
    expect(error.issues[0].constraint).toEqual({ name: 'minimum', limit: 1 });
  });

  test.each([
    [{ 404: Problem }, 404, '{"title":"Gone"}', { title: 'Gone' }, ''],
    [{ '4XX': Problem, default: text() }, 418, '{"title":"Tea"}', { title: 'Tea' }, ''],
    [{ 400: null }, 400, 'why', 'why', ''],
    [{}, 502, PAGE, PAGE, ''],
    [{}, 304, '', undefined, ''],
    [{ default: Problem }, 999, 'denied', 'denied', ''],
    [{ default: Problem }, 502, PAGE, PAGE, ', with a body that does not fit its type'],
    [{ 401: Problem }, 401, '', undefined, ', with a body that does not fit its type'],
    [{ 500: text() }, 500, Buffer.from([97, 255]), 'a\ufffd', ', with a body that does not fit its type'],
    [{ 201: Order, default: Problem }, 202, '{"title":"x"}', '{"title":"x"}', ', which the operation does not declare'],
    [{}, 206, ORDER_TEXT, ORDER_TEXT, ', which the operation does not declare'],
  ])('throws an HttpError for another status (%#)', async (responses, status, content, body, remark) => {
    const error = await errorOf((await answering(status, content)).call(get({ 200: Order, ...responses })));
    expect(error).toBeInstanceOf(HttpError);
    expect([error.message, error.status, error.response.status]).toEqual([
      `GET /x: status ${status}${remark}`,
      status,
      status,
    ]);
    expect(error.body).toEqual(body);
    expect(error.cause instanceof SerializationError).toBe(remark.includes('fit'));
  });

  test('keeps the URL, the cookies and the body out of a logged error', async () => {
    const { baseUrl } = await serve((response) =>
      response.writeHead(401, { 'set-cookie': 'a=hunter2' }).end('hunter2'),
    );
    const api = createClient({ baseUrl: `${baseUrl}?key=hunter2` });
    for (const responses of [{}, { 401: Problem }]) {
      const error = await errorOf(api.call(get(responses)));
      expect(inspect(error, { depth: null }) + JSON.stringify(error)).not.toContain('hunter2');
    }
  });
});

describe('bodyAs', () => {
  test.each([[{}], [{ 401: null }], [{ 401: Order }], [{ 401: Problem }], [{ default: t.object({}) }]])(
    'reads the bytes of an error, whatever is declared (%#)',
    async (responses) => {
      const error = await errorOf((await answering(401, ORDER_TEXT)).call(get({ 200: null, ...responses })));
      expect(error.bodyAs(Problem)).toBeUndefined();
      expect(error.bodyAs(Order)).toEqual(ORDER);
      expect(error.bodyAs(text())).toBe(ORDER_TEXT);
    },
  );

  test("uses the client's serializer and the response's charset", async () => {
    const bytes = Buffer.from('{"Title":"é"}', 'latin1');
    const api = await answering(500, bytes, 'a/b; charset=iso-8859-1', { naming: 'PascalCase' });
    expect((await errorOf(api.send(get({})))).bodyAs(Problem)).toEqual({ title: 'é' });
  });

  test.each([PAGE, '', '{"title":"More than the limit allows"}'])('gives undefined for %j', async (body) => {
    const api = await answering(502, body, 'text/html', { limits: { maxBytes: 30 } });
    expect((await errorOf(api.call(get({})))).bodyAs(Problem)).toBeUndefined();
  });

  test('does not hide a wrong type', async () => {
    const error = await errorOf((await answering(400, '{}')).call(get({})));
    expect(() => error.bodyAs({ title: t.string() })).toThrow(ConfigurationError);
  });
});

describe('send', () => {
  const responses = { 200: Order, 404: null, '4XX': Problem, default: text() };

  test.each([
    [200, ORDER_TEXT, ORDER],
    [404, PAGE, undefined],
    [409, '{"title":"Taken"}', { title: 'Taken' }],
    [201, PAGE, PAGE],
    [502, PAGE, PAGE],
  ])('reads %i by its most exact declaration', async (status, content, body) => {
    const { send } = await answering(status, content);
    expect(await send(get(responses))).toEqual({ status, body, response: expect.any(Response) });
  });

  test.each([201, 404, 500])('throws an HttpError for %i, which is not declared or does not fit', async (status) => {
    const error = await errorOf((await answering(status, PAGE)).send(get({ 200: Order, 404: Problem })));
    expect([error.name, error.status, error.body]).toEqual(['HttpError', status, PAGE]);
  });
});

describe.each([
  ['JSON', t.string(), '"'],
  ['text', text(), ''],
])('the charset of %s', (_, type, quote) => {
  const utf8 = Buffer.from(`${quote}é€${quote}`);
  const utf16 = () => Buffer.from(`${quote}é€${quote}`, 'utf16le');
  const windows = Buffer.from(`${quote}\xe9\x80${quote}`, 'latin1');
  const marked = (mark, bytes) => Buffer.concat([Buffer.from(mark), bytes]);

  test.each([
    ['a/b', utf8],
    ['a/b; charset=utf8', utf8],
    ['a/b; charset=binary', utf8],
    ['a/b; note="; charset=utf-16"', utf8],
    ['a/b;CHARSET="Windows-1252"', windows],
    ['a/b; v=1; charset=iso-8859-1', windows],
    ['a/b; charset=utf-16', utf16()],
    ['a/b; charset=utf-16be', utf16().swap16()],
    ['a/b; charset=iso-8859-1', marked([0xef, 0xbb, 0xbf], utf8)],
    ['a/b; charset=utf-8', marked([0xff, 0xfe], utf16())],
    ['a/b; charset=utf-16', marked([0xfe, 0xff], utf16().swap16())],
    ['a/b', windows, { encoding: 'windows-1252' }],
    ['a/b; charset=utf-8', utf8, { encoding: 'windows-1252' }],
    ['a/b; charset=utf-8', windows, { encoding: 'windows-1252' }],
  ])('comes from the mark, the header %j, or the option (%#)', async (contentType, bytes, options) => {
    expect(await (await answering(200, bytes, contentType, options)).call(get({ 200: type }))).toBe('é€');
  });

  test('is never guessed', async () => {
    const error = await errorOf((await answering(200, windows)).call(get({ 200: type })));
    expect(error.issues).toMatchObject([{ code: 'encoding' }]);
  });

  test('holds for a character that is split between chunks', async () => {
    const body = ReadableStream.from([...utf8].map((byte) => Uint8Array.of(byte)));
    expect(await createClient({ baseUrl: '', fetch: async () => new Response(body) }).call(get({ 200: type }))).toBe(
      'é€',
    );
  });
});

describe('limits.maxBytes', () => {
  const options = { limits: { maxBytes: 1000 } };

  test.each([t.string(), text(), blob()])('is exact (%#)', async (type) => {
    const read = async (size) =>
      (await answering(200, `"${'x'.repeat(size - 2)}"`, 'a/b', options)).call(get({ 200: type }));
    expect(await read(1000)).toBeDefined();
    expect((await errorOf(read(1001))).issues).toMatchObject([{ code: 'limit' }]);
  });

  test('counts what a compressed body expands to', async () => {
    const zipped = gzipSync(' '.repeat(100_000));
    const api = await clientOf((response) => response.setHeader('content-encoding', 'gzip').end(zipped), options);
    expect((await errorOf(api.call(get({ 200: text() })))).issues).toMatchObject([{ code: 'limit' }]);
  });

  test.each([
    [200, Order, 'InvalidResponseError'],
    [500, Order, 'HttpError'],
    [200, null, undefined],
  ])('a body that never ends is cut off (%#)', async (status, type, name) => {
    let closed: Promise<unknown>;
    const api = await clientOf((response) => {
      closed = once(response, 'close');
      response.writeHead(status).write(' '.repeat(2000));
    }, options);
    expect(await api.call(get({ 200: type })).catch((error) => error.name)).toBe(name);
    await closed;
  });
});

describe('an abort', () => {
  const reason = new Error('enough');

  test('before the call sends nothing', async () => {
    const api = createClient({ baseUrl: '', fetch: () => expect.unreachable() });
    expect(await errorOf(api.call(get({}), { signal: AbortSignal.abort(reason) }))).toBe(reason);
  });

  test('ends the wait for headers', async () => {
    const controller = new AbortController();
    const api = createClient({ baseUrl: '', headers: () => new Promise(() => controller.abort(reason)) });
    expect(await errorOf(api.call(get({}), { signal: controller.signal }))).toBe(reason);
  });

  test('ends the wait for a response', async () => {
    const controller = new AbortController();
    const api = await clientOf(() => controller.abort(reason));
    expect(await errorOf(api.call(get({}), { signal: controller.signal }))).toBe(reason);
  });

  test.each([200, 500])('in the body of a %i gives its reason, also if fetch ignores the signal', async (status) => {
    const { baseUrl } = await serve((response) => response.writeHead(status).write('{'));
    for (const [isPassed, delay] of [
      [true, 0],
      [false, 0],
      [false, 10],
    ]) {
      const controller = new AbortController();
      async function abortLate(url, { signal }) {
        const response = await fetch(url, { signal: isPassed ? signal : undefined });
        if (delay) setTimeout(() => controller.abort(reason), delay);
        else controller.abort(reason);
        return response;
      }
      const api = createClient({ baseUrl, fetch: abortLate });
      expect(await errorOf(api.call(get({ 200: text() }), { signal: controller.signal }))).toBe(reason);
    }
  });
});

describe('the connection', () => {
  test.each([
    [200, 'TypeError'],
    [503, 'HttpError'],
  ])('breaks in the body of a %i', async (status, name) => {
    const api = await clientOf((response) =>
      response.writeHead(status, { 'content-length': 100 }).write('12', () => response.socket.end()),
    );
    const error = await errorOf(api.call(get({ 200: t.int() })));
    expect(error.name).toBe(name);
    expect(error.message).toMatch(/^GET \/x: /);
  });

  test('breaks before the response', async () => {
    const error = await errorOf((await clientOf((response) => response.destroy())).call(get({})));
    expect([error.name, error.message, error.cause.name]).toEqual([
      'TypeError',
      expect.stringMatching(/^GET \/x: /),
      'TypeError',
    ]);
  });

  test("an error of the caller's own fetch passes as it is", async () => {
    const thrown = new RangeError('no retries left');
    expect(await errorOf(createClient({ baseUrl: '', fetch: () => Promise.reject(thrown) }).call(get({})))).toBe(
      thrown,
    );
  });
});

describe('a redirect', () => {
  const post = operation({ method: 'POST', path: '/old', body: Order, responses: { 200: Order, 307: null } });
  const redirect = (location) => (response) => response.writeHead(307, { location }).end();

  test('is followed with the body, and another origin gets no authorization', async () => {
    const other = await serve((response, { body }) => response.end(body));
    const { baseUrl } = await serve(redirect(other.baseUrl));
    expect(await createClient({ baseUrl, headers: { authorization: 'k' } }).call(post, { body: ORDER })).toEqual(ORDER);
    expect(other.requests[0].headers.authorization).toBeUndefined();
  });

  test('to a login page does not pass for a success that has no body', async () => {
    const api = await clientOf((response, { url }) =>
      url === '/login' ? response.end(PAGE) : response.writeHead(302, { location: '/login' }).end(),
    );
    const messageOf = async (responses) => (await errorOf(api.call(get(responses)))).message;
    expect(await messageOf({ 204: null })).toBe(
      'GET /x: status 200 after a redirect, which the operation does not declare',
    );
    expect(await messageOf({ 200: Order })).toMatch(/^GET \/x: invalid response with status 200 after a redirect\n/);
  });

  test('is a reply where fetch is told not to follow', async () => {
    const { baseUrl } = await serve(redirect('/new'));
    const api = createClient({ baseUrl, fetch: (url, init) => fetch(url, { ...init, redirect: 'manual' }) });
    const { status, response } = await api.send(post, { body: ORDER });
    expect([status, response.headers.get('location')]).toEqual([307, '/new']);
  });
});

test('a response with no web stream is read whole', async () => {
  const bytes = new TextEncoder().encode(ORDER_TEXT);
  const response = { ok: true, status: 200, headers: new Headers(), arrayBuffer: async () => bytes.buffer };
  expect(await createClient({ baseUrl: '', fetch: async () => response }).call(get({ 200: Order }))).toEqual(ORDER);
});
