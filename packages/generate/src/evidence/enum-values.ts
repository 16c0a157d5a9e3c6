import type { JsonValue } from '@wireform/core';
import { isNumberLiteral, normalizeLiteral } from '@wireform/core/text';
import { converter, type EnumSchema, type Literal } from '../model/schema.js';
import { isArray, isNumber, isString, textOf } from './values.js';

/** How a value of an integer enum is spelt. */
type Spelling = 'number' | 'name' | 'flag numbers' | 'flag names' | 'flag array';

/** Whether a value in a sample equals a literal of the description. */
export function equalsLiteral(value: JsonValue, literal: Literal): boolean {
  if (typeof literal !== 'number' && typeof literal !== 'bigint') return value === literal;
  return isNumber(value) && normalizeLiteral(textOf(value)) === normalizeLiteral(String(literal));
}

/** The integer that a number or a numeric string holds. */
export function integerOf(value: JsonValue): bigint | undefined {
  const text = isString(value) || isNumber(value) ? textOf(value) : '';
  return isNumberLiteral(text) && /^-?\d+$/.test(text) ? BigInt(text) : undefined;
}

/** Whether the values of an enum are strings, and not integers. */
export function isStringEnum(schema: EnumSchema): boolean {
  return schema.members.every(({ value }) => typeof value === 'string');
}

/** Whether a value has the type of an enum's members, so that it could be one of them. */
export function fitsEnumType(schema: EnumSchema, value: JsonValue): boolean {
  if (isStringEnum(schema)) return isString(value);
  const integer = integerOf(value);
  const hasBigints = schema.members.some((member) => typeof member.value === 'bigint');
  return integer !== undefined && (hasBigints || Number.isSafeInteger(Number(integer)));
}

/** Whether an integer enum can be flags: it is declared so, or its members are three or more single bits and their sums. */
function canBeFlags({ members, flags }: EnumSchema): boolean {
  const values = members.map(({ value }) => BigInt(value));
  const bits = values.filter((value) => value > 0n && (value & (value - 1n)) === 0n);
  const all = bits.reduce((sum, bit) => sum | bit, 0n);
  return (
    flags === true ||
    (bits.length >= 3 &&
      values.length - bits.length < 3 &&
      values.every((value) => (value & ~all) === 0n) &&
      !values.includes(3n))
  );
}

function spellingOf(schema: EnumSchema, value: JsonValue): Spelling | undefined {
  const integer = integerOf(value);
  if (integer !== undefined) {
    if (schema.members.some((member) => BigInt(member.value) === integer)) return 'number';
    const all = schema.members.reduce((sum, member) => sum | BigInt(member.value), 0n);
    if (integer >= 0n && (integer & ~all) === 0n && canBeFlags(schema)) return 'flag numbers';
    return schema.open && fitsEnumType(schema, value) ? 'number' : undefined;
  }
  const isName = (name: JsonValue): boolean =>
    isString(name) && schema.members.some((member) => member.name?.toLowerCase() === name.trim().toLowerCase());
  if (isName(value)) return 'name';
  if (isArray(value)) return value.every(isName) && canBeFlags(schema) ? 'flag array' : undefined;
  return isString(value) && value.split(',').every(isName) ? 'flag names' : undefined;
}

/** Whether an enum reads a value, or would after {@link chooseEnumForm}. */
export function enumCanRead(schema: EnumSchema, value: JsonValue): boolean {
  if (!isStringEnum(schema)) return spellingOf(schema, value) !== undefined;
  return isString(value) && (schema.open || schema.members.some((member) => member.value === value));
}

/** Makes an integer enum write what the evidence shows: names or numbers, alone or as flags. Says what it changed. */
export function chooseEnumForm(schema: EnumSchema, values: readonly JsonValue[]): string | undefined {
  if (isStringEnum(schema)) return undefined;
  const spellings = values.map((value) => spellingOf(schema, value)).filter((spelling) => spelling !== undefined);
  if (spellings.length === 0) return undefined;
  const isFlags = schema.flags || spellings.some((spelling) => spelling.startsWith('flag'));
  const byNumber = 2 * spellings.filter((spelling) => spelling.includes('number')).length > spellings.length;
  const name = spellings.includes('flag array') ? 'flagsAsArray' : byNumber ? 'enumAsNumber' : undefined;
  if (isFlags === (schema.flags ?? false) && name === schema.converters?.[0]?.name) return undefined;
  schema.flags = isFlags;
  schema.converters = name ? [converter(name)] : [];
  return `${isFlags ? 'flags' : 'an enum'} ${name === 'flagsAsArray' ? 'in an array' : byNumber ? 'by number' : 'by name'}`;
}
