import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import { PROGRAMS } from '../packaging/project.js';

/** A program that calls this server with `wireform/http`. */
export const HTTP_CLIENT = join(PROGRAMS, 'http-client.ts');

/** Answers the requests of that program, whose paths start with `/api/`. */
export async function answerClient(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const body = await buffer(request);
  const reply = (status: number, type: string) => response.writeHead(status, { 'content-type': type });
  const routes: Record<string, () => unknown> = {
    moved: () => response.writeHead(307, { location: '/api/echo' }).end(),
    echo: () => reply(200, request.headers['content-type'] ?? '').end(body),
    show: () => response.end(`${request.url} ${request.headers.value}`),
    'windows-1252': () => reply(200, 'text/html; charset=windows-1252').end(Buffer.from('"\xe9\x80"', 'latin1')),
    'utf-16': () => reply(200, 'application/json').end(Buffer.from('\ufeff"é€"', 'utf16le')),
    empty: () => response.writeHead(204).end(),
    proxy: () => reply(502, 'text/html').end('<h1>Bad Gateway</h1>'),
    endless: () => reply(200, 'application/json').write(' '.repeat(20_000)),
  };
  (routes[request.url?.split('/')[2] ?? ''] ?? (() => response.writeHead(404).end()))();
}

/** Checks the output of that program. */
export function expectHttpClient(output: string): void {
  const escaped = encodeURIComponent('../é ?#\n');
  expect(output.trimEnd().split('\n')).toEqual([
    'exact: 9007199254740993 19.90',
    `parameters: /api/show/${escaped}?value=${escaped} a "b"`,
    'multipart: 9007199254740993 a.bin 0,10,255',
    'charsets: é€ é€',
    'no body: undefined',
    'proxy: HttpError 502 <h1>Bad Gateway</h1>',
    'limit: InvalidResponseError limit',
    'abort: AbortError',
  ]);
}
