import { SerializationError } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { createIssue, phrase, withHint } from '@wireform/core/extend';
import { createChunkDecoder, resolveEncoding } from '@wireform/core/text';
import { charsetOf } from '../media-type.js';
import type { DeclaredBody } from './prepared-operation.js';
import type { Bytes } from './read-bytes.js';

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

function decodeBody(bytes: Bytes, encoding: string | undefined): string {
  return createChunkDecoder(undefined, markedEncoding(bytes) ?? resolveEncoding(encoding))(bytes, true);
}

/** The text of a body that is only shown, such as an error page. Bytes that are not valid become U+FFFD. */
export function looseText(bytes: Bytes, response: Response): string | undefined {
  try {
    return decodeBody(bytes, namedEncoding(response)) || undefined;
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** Reads in the charset of the response. The `encoding` option serves where that names none, or one that the bytes refute. */
function inCharset<T>(response: Response, option: string | undefined, read: (encoding: string | undefined) => T): T {
  const named = namedEncoding(response);
  try {
    return read(named ?? option);
  } catch (thrown) {
    const isRefuted = thrown instanceof SerializationError && thrown.issues[0]?.code === 'encoding';
    if (isRefuted && named && option) return read(option);
    throw thrown;
  }
}

/** Reads the bytes of a response as its operation declares. Its content type gives only the charset. */
export function readBody({ codec, format }: DeclaredBody, bytes: Bytes, response: Response): unknown {
  const { contract, settings } = inspectCodec(codec, 'response');
  if (format === 'blob') return codec.decode(new Blob([bytes], { type: response.headers.get('content-type') ?? '' }));
  if (format === 'text') return codec.decode(inCharset(response, settings.encoding, (one) => decodeBody(bytes, one)));
  if (bytes.length > 0) return inCharset(response, settings.encoding, (encoding) => codec.parse(bytes, { encoding }));
  const { type, makeDefault } = contract();
  if (type?.isOptional || makeDefault) return codec.decode(undefined);
  // ASP.NET Core answers with no body where an action returns null.
  if (type?.isNullable) return codec.decode(null);
  const reason = withHint(phrase`the body is empty`, '.optional() allows that');
  throw new SerializationError([createIssue('missing', [], reason)]);
}
