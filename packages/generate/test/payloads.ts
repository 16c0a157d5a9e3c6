import { Temporal } from '@wireform/converters/temporal';
import { createSerializer, type JsonValue, parseJson, RawNumber, stringifyJson, type Type } from '@wireform/core';
import { DEFAULT_TEXT_SETTINGS, normalizeLiteral, parseExact } from '@wireform/core/text';
import fc from 'fast-check';
import type { Sample } from '../src/load/input.js';

/** A sample as the loader gives it. */
export function sampleOf(text: string, name?: string): Sample {
  const value = parseExact(text, DEFAULT_TEXT_SETTINGS) as JsonValue;
  return { value, place: { file: 'sample.json', path: [] }, ...(name && { name }) };
}

const serializer = createSerializer({ compile: false });

/** Reads a text with a plain serializer, and writes the result. */
export function writeBack(type: Type<unknown>, text: string): string {
  return serializer.stringify(type, serializer.parse(type, text));
}

const isNumber = (value: unknown) =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof RawNumber;
const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)?$/;

/** The value that a scalar spells. Times go through Temporal, so that this does not rest on wireform's own parsers. */
function meaningOf(value: unknown, isDescribed: boolean): string {
  const text = String(value);
  if (isNumber(value) || (isDescribed && /^-?\d+(?:\.\d+)?$/.test(text))) return `number ${normalizeLiteral(text)}`;
  if (typeof value !== 'string') return text;
  const msDate = /^\/Date\((-?\d+)(?:[+-]0000)?\)\/$/.exec(text);
  const iso = ISO_TIME.exec(
    isDescribed && /^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00` : text.replace(' ', isDescribed ? 'T' : ' '),
  );
  try {
    if (msDate) return `${Temporal.Instant.fromEpochMilliseconds(Number(msDate[1]))} +00:00`;
    if (iso && !iso[1] && !isDescribed) return `${Temporal.PlainDateTime.from(text)} local`;
    if (iso)
      return `${Temporal.Instant.from(iso[1] ? iso[0] : `${iso[0]}Z`)} ${(iso[1] ?? 'Z').replace('Z', '+00:00')}`;
  } catch {
    // A day that does not exist is only text.
  }
  if (isDescribed) return text.toLowerCase();
  return `string ${/^[{(]?[\da-f-]{36}[})]?$/i.test(text) ? text.toLowerCase() : text}`;
}

/**
 * Lists the places where a text that was written back differs from the one that was sent, in more than spelling. A
 * description allows more spellings: its own for a number in a string, an enum's case or a time with no zone, and no
 * member for a null.
 */
export function differences(sent: string, written: string, isDescribed = false): string[] {
  const isContainer = (value: unknown): value is object =>
    typeof value === 'object' && value !== null && !isNumber(value);
  const keyOf = (key: string) => (isDescribed ? key.toLowerCase() : key);
  const compare = (a: unknown, b: unknown, path: string): string[] => {
    if (isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b)) {
      const byKey = (one: object) => new Map(Object.entries(one).map(([key, inner]) => [keyOf(key), inner]));
      const [ours, theirs] = [byKey(a), byKey(b)];
      const keys = new Set([...ours.keys(), ...theirs.keys()]);
      return [...keys].flatMap((key) => compare(ours.get(key), theirs.get(key), `${path}/${key}`));
    }
    if (isDescribed && a === null && b === undefined) return [];
    if (!isContainer(a) && !isContainer(b) && meaningOf(a, isDescribed) === meaningOf(b, isDescribed)) return [];
    const [before, after] = [a, b].map((one) =>
      one === undefined ? 'nothing' : stringifyJson(one as JsonValue).slice(0, 80),
    );
    return [`${path}: ${before} became ${after}`];
  };
  return compare(parseJson(sent), parseJson(written), '');
}

// Few keys and telling strings, so that places collide and wire forms mix.
const key = fc.oneof(
  fc.constantFrom(
    'a',
    'A',
    'id',
    'ID',
    'type',
    '$type',
    '$id',
    '$ref',
    '$values',
    'children',
    'tags',
    '1',
    'Key',
    'Value',
  ),
  fc.constantFrom('', '__proto__', 'constructor', 'toString', 'a b', 'a_b', 'aB', '*/', 'rest', 'Date'),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const text = fc.oneof(
  fc.constantFrom('', 'x', 'y', 'X', '1', 'NaN', 'true', 'A, B', '*/', '0001-01-01T00:00:00', '2024-06-15', '01:02:03'),
  fc.constantFrom('2024-06-15T12:30:45Z', '2024-06-15T12:30:45.1234567+05:30', '/Date(5)/', '/Date(5-0100)/', 'PT1S'),
  fc.uuid(),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const number = fc.constantFrom(
  '0',
  '-0',
  '7',
  '1.0',
  '1.50',
  '0.1',
  '1e21',
  '1e-400',
  '9007199254740993',
  '0.10000000000000001',
);
const { json } = fc.letrec<{ json: string; object: string }>((tie) => ({
  object: fc
    .uniqueArray(fc.tuple(key, tie('json')), { maxLength: 4, selector: ([name]) => name })
    .map((entries) => `{${entries.map(([name, value]) => `${JSON.stringify(name)}:${value}`)}}`),
  json: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.oneof(
      text.map((value) => JSON.stringify(value)),
      number,
      fc.constantFrom('null', 'true'),
    ),
    { arbitrary: tie('object'), weight: 2 },
    fc.array(tie('json'), { maxLength: 3 }).map((items) => `[${items}]`),
  ),
}));

/** Any JSON text. */
export const jsonTexts: fc.Arbitrary<string> = json;
