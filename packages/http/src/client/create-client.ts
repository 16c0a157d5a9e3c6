import { ConfigurationError, createMiniSerializer } from '@wireform/core';
import { checkOptions, isSerializer, optionsOf, withFound } from '@wireform/core/extend';
import { DEFAULT_TEXT_SETTINGS } from '@wireform/core/text';
import type { Operation } from '../operation.js';
import type { Client, ClientOptions } from './api.js';
import { copyHeaders } from './headers.js';
import { nameNetworkError } from './name-error.js';
import { type PreparedOperation, prepareOperation } from './prepared-operation.js';
import { type Exchange, readAnyStatus, readSuccess, successBodies } from './read-response.js';
import { unlessAborted } from './unless-aborted.js';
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
  // The usual error would quote the string, and a URL may hold a key.
  if (typeof options === 'string') throw new ConfigurationError('createClient(): expected options, as in { baseUrl }');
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
  const fixedHeaders = typeof headers === 'function' ? {} : copyHeaders(headers);
  const commonHeaders = typeof headers === 'function' ? headers : () => fixedHeaders;
  const maxBytes = optionsOf(serializer).limits?.maxBytes ?? DEFAULT_TEXT_SETTINGS.limits.maxBytes;
  const operations = new WeakMap<Operation, PreparedOperation>();

  async function exchange(operation: Operation, input: Input = {}): Promise<Exchange> {
    const prepared = operations.get(operation) ?? prepareOperation(operation, serializer);
    operations.set(operation, prepared);
    checkInput(prepared.name, input);
    const { signal } = input;
    if (signal?.aborted) throw signal.reason;
    const request = writeRequest(prepared, base, input);
    const common = await unlessAborted(commonHeaders(), signal);
    const init = {
      method: operation.method,
      headers: addHeaders(copyHeaders(common), prepared, request),
      body: request.body?.content,
      signal,
    };
    try {
      // The global is looked up late, since test tools replace it.
      return { prepared, response: await (ownFetch ?? fetch)(request.url, init), maxBytes, signal };
    } catch (thrown) {
      throw signal?.aborted ? signal.reason : nameNetworkError(thrown, prepared.name);
    }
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
