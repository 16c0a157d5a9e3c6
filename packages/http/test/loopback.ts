import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A request, as the server got it. */
export interface Received {
  readonly method: string | undefined;
  readonly url: string | undefined;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

type Answer = (response: ServerResponse, request: Received) => unknown;

/** Starts a server on loopback for the length of a test. It records each request, and by default answers 204. */
export async function serve(answer: Answer = (response) => response.writeHead(204).end()) {
  const requests: Received[] = [];
  const server = createServer(async (request, response) => {
    const received = {
      method: request.method,
      url: request.url,
      headers: request.headers,
      body: await buffer(request),
    };
    requests.push(received);
    answer(response, received);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

/** What a promise that must fail rejects with. */
export function errorOf(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    (value) => Promise.reject(new Error('expected an error', { cause: value })),
    (error) => error,
  );
}
