import { ConfigurationError, createSerializer, int, map, object, string } from '@wireform/core';
import { expect, it } from 'vitest';
import { guid, guidFormat } from './guid.js';

const { parse, decode, stringify, encode } = createSerializer();
const D = 'aaaaaaaa-bbbb-0ccc-7ddd-eeeeeeeeeeee';
const FORMS = {
  D,
  N: 'aaaaaaaabbbb0ccc7dddeeeeeeeeeeee',
  B: `{${D}}`,
  P: `(${D})`,
  X: '{0xaaaaaaaa,0xbbbb,0x0ccc,{0x7d,0xdd,0xee,0xee,0xee,0xee,0xee,0xee}}',
};

it.each(['D', 'N', 'B', 'P', 'X'] as const)('writes %s, and reads every format whatever its version bits', (format) => {
  const type = guid().using(guidFormat(format));
  expect(stringify(type, D)).toBe(`"${FORMS[format]}"`);
  expect(encode(type, D.toUpperCase())).toBe(FORMS[format]);
  for (const text of Object.values(FORMS))
    expect([decode(type, text), decode(type, text.toUpperCase())]).toEqual([D, D]);
});

it.each(Object.values(FORMS))('refuses %s with any one character spoilt', (text) => {
  for (let index = 0; index < text.length; index++) {
    // The last is `a` in its low seven bits.
    for (const wrong of ['g', 'G', '/', ':', '@', '`', 'š']) {
      expect(() => decode(guid(), text.slice(0, index) + wrong + text.slice(index + 1))).toThrow('expected a GUID');
    }
  }
});

it.each([FORMS.N, 'nope', `${D}"`, 7])('refuses to write %s', (value) => {
  expect(() => stringify(guid(), value as string)).toThrow('$: expected a hyphenated GUID, found ');
});

it('leaves strings alone, and applies to map keys', () => {
  const type = object({ name: string(), seen: map(guid(), int()) });
  const written = encode(type, { name: D, seen: new Map([[D, 1]]) }, { converters: [guidFormat('N')] });
  expect(written).toEqual({ name: D, seen: { [FORMS.N]: 1 } });
  expect(() => parse(map(guid(), int()), `{"${D}":1,"${FORMS.N}":2}`)).toThrow('same map key');
});

it('refuses an unknown format', () => {
  expect(() => guidFormat('Z' as never)).toThrow(ConfigurationError);
});
