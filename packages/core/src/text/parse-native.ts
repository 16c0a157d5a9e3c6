import { codeAt, DOT, isDigit, isExponent, MINUS, NINE, PLUS, skipDigits, ZERO } from './char-codes.js';
import { survivesAsDouble } from './number-literal.js';
import type { TextSettings } from './settings.js';

/**
 * What a reader needs to know of a number, each level including those before it: its nearest double; whether it is an
 * integer; its exact value; or how it is spelled.
 */
export type Precision = 'double' | 'integer' | 'value' | 'spelling';

/** An unsigned number between the punctuation that surrounds a value, which dates, GUIDs and digit strings lack. */
const LITERAL = /(?<=(?:^|[:,[])\s*-?)[\d.]+(?:[eE][+-]?\d+)?(?=\s*(?:[,\]}]|$))/y;
const EXPONENT = /[eE][+-]?\d+(?![\w"-])/g;

function isNumberPart(char: number): boolean {
  return isDigit(char) || isExponent(char) || char === DOT || char === MINUS || char === PLUS;
}

/** A literal longer than the limit cannot fit between two samples. */
function hasLongLiteral(text: string, maxLength: number): boolean {
  const step = Math.floor(maxLength);
  for (let end = step; end < text.length; end += step) {
    let start = end;
    while (isNumberPart(codeAt(text, end))) end++;
    while (isNumberPart(codeAt(text, start - 1))) start--;
    if (end - start > step && /[\s:,[]/.test(text[start - 1] ?? ' ')) return true;
  }
  return false;
}

/** Whether there is a literal whose digits end at `end`, and its double hides something that `precision` asks for. */
function isLossy(text: string, end: number, precision: Precision): boolean {
  let before = skipDigits(text, end - 1, -1);
  if (codeAt(text, before) === DOT) before = skipDigits(text, before - 1, -1);
  LITERAL.lastIndex = before + 1;
  const literal = LITERAL.exec(text)?.[0];
  if (!literal) return false;
  const nearest = Number(literal);
  if (precision === 'integer' && !Number.isInteger(nearest)) return false;
  return `${nearest}` !== literal && (precision === 'spelling' || !survivesAsDouble(literal));
}

/** Looks at the digits around each dot. A double keeps 15 digits, so nearly all are passed by their length alone. */
function hasLossyFraction(text: string, precision: Precision): boolean {
  for (let dot = text.indexOf('.'); dot >= 0; dot = text.indexOf('.', dot + 1)) {
    const end = skipDigits(text, dot + 1, 1);
    const wholeDigits = dot - 1 - skipDigits(text, dot - 1, -1);
    let suspect = wholeDigits + end - dot > 16;
    if (precision === 'spelling') {
      suspect ||= codeAt(text, end - 1) === ZERO || (end - dot > 7 && codeAt(text, dot + 6) === ZERO);
    } else if (suspect && precision === 'integer' && wholeDigits < 15 && !isExponent(codeAt(text, end))) {
      // Below 1e14, only a fraction within 0.01 of an integer can round to it.
      const tenths = codeAt(text, dot + 1);
      suspect = (tenths === ZERO || tenths === NINE) && tenths === codeAt(text, dot + 2);
    }
    if (suspect && isLossy(text, end, precision)) return true;
  }
  return false;
}

/** Looks for `1e-400` and `60000000000000000001e-19`. The search is for the dash, which is rarer than the letter. */
function hasLossyNegativeExponent(text: string, precision: Precision): boolean {
  for (let dash = text.indexOf('-'); dash >= 0; ) {
    // It takes an exponent of three digits, or 16 digits before it, to lose anything.
    if (
      isExponent(codeAt(text, dash - 1)) &&
      (isDigit(codeAt(text, dash + 3)) || isNumberPart(codeAt(text, dash - 17))) &&
      isLossy(text, dash - 1, precision)
    ) {
      return true;
    }
    // Neither fits between two dashes of a GUID or a date, so those are reached without a search.
    if (codeAt(text, dash + 5) === MINUS) dash += 5;
    else if (codeAt(text, dash + 3) === MINUS) dash += 3;
    else dash = text.indexOf('-', dash + 1);
  }
  return false;
}

function hasRespelledExponent(text: string): boolean {
  EXPONENT.lastIndex = 0;
  for (let match = EXPONENT.exec(text); match; match = EXPONENT.exec(text)) {
    if (isLossy(text, match.index, 'spelling')) return true;
  }
  return false;
}

function hidesPrecision(text: string, precision: Precision): boolean {
  if (precision === 'double') return false;
  if (hasLossyFraction(text, precision)) return true;
  return precision === 'spelling' ? hasRespelledExponent(text) : hasLossyNegativeExponent(text, precision);
}

/**
 * The result of `JSON.parse` where that serves `precision` and the settings, or else undefined: `parseExact` must then
 * read the text. The caller checks the result for its depth, and for numbers beyond the safe integers.
 */
export function parseNative(text: string, precision: Precision, settings: TextSettings): unknown {
  if (
    settings.duplicateKeys === 'error' ||
    hasLongLiteral(text, settings.limits.maxNumberLength) ||
    hidesPrecision(text, precision)
  ) {
    return undefined;
  }
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
