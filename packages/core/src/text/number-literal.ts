import { RawNumber } from './raw-number.js';

/** A decimal number as `sign digits × 10^exponent`. `digits` has no leading zero, and is empty for zero. */
interface DecimalParts {
  readonly sign: string;
  readonly digits: string;
  readonly exponent: number;
}

/** Takes a JSON number apart without expanding its exponent. */
export function splitLiteral(literal: string): DecimalParts {
  const [, sign = '', whole = '', fraction = '', power = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:[eE](.+))?$/.exec(literal) ?? [];
  return { sign, digits: (whole + fraction).replace(/^0+/, ''), exponent: Number(power) - fraction.length };
}

/** One spelling for all literals of the same value. */
export function normalizeLiteral(literal: string): string {
  const { sign, digits, exponent } = splitLiteral(literal);
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? '0' : `${sign}${digits.slice(0, end)}e${exponent + digits.length - end}`;
}

/** Whether a literal is an integer written with digits alone. */
export function isDigitsOnly(literal: string): boolean {
  return !/[.eE]/.test(literal);
}

/** Whether the nearest double is written back as the same value. */
export function survivesAsDouble(literal: string): boolean {
  if (literal.length < 16 && !/[eE]/.test(literal)) return true;
  const nearest = Number(literal);
  return Number.isFinite(nearest) && normalizeLiteral(String(nearest)) === normalizeLiteral(literal);
}

/** Spells a literal without an exponent and with its scale; undefined when that is longer than `maxLength`. */
export function expandLiteral(literal: string, maxLength: number): string | undefined {
  let text = literal;
  if (/[eE]/.test(literal)) {
    const { sign, digits, exponent } = splitLiteral(literal);
    if (exponent >= 0 && !digits) return `${sign}0`;
    if (Math.abs(exponent) > maxLength) return undefined;
    const padded = exponent >= 0 ? digits + '0'.repeat(exponent) : digits.padStart(1 - exponent, '0');
    text = sign + (exponent >= 0 ? padded : `${padded.slice(0, exponent)}.${padded.slice(exponent)}`);
  }
  return text.length > maxLength ? undefined : text;
}

/** A number as untyped JSON holds it: an unsafe integer is a bigint, and a value that a double would change stays raw. */
export function exactValue(raw: RawNumber): number | bigint | RawNumber {
  const nearest = Number(raw.text);
  if (isDigitsOnly(raw.text)) return Number.isSafeInteger(nearest) ? nearest : BigInt(raw.text);
  return survivesAsDouble(raw.text) ? nearest : new RawNumber(raw.text);
}

/** The JSON text of a finite number. Unlike `JSON.stringify`, it keeps the sign of zero. */
export function numberText(value: number): string {
  // Small integers print several times faster than doubles, so a price or a timestamp is put together from two of them.
  const hundredths = (value * 100 + 0.5) | 0;
  const cents = hundredths % 100;
  if (cents > 0 && hundredths / 100 === value)
    return `${value | 0}${cents < 10 ? '.0' : '.'}${cents % 10 ? cents : cents / 10}`;
  if (value < 2e9 || !Number.isSafeInteger(value)) return Object.is(value, -0) ? '-0' : `${value}`;
  const low = value % 1e8;
  return `${((value - low) / 1e8) | 0}${`${(1e8 + low) | 0}`.slice(1)}`;
}
