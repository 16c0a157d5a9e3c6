import type { JsonValue } from '@wireform/core';
import { isNumberLiteral } from '@wireform/core/text';
import { converter, type ScalarSchema, type Schema, scalar } from '../model/schema.js';
import { guessFromNumbers, guessFromStrings } from './guesses.js';
import { keeps, writtenBack } from './round-trip.js';
import { distinct, groupBy, isNumber, isString, textOf } from './values.js';
import { BARE_GUID, hasScale, SLASHED_DATES, STRING_FORMS, type StringForm, TIME_SPAN } from './wire-forms.js';
import { endsIn } from './words.js';

const INTEGER_WORDS =
  /^(?:id|count|index|indice|number|page|year|month|day|port|code|status|version|revision|offset|limit)$/;
/** With this many different values and no fraction among them, the numbers are taken for integers whatever their key. */
const ENOUGH_INTEGERS = 10;
const NAMED_FLOAT = /^(?:NaN|-?Infinity)$/;
/** What servers send for a date or a GUID that is not set. The second is the default of a .NET `DateTime`. */
const SENTINELS = ['', '0001-01-01T00:00:00'];

function withRemark(schema: Schema, remark: string | undefined): Schema {
  return remark === undefined ? schema : { ...schema, remarks: [remark] };
}

function inferNumber(values: readonly JsonValue[], words: readonly string[]): Schema {
  const seen = distinct(values);
  const areWhole = seen.every((value) => /^(?:0|-?[1-9]\d*)$/.test(textOf(value)));
  const areSafe = areWhole && seen.every((value) => Number.isSafeInteger(Number(textOf(value))));
  const guess = guessFromNumbers(values, words);
  if (areSafe) {
    // A price of 10 may be 10.5 tomorrow, so a few whole numbers do not make an integer type.
    const isInteger = seen.length >= ENOUGH_INTEGERS || endsIn(words, INTEGER_WORDS) || guess?.includes('enum');
    return withRemark(scalar(isInteger ? 'int' : 'number'), guess);
  }
  if (areWhole) return withRemark(scalar('bigint'), guess);
  const isScaled = seen.some(hasScale);
  if (!isScaled && seen.every((value) => keeps(scalar('number'), value))) return withRemark(scalar('number'), guess);
  if (!seen.every((value) => keeps(scalar('decimal'), value))) return { kind: 'json' };
  const remark = 'The samples have more digits than `t.number()` would write back.';
  return withRemark(scalar('decimal'), isScaled ? undefined : remark);
}

/** Tells 32 digits of a GUID from those of a hash, by their key or by the version and variant of a random GUID. */
function areGuids(texts: readonly string[], words: readonly string[]): boolean {
  if (words.some((word) => /^(?:hash|md5|checksum|digest|etag|token|secret|key)$/.test(word))) return false;
  return endsIn(words, /^(?:id|guid|uuid)$/) || texts.every((text) => /^.{12}[47].{3}[89ab]/.test(text));
}

function schemaOfForm(form: StringForm, texts: readonly string[], words: readonly string[]): Schema | undefined {
  if (!texts.every((text) => form.pattern.test(text))) return undefined;
  if (form === BARE_GUID && !areGuids(texts, words)) return undefined;
  const fits = (schema: ScalarSchema): boolean => texts.every((text) => keeps(schema, text));
  const schema = form.schemas.find(fits);
  if (!schema) return undefined;
  if (SLASHED_DATES.includes(form) && form.schemas.every(fits)) {
    return withRemark(
      scalar('string'),
      'Perhaps a date, but the samples do not show whether the day or the month is first.',
    );
  }
  const mayBeClock = form === TIME_SPAN && texts.every((text) => text.length === 8);
  return withRemark({ ...schema }, mayBeClock ? 'If this is a time of day, use `temporal.plainTime()`.' : undefined);
}

function recognise(texts: readonly string[], words: readonly string[]): Schema | undefined {
  for (const form of STRING_FORMS) {
    const schema = schemaOfForm(form, texts, words);
    if (schema) return schema;
  }
  return undefined;
}

/** Recognises strings that have one form apart from a sentinel, which then stands for null in both directions. */
function recogniseWithSentinel(texts: readonly string[], words: readonly string[]): Schema | undefined {
  const sentinel = SENTINELS.find((candidate) => texts.includes(candidate));
  const others = texts.filter((text) => text !== sentinel);
  if (sentinel === undefined || others.length === 0) return undefined;
  const schema = recognise(others, words);
  if (schema?.kind !== 'scalar' || schema.type === 'string') return undefined;
  const converters = [...(schema.converters ?? []), converter('sentinelAsNull', [sentinel], { write: true })];
  return { ...schema, nullable: true, converters };
}

/** Recognises ISO times of which only some have a zone, as .NET writes a `DateTime` according to its `Kind`. */
function recogniseMixedTimes(texts: readonly string[], words: readonly string[]): Schema[] | undefined {
  const local = scalar('plainDateTime');
  const byZone = groupBy(texts, (text) => writtenBack(local, text) === undefined);
  const [withZone, without] = [true, false].map((hasZone) => byZone.get(hasZone));
  if (!withZone || !without || !texts.every((text) => /^\d{4}-\d\d-\d\dT/.test(text))) return undefined;
  const schemas = [recognise(without, words), recognise(withZone, words)];
  return schemas.every((schema) => schema !== undefined) ? schemas : undefined;
}

function inferStrings(texts: readonly string[], words: readonly string[], isAlone: boolean): Schema[] {
  const seen = [...new Set(texts)];
  const schema = recognise(seen, words) ?? (isAlone ? recogniseWithSentinel(seen, words) : undefined);
  if (schema) return [schema];
  return recogniseMixedTimes(seen, words) ?? [withRemark(scalar('string'), guessFromStrings(texts, words))];
}

/** Recognises doubles among which some are `"NaN"` or `"Infinity"`. The others are all numbers, or all strings. */
function inferNamedFloats(texts: readonly string[], numbers: readonly JsonValue[]): Schema | undefined {
  const others = texts.filter((text) => !NAMED_FLOAT.test(text));
  if (others.length === texts.length || (others.length > 0 && numbers.length > 0)) return undefined;
  // "Infinity" alone may well be a title.
  if (others.length + numbers.length === 0 && texts.every((text) => text === 'Infinity')) return undefined;
  const schema = scalar(
    'number',
    ...(others.length > 0 ? [converter('numberAsString')] : []),
    converter('namedFloats'),
  );
  const areSameText = others.every((text) => isNumberLiteral(text) && writtenBack(schema, text) === text);
  return areSameText && numbers.every((value) => keeps(schema, value)) ? schema : undefined;
}

function isDecimal(schema: Schema): boolean {
  return schema.kind === 'scalar' && schema.type === 'decimal';
}

/**
 * Prepares a schema for a union with strings. A decimal is a string in memory, so it must claim all strings of digits in
 * both directions, or the other branch would write its values in quotes.
 */
export function besideStrings(schema: Schema): Schema {
  if (!isDecimal(schema) || schema.converters?.length) return schema;
  return { ...schema, converters: [converter('numberAsString', { write: false })] };
}

/**
 * Gives the schemas that read the scalars among some values and write them back unchanged: one for each JSON kind, as a
 * rule. `words` are those of the key that the values stand under.
 */
export function inferScalars(values: readonly JsonValue[], words: readonly string[]): Schema[] {
  const texts = values.filter(isString);
  const numbers = values.filter(isNumber);
  const booleans = values.some((value) => typeof value === 'boolean') ? [scalar('boolean')] : [];
  const floats = inferNamedFloats(texts, numbers);
  if (floats) return [floats, ...booleans];
  const numeric = numbers.length > 0 ? [inferNumber(numbers, words)] : [];
  const strings = texts.length > 0 ? inferStrings(texts, words, texts.length === values.length) : [];
  // A decimal is a string in memory, so beside strings of digits nothing would tell which of them was a number.
  if (numeric.some(isDecimal) && texts.some(isNumberLiteral)) return [{ kind: 'json' }];
  return [...(strings.length > 0 ? numeric.map(besideStrings) : numeric), ...strings, ...booleans];
}
