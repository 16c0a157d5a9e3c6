import { ConfigurationError, createSerializer } from '@wireform/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { date, dateFormat } from './index.js';

const json = createSerializer();
const formatted = (pattern: string) => json.codec(date().using(dateFormat(pattern)));

test.each([
  ['o', 1],
  ['yyyyMMddHHmmssFFF', 1],
  ['dddd d MMMM yyyy gg, h:m:s.FFFFFFF tt zzz', 1],
  ['s', 1000],
  ['u', 1000],
  ['r', 1000],
  ['dd/MM/yyyy HH:mm', 60_000],
  ['D', 86_400_000],
])('%s round-trips to %i ms', (pattern, step) => {
  const codec = formatted(pattern);
  fc.assert(
    fc.property(fc.integer({ min: -62_135_596_800_000, max: 253_402_300_799_999 }), (time) => {
      expect(codec.parse(codec.stringify(new Date(time))).getTime()).toBe(Math.floor(time / step) * step);
    }),
    { seed: 1123, numRuns: 300 },
  );
});

test('r is the form of toUTCString()', () => {
  expect(formatted('r').encode(new Date(1_718_454_645_000))).toBe(new Date(1_718_454_645_000).toUTCString());
});

test('text in a pattern stays text, in JSON and on reading', () => {
  const codec = formatted(`yyyy'"(.*)<\\\\\n'`);
  const value = new Date('2024-01-01');
  expect(codec.stringify(value, { escape: 'html' })).toBe('"2024\\"(.*)\\u003c\\\\\\n"');
  expect(codec.parse(codec.stringify(value))).toEqual(value);
  expect(codec.safeDecode('2024"xy<\\\n').ok).toBe(false);
});

test('digits are no fraction without the dot before F', () => {
  const codec = formatted('yyyy ss.FFF');
  expect(codec.decode('1970 01.5').getTime()).toBe(1500);
  expect(codec.decode('1970 01').getTime()).toBe(1000);
  expect(codec.safeDecode('1970 015').ok).toBe(false);
});

test('errors name the pattern and the cause', () => {
  expect(() => formatted('dd/MM/yyyy').decode('30/02/2023')).toThrow(
    '$: expected a date in the format "dd/MM/yyyy", found "30/02/2023" (there is no such day or time)',
  );
  expect(() => formatted('yyyyMMdd').decode(20240615)).toThrow('"yyyyMMdd", found 20240615');
  expect(() => formatted('YYYY-MM-DD').decode('2024-06-15')).toThrow('spell the year yyyy and the day dd');
  expect(() => formatted('s').encode(new Date('+010000-01-01'))).toThrow('in the years 1 to 9999');
});

test.each(['', 'x', '%', '%%', 'yyyy"', 'ss.ffffffff', undefined, 5])('the pattern %j is refused', (pattern) => {
  expect(() => dateFormat(pattern as string)).toThrow(ConfigurationError);
});
