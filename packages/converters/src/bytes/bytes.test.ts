import { runInNewContext } from 'node:vm';
import { ConfigurationError, createSerializer } from '@wireform/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { numberAsString } from '../number/number-as-string.js';
import { type BytesFormat, bytes, bytesAs } from './bytes.js';

const { decode, encode, stringify } = createSerializer();
const as = (format: BytesFormat) => bytes().using(bytesAs(format));

it.each([
  ['', ''],
  ['f', 'Zg=='],
  ['fo', 'Zm8='],
  ['foo', 'Zm9v'],
  ['foobar', 'Zm9vYmFy'],
])('writes %j in base64 by default, as RFC 4648 does', (text, wire) => {
  const value = new TextEncoder().encode(text);
  expect(stringify(bytes(), value)).toBe(`"${wire}"`);
  expect(decode(bytes(), wire)).toStrictEqual(value);
});

it.each(['base64', 'base64url', 'hex'] as const)("agrees with Node's Buffer on %s", (format) => {
  const property = fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), (value) => {
    const wire = Buffer.from(value).toString(format);
    expect(encode(as(format), value)).toBe(wire);
    expect(decode(as(format), wire)).toStrictEqual(value);
  });
  fc.assert(property, { seed: 1 });
});

it('reads upper-case hex and padded base64url', () => {
  expect([decode(as('hex'), 'FF'), decode(as('base64url'), '_w==')]).toEqual([Uint8Array.of(255), Uint8Array.of(255)]);
});

it.each<[BytesFormat, string[]]>([
  ['base64', ['Zg', 'Zg=', 'Z===', '====', 'Zg==Zg==', 'Zm 9', 'Zm9v\n', '_w==', 'Zm9é']],
  ['base64url', ['Z', 'Zg=', '/w']],
  ['hex', ['f', '0xff', 'fg', 'ff==']],
])('refuses what is not %s', (format, texts) => {
  for (const text of texts) expect(() => decode(as(format), text)).toThrow(`$: expected bytes in ${format}, found `);
});

it('names the form that would read the text', () => {
  expect(() => decode(bytes(), '_w')).toThrow("bytesAs('base64url')");
  expect(() => decode(as('base64url'), '/w==')).toThrow("bytesAs('base64')");
});

it('writes an array, which converters for integers leave alone', () => {
  expect(stringify(as('array'), Uint8Array.of(0, 255), { converters: [numberAsString()] })).toBe('[0,255]');
  expect(decode(as('array'), [0, 255])).toStrictEqual(Uint8Array.of(0, 255));
});

it.each([256, -1, 1.5, 2 ** 32, '1', null])('refuses the item %j', (item) => {
  expect(() => decode(as('array'), [1, item])).toThrow(`(item 1 is ${JSON.stringify(item)})`);
});

it('writes a Buffer, a view and an array from another realm, but no other typed array', () => {
  for (const value of [Buffer.from([1]), Uint8Array.of(0, 1, 2).subarray(1, 2), runInNewContext('Uint8Array.of(1)')]) {
    expect(encode(bytes(), value)).toBe('AQ==');
  }
  for (const value of [Uint16Array.of(1), [1], 'AQ==']) {
    expect(() => encode(bytes(), value as never)).toThrow('expected a Uint8Array');
  }
});

it('refuses an unknown format', () => {
  expect(() => bytesAs('base32' as never)).toThrow(ConfigurationError);
});
