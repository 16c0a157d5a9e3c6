import { createIssue, foundPhrase, ignoreRejection, phrase } from '@wireform/core/extend';
import { bytesOf, dropBom } from '@wireform/core/text';
import { streamError } from '../issues.js';
import { createByteReader, type Piece } from './byte-reader.js';

/** A larger chunk is cut up, so that its text never exists all at once and stays in the young generation. */
export const PIECE_SIZE = 65_536;

/** Turns the chunks of a source, bytes or strings, into pieces of text without a byte-order mark. */
export class TextPieces {
  readonly #label: string | undefined;
  #decodeBytes: ReturnType<typeof createByteReader> | undefined;
  #hasText = false;

  /** `label` is the `encoding` option. */
  constructor(label: string | undefined) {
    this.#label = label;
  }

  /** The pieces of the next chunk. */
  *of(chunk: unknown): Generator<Piece> {
    if (typeof chunk === 'string') {
      if (this.#decodeBytes) yield this.end();
      for (let at = 0; at < chunk.length; at += PIECE_SIZE) {
        const raw = chunk.slice(at, at + PIECE_SIZE);
        yield { text: this.#hasText ? raw : dropBom(raw), raw };
        this.#hasText = true;
      }
      return;
    }
    const bytes = bytesOf(chunk);
    if (!bytes) {
      ignoreRejection(chunk);
      throw streamError([createIssue('syntax', [], foundPhrase(phrase`expected a chunk of text or bytes`, chunk))]);
    }
    for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
      this.#decodeBytes ??= createByteReader(this.#label);
      this.#hasText = true;
      yield this.#decodeBytes(bytes.subarray(at, at + PIECE_SIZE), false);
    }
  }

  /** What is left when the bytes end. */
  end(): Piece {
    const piece = this.#decodeBytes?.(new Uint8Array(), true) ?? { text: '', raw: '' };
    this.#decodeBytes = undefined;
    return piece;
  }
}

/** The size of a text in UTF-8. Each half of a surrogate pair counts two bytes, as a chunk may end between them. */
export function utf8Length(text: string): number {
  let size = text.length;
  for (let at = text.search(/[\u0080-\uffff]/); at >= 0 && at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0x7f) size += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2;
  }
  return size;
}

/** The size of a piece in bytes. */
export function sizeOf({ raw }: Piece): number {
  return typeof raw === 'string' ? utf8Length(raw) : raw.length;
}
