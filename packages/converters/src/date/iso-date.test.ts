import { runInNewContext } from 'node:vm';
import { ConfigurationError, createSerializer } from '@wireform/core';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { date, isoDate } from './index.js';

const json = createSerializer();
const runs = { seed: 8601, numRuns: 2000 };

afterEach(() => vi.unstubAllEnvs());

test('any Date is written as toISOString() does, and reads back', () => {
  const codec = json.codec(date());
  const common = fc.date({ min: new Date('-000002-01-01'), max: new Date('+010002-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(fc.oneof(common, fc.date({ noInvalidDate: true })), (value) => {
      expect(codec.stringify(value)).toBe(JSON.stringify(value));
      expect(codec.encode(value)).toBe(value.toISOString());
      expect(codec.decode(value.toISOString())).toEqual(value);
    }),
    runs,
  );
});

test('every day of a 400-year cycle agrees with Date', () => {
  const codec = json.codec(date());
  const wrong: string[] = [];
  for (let time = Date.UTC(1800, 0, 1, 23, 59, 59, 999); time < Date.UTC(2201, 0, 1); time += 86_400_000) {
    const text = new Date(time).toISOString();
    if (codec.encode(new Date(time)) !== text || codec.decode(text).getTime() !== time) wrong.push(text);
  }
  expect(wrong).toEqual([]);
});

test('a text with one character changed is refused, or reads as Date reads it', () => {
  const codec = json.codec(date());
  for (const valid of ['2024-02-29T23:59:59.999Z', '2023-10-30T19:00:00Z', '2024-02-29T23:59:59.999+05:30']) {
    for (let at = 0; at < valid.length; at++) {
      for (const character of '0123456789/:-+.TZ x\u0660') {
        const text = valid.slice(0, at) + character + valid.slice(at + 1);
        const result = codec.safeDecode(text);
        if (result.ok) expect(result.value, text).toEqual(new Date(/Z|[+-]\d\d:?\d\d$/.test(text) ? text : `${text}Z`));
      }
    }
  }
});

test.each([
  ['2024-06-15', '2024-06-15T00:00:00.000Z'],
  ['2024-06-15 12:30', '2024-06-15T12:30:00.000Z'],
  ['2024-06-15T12:30:45+0530', '2024-06-15T07:00:45.000Z'],
  ['2024-06-15T12:30:45-05', '2024-06-15T17:30:45.000Z'],
  ['1969-12-31T23:59:59.99999999999999Z', '1969-12-31T23:59:59.999Z'],
  ['0001-01-01T00:00:00', '0001-01-01T00:00:00.000Z'],
  ['0099-05-01T00:00:00Z', '0099-05-01T00:00:00.000Z'],
])('reads %s', (text, expected) => {
  expect(json.decode(date(), text).toISOString()).toBe(expected);
});

test.each([
  ['nope', '"nope"'],
  ['2023-02-30', '"2023-02-30" (there is no such day or time)'],
  ['2023-01-01T25:00:00Z', '"2023-01-01T25:00:00Z" (there is no such day or time)'],
  ['+275760-09-13T00:00:00.001Z', '"+275760-09-13T00:00:00.001Z"'],
  ['/Date(0)/', '"/Date(0)/" (msDate() reads this form)'],
  ['15/06/2024', '"15/06/2024" (dateFormat() reads other patterns)'],
  [1700000000, '1700000000 (epochDate() reads numbers)'],
  [{}, 'an object'],
])('refuses %j', (wire, found) => {
  expect(() => json.decode(date(), wire)).toThrow(`$: expected an ISO 8601 date, found ${found}`);
});

test("noZone: 'local' takes the machine's zone, for a date alone and for early years too", () => {
  vi.stubEnv('TZ', 'America/St_Johns');
  const local = date().using(isoDate({ noZone: 'local' }));
  expect(json.decode(local, '2024-01-15T12:00:00.5').toISOString()).toBe('2024-01-15T15:30:00.500Z');
  expect(json.decode(local, '2024-07-15').toISOString()).toBe('2024-07-15T02:30:00.000Z');
  expect(json.decode(local, '2024-07-15T00:00:00Z').toISOString()).toBe('2024-07-15T00:00:00.000Z');
  const early = json.decode(local, '0099-05-01T06:00:00');
  expect([early.getFullYear(), early.getHours()]).toEqual([99, 6]);
});

test("noZone: 'reject' needs Z or an offset", () => {
  const strict = date().using(isoDate({ noZone: 'reject' }));
  expect(json.decode(strict, '1970-01-01T01:00+01:00').getTime()).toBe(0);
  for (const text of ['2024-06-15', '2024-06-15T12:00:00']) {
    expect(() => json.decode(strict, text)).toThrow('expected a date with Z or an offset');
  }
});

test('only a valid Date is written, from any realm', () => {
  expect(json.encode(date(), runInNewContext('new Date(0)'))).toBe('1970-01-01T00:00:00.000Z');
  expect(() => json.stringify(date(), new Date(Number.NaN))).toThrow('expected a valid Date, found an invalid Date');
  for (const value of ['2024-06-15', 0, null, { getTime: () => 0 }]) {
    expect(() => json.stringify(date(), value as never)).toThrow('$: expected a valid Date');
  }
});

test('a wrong option is refused', () => {
  expect(() => isoDate({ noZone: 'UTC' as never })).toThrow(ConfigurationError);
  expect(() => isoDate({ zone: 'local' } as never)).toThrow(ConfigurationError);
});
