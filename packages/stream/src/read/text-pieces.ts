import {
  bytesOf,
  type ChunkDecoder,
  createChunkDecoder,
  createIssue,
  detectEncoding,
  dropBom,
  encodingError,
  type Issue,
  resolveEncoding,
  SerializationError,
  withFound,
} from '@wireform/core';

/** Some of a document's text. */
export interface Piece {
  readonly text: string;
  /** The bytes that the text was made from, or the text itself where it came as a string. */
  readonly raw: Uint8Array | string;
  /** Present when the bytes that follow the text are invalid. */
  readonly fault?: Issue;
}

/** A larger chunk is cut up, so that its text never exists all at once and stays in the young generation. */
export const PIECE_SIZE = 65_536;

/** How many bytes at the end belong to a UTF-8 character that is not complete. */
function unfinishedUtf8(bytes: Uint8Array): number {
  for (let count = 1; count <= 3 && count <= bytes.length; count++) {
    const byte = bytes[bytes.length - count] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return count < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? count : 0;
  }
  return 0;
}

/** The text before the first invalid byte. A decoder does not say where it failed, so it is fed byte by byte. */
function validStart(bytes: Uint8Array, decode: ChunkDecoder): string {
  let text = '';
  try {
    for (let at = 0; at < bytes.length; at++) text += decode(bytes.subarray(at, at + 1));
  } catch {
    // `text` ends just before the fault.
  }
  return text;
}

/** Decodes one run of byte chunks, and saves the text that precedes an invalid byte. */
function createByteReader(label: string | undefined): (raw: Uint8Array, isLast: boolean) => Piece {
  const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let held = new Uint8Array();
  let encoding: string | undefined;
  let decoders: [lead: ChunkDecoder, follower: ChunkDecoder] | undefined;
  let hasText = false;

  function decode(bytes: Uint8Array, name: string, isLast: boolean): [text: string, isValid: boolean] {
    if (name === 'utf-8') {
      // Whole characters need no streaming decoder, and runtimes have a much faster path without one.
      const end = bytes.length - (isLast ? 0 : unfinishedUtf8(bytes));
      held = Uint8Array.from(bytes.subarray(end));
      try {
        return [utf8.decode(bytes.subarray(0, end)), true];
      } catch {
        return [validStart(bytes, (byte) => utf8.decode(byte, { stream: true })), false];
      }
    }
    held = new Uint8Array();
    // A decoder that fails loses its state, so a second one stays a chunk behind.
    decoders ??= [createChunkDecoder(label, name), createChunkDecoder(label, name)];
    try {
      decoders[0](bytes, isLast);
    } catch {
      return [validStart(bytes, decoders[1]), false];
    }
    return [decoders[1](bytes, isLast), true];
  }

  return (raw, isLast) => {
    let bytes = raw;
    if (held.length > 0) {
      bytes = new Uint8Array(held.length + raw.length);
      bytes.set(held);
      bytes.set(raw, held.length);
    }
    // Two bytes are enough to rule out a mark and the wide encodings, so a first line such as "1\n" need not wait.
    if (!encoding && !isLast && bytes.length < 4 && !(bytes[1] && (bytes[0] as number) < 0x80)) {
      held = Uint8Array.from(bytes);
      return { text: '', raw };
    }
    encoding ??= detectEncoding(bytes, resolveEncoding(label));
    const [decoded, isValid] = decode(bytes, encoding, isLast);
    const text = hasText || decoders ? decoded : dropBom(decoded);
    hasText ||= decoded !== '';
    return isValid ? { text, raw } : { text, raw, fault: encodingError(encoding, '').issues[0] };
  };
}

/** Turns the chunks of a source, bytes or strings, into pieces of text without a byte-order mark. */
export class TextPieces {
  readonly #label: string | undefined;
  #readBytes: ReturnType<typeof createByteReader> | undefined;
  #hasText = false;

  /** `label` is the `encoding` option. */
  constructor(label: string | undefined) {
    this.#label = label;
  }

  /** The pieces of the next chunk. */
  *of(chunk: unknown): Generator<Piece> {
    if (typeof chunk === 'string') {
      if (this.#readBytes) yield this.end();
      for (let at = 0; at < chunk.length; at += PIECE_SIZE) {
        const raw = chunk.slice(at, at + PIECE_SIZE);
        yield { text: this.#hasText ? raw : dropBom(raw), raw };
        this.#hasText = true;
      }
      return;
    }
    const bytes = bytesOf(chunk);
    if (!bytes) {
      throw new SerializationError([createIssue('syntax', [], withFound('expected a chunk of text or bytes', chunk))]);
    }
    for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
      this.#readBytes ??= createByteReader(this.#label);
      this.#hasText = true;
      yield this.#readBytes(bytes.subarray(at, at + PIECE_SIZE), false);
    }
  }

  /** What is left when the bytes end. */
  end(): Piece {
    const piece = this.#readBytes?.(new Uint8Array(), true) ?? { text: '', raw: '' };
    this.#readBytes = undefined;
    return piece;
  }
}

/** The size of a piece in bytes. Each half of a surrogate pair counts two, as a chunk may end between them. */
export function sizeOf({ raw }: Piece): number {
  let size = raw.length;
  if (typeof raw !== 'string') return size;
  for (let at = 0; at < raw.length; at++) {
    const unit = raw.charCodeAt(at);
    if (unit > 0x7f) size += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2;
  }
  return size;
}
