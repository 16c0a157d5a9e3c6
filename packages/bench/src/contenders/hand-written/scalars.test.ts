import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeList } from './checks.js';
import { readIso, readMsDate, writeIso, writeMsDate } from './dates.js';
import { readGuid, writeGuid } from './guid.js';

const dates = fc.date({
  min: new Date('0001-01-01T00:00:00Z'),
  max: new Date('9999-12-31T23:59:59Z'),
  noInvalidDate: true,
});

test('the tuned dates agree with Date in every year', () => {
  const agrees = fc.property(dates, (date) => {
    expect(writeIso(date)).toBe(date.toISOString());
    expect(readIso(date.toISOString())).toEqual(date);
    expect(writeMsDate(date)).toBe(`/Date(${date.getTime()})/`);
    expect(readMsDate(`/Date(${date.getTime()})/`)).toEqual(date);
  });
  fc.assert(agrees, { seed: 1, numRuns: 1000 });
});

test.each(['2024-02-29T01:02:03+05:30', '2000-02-29T23:59:59.1234567-08:00'])('reads %s as Date does', (text) => {
  expect(readIso(text)).toEqual(new Date(text));
});

test.each(['', '1900-02-29T00:00:00Z', '2023-13-01T00:00:00Z', '2023-01-01T25:00:00Z', '2023-01-01T00:00:00Zx'])(
  'refuses the date "%s"',
  (text) => expect(() => readIso(text)).toThrow(TypeError),
);

test('a GUID is read in any case, and keeps its digits', () => {
  expect(readGuid('0123456789ABCDEFfedcba9876543210')).toBe('01234567-89ab-cdef-fedc-ba9876543210');
  expect(writeGuid('01234567-89ab-cdef-fedc-ba9876543210')).toBe('0123456789abcdeffedcba9876543210');
});

test('a list that is flattened in pieces is still one array', () => {
  const items = Array.from({ length: 5000 }, (_, index) => index);
  expect(writeList(items, String)).toBe(JSON.stringify(items));
});
