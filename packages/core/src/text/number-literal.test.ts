import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  exactValue,
  expandLiteral,
  isDigitsOnly,
  normalizeLiteral,
  numberText,
  splitLiteral,
  survivesAsDouble,
} from './number-literal.js';
import { RawNumber, scannedNumber } from './raw-number.js';

it('splits a literal without expanding it', () => {
  expect(splitLiteral('-0.0150E+999999999')).toEqual({ sign: '-', digits: '150', exponent: 999_999_995 });
  expect(splitLiteral('0.00')).toEqual({ sign: '', digits: '', exponent: -2 });
});

it('gives literals one spelling exactly when they have one value', () => {
  const groups = [['150', '1.5e2', '150.00', '1500E-1'], ['-150'], ['15'], ['0', '-0', '0.0e9']];
  for (const group of groups) expect(new Set(group.map(normalizeLiteral)).size).toBe(1);
  expect(new Set(groups.flat().map(normalizeLiteral)).size).toBe(groups.length);
});

it('knows a literal of digits alone', () => {
  expect(['-12', '1.0', '1e2', '1E2'].map(isDigitsOnly)).toEqual([true, false, false, false]);
});

it.each([
  ['0.1', true],
  ['1.50', true],
  ['1e23', true],
  ['9007199254740992', true],
  ['9007199254740993', false],
  ['0.10000000000000001', false],
  ['1e999', false],
  ['1e-999', false],
])('says whether %s survives as a double', (literal, survives) => {
  expect(survivesAsDouble(literal)).toBe(survives);
});

it.each([
  ['1.50', '1.50'],
  ['1E-05', '0.00001'],
  ['-1.50e1', '-15.0'],
  ['1.5e+3', '1500'],
  ['0e999999999', '0'],
  ['0e-2', '0.00'],
  ['1e9', '1000000000'],
  ['1e10', undefined],
  ['1e999999999', undefined],
  ['1e-999999999', undefined],
  ['12345678901', undefined],
])('expands %s within ten characters', (literal, expanded) => {
  expect(expandLiteral(literal, 10)).toBe(expanded);
});

it.each([
  ['9007199254740991', 9007199254740991],
  ['9007199254740992', 9007199254740992n],
  ['-9007199254740993', -9007199254740993n],
  ['1.50', 1.5],
  ['1e21', 1e21],
  ['1e999', new RawNumber('1e999')],
  ['0.10000000000000001', new RawNumber('0.10000000000000001')],
])('holds %s exactly, and frozen', (literal, value) => {
  const exact = exactValue(scannedNumber(literal));
  expect(exact).toStrictEqual(value);
  expect(Object.isFrozen(exact)).toBe(true);
});

it('writes the sign of zero', () => {
  expect([0, -0, 1.5, 1e21].map(numberText)).toEqual(['0', '-0', '1.5', '1e+21']);
});

it('gets through literals of 10 MB', () => {
  const zeros = '0'.repeat(1e7);
  expect(survivesAsDouble(`1.${zeros}`)).toBe(true);
  expect(survivesAsDouble(`0.${zeros}1`)).toBe(false);
  expect(expandLiteral(`1${zeros}e-1`, 1000)).toBeUndefined();
});

it('numberText prints what the runtime prints', () => {
  const scaled = fc
    .tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(6))
    .map(([digits, cut, scale]) => Math.trunc(digits / 10 ** cut) / 10 ** scale);
  const edges = fc.constantFrom(2e9, 2e9 - 0.0001, 2e9 + 0.5, 1e-4, 1e-5, 0.99995, 1e16, 2 ** 53 - 1, 20e8 + 1, 3e12);
  fc.assert(
    fc.property(fc.oneof(scaled, edges, fc.double({ noNaN: true, noDefaultInfinity: true })), (value) => {
      expect(numberText(value)).toBe(Object.is(value, -0) ? '-0' : JSON.stringify(value));
    }),
    { seed: 9, numRuns: 20_000 },
  );
});
