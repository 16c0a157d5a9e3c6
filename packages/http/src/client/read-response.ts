import { ConfigurationError, SerializationError } from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { HttpError, withBodyReader } from './http-error.js';
import { InvalidResponseError } from './invalid-response-error.js';
import { nameError, nameNetworkError } from './name-error.js';
import type { DeclaredBody, PreparedOperation } from './prepared-operation.js';
import { looseText, readBody } from './read-body.js';
import { type Bytes, discardBody, readBytes } from './read-bytes.js';

/** A response, with what it takes to read it. */
export interface Exchange {
  readonly prepared: PreparedOperation;
  readonly response: Response;
  readonly maxBytes: number;
  readonly signal: AbortSignal | undefined;
}

/** The body that an operation declares for a status: null for none, and undefined if the status is not declared. */
type Declaration = DeclaredBody | null | undefined;

function declarationFor({ responses }: PreparedOperation, status: number): Declaration {
  // A browser gives 0 for a response that it hides, and some servers make up statuses beyond 599.
  if (status < 100 || status > 599) return undefined;
  const key = [`${status}`, `${Math.trunc(status / 100)}XX`, 'default'].find((one) => responses.has(one));
  return key === undefined ? undefined : responses.get(key);
}

function isSuccessKey(key: string): boolean {
  return key.startsWith('2');
}

/** The bodies that `call` may give. Beside a declared success, `default` describes the errors. */
export function successBodies({ responses }: PreparedOperation): (DeclaredBody | null)[] {
  const successes = [...responses].filter(([key]) => isSuccessKey(key)).map(([, body]) => body);
  return successes.length > 0 ? successes : [responses.get('default') ?? null];
}

/**
 * Many descriptions list 200 alone for a server that answers 201 or 204, so a lone success stands for all. That leaves out
 * 206, whose body is only a part, and the end of a redirect, which may be a login page.
 */
function successFor({ prepared, response: { status, redirected } }: Exchange): Declaration {
  const { responses } = prepared;
  if (responses.has(`${status}`) || responses.has('2XX')) return declarationFor(prepared, status);
  if (![...responses.keys()].some(isSuccessKey) && responses.has('default')) return responses.get('default');
  const bodies = successBodies(prepared);
  return bodies.length === 1 && status !== 206 && !redirected ? bodies[0] : undefined;
}

/** A redirect is named, since it often explains a body that does not fit. */
function describeStatus({ status, redirected }: Response): string {
  return `status ${status}${redirected ? ' after a redirect' : ''}`;
}

/** What was had of a body. It has no bytes if the download failed. */
interface Content {
  readonly body: unknown;
  readonly bytes: Bytes | undefined;
}

/** Makes the error for a status, with as much of the body as can be had. */
function httpError(exchange: Exchange, remark: string, { body, bytes }: Content, options?: ErrorOptions): HttpError {
  const { prepared, response } = exchange;
  const error = new HttpError(`${prepared.name}: ${describeStatus(response)}${remark}`, { response, body }, options);
  return withBodyReader(error, (type) => bytes && readBody(prepared.prepareResponse(type), bytes, response));
}

/** Words an error by the codec's options. An error page may echo a credential, so the issues in one quote no value. */
function finishReadError(thrown: unknown, { codec }: DeclaredBody, { ok }: Response): unknown {
  const { contract, settings } = inspectCodec(codec, 'response');
  return finishError(thrown, contract(), ok ? settings : { ...settings, quoteValues: false });
}

/**
 * Reads a body as it is declared, or as text where it is not. If that fails for a status that is no success, the status is
 * the news, so the error is an `HttpError`.
 */
async function readAs(exchange: Exchange, declared: Declaration): Promise<Content> {
  const { prepared, response, maxBytes, signal } = exchange;
  let bytes: Bytes | undefined;
  try {
    bytes = await readBytes(response, maxBytes, signal);
    return { bytes, body: declared ? readBody(declared, bytes, response) : looseText(bytes, response) };
  } catch (thrown) {
    if (signal?.aborted) throw signal.reason;
    const cause = declared ? finishReadError(thrown, declared, response) : thrown;
    if ((response.ok && declared) || cause instanceof ConfigurationError) {
      const error =
        cause instanceof SerializationError
          ? new InvalidResponseError(cause.issues, response)
          : nameNetworkError(cause, prepared.name);
      throw nameError(error, prepared.name, `response with ${describeStatus(response)}`);
    }
    const remark = bytes ? ', with a body that does not fit its type' : ', with a body that could not be read';
    throw httpError(exchange, remark, { bytes, body: bytes && looseText(bytes, response) }, { cause });
  }
}

async function readDeclared(exchange: Exchange, declared: DeclaredBody | null): Promise<unknown> {
  return declared ? (await readAs(exchange, declared)).body : discardBody(exchange.response.body);
}

/** The body of a response whose status is declared. Any other is an `HttpError`. */
export async function readAnyStatus(exchange: Exchange): Promise<unknown> {
  const declared = declarationFor(exchange.prepared, exchange.response.status);
  if (declared !== undefined) return readDeclared(exchange, declared);
  throw httpError(exchange, ', which the operation does not declare', await readAs(exchange, undefined));
}

/** The body of a successful response. Any other is an `HttpError`. */
export async function readSuccess(exchange: Exchange): Promise<unknown> {
  const { prepared, response } = exchange;
  if (!response.ok) throw httpError(exchange, '', await readAs(exchange, declarationFor(prepared, response.status)));
  const declared = successFor(exchange);
  if (declared !== undefined) return readDeclared(exchange, declared);
  throw httpError(exchange, ', which the operation does not declare', await readAs(exchange, undefined));
}
