import type { JsonValue } from '@wireform/core';
import { isNumberLiteral } from '@wireform/core/text';
import { textOf } from './values.js';
import { endsIn } from './words.js';

// A guess is a likely type that a later payload could refute. It becomes a comment, and the type stays the safe one.

const ENUM_WORDS = /^(?:status|state|type|kind|mode|level|role|category|priority|severity|visibility|action)$/;
const TIME_WORDS =
  /^(?:at|on|time|timestamp|ts|date|utc|epoch|ticks|start|end|created|updated|modified|expires?|exp|iat)$/;
const NAME = /^[A-Za-z][\w-]{0,39}$/;
const NAMES = /^[A-Za-z]\w{0,39}(?:, [A-Za-z]\w{0,39})*$/;
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const MOST_ENUM_VALUES = 12;
const BOOLEAN_WORDS = [
  ['y', 'n'],
  ['yes', 'no'],
];

/** What each unit of `epochDate` counts in about the years 2001 to 2100. */
const EPOCH_RANGES = [
  { unit: 'seconds', from: 1e9, to: 4.1e9 },
  { unit: 'milliseconds', from: 1e12, to: 4.1e12 },
  { unit: 'microseconds', from: 1e15, to: 4.1e15 },
  { unit: 'ticks', from: 6.3e17, to: 6.63e17 },
  { unit: 'nanoseconds', from: 1e18, to: 4.1e18 },
];

function listOf(texts: Iterable<string>): string {
  return [...texts].sort().join(', ');
}

function guessEpoch(texts: readonly string[], words: readonly string[]): string | undefined {
  if (!words.some((word) => TIME_WORDS.test(word)) || endsIn(words, /^id$/)) return undefined;
  const range = EPOCH_RANGES.find(({ from, to }) => texts.every((text) => Number(text) >= from && Number(text) < to));
  return range && `Perhaps a date: \`t.date().using(epochDate({ unit: '${range.unit}' }))\` would read it.`;
}

/** What the numbers under a key might stand for. */
export function guessFromNumbers(values: readonly JsonValue[], words: readonly string[]): string | undefined {
  const texts = values.map(textOf);
  const seen = new Set(texts);
  if (endsIn(words, ENUM_WORDS) && seen.size <= MOST_ENUM_VALUES && texts.every((text) => /^\d\d?$/.test(text))) {
    return `Perhaps an enum, sent by number. The samples have ${[...seen].sort((a, b) => Number(a) - Number(b)).join(', ')}.`;
  }
  return guessEpoch(texts, words);
}

/** What the strings under a key might stand for. Only what looks like the names in an enum is quoted. */
export function guessFromStrings(texts: readonly string[], words: readonly string[]): string | undefined {
  const seen = [...new Set(texts)];
  if (seen.every(isNumberLiteral)) {
    if (words.some((word) => /^(?:id|code|zip|phone|number|version)s?$/.test(word))) return undefined;
    return guessEpoch(seen, words) ?? 'Perhaps a number: `t.decimal().using(numberAsString())` would read it.';
  }
  if (seen.every((text) => /^(?:true|false)$/i.test(text))) {
    return 'Perhaps a boolean: `t.boolean().using(boolFromString())` would read it.';
  }
  const pair = BOOLEAN_WORDS.find((both) => seen.every((text) => both.includes(text.toLowerCase())));
  if (pair) {
    const [yes, no] = pair.map((word) => (/[a-z]/.test(seen[0] ?? '') ? word : word.toUpperCase()));
    return `Perhaps a boolean: \`t.boolean().using(boolFromString({ true: '${yes}', false: '${no}' }))\` would read it.`;
  }
  if (seen.every((text) => NAMES.test(text)) && seen.some((text) => text.includes(','))) {
    const names = new Set(seen.flatMap((text) => text.split(', ')));
    const isText = endsIn(words, /^(?:name|location|address|city|title|text|description|author)$/);
    if (!isText && names.size <= MOST_ENUM_VALUES)
      return `Perhaps flags, for \`t.flags\`. The samples have ${listOf(names)}.`;
  }
  const repeats =
    seen.length > 1 &&
    !seen.some((text) => /\d/.test(text)) &&
    texts.length >= 10 * seen.length &&
    !endsIn(words, /^(?:id|name|login|key|token)$/);
  if (
    (repeats || endsIn(words, ENUM_WORDS)) &&
    seen.length <= MOST_ENUM_VALUES &&
    seen.every((text) => NAME.test(text))
  ) {
    return `Perhaps an enum. The samples have ${listOf(seen)}.`;
  }
  const isBase64 = seen.every((text) => text.length % 4 === 0 && BASE64.test(text));
  if (isBase64 && seen.some((text) => text.endsWith('=')) && !endsIn(words, /^(?:id|token|cursor)$/)) {
    return 'Perhaps base64: `t.bytes()` would read it.';
  }
  return undefined;
}
