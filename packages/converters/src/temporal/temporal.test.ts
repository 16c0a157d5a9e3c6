import { ConfigurationError, createSerializer, object, set } from '@wireform/core';
import fc from 'fast-check';
import { Temporal as Polyfill } from 'temporal-polyfill/full/implementation';
import { describe, expect, test } from 'vitest';
import { dateFormat, epochDate, isoDate, msDate } from '../date/index.js';
import { msDateOffset, Temporal, temporal, timeSpan } from './index.js';

const json = createSerializer();
const runs = { seed: 100, numRuns: 300 };
const [instant, zoned, plain] = [temporal.instant(), temporal.zonedDateTime(), temporal.plainDateTime()];
const [day, time, duration] = [temporal.plainDate(), temporal.plainTime(), temporal.duration()];
const span = duration.using(timeSpan());

test('each type writes what Temporal itself does, to the nanosecond, and reads it back', () => {
  const limit = 8_639_000_000_000_000_000_000n;
  const times = fc.oneof(fc.bigInt(-limit, limit), fc.bigInt(-(10n ** 19n), 10n ** 19n));
  fc.assert(
    fc.property(times, fc.constantFrom('+00:00', '-03:30', '+05:45', '-00:01', '+23:59'), (nanoseconds, offset) => {
      const value = new Temporal.ZonedDateTime(nanoseconds, offset);
      expect(json.encode(zoned, value)).toBe(value.toString({ timeZoneName: 'never' }));
      expect(json.parse(zoned, json.stringify(zoned, value)).toString()).toBe(value.toString());
      const parts = [
        [instant, value.toInstant()],
        [plain, value.toPlainDateTime()],
        [day, value.toPlainDate()],
        [time, value.toPlainTime()],
      ] as const;
      for (const [type, part] of parts) {
        expect(json.encode(type, part as never)).toBe(part.toString());
        expect(json.decode(type, part.toString()).toString()).toBe(part.toString());
      }
    }),
    runs,
  );
});

test('every TimeSpan round-trips in both spellings', () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (ticks) => {
      const value = new Temporal.Instant(0n).until(new Temporal.Instant(ticks * 100n), { largestUnit: 'hours' });
      for (const type of [duration, span]) {
        expect(Temporal.Duration.compare(json.parse(type, json.stringify(type, value)), value)).toBe(0);
      }
    }),
    runs,
  );
});

describe('zonedDateTime', () => {
  test('reads a bracketed zone, and writes the offset alone', () => {
    const value = json.decode(zoned, '2024-06-15T12:30:45+02:00[Europe/Berlin]');
    expect(value.timeZoneId).toBe('Europe/Berlin');
    expect(json.encode(zoned, value)).toBe('2024-06-15T12:30:45+02:00');
    expect(() => json.decode(zoned, '2024-06-15T12:30:45+01:00[Europe/Berlin]')).toThrow('that has this offset');
    expect(() => json.decode(zoned, '2024-06-15T23:59:60+02:00[Europe/Berlin]')).toThrow('ISO 8601');
  });

  test('keeps the instant where the offset has seconds', () => {
    const value = Temporal.ZonedDateTime.from('1970-06-01T12:00[Africa/Monrovia]');
    expect(value.offset).toBe('-00:44:30');
    expect(json.parse(zoned, json.stringify(zoned, value)).epochNanoseconds).toBe(value.epochNanoseconds);
  });

  test('msDateOffset() keeps a negative offset with minutes, and refuses one that .NET lacks', () => {
    const type = zoned.using(msDateOffset());
    const value = json.decode(type, '/Date(0-0330)/');
    expect([value.epochMilliseconds, value.offset]).toEqual([0, '-03:30']);
    expect(json.stringify(type, value)).toBe('"\\/Date(0-0330)\\/"');
    expect(() => json.encode(type, value.withTimeZone('+15:00'))).toThrow('from -14:00 to +14:00');
    expect(() => json.decode(zoned, '/Date(0-0330)/')).toThrow('msDateOffset() reads this form');
  });
});

test.each([
  [plain, '2024-06-15T12:30:45Z', 'with no zone'],
  [plain, '2024-06-15T12:30:45+02:00', 'with no zone'],
  [plain.using(dateFormat('o')), '2024-06-15T12:30:45.0000000Z', 'with no zone'],
  [day, '2024-06-15T12:30', 'with no time'],
  [day, '2023-02-29', 'no such day'],
  [time, '12:30:45+02:00', 'with no zone'],
  [time, '24:00:00', 'a time of day'],
  [instant, '2016-12-31T23:59:60Z', 'no such day or time'],
  [instant.using(isoDate({ noZone: 'reject' })), '2024-06-15', 'with Z or an offset'],
  [duration, '01:02:03', 'timeSpan() reads this form'],
  [duration, { hours: 1 }, 'an ISO 8601 duration'],
  [duration, 'PT1S2S', 'an ISO 8601 duration'],
  [duration, 'P1D2D', 'an ISO 8601 duration'],
  [duration, 'PT1.5H30M', 'an ISO 8601 duration'],
  [duration, 'P1DT', 'an ISO 8601 duration'],
  [span, '25:00:00', 'expected a TimeSpan'],
])('case %# is refused, not trimmed to fit', (type, wire, reason) => {
  expect(() => json.decode(type, wire)).toThrow(reason);
});

test('timeSpan() writes weeks as days, and refuses what no TimeSpan equals', () => {
  const write = (text: string): unknown => json.encode(span, Temporal.Duration.from(text));
  expect(write('P1WT36H')).toBe('8.12:00:00');
  expect(() => write('P1M')).toThrow('without months or years');
  expect(() => write('PT0.000000001S')).toThrow('whole ticks of 100 ns');
  expect(() => write('P10675200D')).toThrow('the range of a TimeSpan');
});

test('values of another Temporal are written, in the ISO calendar, and other values refused', () => {
  expect(json.encode(day, Polyfill.PlainDate.from('2024-06-15').withCalendar('hebrew'))).toBe('2024-06-15');
  expect(() => json.encode(instant, new Date(0) as never)).toThrow(
    'expected a Temporal.Instant, found an instance of Date',
  );
  expect(() => json.encode(day, Temporal.PlainDateTime.from('2024-06-15') as never)).toThrow('a Temporal.PlainDate');
});

test('two texts of one instant are a duplicate in a set', () => {
  expect(() => json.decode(set(instant), ['1970-01-01T00:00Z', '1970-01-01T01:00+01:00'])).toThrow('$[1]');
});

describe('date converters', () => {
  test('epochDate() reads an instant to the nanosecond', () => {
    const type = instant.using(epochDate());
    expect(json.parse(type, '1641974376.123456789').epochNanoseconds).toBe(1641974376123456789n);
    expect(json.stringify(type, new Temporal.Instant(-1n))).toBe('-1');
  });

  test('a listed converter takes only the types that it suits', () => {
    const type = object({ instant, zoned, plain, day, time });
    const value = Temporal.ZonedDateTime.from('1970-01-02T03:00+02:00[+02:00]');
    const members = {
      instant: value.toInstant(),
      zoned: value,
      plain: value.toPlainDateTime(),
      day: value.toPlainDate(),
      time: value.toPlainTime(),
    };
    const iso = { zoned: '1970-01-02T03:00:00+02:00', day: '1970-01-02', time: '03:00:00' };
    expect(json.encode(type, members, { converters: [msDate()] })).toEqual({
      ...iso,
      instant: '/Date(90000000)/',
      plain: '/Date(97200000)/',
    });
    expect(json.encode(type, members, { converters: [dateFormat('d.M.yyyy')] })).toEqual({
      ...iso,
      instant: '2.1.1970',
      plain: '2.1.1970',
      day: '2.1.1970',
    });
  });

  test('dateFormat() serves a plain date and a plain time, and is refused where it does not fit', () => {
    expect(json.decode(day.using(dateFormat("yyyy-MM-dd'T00:00:00'")), '2024-06-15T00:00:00').toString()).toBe(
      '2024-06-15',
    );
    expect(json.decode(time.using(dateFormat('h:mm tt')), '1:05 PM').toString()).toBe('13:05:00');
    expect(() => json.codec(day.using(dateFormat('s')))).toThrow(ConfigurationError);
  });
});
