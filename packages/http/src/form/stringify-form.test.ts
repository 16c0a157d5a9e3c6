import { describeEngines, issuesOf } from '@wireform/test/both-engines';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConfigurationError, createSerializer, delimited, jsonInString, t } from 'wireform';
import { blob, parseForm, stringifyForm } from 'wireform/http';

const Colors = t.array(t.string());
const Rgb = t.object({ R: t.int(), G: t.int(), B: t.int() });
const [COLORS, RGB] = [['blue', 'black', 'brown'], { R: 100, G: 200, B: 150 }];

describeEngines('stringifyForm', (json) => {
  const write = (type, color, options, members = {}) =>
    decodeURIComponent(`${stringifyForm(json.codec(t.object({ color: type }, { members })), { color }, options)}`);

  // The style examples of the OpenAPI specification.
  test.each([
    ['form', t.string(), '', 'color='],
    ['form, exploded', Colors, COLORS, 'color=blue&color=black&color=brown'],
    ['form', Colors.using(delimited(',')), COLORS, 'color=blue,black,brown'],
    ['pipeDelimited', Colors.using(delimited('|')), COLORS, 'color=blue|black|brown'],
    ['deepObject', Rgb, RGB, 'color[R]=100&color[G]=200&color[B]=150'],
    ['content', Rgb.using(jsonInString()), RGB, 'color={"R":100,"G":200,"B":150}'],
  ])('writes the style %s', (_, type, value, query) => {
    expect(write(type, value)).toBe(query);
  });

  test('writes an exploded object from a flattened member', () => {
    expect(write(Rgb, RGB, {}, { color: { flatten: true } })).toBe('R=100&G=200&B=150');
  });

  test('writes dots on request, but keeps brackets for indexes and for keys with a dot', () => {
    const type = t.array(t.record(t.int()));
    expect(write(type, [{ a: 1, 'b.c': 2 }], { nesting: 'dots' })).toBe('color[0].a=1&color[0][b.c]=2');
    expect(() => write(type, [], { nesting: 'dot' })).toThrow(ConfigurationError);
  });

  test.each([
    [t.bigint(), 9007199254740993n, 'color=9007199254740993'],
    [t.decimal(), '1.50', 'color=1.50'],
    [t.number(), -0, 'color=-0'],
    [t.boolean(), false, 'color=false'],
    [t.int().nullable(), null, ''],
    [t.int().optional(), undefined, ''],
    [Colors, [], ''],
  ])('writes scalars exactly, and leaves out what a form cannot say (%#)', (type, value, query) => {
    expect(write(type, value)).toBe(query);
  });

  test.each([
    ['a wrong value', t.int(), '1', ['color']],
    ['a null item', t.array(t.int().nullable()), [1, null], ['color', 1]],
    ['an empty item', t.array(Colors), [[], ['red']], ['color', 0]],
    ['a key with a bracket', t.record(t.int()), { 'a][admin': 1 }, ['color', 'a][admin']],
    ['an empty key', t.record(t.int()), { '': 1 }, ['color', '']],
    ['a lone surrogate', t.string(), '\ud800', ['color']],
    ['a file', blob(), new Blob(['x']), ['color']],
  ])('refuses %s', (_, type, value, path) => {
    expect(issuesOf(() => write(type, value))).toMatchObject([{ path }]);
  });

  test('refuses a value that is no object', () => {
    expect(issuesOf(() => stringifyForm(json.codec(Colors), COLORS))).toMatchObject([{ path: [] }]);
  });
});

test.each(['brackets', 'dots'])('a form with %s reads back', (nesting) => {
  const Line = t.object({ sku: t.string(), sizes: t.array(t.array(t.bigint())) });
  const type = t.object({ 'a.b': t.string(), lines: t.array(Line), notes: t.record(t.record(t.array(t.string()))) });
  const codec = createSerializer().codec(type);
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 4 }), fc.constantFrom('1', 'true', '&=+%'));
  const key = fc.string({ unit: fc.constantFrom('a', '.', '0', ' ', '=', '__proto__'), minLength: 1, maxLength: 3 });
  const keyed = (value) => some(fc.tuple(key, value)).map(Object.fromEntries);
  const line = fc.record({ sku: text, sizes: some(some(fc.bigInt())) });
  const property = fc.property(
    fc.record({ 'a.b': text, lines: some(line), notes: keyed(keyed(some(text))) }),
    (value) => {
      expect(codec.stringify(parseForm(codec, `${stringifyForm(codec, value, { nesting })}`))).toBe(
        codec.stringify(value),
      );
    },
  );
  fc.assert(property, { seed: 18, numRuns: 100 });
});
