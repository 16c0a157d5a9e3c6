import { type Converter, type ConverterContext, defineConverter } from '@wireform/core';
import { timeOfDay } from './calendar.js';
import { type DurationForm, pad, type TemporalValue, timeConverter } from './moment.js';

const KINDS = ['duration'] as const;
const TEXT = /^(-?)(?:(\d{1,8})\.)?(\d{1,8}):(\d{1,8}):(\d{1,8})(?:\.(\d{1,7}))?$/;
const TICKS_PER_SECOND = 10_000_000n;

/** Gives back a count of 100 ns ticks that a C# `TimeSpan` can hold, and reports any other. */
export function checkTicks(ticks: bigint, ctx: ConverterContext): bigint {
  if (BigInt.asIntN(64, ticks) === ticks) return ticks;
  return ctx.fail('expected a duration within 10675199.02:48:05.4775807, the range of a TimeSpan');
}

/** A duration in 100 ns ticks. One that no `TimeSpan` equals is reported. */
export function ticksOf(value: object, form: DurationForm, ctx: ConverterContext): bigint {
  const length =
    form.toNanoseconds(value) ??
    ctx.fail('expected a duration without months or years', 'their length varies; round() with relativeTo gives days');
  if (length % 100n === 0n) return checkTicks(length / 100n, ctx);
  return ctx.fail(
    'expected a duration in whole ticks of 100 ns',
    "round({ smallestUnit: 'nanosecond', roundingIncrement: 100 }) gives one",
  );
}

/** Reads `[-][d.]hh:mm:ss[.fffffff]` as ticks, or reports it. */
export function readTimeSpan(wire: unknown, ctx: ConverterContext): bigint {
  const [, sign, days = '0', hour, minute, second, fraction = ''] = (typeof wire === 'string' && TEXT.exec(wire)) || [];
  const millis = timeOfDay(Number(hour), Number(minute), Number(second));
  if (Number.isNaN(millis)) ctx.fail('expected a TimeSpan such as "02:03:04" or "1.02:03:04.005"');
  const size = BigInt(Number(days) * 86_400 + millis / 1000) * TICKS_PER_SECOND + BigInt(fraction.padEnd(7, '0'));
  return checkTicks(sign ? -size : size, ctx);
}

function writeTimeSpan(ticks: bigint): string {
  const size = ticks < 0n ? -ticks : ticks;
  const seconds = Number(size / TICKS_PER_SECOND);
  const fraction = size % TICKS_PER_SECOND;
  const days = Math.floor(seconds / 86_400);
  const clock = [(seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60].map((part) => pad(Math.floor(part), 2));
  return `${ticks < 0n ? '-' : ''}${days ? `${days}.` : ''}${clock.join(':')}${fraction ? `.${pad(fraction, 7)}` : ''}`;
}

/** Reads and writes a `Temporal.Duration` as .NET spells a `TimeSpan`: `"1.02:03:04.0050000"`. A day is 24 hours. */
export function timeSpan(): Converter<TemporalValue<'Duration'>> {
  return timeConverter(['timeSpan'], KINDS, (type, form) =>
    defineConverter(type, {
      trusted: true,
      read: (wire, ctx) => form.fromNanoseconds(readTimeSpan(wire, ctx) * 100n),
      write: (value, ctx) => writeTimeSpan(ticksOf(value, form, ctx)),
      schema: { type: 'string', pattern: '^-?(\\d{1,8}\\.)?([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,7})?$' },
    }),
  );
}
