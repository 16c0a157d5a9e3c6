import { ConfigurationError, createMiniSerializer } from '@wireform/core';
import { checkOptions, isSerializer, optionsOf, withFound } from '@wireform/core/extend';
import { DEFAULT_TEXT_SETTINGS } from '@wireform/core/text';
import type { Operation } from '../operation.js';
import type { Client, ClientOptions } from './api.js';
import { copyHeaders } from './headers.js';
import { type PreparedOperation, prepareOperation } from './prepared-operation.js';
import { type Exchange, readAnyStatus, readSuccess, successBodies } from './read-response.js';
import { parseBaseUrl } from './url.js';
import { type RequestValues, type WrittenRequest, writeRequest } from './write-request.js';

type Input = RequestValues & { readonly signal?: AbortSignal };

const INPUT_KEYS = ['params', 'query', 'headers', 'body', 'signal'];

function checkInput(name: string, input: Input): void {
  const unknown = Object.keys(input).find((key) => !INPUT_KEYS.includes(key));
  if (unknown !== undefined) {
    throw new ConfigurationError(withFound(`${name}: expected params, query, headers, body or signal`, unknown));
  }
}

/** Waits for a value, but no longer than until a signal aborts. */
function unlessAborted<T>(value: T | Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    Promise.resolve(value)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Lays the headers of a request over those of its client. */
function addHeaders(headers: Headers, prepared: PreparedOperation, { body, headers: own }: WrittenRequest): Headers {
  // Unless it is asked for JSON, ASP.NET sends a string as plain text, and Web API may send XML.
  if (!headers.has('accept') && successBodies(prepared).some((success) => success?.format === 'json')) {
    headers.set('accept', 'application/json');
  }
  if (body?.contentType) headers.set('content-type', body.contentType);
  for (const [name, value] of own) headers.set(name, value);
  if (body && !body.contentType) headers.delete('content-type');
  return headers;
}

/**
 * Makes a client, which runs operations against one server.
 *
 * @example
 * const api = createClient({ baseUrl: 'https://shop.example/api' });
 * const order = await api.call(getOrder, { params: { id: 1n } });
 */
export function createClient(options: ClientOptions): Client {
  checkOptions('createClient()', options, {
    baseUrl: ['<string>', '<object>'],
    fetch: ['<function>'],
    // A string is refused later, by an error that does not quote it.
    headers: ['<object>', '<function>', '<string>'],
    serializer: ['<object>'],
  });
  const { fetch: ownFetch, headers = {}, serializer = createMiniSerializer() } = options;
  if (!isSerializer(serializer)) {
    throw new ConfigurationError(withFound('createClient(): expected a serializer', serializer));
  }
  const base = parseBaseUrl(options.baseUrl);
  const fixedHeaders = typeof headers === 'function' ? undefined : copyHeaders(headers);
  const maxBytes = optionsOf(serializer).limits?.maxBytes ?? DEFAULT_TEXT_SETTINGS.limits.maxBytes;
  const operations = new WeakMap<Operation, PreparedOperation>();

  async function exchange(operation: Operation, input: Input = {}): Promise<Exchange> {
    const prepared = operations.get(operation) ?? prepareOperation(operation, serializer);
    operations.set(operation, prepared);
    checkInput(prepared.name, input);
    const { signal } = input;
    signal?.throwIfAborted();
    const request = writeRequest(prepared, base, input);
    const common = typeof headers === 'function' ? await unlessAborted(headers(), signal) : fixedHeaders;
    // The global is looked up late, since test tools replace it.
    const response = await (ownFetch ?? fetch)(request.url, {
      method: operation.method,
      headers: addHeaders(copyHeaders(common as Headers), prepared, request),
      body: request.body?.content,
      signal,
    });
    return { prepared, response, maxBytes, signal };
  }

  const client = {
    call: async (operation: Operation, input?: Input) => readSuccess(await exchange(operation, input)),
    async send(operation: Operation, input?: Input) {
      const made = await exchange(operation, input);
      return { status: made.response.status, body: await readAnyStatus(made), response: made.response };
    },
  };
  // The interface gives each method its result from the operation's types, which no function body can prove.
  return Object.freeze(client) as Client;
}
