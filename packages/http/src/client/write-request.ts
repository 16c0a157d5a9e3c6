import { type Codec, ConfigurationError } from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { foundPhrase, phrase } from '@wireform/core/extend';
import { getOwn, isPlainObject } from '@wireform/core/text';
import { fieldsOf } from '../form/stringify-form.js';
import { checkUnicode, refuseValue, scalarText } from '../form/wire-text.js';
import { mediaTypeOf } from '../media-type.js';
import { type Operation, REQUEST_PARTS, type RequestPart } from '../operation.js';
import { checkHeader } from './headers.js';
import { nameError } from './name-error.js';
import type { DeclaredBody, PreparedOperation } from './prepared-operation.js';
import { type BaseUrl, fillPath, fillQuery, joinPath } from './url.js';

/** The values that a caller gives for a request. */
export type RequestValues = { readonly [Part in RequestPart]?: unknown };

/** A request that has been validated and written. */
export interface WrittenRequest {
  readonly url: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  readonly body: WrittenBody | undefined;
}

interface WrittenBody {
  readonly content: string | Blob | FormData;
  /** Undefined for a multipart form, whose header only `fetch` can write, as it holds the boundary. */
  readonly contentType: string | undefined;
}

/** The text of a value in a path or a header, where an array is a list with commas. Null and absence have none. */
function listText(wire: unknown, name: string): string | undefined {
  if (wire === undefined || wire === null) return undefined;
  if (!Array.isArray(wire)) return scalarText(wire, [name]);
  const texts = wire.map((item, index) => {
    const text = scalarText(item, [name, index]);
    if (text !== '' && text === text.trim() && !text.includes(',')) return text;
    return refuseValue([name, index], phrase`expected an item with some text, no comma, and no white space at an end`);
  });
  return texts.join(',');
}

/** Encodes the parameters of one part. A part that was left out has no members. */
function encodeParameters(codec: Codec, given: unknown): Record<string, unknown> {
  const isOptional = inspectCodec(codec, 'parameters').contract().type?.isOptional;
  const wire = codec.encode(given === undefined && !isOptional ? {} : given) ?? {};
  return isPlainObject(wire) ? wire : refuseValue([], foundPhrase(phrase`expected an object`, wire));
}

function writeParams({ operation, paramNames }: PreparedOperation, wire: object) {
  const texts = new Map<string, string>();
  for (const [placeholder, name] of paramNames) {
    const text = listText(getOwn(wire, name), name);
    if (text !== undefined) texts.set(placeholder, text);
  }
  const path = fillPath(operation, (name) => texts.get(name) ?? refuseValue([name], phrase`is missing`));
  return { texts, path };
}

function writeHeaders(wire: object): [string, string][] {
  return Object.entries(wire).flatMap(([name, value]) => {
    const text = listText(value, name);
    if (text === undefined) return [];
    checkHeader(name, text);
    return [[name, text]];
  });
}

function writeBody({ codec, format }: DeclaredBody, value: unknown, operation: Operation): WrittenBody | undefined {
  if (value === undefined && inspectCodec(codec, 'body').contract().type?.isOptional) return undefined;
  if (operation.method === 'GET' || operation.method === 'HEAD') {
    throw new ConfigurationError(`fetch cannot send one with ${operation.method}`);
  }
  // A description may give a range such as `application/*+json`, which is no type that a request can have.
  const declared = mediaTypeOf(operation.contentType).includes('*') ? undefined : operation.contentType;
  if (format === 'json') return { content: codec.stringify(value), contentType: declared ?? 'application/json' };
  const wire: unknown = codec.encode(value);
  if (wire === null) return undefined;
  if (format === 'text') {
    return { content: checkUnicode(wire as string, []), contentType: declared ?? 'text/plain; charset=utf-8' };
  }
  if (format === 'blob') {
    const content = wire as Blob;
    return { content, contentType: declared ?? (content.type || 'application/octet-stream') };
  }
  const fields = fieldsOf(wire, { nesting: operation.nesting, allowsFiles: format === 'multipart' });
  if (format === 'urlencoded')
    return { content: `${new URLSearchParams(fields as string[][])}`, contentType: declared };
  const content = new FormData();
  for (const [name, field] of fields) content.append(name, field);
  return { content, contentType: undefined };
}

/** Validates the values for a request, and writes its URL, its own headers and its body. */
export function writeRequest(prepared: PreparedOperation, base: BaseUrl, values: RequestValues): WrittenRequest {
  const { operation, name } = prepared;
  const undeclared = REQUEST_PARTS.find((part) => values[part] !== undefined && !operation[part]);
  if (undeclared) throw new ConfigurationError(`${name}: the operation declares no ${undeclared}`);

  function writing<T>(part: RequestPart, codec: Codec, write: () => T): T {
    try {
      return write();
    } catch (thrown) {
      const { contract, settings } = inspectCodec(codec, part);
      throw nameError(finishError(thrown, contract(), settings), name, part);
    }
  }

  function parameters<T>(part: Exclude<RequestPart, 'body'>, write: (wire: Record<string, unknown>) => T): T {
    const codec = prepared[part];
    return codec ? writing(part, codec, () => write(encodeParameters(codec, values[part]))) : write({});
  }

  const { texts, path } = parameters('params', (wire) => writeParams(prepared, wire));
  const fields = parameters('query', (wire) => fieldsOf(wire, { nesting: operation.nesting }));
  const { body } = prepared;
  return {
    url: joinPath(base, path) + fillQuery(base, operation.path, texts, fields),
    headers: parameters('headers', writeHeaders),
    body: body && writing('body', body.codec, () => writeBody(body, values.body, operation)),
  };
}
