import { type ConverterContext, RawNumber, type SchemaFragment } from '@wireform/core';

/** The bound on digits keeps `BigInt` from working through a long string. */
const INTEGER = /^-?(?:0|[1-9]\d{0,999})$/;

/** The integer that a wire number or a string of digits stands for. A double beyond the safe range stands for none. */
export function wireInteger(raw: unknown): bigint | undefined {
  if (typeof raw === 'bigint') return raw;
  const isInteger = typeof raw === 'string' ? INTEGER.test(raw) : Number.isSafeInteger(raw);
  return isInteger ? BigInt(raw as string | number) : undefined;
}

/** Refuses a double beyond the safe range. It may be a declared value that was rounded, so no fallback may hide it. */
export function refuseRounded(raw: unknown, ctx: ConverterContext): void {
  if (typeof raw !== 'number' || Math.abs(raw) <= Number.MAX_SAFE_INTEGER) return;
  ctx.fail('expected an integer with all its digits', 'it may be rounded already: parse() reads it exactly');
}

/** An integer as a number; undefined when a number cannot hold it. */
export function safeNumber(integer: bigint): number | undefined {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** A number as `encode` gives it. */
export function wireNumber(value: number | bigint): number | RawNumber {
  return typeof value === 'number' ? value + 0 : (safeNumber(value) ?? new RawNumber(`${value}`));
}

/** The schema of any integer that a number, or else a bigint, can hold. */
export function integerSchema(isBig: boolean): SchemaFragment {
  const limit = Number.MAX_SAFE_INTEGER;
  return isBig ? { type: 'integer' } : { type: 'integer', minimum: -limit, maximum: limit };
}

/** The schema of some numbers. Beyond the safe range a schema's own numbers would be rounded, so none is listed. */
export function numbersSchema(values: readonly (number | bigint)[]): SchemaFragment {
  const numbers = values.map((value) => (typeof value === 'bigint' ? safeNumber(value) : value));
  if (numbers.includes(undefined)) return { type: 'integer' };
  return { type: numbers.every(Number.isInteger) ? 'integer' : 'number', enum: numbers };
}
