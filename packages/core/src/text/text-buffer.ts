import { BACKSLASH, DOT, MINUS, QUOTE, ZERO } from './char-codes.js';
import { latin1 } from './latin1.js';
import { numberText, SCALE } from './number-literal.js';
import { quote } from './quote.js';

/** The size of a buffer at rest. */
const SMALL = 16_384;

/** V8 has no longer string. */
const MAX_LENGTH = 2 ** 29;

/** A longer string is joined in as it is, which is quicker than copying it by the character. */
const MAX_COPIED = 256;

/** Each nested call needs a buffer of its own. This many are kept. */
const MAX_IDLE = 8;

const idle: TextBuffer[] = [];

/** The storage of the last long text. Fresh memory costs more than filling it, and the collector may still take it. */
let spare: WeakRef<Uint8Array> | undefined;

/** Writes an integer below 2^31 with at least `width` digits, and gives the index after it. */
function putDigits(bytes: Uint8Array, start: number, value: number, width: number): number {
  let end = start + 1;
  for (let power = 10; power <= value || end - start < width; power *= 10) end++;
  for (let at = end, rest = value; at > start; ) {
    const next = (rest / 10) | 0;
    bytes[--at] = ZERO + rest - next * 10;
    rest = next;
  }
  return end;
}

/**
 * Collects JSON text as bytes, one for each character. Joining strings would make an object for each piece, which the
 * collector must copy for as long as the text grows.
 */
export class TextBuffer {
  private readonly small = new Uint8Array(SMALL);
  private bytes: Uint8Array = this.small;
  // Generated code writes its constants through these, eight bytes at a time, and so may overshoot the limit by seven.
  view = new DataView(this.bytes.buffer);
  limit = SMALL - 8;
  length = 0;
  /** The strings that are not among the bytes, each with its place. */
  private inserts: [at: number, text: string][] | undefined = undefined;

  /** An empty buffer. One that is never finished is simply dropped. */
  static start(): TextBuffer {
    return idle.pop() ?? new TextBuffer();
  }

  /** Adds `count` bytes for the caller to fill, and gives their index. */
  private reserve(count: number): number {
    const at = this.length;
    this.length = at + count;
    if (at + count > this.limit) this.grow(at);
    return at;
  }

  /** Makes room for `length` bytes, of which some are `filled`. */
  grow(filled: number): void {
    if (this.length > MAX_LENGTH) throw new RangeError('Invalid string length');
    let bytes = spare?.deref();
    spare = undefined;
    if (!bytes || bytes.length < this.length + 8) bytes = new Uint8Array(this.length * 4);
    bytes.set(this.bytes.subarray(0, filled));
    this.use(bytes);
  }

  private use(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
    this.limit = bytes.length - 8;
  }

  private insert(text: string): void {
    this.inserts ??= [];
    this.inserts.push([this.length, text]);
  }

  /** Adds text that is JSON already. */
  text(text: string): void {
    if (text.length > MAX_COPIED || !this.copiesText(text)) this.insert(text);
  }

  private copiesText(text: string): boolean {
    const { length } = text;
    const at = this.reserve(length);
    const { bytes } = this;
    for (let index = 0; index < length; index++) {
      const char = text.charCodeAt(index);
      if (char > 255) return this.takeBack(at);
      bytes[at + index] = char;
    }
    return true;
  }

  /** Adds a string, escaped but without its quotes. */
  string(value: string): void {
    if (value.length > MAX_COPIED || !this.copiesString(value)) this.text(quote(value).slice(1, -1));
  }

  private copiesString(value: string): boolean {
    const { length } = value;
    const at = this.reserve(length);
    const { bytes } = this;
    for (let index = 0; index < length; index++) {
      const char = value.charCodeAt(index);
      if ((char - 32) >>> 0 > 255 - 32 || char === QUOTE || char === BACKSLASH) return this.takeBack(at);
      bytes[at + index] = char;
    }
    return true;
  }

  private takeBack(length: number): false {
    this.length = length;
    return false;
  }

  /** Adds a finite number, as `numberText` spells it. */
  number(value: number): void {
    const size = Math.abs(value);
    const isLarge = size >= 2e9;
    const scaled = Math.round(size * SCALE);
    if (isLarge ? !Number.isSafeInteger(size) : size === 0 || scaled / SCALE !== size) {
      this.text(numberText(value));
      return;
    }
    let at = this.reserve(17);
    const { bytes } = this;
    if (value < 0) bytes[at++] = MINUS;
    if (isLarge) {
      const low = size % 1e8;
      at = putDigits(bytes, at, ((size - low) / 1e8) | 0, 1);
      this.length = putDigits(bytes, at, low | 0, 8);
      return;
    }
    at = putDigits(bytes, at, size | 0, 1);
    let fraction = (scaled - (size | 0) * SCALE) | 0;
    if (fraction > 0) bytes[at++] = DOT;
    while (fraction > 0) {
      const first = (fraction / 1000) | 0;
      bytes[at++] = ZERO + first;
      fraction = (fraction - first * 1000) * 10;
    }
    this.length = at;
  }

  /** Gives the text, and hands the buffer on to the next call. */
  finish(): string {
    let text = latin1(this.bytes, this.length);
    if (this.inserts) {
      let joined = '';
      let from = 0;
      for (const [at, inserted] of this.inserts) {
        joined += text.slice(from, at) + inserted;
        from = at;
      }
      text = joined + text.slice(from);
      this.inserts = undefined;
    }
    if (this.bytes !== this.small) {
      if (typeof WeakRef === 'function') spare = new WeakRef(this.bytes);
      this.use(this.small);
    }
    this.length = 0;
    if (idle.length < MAX_IDLE) idle.push(this);
    return text;
  }
}
