import { type ConverterContext, describeChoices, describeValue } from '@wireform/core';
import type { FlagBits, FlagsValue } from './flag-bits.js';
import type { NameTable } from './name-table.js';
import { remember } from './remember.js';
import { refuseRounded, wireInteger } from './wire-integer.js';

/** What reading and writing one flags enum go by, once its options are settled. */
export interface FlagsSettings {
  readonly bits: FlagBits;
  readonly names: NameTable;
  readonly separator: string;
  readonly open: boolean;
  readonly allowsIntegers: boolean;
  /** Whether names must outrank a string of digits that spells one. */
  readonly writesNames: boolean;
  readonly fallback: bigint | undefined;
}

const MAX_CACHED_LENGTH = 512;

/** Splits at a separator, with or without spaces around it. */
export function splitNames(text: string, separator: string): string[] {
  const mark = separator.trim();
  return mark ? text.split(mark).map((name) => name.trim()) : text.trim().replace(/,\s+/g, ',').split(/\s+/);
}

/** Makes the function that reads flags from names, an array or an integer. */
export function flagsReader(settings: FlagsSettings): (raw: unknown, ctx: ConverterContext) => FlagsValue {
  const { bits, names, separator, open, allowsIntegers, writesNames, fallback } = settings;
  const cache = new Map<unknown, FlagsValue>();
  // Without a zero member, 0 is the only spelling of no flags.
  const zeroIsNumber = !names.written.has(bits.isBig ? 0n : 0);

  function unknown(ctx: ConverterContext, hint?: string): bigint {
    return fallback ?? ctx.fail(`expected flags among ${describeChoices([...names.written.values()])}`, hint);
  }

  function nameBits(name: unknown): bigint | undefined {
    const value = typeof name === 'string' ? names.find(name) : undefined;
    return value === undefined ? undefined : bits.toBits(value as FlagsValue);
  }

  function integerBits(integer: bigint, ctx: ConverterContext): bigint {
    if (!allowsIntegers && !(integer === 0n && zeroIsNumber)) return unknown(ctx, 'allowIntegers is false');
    const all = bits.toBits(integer);
    if (all === undefined) return unknown(ctx, 'the number is out of range');
    if (open && bits.toValue(all, integer < 0n) !== undefined) return all;
    const [, remainder] = bits.split(all);
    if (remainder === 0n) return all;
    const hint = open ? 'flags of bigints hold 64-bit values' : 'open: true keeps undeclared bits';
    return (all ^ remainder) | unknown(ctx, hint);
  }

  function listBits(text: string, ctx: ConverterContext): bigint {
    let all = 0n;
    for (const part of splitNames(text, separator)) {
      const whole = nameBits(part);
      if (whole !== undefined) all |= whole;
      // Commas are .NET's form, which is read whatever the separator.
      else for (const name of splitNames(part, ',')) all |= nameBits(name) ?? unknownName(name, ctx);
    }
    return all;
  }

  function unknownName(name: unknown, ctx: ConverterContext): bigint {
    return fallback ?? unknown(ctx, `${describeValue(name)} is not one of them`);
  }

  function readItem(raw: unknown, ctx: ConverterContext, inArray: boolean): bigint {
    if (bits.isBig) refuseRounded(raw, ctx);
    const integer = wireInteger(raw);
    const named = writesNames || integer === undefined ? nameBits(raw) : undefined;
    if (named !== undefined) return named;
    if (integer !== undefined) return integerBits(integer, ctx);
    if (inArray) return unknownName(raw, ctx);
    return typeof raw === 'string' ? listBits(raw, ctx) : unknown(ctx);
  }

  function readAnew(raw: unknown, ctx: ConverterContext): FlagsValue {
    let all = 0n;
    let isNegative = false;
    for (const item of Array.isArray(raw) ? raw : [raw]) {
      all |= readItem(item, ctx, item !== raw);
      isNegative ||= (wireInteger(item) ?? 0n) < 0n;
    }
    const value = bits.toValue(all, isNegative) ?? ctx.fail('expected flags that a number can hold');
    if (typeof raw === 'number' || typeof raw === 'bigint') return remember(cache, raw, value);
    if (typeof raw !== 'string' || raw.length > MAX_CACHED_LENGTH) return value;
    // The copy is needed because a slice of the input would keep the whole input alive.
    return remember(cache, JSON.parse(JSON.stringify(raw)), value);
  }

  const small = new Map<unknown, number>();
  for (const [name, value] of names.exact) {
    if (typeof value === 'number' && value >= 0 && value < 2 ** 31 && wireInteger(name) === undefined) {
      small.set(name, value);
    }
  }

  /** An array is no cache key, so one of exact names is read without bigints. */
  function readArray(items: readonly unknown[], ctx: ConverterContext): FlagsValue {
    let all = 0;
    for (const item of items) {
      const value = small.get(item);
      if (value === undefined) return readAnew(items, ctx);
      all |= value;
    }
    return bits.isBig ? 0n : all;
  }

  return (raw, ctx) => (Array.isArray(raw) ? readArray(raw, ctx) : (cache.get(raw) ?? readAnew(raw, ctx)));
}
