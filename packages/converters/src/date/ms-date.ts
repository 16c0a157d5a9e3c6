import {
  type Converter,
  type ConverterContext,
  checkOptions,
  defineConverter,
  numberText,
  type SchemaFragment,
  type Type,
} from '@wireform/core';
import { isInDotnetRange } from './calendar.js';
import {
  checkDotnetMoment,
  DATE_TIME_KINDS,
  type Moment,
  type MomentForm,
  OUT_OF_RANGE,
  offsetOf,
  offsetText,
  type TemporalValue,
  timeConverter,
} from './moment.js';

/** The options of {@link msDate} and {@link msDateOffset}. */
export interface MsDateOptions {
  /** Whether `stringify` writes `"\/Date(0)\/"`, as .NET does. True by default. */
  readonly escapeSlashes?: boolean;
}

const RULES = { escapeSlashes: ['<boolean>'] };
const ZONED = ['zonedDateTime'] as const;
const OFFSET_PATTERN = '[+-]((0\\d|1[0-3])[0-5]\\d|1400)';

/** The milliseconds of `/Date(ms)/` or `/Date(ms±hhmm)/`, whatever the offset. */
function readTime(wire: unknown, ctx: ConverterContext): number {
  if (typeof wire === 'string' && wire.startsWith('/Date(') && wire.endsWith(')/')) {
    const end = wire.length - 2;
    const first = wire.charCodeAt(6) === 45 ? 7 : 6;
    let at = first;
    let size = 0;
    for (; at < end; at++) {
      const digit = wire.charCodeAt(at) - 48;
      if (digit < 0 || digit > 9) break;
      size = size * 10 + digit;
    }
    if (at > first && (at === end || /^[+-]\d\d(?:\d\d)?$/.test(wire.slice(at, end)))) {
      const time = first === 7 ? 0 - size : size;
      return isInDotnetRange(time) ? time : ctx.fail(OUT_OF_RANGE);
    }
  }
  const isIso = typeof wire === 'string' && /^\d{4}-/.test(wire);
  return ctx.fail('expected a date such as "/Date(1700000000000)/"', isIso ? 'isoDate() reads ISO 8601' : undefined);
}

/** Reads `/Date(ms±hhmm)/` for a kind of type. Those that hold an instant alone take no notice of the offset. */
export function readMsDate(wire: unknown, ctx: ConverterContext, kind: string): Moment {
  const time = readTime(wire, ctx);
  if (kind === 'date' || kind === 'instant') return { time, nanos: 0, offset: 0 };
  const offset = /\d([+-]\d+)\)/.exec(wire as string)?.[1];
  return checkDotnetMoment({ time, nanos: 0, offset: offset ? offsetOf(offset) : 0 }, ctx);
}

/** A moment's milliseconds as .NET writes them, which drops the rest towards 1970. */
export function wholeMilliseconds({ time, nanos }: Moment): number {
  return time < 0 && nanos > 0 ? time + 1 : time;
}

/** The schema of `/Date()/`. */
export function msDateSchema(direction: 'read' | 'write', writesOffset: boolean): SchemaFragment {
  const offset = direction === 'read' ? `(${OFFSET_PATTERN})?` : writesOffset ? OFFSET_PATTERN : '';
  return { type: 'string', pattern: `^/Date\\(-?\\d{1,15}${offset}\\)/$` };
}

const digitAt = (value: number, unit: number): number => 48 + (((value / unit) | 0) % 10);

/** The escaped JSON text of a time of 13 digits, as those from 2001 to 2286 are. One call makes one flat string. */
function usualText(time: number): string {
  const high = (time / 1e7) | 0;
  const low = (time - high * 1e7) | 0;
  // biome-ignore format: a line for each part
  return String.fromCharCode(
    34, 92, 47, 68, 97, 116, 101, 40,
    digitAt(high, 1e5), digitAt(high, 1e4), digitAt(high, 1e3), digitAt(high, 100), digitAt(high, 10), digitAt(high, 1),
    digitAt(low, 1e6), digitAt(low, 1e5), digitAt(low, 1e4), digitAt(low, 1e3),
    digitAt(low, 100), digitAt(low, 10), digitAt(low, 1),
    41, 92, 47, 34,
  );
}

/** Reads what `usualText` writes between its quotes. */
function readUsualText(text: string): Date | undefined {
  if (text.length !== 23 || !text.startsWith('\\/Date(') || !text.startsWith(')\\/', 20)) return undefined;
  let time = 0;
  for (let at = 7; at < 20; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    time = time * 10 + digit;
  }
  return new Date(time);
}

function msDateFor(type: Type<object>, form: MomentForm, escapeSlashes: boolean): Converter {
  const { kind } = type;
  const isDate = kind === 'date';
  const isZoned = kind === 'zonedDateTime';
  const inside = (value: object, ctx: ConverterContext): string => {
    if (isDate) {
      const time = (value as Date).getTime();
      return isInDotnetRange(time) ? numberText(time) : ctx.fail(OUT_OF_RANGE);
    }
    const moment = checkDotnetMoment(form.toMoment(value), ctx);
    return wholeMilliseconds(moment) + (isZoned ? offsetText(moment.offset ?? 0, '') : '');
  };
  return defineConverter(type, {
    trusted: true,
    read: isDate
      ? (wire, ctx) => new Date(readTime(wire, ctx))
      : (wire, ctx) => form.fromMoment(readMsDate(wire, ctx, kind)),
    readText: isDate ? readUsualText : undefined,
    write: (value, ctx) => `/Date(${inside(value, ctx)})/`,
    writeText(value, ctx) {
      if (!escapeSlashes) return `"/Date(${inside(value, ctx)})/"`;
      const time = isDate ? (value as Date).getTime() : 0;
      return time >= 1e12 && time < 1e13 ? usualText(time) : `"\\/Date(${inside(value, ctx)})\\/"`;
    },
    schema: (direction) => msDateSchema(direction, isZoned),
  });
}

/** Reads `/Date(ms)/` and `/Date(ms-0800)/`, whose offset never shifts the instant, and writes the first. */
export function msDate(options?: MsDateOptions): Converter<Date | TemporalValue<'Instant' | 'PlainDateTime'>> {
  if (options !== undefined) checkOptions('msDate()', options, RULES);
  const escapes = options?.escapeSlashes ?? true;
  return timeConverter(['msDate', escapes], DATE_TIME_KINDS, (type, form) => msDateFor(type, form, escapes));
}

/** Reads and writes a `Temporal.ZonedDateTime` as `/Date(ms-0330)/`, with its offset. */
export function msDateOffset(options?: MsDateOptions): Converter<TemporalValue<'ZonedDateTime'>> {
  if (options !== undefined) checkOptions('msDateOffset()', options, RULES);
  const escapes = options?.escapeSlashes ?? true;
  return timeConverter(['msDateOffset', escapes], ZONED, (type, form) => msDateFor(type, form, escapes));
}
