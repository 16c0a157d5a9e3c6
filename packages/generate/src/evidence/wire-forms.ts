import type { JsonValue } from '@wireform/core';
import { converter, type ScalarSchema, scalar } from '../model/schema.js';
import { isNumber, textOf } from './values.js';

/** A kind of string that stands for something else than text. */
export interface StringForm {
  /** Every string of the form matches this. A match is only a candidate, since a schema must also keep the value. */
  readonly pattern: RegExp;
  /** The schemas for it. The first that keeps every value is the one to use. */
  readonly schemas: readonly ScalarSchema[];
}

const DATE = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`\d\d:\d\d(?::\d\d(?:\.\d+)?)?`;
const OFFSET = String.raw`[+-]\d\d:\d\d`;
const GUID = String.raw`[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}`;

function form(source: string, ...schemas: ScalarSchema[]): StringForm {
  return { pattern: new RegExp(`^(?:${source})$`), schemas };
}

function formatted(type: ScalarSchema['type'], ...patterns: string[]): ScalarSchema[] {
  return patterns.map((pattern) => scalar(type, converter('dateFormat', pattern)));
}

/** Dates as .NET's older serializers write them. No other text looks like one. */
export const MS_DATE: StringForm = form(
  String.raw`/Date\(-?\d+(?:[+-]\d{4})?\)/`,
  scalar('date', converter('msDate')),
  scalar('zonedDateTime', converter('msDateOffset')),
);

/** A GUID as 32 digits, which a hash looks like too. */
export const BARE_GUID: StringForm = form(String.raw`[\da-f]{32}`, scalar('guid', converter('guidFormat', 'N')));

/** A .NET `TimeSpan`. One of less than a day looks like a time of day. */
export const TIME_SPAN: StringForm = form(
  String.raw`-?(?:\d+\.)?\d\d:\d\d:\d\d(?:\.\d{1,7})?`,
  scalar('duration', converter('timeSpan')),
);

/** Dates whose day and month can be mistaken for each other. */
export const SLASHED_DATES: readonly StringForm[] = [
  form(String.raw`\d\d/\d\d/\d{4}`, ...formatted('plainDate', 'MM/dd/yyyy', 'dd/MM/yyyy')),
  form(
    String.raw`\d\d/\d\d/\d{4} ${TIME}`,
    ...formatted('plainDateTime', 'MM/dd/yyyy HH:mm:ss', 'dd/MM/yyyy HH:mm:ss'),
  ),
];

/** The forms that are recognised. Where the patterns of two overlap, the narrower comes first. */
export const STRING_FORMS: readonly StringForm[] = [
  form(`${DATE}T${TIME}${OFFSET}`, scalar('zonedDateTime')),
  form(`${DATE}T${TIME}(?:Z|${OFFSET})`, scalar('date'), scalar('instant'), scalar('zonedDateTime')),
  form(`${DATE}T${TIME}`, scalar('plainDateTime')),
  form(DATE, scalar('plainDate')),
  // To .NET, a date with an offset is a local time and one without is in UTC, so even `+0000` is written back.
  form(String.raw`/Date\(-?\d+[+-]\d{4}\)/`, scalar('zonedDateTime', converter('msDateOffset'))),
  MS_DATE,
  form(
    `${DATE} ${TIME}`,
    ...formatted('plainDateTime', 'yyyy-MM-dd HH:mm:ss', 'yyyy-MM-dd HH:mm:ss.FFFFFFF', 'yyyy-MM-dd HH:mm'),
  ),
  form(`${DATE} ${TIME}Z`, ...formatted('date', 'u')),
  form(String.raw`\w{3}, \d\d \w{3} \d{4} ${TIME} GMT`, ...formatted('date', 'r')),
  form(String.raw`\w{3} \w{3} \d\d ${TIME} \+0000 \d{4}`, ...formatted('date', "ddd MMM dd HH:mm:ss '+0000' yyyy")),
  form(String.raw`\d\d\.\d\d\.\d{4}`, ...formatted('plainDate', 'dd.MM.yyyy')),
  ...SLASHED_DATES,
  TIME_SPAN,
  form(String.raw`-?P(?:\d+[YMWD])*(?:T(?:[\d.]+[HMS])+)?`, scalar('duration')),
  form(GUID, scalar('guid')),
  form(String.raw`\{${GUID}\}`, scalar('guid', converter('guidFormat', 'B'))),
  form(String.raw`\(${GUID}\)`, scalar('guid', converter('guidFormat', 'P'))),
  form(String.raw`\{0x[\da-fx,{]+\}\}`, scalar('guid', converter('guidFormat', 'X'))),
  BARE_GUID,
];

/**
 * Whether a number has a scale, as `1.50` has. A lone `.0` is none, since many serializers write it after a double that
 * is whole.
 */
export function hasScale(value: JsonValue): boolean {
  return isNumber(value) && /\.\d+0$/.test(textOf(value));
}
