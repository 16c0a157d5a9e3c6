import {
  type Converter,
  type ConverterContext,
  checkOptions,
  defineConverter,
  isNumberLiteral,
  jsonKindOf,
  splitLiteral,
} from '@wireform/core';
import { isInDotnetRange } from './calendar.js';
import { type Moment, momentOfNanoseconds, OUT_OF_RANGE, type TemporalValue, timeConverter } from './moment.js';

/** The options of {@link epochDate}. */
export interface EpochDateOptions {
  /** `'seconds'` by default. */
  readonly unit?: 'seconds' | 'milliseconds';
}

const RULES = { unit: ['seconds', 'milliseconds'] };
const KINDS = ['date', 'instant'] as const;

const UNITS = {
  seconds: { scale: 1000, digits: 9, hint: "epochDate({ unit: 'milliseconds' }) reads milliseconds" },
  milliseconds: { scale: 1, digits: 6, hint: "the other unit is 'seconds', but so large a number counts a finer one" },
};

/** The floor of a literal times 10^shift. It works on the digits, since 1.005 * 1000 is below 1005 in binary. */
function shiftedFloor(literal: string, shift: number): bigint {
  const { sign, digits, exponent } = splitLiteral(literal);
  const length = digits ? Math.max(digits.length + exponent + shift, 0) : 0;
  const whole = BigInt(digits.slice(0, length).padEnd(length, '0'));
  return sign ? -whole - (/[1-9]/.test(digits.slice(length)) ? 1n : 0n) : whole;
}

function readEpoch(wire: unknown, ctx: ConverterContext, unit: keyof typeof UNITS): Moment {
  const { scale, digits, hint } = UNITS[unit];
  const literal = typeof wire === 'string' || jsonKindOf(wire) === 'number' ? String(wire) : '';
  if (!isNumberLiteral(literal)) {
    ctx.fail(`expected ${unit} since 1970`, /^\d{4}-/.test(literal) ? 'isoDate() reads ISO 8601' : undefined);
  }
  // The rough test comes first, so that a huge exponent is never expanded.
  const moment = Math.abs(Number(literal) * scale) < 1e15 && momentOfNanoseconds(shiftedFloor(literal, digits), 0);
  if (moment && isInDotnetRange(moment.time)) return moment;
  return ctx.fail(`expected ${unit} since 1970 in the years 1 to 9999`, hint);
}

/**
 * Reads and writes a date as Unix time. Reads fractions and numeric strings too; writes the floor.
 *
 * @example
 * t.date().using(epochDate({ unit: 'milliseconds' }));
 */
export function epochDate(options?: EpochDateOptions): Converter<Date | TemporalValue<'Instant'>> {
  if (options !== undefined) checkOptions('epochDate()', options, RULES);
  const unit = options?.unit ?? 'seconds';
  return timeConverter(['epochDate', unit], KINDS, (type, form) => {
    const { scale } = UNITS[unit];
    const isDate = type.kind === 'date';
    const write = (value: object, ctx: ConverterContext): number => {
      const time = isDate ? (value as Date).getTime() : form.toMoment(value).time;
      return isInDotnetRange(time) ? Math.floor(time / scale) + 0 : ctx.fail(OUT_OF_RANGE);
    };
    const minimum = -62_135_596_800_000 / scale;
    const limit = 253_402_300_800_000 / scale;
    return defineConverter(type, {
      // An instant needs more digits than the double that a trusted converter gets.
      trusted: isDate,
      read(wire, ctx) {
        if (isDate && typeof wire === 'number' && Number.isInteger(wire) && wire >= minimum && wire < limit) {
          return new Date(wire * scale);
        }
        return form.fromMoment(readEpoch(wire, ctx, unit));
      },
      write,
      schema: (direction) =>
        direction === 'write'
          ? { type: 'integer', minimum, maximum: limit - 1 }
          : { type: 'number', minimum, exclusiveMaximum: limit },
    });
  });
}
