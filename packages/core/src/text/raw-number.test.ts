import { expect, it } from 'vitest';
import { isNumberLiteral, isRawNumber, RawNumber, scannedNumber } from './raw-number.js';

it.each(['0', '-0', '1.50', '1E+05', '9007199254740993'])('keeps %s', (text) => {
  const raw = new RawNumber(text);
  expect(`${raw}`).toBe(text);
  expect(Object.isFrozen(raw)).toBe(true);
  expect(scannedNumber(text)).toStrictEqual(raw);
});

it.each(['', '01', '+1', '1.', '.5', '1e', ' 1', '1\n', 'NaN', '0x10', '1,"admin":true'])('refuses %j', (text) => {
  expect(isNumberLiteral(text)).toBe(false);
  expect(() => new RawNumber(text)).toThrow(TypeError);
});

it('refuses a number, which may have been rounded already', () => {
  expect(() => new RawNumber(1.5 as never)).toThrow(TypeError);
});

it('checks a text of 10 MB', () => {
  expect(isNumberLiteral('1'.repeat(1e7))).toBe(true);
  expect(isNumberLiteral(`${'1'.repeat(1e7)}x`)).toBe(false);
});

it('is known by its brand, not by its shape', () => {
  const fromOtherBuild = Object.create({ [Symbol.for('wireform.RawNumber')]: true });
  expect(fromOtherBuild).toBeInstanceOf(RawNumber);
  expect([scannedNumber('1'), fromOtherBuild, { text: '1' }, null].map(isRawNumber)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it('is written exactly by JSON.stringify, or not at all', () => {
  expect(JSON.stringify([new RawNumber('1.5')])).toBe('[1.5]');
  const write = (): string => JSON.stringify([new RawNumber('1.50')]);
  if ('rawJSON' in JSON) expect(write()).toBe('[1.50]');
  else expect(write).toThrow('use stringifyJson');
});
