import {
  checkDotnetMoment,
  checkTicks,
  DATE_TIME_KINDS,
  momentOfNanoseconds,
  readMsDate,
  timeConverter,
} from '@wireform/converters';
import { type Converter, type ConverterContext, getOwn, hasProperties } from '@wireform/core';
import { alsoReads } from './also-reads.js';

const TICKS_AT_1970 = 621_355_968_000_000_000n;
const TICKS_PER_MINUTE = 600_000_000n;

/** Reads `/Date()/` beside ISO 8601. */
export function readsMsDates(): Converter {
  return timeConverter(['readsMsDates'], [...DATE_TIME_KINDS, 'zonedDateTime'], (type, form) =>
    alsoReads(type, (wire, ctx) =>
      typeof wire === 'string' && wire[0] === '/' ? form.fromMoment(readMsDate(wire, ctx, type.kind)) : undefined,
    ),
  );
}

function ticksIn(source: unknown, key: string, ctx: ConverterContext, expected: string): bigint {
  const ticks = hasProperties(source) ? getOwn(source, key) : undefined;
  if (typeof ticks === 'bigint' || Number.isSafeInteger(ticks)) return BigInt(ticks as bigint | number);
  // JSON.parse has already rounded a plain number of this size.
  return ctx.fail(expected, Number.isInteger(ticks) ? 'parse() keeps every digit of a large number' : undefined);
}

/** Reads the object that `JavaScriptSerializer` makes of a `DateTimeOffset`'s properties. */
export function readsScriptDateObjects(): Converter {
  const expected = 'expected a DateTimeOffset with the integers UtcTicks and Offset.Ticks';
  return timeConverter(['readsScriptDateObjects'], ['date', 'instant', 'zonedDateTime'], (type, form) =>
    alsoReads(type, (wire, ctx) => {
      if (!hasProperties(wire)) return undefined;
      const offset = ticksIn(getOwn(wire, 'Offset'), 'Ticks', ctx, expected);
      if (offset % TICKS_PER_MINUTE !== 0n) ctx.fail('expected an offset in whole minutes');
      const nanoseconds = (ticksIn(wire, 'UtcTicks', ctx, expected) - TICKS_AT_1970) * 100n;
      return form.fromMoment(
        checkDotnetMoment(momentOfNanoseconds(nanoseconds, Number(offset / TICKS_PER_MINUTE)), ctx),
      );
    }),
  );
}

/** Reads the object that `JavaScriptSerializer` makes of a `TimeSpan`'s properties. */
export function readsScriptSpanObjects(): Converter {
  return timeConverter(['readsScriptSpanObjects'], ['duration'], (type, form) =>
    alsoReads(type, (wire, ctx) => {
      if (!hasProperties(wire)) return undefined;
      const ticks = ticksIn(wire, 'Ticks', ctx, 'expected a TimeSpan with the integer Ticks');
      return form.fromNanoseconds(checkTicks(ticks, ctx) * 100n);
    }),
  );
}
