import { SerializationError } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { createIssue, phrase, withHint } from '@wireform/core/extend';
import { checkSize, createChunkDecoder, resolveEncoding } from '@wireform/core/text';
import { charsetOf } from '../media-type.js';
import type { DeclaredBody } from './prepared-operation.js';

/** The bytes of a body. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Lets go of a body that is not needed, which would otherwise hold its connection. */
export function discardBody(body: { cancel?(): Promise<void> } | null | undefined): void {
  // The promise is not awaited: if the response has been cloned, it settles only when the clone has been read.
  body?.cancel?.().catch(() => {});
}

/** Reads a body, and stops its download as soon as it has more than `maxBytes`. */
export async function readBytes(response: Response, maxBytes: number): Promise<Bytes> {
  // The responses of React Native and node-fetch have no web stream.
  if (!response.body?.getReader) {
    const whole = new Uint8Array(await response.arrayBuffer());
    checkSize(whole.length, maxBytes);
    return whole;
  }
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > maxBytes) discardBody(reader);
    checkSize(size, maxBytes);
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The encoding that a response names. A charset that the runtime does not know counts as none. */
function namedEncoding(response: Response): string | undefined {
  const charset = charsetOf(response.headers.get('content-type'));
  try {
    return charset && resolveEncoding(charset);
  } catch {
    return undefined;
  }
}

/** The encoding that a byte-order mark shows. Zeros show nothing here, since text other than JSON may hold them. */
function markedEncoding([first, second, third, fourth]: Bytes): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return 'utf-32be';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** The text of a body that is only shown, such as an error page. Bytes that are not valid become U+FFFD. */
export function looseText(bytes: Bytes, response: Response): string | undefined {
  try {
    return decodeBody(bytes, response, undefined) || undefined;
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

function decodeBody(bytes: Bytes, response: Response, fallback: string | undefined): string {
  const encoding = markedEncoding(bytes) ?? namedEncoding(response) ?? resolveEncoding(fallback);
  return createChunkDecoder(undefined, encoding)(bytes, true);
}

/** Reads the bytes of a response as its operation declares. Its content type gives only the charset. */
export function readBody({ codec, format }: DeclaredBody, bytes: Bytes, response: Response): unknown {
  const { contract, settings } = inspectCodec(codec, 'response');
  if (format === 'blob') return codec.decode(new Blob([bytes], { type: response.headers.get('content-type') ?? '' }));
  if (format === 'text') return codec.decode(decodeBody(bytes, response, settings.encoding));
  if (bytes.length > 0) {
    const encoding = namedEncoding(response);
    return codec.parse(bytes, encoding && encoding !== (settings.encoding ?? 'utf-8') ? { encoding } : undefined);
  }
  const { type, makeDefault } = contract();
  if (type?.isOptional || makeDefault) return codec.decode(undefined);
  // ASP.NET Core answers with no body where an action returns null.
  if (type?.isNullable) return codec.decode(null);
  const reason = withHint(phrase`the body is empty`, '.optional() allows that');
  throw new SerializationError([createIssue('missing', [], reason)]);
}
