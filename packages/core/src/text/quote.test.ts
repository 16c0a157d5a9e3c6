import { expect, it } from 'vitest';
import { quote } from './quote.js';

it('agrees with JSON.stringify on every code unit, and on surrogates in any order', () => {
  const units = Array.from({ length: 0x10000 }, (_, code) => `a${String.fromCharCode(code)}b`);
  const texts = [...units, '', '😀', '\ude00\ud83d', '\ud83d😀'];
  expect(texts.filter((text) => quote(text) !== JSON.stringify(text))).toEqual([]);
});
