import { RawNumber, stringifyJson } from '@wireform/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { parseFile } from './parse-file.js';

const parse = (text, file = 'a.json') => parseFile(typeof text === 'string' ? Buffer.from(text) : text, file);
const yaml = (text) => parse(text, 'a.yaml').value;

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const encoders = {
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE with a mark': (text) => utf16(`\ufeff${text}`),
    'UTF-16BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16LE': utf16,
  };

  test.each(Object.entries(encoders))('%s is read in every format', (_, encode) => {
    expect(parse(encode('{"a": "é😀"}')).value).toEqual({ a: 'é😀' });
    expect(parse(encode('a: é😀\r\n'), 'a.yaml').value).toEqual({ a: 'é😀' });
    expect(parse(encode('{"a":1}\r\n{"a":2}\r\n')).value).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test('another encoding is refused at its first bad byte', () => {
    expect(() => parse(Buffer.from('{\n "a": "é"}', 'latin1'))).toThrow(
      /^a\.json:2:8: the bytes are not valid utf-8; save the file as UTF-8$/,
    );
  });
});

test.each([
  ['{"a":1}', 'docs', 'json'],
  ['{\n"a":1}\n', 'a.json', 'json'],
  ['// note\n{"a":1}', 'a.json', 'json'],
  ['{"a":1}\n\n{"a":2}', 'a.json', 'ndjson'],
  ['// note\n{"a":1}', 'a.JSONL', 'ndjson'],
  ['openapi: 3.0.0', 'docs', 'yaml'],
  ['# note\na: 1', 'a.json', 'yaml'],
  ['{a: 1}', 'a.yml', 'yaml'],
])('%j in %s is %s', (text, file, format) => {
  expect(parse(text, file).format).toBe(format);
});

test.each([
  [' \n', 'a.json', 'a.json: the file is empty'],
  ['{\n  "a": 1\n  "b": 2\n}', 'a.json', 'a.json:3:3: expected "," or "}"'],
  ['{"a": [1,', 'a.json', 'a.json:1:10: expected a value, found the end (the text is cut off)'],
  ['<!doctype html>', 'a.yaml', 'a.yaml:1:1: expected a value, found "<" (this looks like an HTML or XML page)'],
  ['{"a":1}\n\n{"a":}\n', 'a.ndjson', 'a.ndjson:3:6: expected a value'],
  ['['.repeat(100_000), 'a.json', /^a\.json:1:257: the nesting is deeper than 256 levels$/],
  [`a: ${'['.repeat(300)}${']'.repeat(300)}`, 'a.yaml', 'the nesting is deeper than 256 levels'],
  [`a: ${'['.repeat(5000)}${']'.repeat(5000)}`, 'a.yaml', /^a\.yaml:1:\d+: the nesting is/],
  ['a:\n\tb: 1', 'a.yaml', 'a.yaml:2:1: Tabs are not allowed'],
  ['a: 1\n---\nb: 2', 'a.yaml', 'a.yaml:3:1: expected one YAML document'],
  ['a:\u00a01\nb: 2', 'a.yaml', /^a\.yaml:1:1: .* \(the line has a no-break space/],
  ['[NaN]', 'a.json', /^a\.json:1:2: expected a value, found "NaN" \(JSON has no NaN or Infinity\)$/],
  ['[\n{"a":1},\n{"a":2}\n]', 'a.ndjson', 'a.ndjson: expected a value on each line, found one that spans them'],
  ['// note', 'a.ndjson', 'a.ndjson: the file has no record'],
  ['a: *b', 'a.yaml', 'a.yaml:1:4: the alias *b has no anchor before it'],
  ['a: &a\n  b: *a', 'a.yaml', 'a.yaml:2:6: the alias *a stands inside its own anchor'],
  ['a:\n  <<: 1', 'a.yaml', 'a.yaml:2:3: expected a mapping'],
  ['[1]: a', 'a.yaml', 'a.yaml:1:1: expected a key that is text'],
])('broken file %# is refused with its place', (text, file, message) => {
  expect(() => parse(text, file)).toThrow(message);
});

test('numbers keep their digits in JSON and in YAML', () => {
  const text = '[9007199254740993, 1.50, 1e400, -0, 12, 0.1]';
  const raw = ['9007199254740993', '1.50', '1e400'].map((literal) => new RawNumber(literal));
  expect(parse(text).value.slice(0, 3)).toEqual(raw);
  expect(yaml(text).slice(0, 3)).toEqual(raw);
  expect(stringifyJson(yaml(text))).toBe(text.replaceAll(' ', ''));
});

test('comments and repeated keys are read, with a warning', () => {
  const json = parse('{"a": [{"b": 1, /* "b" */ "b": 2,}]}');
  expect(json.value).toEqual({ a: [{ b: 2 }] });
  expect(json.warnings.map(({ place }) => place.path)).toEqual([['a', 0, 'b'], []]);
  const { value, warnings } = parse('a:\n  b: 1\n  b: 2', 'a.yaml');
  expect([value, warnings.map(({ place }) => place.path)]).toEqual([{ a: { b: 2 } }, [['a', 'b']]]);
});

describe('YAML', () => {
  test("numbers take JSON's spelling, and what JSON cannot spell stays text", () => {
    expect(stringifyJson(yaml('[+1, .5, 1., 0x20000000000001, 0o17, 01234, .inf, 1_000]'))).toBe(
      '[1,0.5,1.0,9007199254740993,15,"01234",".inf","1_000"]',
    );
  });

  test.each(['', '%YAML 1.1\n---\n'])('dates and country codes stay text after %j', (directive) => {
    expect(yaml(`${directive}[2024-01-02, NO, on, 12:30, !!timestamp 2024-01-02, !!str 1, ~, true]`)).toEqual([
      ...['2024-01-02', 'NO', 'on', '12:30', '2024-01-02', '1'],
      null,
      true,
    ]);
  });

  test('a key is its text', () => {
    expect(Object.keys(yaml('200: a\n1.0: b\nnull: c\n__proto__: {}'))).toEqual(['200', '1.0', 'null', '__proto__']);
  });

  test('own keys outrank merged ones, and earlier sources later ones', () => {
    const { c } = yaml('a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2, w: 2}\nc: {x: 3, <<: [*a, *b], w: 3, "<<": 4}');
    expect(c).toEqual({ x: 3, y: 1, z: 2, w: 3, '<<': 4 });
  });

  test('an anchor may be used a thousand times', () => {
    expect(yaml(`- &a {type: string}\n${'- *a\n'.repeat(1000)}`)).toHaveLength(1001);
  });

  const chain = (length, link) =>
    Array.from({ length }, (_, n) => `a${n + 1}: &a${n + 1} ${link(`*a${n}`)}`).join('\n');

  test.each([
    ['lists', (alias) => `[${Array(9).fill(alias)}]`],
    ['merges', (alias) => `{a: {<<: ${alias} }, b: {<<: ${alias} }}`],
  ])('aliases that multiply through %s are refused', (_, link) => {
    expect(() => yaml(`a0: &a0 {a: 1}\n${chain(60, link)}`)).toThrow(/^a\.yaml:\d+:\d+: the aliases multiply/);
  });

  test('aliases count towards the depth', () => {
    expect(() => yaml(`a0: &a0 1\n${chain(100, (alias) => `[[[${alias}]]]`)}`)).toThrow('deeper than 256 levels');
  });

  test('any JSON value reads back', () => {
    const property = fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      const text = stringify({ value }, { defaultStringType: 'QUOTE_DOUBLE' });
      expect(JSON.parse(stringifyJson(yaml(text)))).toEqual({ value });
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

test.each([
  ['a.json', '{\r\n "a/b": [1, "]\\"",\r\n  {"c": null}]}', '3:4'],
  ['a.yaml', 'a/b:\r  - 1\r  - x\r  - c: ~', '4:5'],
])('a path in %s gives a line and a column', (file, text, position) => {
  const parsed = parse(text, file);
  expect(parsed.positionOf(['a/b', 2, 'c'])).toBe(position);
  expect(parsed.positionOf(['a/b', 2, 'c', 'absent'])).toBe(position);
});

test('a path in NDJSON starts with the record, and blank lines count as lines', () => {
  expect(parse('{"a":1}\n\n{"b":1,"a":2}').positionOf([1, 'a'])).toBe('3:8');
});
