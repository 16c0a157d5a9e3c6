import { createSerializer } from '@wireform/core';
import { expect, it } from 'vitest';
import { url } from './url.js';

const { decode, parse, stringify } = createSerializer();

it('reads a URL and writes its href', () => {
  const value = parse(url(), '"HTTPS://Example.com:443/a b?q=1#top"');
  expect(value).toBeInstanceOf(URL);
  expect(stringify(url(), value)).toBe('"https://example.com/a%20b?q=1#top"');
});

it('escapes what an href may hold', () => {
  expect(stringify(url(), new URL('data:,"a\\b"'))).toBe(JSON.stringify('data:,"a\\b"'));
});

it.each([
  ['/orders/1', 'expected an absolute URL, found "/orders/1" (t.string() holds a relative one)'],
  ['https://', 'expected an absolute URL, found "https://"'],
  ['https://exam\nple.com', 'without tabs or line breaks'],
])('refuses %j', (text, message) => {
  expect(() => decode(url(), text)).toThrow(message);
});

it('refuses to write a string', () => {
  expect(() => stringify(url(), 'https://example.com' as never)).toThrow('expected a URL');
});
