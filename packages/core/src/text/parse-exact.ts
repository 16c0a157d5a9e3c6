// A parser of our own, because those of jsonc-parser and lossless-json overflow the stack on deep input, and
// jsonc-parser's scanner alone costs as much time as a whole JSON.parse and a large share of the bundle.
import type { IssueCode, IssuePath } from '../errors/issue.js';
import { codeAt, isDigit, isExponent, skipDigits } from './char-codes.js';
import { setOwn } from './json-value.js';
import { type RawNumber, scannedNumber } from './raw-number.js';
import type { TextSettings } from './settings.js';
import { syntaxError } from './syntax-error.js';
import { textError } from './text-error.js';

const QUOTE = 34;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const COLON = 58;
const OPEN_ARRAY = 91;
const BACKSLASH = 92;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const COMMENT_LINE = /.[^\n\r]*/y;

/** Short keys by their hash. Storing under a string that has been a key before spares the engine a look-up. */
const recentKeys: string[] = /* @__PURE__ */ Array.from({ length: 1024 }, () => '');

class Parser {
  readonly #text: string;
  readonly #settings: TextSettings;
  /** For each open container, the key or index that is being read; undefined between two members. */
  readonly #path: (string | number | undefined)[] = [];
  #at = 0;
  #block = '';
  #blockStart = 0;

  constructor(text: string, settings: TextSettings) {
    this.#text = text;
    this.#settings = settings;
  }

  parse(): unknown {
    const path = this.#path;
    const { limits, syntax } = this.#settings;
    const parents: (object | undefined)[] = [];
    let parent: object | undefined;
    let char = this.#peek();
    for (;;) {
      let value: unknown;
      if (parent) {
        if (Array.isArray(parent)) {
          path[path.length - 1] = parent.length;
        } else {
          this.#key(char, parent);
          char = this.#peek();
        }
      }
      if (char === OPEN_OBJECT || char === OPEN_ARRAY) {
        if (parents.length + 1 > limits.maxDepth) {
          this.#refuse('depth', `the nesting is deeper than ${limits.maxDepth} levels`, 'see limits.maxDepth');
        }
        const container = char === OPEN_ARRAY ? [] : {};
        const close = char === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT;
        this.#at++;
        char = this.#peek();
        if (char !== close) {
          parents.push(parent);
          path.push(undefined);
          parent = container;
          continue;
        }
        this.#at++;
        value = container;
      } else {
        value =
          char === QUOTE ? this.#string(false) : char === MINUS || isDigit(char) ? this.#number() : this.#word(char);
      }
      // Store the value, then each container that ends after it.
      for (;;) {
        if (!parent) return this.#peek() < 0 ? value : this.#expect('the end');
        const inArray = Array.isArray(parent);
        const close = inArray ? CLOSE_ARRAY : CLOSE_OBJECT;
        if (inArray) (parent as unknown[]).push(value);
        else setOwn(parent, path[path.length - 1] as string, value);
        path[path.length - 1] = undefined;
        char = this.#peek();
        if (char === COMMA) {
          this.#at++;
          char = this.#peek();
          if (char !== close) break;
          if (syntax !== 'relaxed')
            this.#expect(inArray ? 'a value' : 'a key', "syntax: 'relaxed' reads a trailing comma");
        } else if (char !== close) {
          this.#expect(inArray ? '"," or "]"' : '"," or "}"');
        }
        this.#at++;
        value = parent;
        parent = parents.pop();
        path.pop();
      }
    }
  }

  /** Moves past white space and allowed comments, and gives the code unit there, or -1 at the end. */
  #peek(): number {
    const text = this.#text;
    for (let at = this.#at; ; at++) {
      const char = codeAt(text, at);
      if (char === 32 || char === 10 || char === 13 || char === 9) continue;
      this.#at = at;
      if (char !== SLASH || !this.#comment()) return char;
      at = this.#at - 1;
    }
  }

  #comment(): boolean {
    const text = this.#text;
    const at = this.#at;
    if (this.#settings.syntax !== 'relaxed') return false;
    if (text[at + 1] === '*') {
      const end = text.indexOf('*/', at + 2);
      if (end < 0) this.#expect('"*/"', undefined, text.length);
      this.#at = end + 2;
    } else if (text[at + 1] === '/') {
      COMMENT_LINE.lastIndex = at;
      COMMENT_LINE.test(text);
      this.#at = COMMENT_LINE.lastIndex;
    }
    return this.#at > at;
  }

  /** Reads a key into the path, and the colon after it. */
  #key(char: number, parent: object): void {
    if (char !== QUOTE) this.#expect('a key');
    const start = this.#at;
    const key = this.#string(true);
    this.#path[this.#path.length - 1] = key;
    if (this.#settings.duplicateKeys === 'error' && Object.hasOwn(parent, key)) {
      this.#at = start;
      this.#refuse('duplicate', 'the key is repeated', "duplicateKeys: 'last' keeps the last value");
    }
    if (this.#peek() !== COLON) this.#expect('":"');
    this.#at++;
  }

  #string(isKey: boolean): string {
    const text = this.#text;
    const start = this.#at + 1;
    let end = start;
    let hash = 0;
    let escaped = false;
    for (let char = codeAt(text, end); char !== QUOTE; char = codeAt(text, end)) {
      if (char === BACKSLASH) {
        end = this.#escape(end);
        escaped = true;
      } else {
        if (char < 32) this.#expect('a closing quote', 'escape line breaks and control characters in strings', end);
        hash = ((hash << 5) - hash + char) & 1023;
        end++;
      }
    }
    this.#at = end + 1;
    if (escaped) return JSON.parse(text.slice(start - 1, end + 1));
    const length = end - start;
    if (!isKey || length > 40) return this.#copy(start, end);
    let key = recentKeys[hash] as string;
    let same = key.length === length;
    for (let index = 0; same && index < length; index++)
      same = key.charCodeAt(index) === text.charCodeAt(start + index);
    if (!same) recentKeys[hash] = key = this.#copy(start, end);
    return key;
  }

  /** Checks the escape that starts at `at`, and gives its end. */
  #escape(at: number): number {
    const text = this.#text;
    ESCAPE.lastIndex = at;
    if (ESCAPE.test(text)) return ESCAPE.lastIndex;
    const cutOff = /^.(u[\da-fA-F]{0,3})?$/.test(text.slice(at));
    return this.#expect('an escape', 'a backslash is written as two', cutOff ? text.length : at);
  }

  #number(): number | RawNumber {
    const text = this.#text;
    const start = this.#at;
    const first = codeAt(text, start) === MINUS ? start + 1 : start;
    let end = first;
    let digits = 0;
    let scale = 1;
    let char = codeAt(text, end);
    for (; isDigit(char); char = codeAt(text, ++end)) digits = digits * 10 + (char - ZERO);
    if (end === first) this.#expect('a digit', undefined, end);
    if (end > first + 1 && codeAt(text, first) === ZERO) this.#expect('a number without leading zeros');
    const wholeDigits = end - first;
    if (char === DOT) {
      for (char = codeAt(text, ++end); isDigit(char); char = codeAt(text, ++end)) {
        digits = digits * 10 + (char - ZERO);
        scale *= 10;
      }
      if (scale === 1) this.#expect('a digit', undefined, end);
    }
    const padded = scale > 1 && codeAt(text, end - 1) === ZERO;
    const hasExponent = isExponent(char);
    if (hasExponent) {
      char = codeAt(text, ++end);
      if (char === PLUS || char === MINUS) end++;
      if (!isDigit(codeAt(text, end))) this.#expect('a digit', undefined, end);
      end = skipDigits(text, end, 1);
    }
    const { maxNumberLength } = this.#settings.limits;
    if (end - start > maxNumberLength) {
      this.#refuse('limit', `the number is longer than ${maxNumberLength} characters`, 'see limits.maxNumberLength');
    }
    this.#at = end;
    // Up to 15 digits, both operands are exact, and the quotient prints as the literal unless it is below 1e-6.
    if (!padded && !hasExponent && end - first < 16 && (scale === 1 || digits * 1e6 >= scale)) {
      return (first > start ? -digits : digits) / scale;
    }
    const literal = this.#copy(start, end);
    if (padded || wholeDigits > 16) return scannedNumber(literal);
    const nearest = Number(literal);
    return Math.abs(nearest) <= Number.MAX_SAFE_INTEGER && `${nearest}` === literal ? nearest : scannedNumber(literal);
  }

  #word(char: number): boolean | null {
    const text = this.#text;
    const value = char === 116 ? true : char === 102 ? false : null;
    const word = `${value}`;
    if (!text.startsWith(word, this.#at)) {
      this.#expect('a value', undefined, word.startsWith(text.slice(this.#at)) ? text.length : this.#at);
    }
    this.#at += word.length;
    return value;
  }

  /** In V8 a slice keeps its whole source alive, so slices are taken from a small copy of the text nearby. */
  #copy(start: number, end: number): string {
    if (end - this.#blockStart > this.#block.length) {
      this.#blockStart = start - 1;
      this.#block = ` ${this.#text.slice(start, end + 2048)}`;
    }
    return this.#block.slice(start - this.#blockStart, end - this.#blockStart);
  }

  #reached(): IssuePath {
    return this.#path.filter((key) => key !== undefined);
  }

  #expect(expected: string, hint?: string, at = this.#at): never {
    throw syntaxError(this.#text, at, this.#reached(), expected, hint);
  }

  #refuse(code: IssueCode, reason: string, hint: string): never {
    throw textError(code, this.#reached(), reason, hint, this.#text.slice(0, this.#at));
  }
}

/**
 * Reads JSON as `JSON.parse` does, but a number is a `RawNumber` when its double would print otherwise or lies
 * beyond the safe integers. Applies the limits, `syntax` and `duplicateKeys`, and says where and why text is no JSON.
 */
export function parseExact(text: string, settings: TextSettings): unknown {
  return new Parser(text, settings).parse();
}
