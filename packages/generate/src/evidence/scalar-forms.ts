import type { JsonValue } from '@wireform/core';
import { type ConverterCall, converter, type ScalarSchema, type ScalarType, scalar } from '../model/schema.js';
import { keeps, writtenBack } from './round-trip.js';
import { groupBy, isString } from './values.js';
import { hasScale, MS_DATE, STRING_FORMS, TIME_SPAN } from './wire-forms.js';

/** The types that mean what a described type means, and keep more of a value. The plainest comes first. */
const FINER_TYPES: Partial<Record<ScalarType, ScalarType[]>> = {
  int: ['bigint'],
  number: ['decimal'],
  date: ['instant', 'zonedDateTime'],
  instant: ['zonedDateTime'],
};

/** The types that also read values which the description rules out, so that only a real payload can choose one. */
const WIDER_TYPES: Partial<Record<ScalarType, ScalarType[]>> = {
  int: ['number', 'decimal'],
  bigint: ['decimal'],
  // These help where a description gives a date alone, and a payload has a time too.
  date: ['date', 'instant', 'zonedDateTime'],
  instant: ['instant', 'zonedDateTime'],
  email: ['string'],
  guid: ['string'],
};

const NUMBER_SPELLINGS = [converter('numberAsString', { write: false })];
// The range of each unit ends in the year 9999, so the first that reads a value of recent decades is the right one.
const EPOCHS = (['seconds', 'milliseconds', 'microseconds', 'ticks'] as const).map((unit) =>
  converter('epochDate', { unit }),
);

/** The converters of a type beyond those in `STRING_FORMS`, which are too ambiguous to recognise without a description. */
const OTHER_SPELLINGS: Partial<Record<ScalarType, ConverterCall[]>> = {
  int: NUMBER_SPELLINGS,
  bigint: NUMBER_SPELLINGS,
  decimal: NUMBER_SPELLINGS,
  number: [...NUMBER_SPELLINGS, converter('namedFloats')],
  boolean: [
    converter('boolFromString', { write: false }),
    converter('boolFromNumber'),
    converter('boolFromString', { true: 'Y', false: 'N' }),
    converter('boolFromString', { true: 'yes', false: 'no' }),
  ],
  date: EPOCHS,
  instant: [converter('msDate'), ...EPOCHS],
  bytes: [
    converter('bytesAs', 'base64', { padding: false }),
    converter('bytesAs', 'base64url'),
    converter('bytesAs', 'base64url', { padding: true }),
  ],
};

/** The converter that a type has by default, where `firstOf` can name it. */
const DEFAULT_SPELLINGS: Partial<Record<ScalarType, ConverterCall>> = {
  date: converter('isoDate'),
  instant: converter('isoDate'),
  bytes: converter('bytesAs', 'base64'),
};

/** The values that were seen for a scalar, each once. */
export interface ScalarEvidence {
  /** Those in real payloads. */
  readonly sent: readonly JsonValue[];
  /** Those in the description's examples, which may be wrong. */
  readonly shown: readonly JsonValue[];
}

/** How a model reads scalars. */
export interface ScalarRules {
  readonly tolerant: boolean;
}

/** Whether a schema loses nothing of a value. A model that is not tolerant follows its description, so reading is enough. */
export function suits(schema: ScalarSchema, value: JsonValue, { tolerant }: ScalarRules): boolean {
  if (!tolerant) return writtenBack(schema, value) !== undefined;
  if (schema.type === 'number' && hasScale(value)) return false;
  // What a boolean reads is what was sent, and so is a string of digits that was sent as a number.
  if (schema.type === 'boolean') return writtenBack(schema, value, true) !== undefined;
  return keeps(schema, value, true);
}

function spellingsOf(type: ScalarType): ScalarSchema[] {
  const recognised = STRING_FORMS.flatMap(({ schemas }) => schemas).filter(
    (schema) => schema.type === type && schema.converters,
  );
  return [...recognised, ...(OTHER_SPELLINGS[type] ?? []).map((spelling) => scalar(type, spelling))];
}

/** The first of a type's other wire forms that reads all the values. */
export function spellingThatReads(type: ScalarType, values: readonly JsonValue[]): ScalarSchema | undefined {
  return spellingsOf(type).find((spelling) => values.every((value) => writtenBack(spelling, value) !== undefined));
}

/** The schema of a type that suits most of the values. It writes their commonest form, and still reads that of `base`. */
function bestSpelling(base: ScalarSchema, values: readonly JsonValue[], rules: ScalarRules): ScalarSchema {
  const spellings = [base, ...spellingsOf(base.type)];
  const bySpelling = groupBy(values, (value) => spellings.find((spelling) => suits(spelling, value, rules)));
  const used = [...bySpelling].sort(([, a], [, b]) => b.length - a.length).flatMap(([spelling]) => spelling ?? []);
  const other = used.find((spelling) => spelling !== base);
  if (!other) return base;
  const byDefault = base.converters?.[0] ?? DEFAULT_SPELLINGS[base.type];
  // The converters of the other types read the usual form themselves, or have no name for it.
  if (!byDefault) return other;
  const calls = [...new Set([...used, base])].map((spelling) => spelling.converters?.[0] ?? byDefault);
  const orders = calls.map((first) =>
    scalar(base.type, converter('firstOf', first, ...calls.filter((call) => call !== first))),
  );
  return mostSuited(orders, values, rules);
}

/** The first of the schemas that suit the most values. */
function mostSuited(schemas: readonly ScalarSchema[], values: readonly JsonValue[], rules: ScalarRules): ScalarSchema {
  const scores = schemas.map((schema) => values.filter((value) => suits(schema, value, rules)).length);
  return schemas[scores.indexOf(Math.max(...scores))] as ScalarSchema;
}

/** The form that a described string turns out to have. Only forms that no text has by chance count. */
function unmistakableForm(values: readonly JsonValue[], rules: ScalarRules): ScalarSchema | undefined {
  const texts = values.filter(isString);
  const isTimeSpan = (text: string): boolean => TIME_SPAN.pattern.test(text) && /^-?\d+\.|\.\d{7}$/.test(text);
  const form = texts.some((text) => MS_DATE.pattern.test(text))
    ? chooseScalarForm(scalar('date', converter('msDate')), { sent: texts, shown: [] }, rules)
    : TIME_SPAN.schemas.find(() => texts.some(isTimeSpan));
  return form && values.every((value) => isString(value) && suits(form, value, rules)) ? form : undefined;
}

/**
 * Chooses the type and the wire form of a described scalar by the values that were seen. It gives the described form if
 * that suits as many of them as any other does.
 */
export function chooseScalarForm(
  described: ScalarSchema,
  { sent, shown }: ScalarEvidence,
  rules: ScalarRules,
): ScalarSchema {
  const values = [...sent, ...shown];
  const base = scalar(described.type, ...(described.converters ?? []));
  // JSON Schema has no format for `/Date()/` or a TimeSpan, so a description may call them strings.
  if (rules.tolerant && base.type === 'string') return unmistakableForm(sent.length > 0 ? sent : shown, rules) ?? base;
  if (values.every((value) => suits(base, value, rules))) return base;
  const spelt = bestSpelling(base, values, rules);
  // A time where the description has a date alone contradicts it.
  const finerTypes = (described.format === 'date' ? [] : (FINER_TYPES[base.type] ?? [])).map((type) =>
    bestSpelling(type === 'zonedDateTime' ? scalar(type) : scalar(type, ...(base.converters ?? [])), values, rules),
  );
  const isMeant = (value: JsonValue): boolean =>
    base.type === 'int' || writtenBack(spelt, value, rules.tolerant) !== undefined;
  const finer = mostSuited([spelt, ...finerTypes], values.filter(isMeant), rules);
  const widerTypes = (WIDER_TYPES[base.type] ?? []).map((type) => bestSpelling(scalar(type), values, rules));
  return mostSuited([finer, ...widerTypes], sent, rules);
}
