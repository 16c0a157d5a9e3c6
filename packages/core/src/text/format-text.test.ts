import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatText } from './format-text.js';
import { DEFAULT_TEXT_SETTINGS as DEFAULTS, type TextSettings } from './settings.js';

const format = (compact: string, settings: Partial<TextSettings>): string =>
  formatText(compact, { ...DEFAULTS, ...settings });

it('lays text out as JSON.stringify does', () => {
  const stringUnit = fc.constantFrom(...'a"\\{}[],: ');
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit }), fc.constantFrom(undefined, 0, 1, 2.5, 10, '', '\t'), (value, indent) => {
      expect(format(JSON.stringify(value), { indent })).toBe(JSON.stringify(value, null, indent));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('leaves numbers, escapes and the order of keys alone', () => {
  expect(format('{"2":1.50,"1":[9007199254740993,"\\/Date(0)\\/"]}', { indent: 1, escape: 'ascii' })).toBe(
    '{\n "2": 1.50,\n "1": [\n  9007199254740993,\n  "\\/Date(0)\\/"\n ]\n}',
  );
});

it('escapes keys and values', () => {
  const compact = '{"<é>":"&\'\u2028\u2029😀\\\\<"}';
  expect(format(compact, {})).toBe(compact);
  expect(format(compact, { escape: 'html' })).toBe('{"\\u003cé\\u003e":"\\u0026\\u0027\\u2028\\u2029😀\\\\\\u003c"}');
  expect(format(compact, { escape: 'ascii' })).toBe(
    '{"\\u003c\\u00e9\\u003e":"\\u0026\\u0027\\u2028\\u2029\\ud83d\\ude00\\\\\\u003c"}',
  );
});

it('keeps a string of 10 MB whole', () => {
  const value = [`${'x'.repeat(97)}😀"`.repeat(100_000)];
  const text = format(JSON.stringify(value), { indent: 2, escape: 'ascii' });
  expect(JSON.parse(text)[0] === value[0]).toBe(true);
  expect(Buffer.byteLength(text)).toBe(text.length);
});

it.each<[Partial<TextSettings>, number]>([
  [{}, 6],
  [{ indent: 2 }, 10],
  [{ escape: 'ascii' }, 10],
])('applies maxBytes to what %j gives', (settings, size) => {
  const within = (maxBytes: number) => () => format('["é"]', { ...settings, limits: { ...DEFAULTS.limits, maxBytes } });
  expect(Buffer.byteLength(within(size)())).toBe(size);
  expect(within(size - 1)).toThrow('limits.maxBytes');
});

it('meets the limit before indentation outgrows the longest string', () => {
  const compact = `${'['.repeat(256)}${'1,'.repeat(100_000)}1${']'.repeat(256)}`;
  expect(() => format(compact, { indent: 100 })).toThrow('limits.maxBytes');
});
