import { describe, expect, it } from 'vitest';
import { SerializationError } from '../errors/serialization-error.js';
import { parseExact } from './parse-exact.js';
import { RawNumber } from './raw-number.js';
import { DEFAULT_TEXT_SETTINGS as DEFAULTS, type Limits, type TextSettings } from './settings.js';

const RELAXED: TextSettings = { ...DEFAULTS, syntax: 'relaxed' };
const limited = (limits: Partial<Limits>): TextSettings => ({ ...DEFAULTS, limits: { ...DEFAULTS.limits, ...limits } });

function failure(text: string, settings = DEFAULTS): SerializationError {
  try {
    parseExact(text, settings);
  } catch (error) {
    if (error instanceof SerializationError) return error;
    throw error;
  }
  throw new Error('The text was accepted');
}

describe('values', () => {
  it.each([
    '0',
    '-0',
    '-12',
    '0.1',
    '0.000001',
    '1e-7',
    '123456789.12345',
    '0.30000000000000004',
    '9007199254740991',
    '-9007199254740991',
    '5e-324',
  ])('reads %s as a number', (literal) => {
    expect(parseExact(literal, DEFAULTS)).toBe(Number(literal));
  });

  it.each([
    '1.0',
    '1.50',
    '-0.0',
    '0.0000001',
    '1E-05',
    '1e2',
    '1e+21',
    '1e999999999',
    '1e-400',
    '9007199254740992',
    '-9007199254740993',
    '6.00000000000000000001',
    '79228162514264337593543950335',
  ])('keeps %s as its text', (literal) => {
    expect(parseExact(`[${literal}]`, DEFAULTS)).toStrictEqual([new RawNumber(literal)]);
  });

  it('makes __proto__ an own key, however it is spelled', () => {
    for (const key of ['__proto__', '\\u005f_proto__']) {
      const value = parseExact(`{"${key}":{"admin":true}}`, DEFAULTS) as object;
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(Object.entries(value)).toEqual([['__proto__', { admin: true }]]);
    }
  });

  it('tells apart keys that share a hash, and reads more keys than it remembers', () => {
    const entries = ['Aa', 'BB', '', ...Array.from({ length: 5000 }, (_, index) => `key ${index}`)].map((key) => [
      key,
      `the value of ${key}`,
    ]);
    const text = JSON.stringify([Object.fromEntries(entries), Object.fromEntries(entries.toReversed())]);
    expect(JSON.stringify(parseExact(text, DEFAULTS))).toBe(text);
  });

  it('reads strings, comments and white space of 10 MB', () => {
    const long = 'a'.repeat(1e7);
    expect(parseExact(`"${long}"`, DEFAULTS) === long).toBe(true);
    expect(parseExact(`"${'\\n'.repeat(5e6)}"`, DEFAULTS) === '\n'.repeat(5e6)).toBe(true);
    expect(parseExact(`//${long}\n/*${long}*/${' '.repeat(1e7)}1`, RELAXED)).toBe(1);
  });
});

describe('syntax errors', () => {
  it.each([
    ['', '$: expected a value, found the end at line 1, column 1 (the text is empty)'],
    [' \r\n', '$: expected a value, found the end at line 2, column 1 (the text is empty)'],
    ['{"a":[1,x]}', '$.a[1]: expected a value, found "x" at line 1, column 9'],
    ['{"a":{"b":1 "c":2}}', '$.a: expected "," or "}", found "\\"" at line 1, column 13'],
    ['[1}', '$: expected "," or "]", found "}" at line 1, column 3'],
    ['{"a" 1}', '$.a: expected ":", found "1" at line 1, column 6'],
    ['[007]', '$[0]: expected a number without leading zeros, found "007" at line 1, column 2'],
    ['[1.]', '$[0]: expected a digit, found "]" at line 1, column 4'],
    ['[True]', '$[0]: expected a value, found "True" at line 1, column 2'],
    ['[\u00a01]', '$[0]: expected a value, found U+00A0 at line 1, column 2'],
    ['{}{}', '$: expected the end, found "{" at line 1, column 3'],
    ['[1,]', `$: expected a value, found "]" at line 1, column 4 (syntax: 'relaxed' reads trailing commas)`],
    ['{"a":1,\n}', `$: expected a key, found "}" at line 2, column 1 (syntax: 'relaxed' reads trailing commas)`],
    ['"C:\\dir"', '$: expected an escape, found "\\\\d" at line 1, column 4 (a backslash is written as two)'],
  ])('words the fault in %j', (text, message) => {
    expect(failure(text).issues).toMatchObject([{ code: 'syntax', message }]);
  });

  it.each([
    ['// note\n{}', "syntax: 'relaxed' reads comments"],
    ['{"a":1 /* note */}', "syntax: 'relaxed' reads comments"],
    ['\n<!DOCTYPE html><html>', 'HTML or XML'],
    ['<?xml version="1.0"?>', 'HTML or XML'],
    ['{"a":1}\n{"a":2}\n', 'JSON Lines'],
    ['[1]\r[2]', 'JSON Lines'],
    ['```json\n{}\n```', 'Markdown code fence'],
    ["{'a':1}", 'single quotes'],
    ["['a']", 'single quotes'],
    ['{“a”:1}', 'curly quotes'],
    ['[‘a’]', 'curly quotes'],
    ['[NaN]', 'no NaN or Infinity'],
    ['{"a":Infinity}', 'no NaN or Infinity'],
    ['-Infinity', 'no NaN or Infinity'],
    ['{größe:1}', 'unquoted keys'],
    ['"a\nb"', 'line breaks and control characters'],
    ['"a\tb"', 'line breaks and control characters'],
    ['{\0"\0a\0', 'UTF-16'],
  ])('names what %j is', (text, cause) => {
    expect(failure(text).message).toContain(cause);
  });

  it('calls every proper prefix of a document cut off', () => {
    const text = '{"a": [true, false, null, -1.5e+3, "x\\n\\u00e9"], "b": {}}';
    for (let length = 1; length < text.length; length++) {
      const error = failure(text.slice(0, length));
      expect(error.message).toContain('(the text is cut off)');
      expect(error.column).toBe(length + 1);
    }
  });

  it.each(['\n', '\r\n', '\r'])('counts %j as one line end', (end) => {
    const error = failure(['{', '', '  "a": [', '    ?'].join(end));
    expect(error).toMatchObject({ line: 4, column: 5, issues: [{ path: ['a', 0], line: 4, column: 5 }] });
  });

  it('cuts a long token', () => {
    expect(failure('x'.repeat(1e7)).message).toBe(
      `$: expected a value, found "${'x'.repeat(40)}…" at line 1, column 1`,
    );
  });
});

describe('relaxed syntax', () => {
  it.each([
    ['// a\n[1, // b\r2 /* c */, ] // d', [1, 2]],
    ['{/**/"a"/**/:/***/1/**/,/**/}', { a: 1 }],
    ['[/* // */ "/* kept */", "// kept" //\u2028 ,1\n]', ['/* kept */', '// kept']],
    ['[[],{},]', [[], {}]],
  ])('reads %j', (text, value) => {
    expect(parseExact(text, RELAXED)).toEqual(value);
  });

  it.each(['[,]', '{,}', '[1,,]', '1,', '/ 1', '/*/ 1', '1 /* open', '// only', "['a']", '{a:1}', 'tr/**/ue'])(
    'still refuses %j',
    (text) => {
      expect(failure(text, RELAXED).issues[0]?.code).toBe('syntax');
    },
  );
});

describe('duplicate keys', () => {
  const strict: TextSettings = { ...DEFAULTS, duplicateKeys: 'error' };

  it('keeps the last value by default', () => {
    expect(parseExact('{"a":1,"a":2}', DEFAULTS)).toEqual({ a: 2 });
  });

  it('points at the second key, also when that is escaped', () => {
    expect(failure('[{"a":1,\n "\\u0061":2}]', strict).issues).toMatchObject([
      { code: 'duplicate', path: [0, 'a'], line: 2, column: 2 },
    ]);
    expect(failure('{"__proto__":1,"__proto__":2}', strict).issues[0]?.code).toBe('duplicate');
  });

  it('takes no inherited name, other case or nested key for a duplicate', () => {
    const text = '{"toString":1,"a":{"a":2},"A":3}';
    expect(parseExact(text, strict)).toEqual(JSON.parse(text));
  });
});

describe('limits', () => {
  const nested = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth);

  it('takes 256 containers and refuses 257', () => {
    expect(JSON.stringify(parseExact(nested(256), DEFAULTS))).toBe(nested(256));
    const error = failure(nested(257));
    expect(error.issues).toMatchObject([{ code: 'depth', path: Array(256).fill(0), column: 257 }]);
    expect(error.message).toContain('limits.maxDepth');
    expect(failure('{"a":'.repeat(100_000)).issues[0]?.code).toBe('depth');
  });

  it('uses no stack for depth', () => {
    let depth = 0;
    for (let value = parseExact(nested(100_000), limited({ maxDepth: Infinity })); Array.isArray(value); depth++) {
      [value] = value;
    }
    expect(depth).toBe(100_000);
  });

  it('counts every character of a number', () => {
    const settings = limited({ maxNumberLength: 7 });
    expect(parseExact('-1.5e-7', settings)).toBe(-1.5e-7);
    expect(failure('[-1.5e-10]', settings).message).toBe(
      '$[0]: the number is longer than 7 characters at line 1, column 2 (see limits.maxNumberLength)',
    );
    expect(failure('9'.repeat(1e7)).issues[0]?.code).toBe('limit');
  });
});
