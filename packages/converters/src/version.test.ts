import { createSerializer } from '@wireform/core';
import { expect, it } from 'vitest';
import { version } from './version.js';

const { decode, encode } = createSerializer();

it.each([
  ['1.0', { major: 1, minor: 0 }],
  ['1.2.0', { major: 1, minor: 2, build: 0 }],
  ['1.2.3.2147483647', { major: 1, minor: 2, build: 3, revision: 2147483647 }],
])('keeps the parts that %s has', (text, value) => {
  expect(decode(version(), text)).toStrictEqual(value);
  expect(encode(version(), value)).toBe(text);
});

it('says what is wrong with the text', () => {
  expect(() => decode(version(), '1.2.3-beta')).toThrow('$: expected a version such as "1.2.3.4", found "1.2.3-beta"');
  expect(() => decode(version(), '1.2147483648')).toThrow('parts are at most 2147483647');
  expect(() => decode(version(), 1.2)).toThrow('found 1.2');
});

it.each([{ major: 1 }, { major: 1, minor: -1 }, { major: 1.5, minor: 0 }, { major: 1, minor: 0, revision: 4 }, '1.2'])(
  'refuses to write %j',
  (value) => {
    expect(() => encode(version(), value as never)).toThrow('expected a version');
  },
);
