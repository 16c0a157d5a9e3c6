import type { JsonValue } from '@wireform/core';
import { isRawNumber, normalizeLiteral } from '@wireform/core/text';
import type { Located } from '../load/input.js';
import { converter, type EnumMember, type Literal, type Schema } from '../model/schema.js';
import { type Choice, choicesOf, listedValuesOf } from './conjunction.js';
import type { Context } from './context.js';
import { entriesAt, isSet, itemsAt, lastOf, nodeAt, textAt, valueAt } from './keywords.js';

const NAME_LISTS = ['x-enumNames', 'x-enum-varnames', 'x-enum-names', 'x-enumnames'];
const DESCRIPTION_LISTS = ['x-enumDescriptions', 'x-enum-descriptions'];

/** Whether each branch of a choice is one value, which is how JSON Schema gives the members of an enum names. */
export function isEnumChoice({ branches }: Choice): boolean {
  return branches.every((branch) => listedValuesOf(branch)?.length === 1);
}

function valuesOf(node: Located): JsonValue[] | undefined {
  const choice = choicesOf(node).find(isEnumChoice);
  return listedValuesOf(node) ?? choice?.branches.flatMap((branch) => listedValuesOf(branch) ?? []);
}

/** Whether a schema object lists its values. */
export function listsValues(node: Located): boolean {
  return valuesOf(node) !== undefined;
}

function integerOf(digits: string): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

/** A listed value as its declared type has it: producers list integers as strings, and YAML makes numbers of strings. */
function literalOf(value: JsonValue, types: readonly string[]): Literal | undefined {
  if (value === null) return null;
  if (typeof value === 'object' && !isRawNumber(value)) return undefined;
  const text = String(value);
  const isOnly = (...names: string[]): boolean => types.length > 0 && types.every((type) => names.includes(type));
  if (isOnly('string')) return text;
  if (isOnly('boolean') && (text === 'true' || text === 'false')) return text === 'true';
  if (typeof value === 'boolean' || (typeof value === 'string' && !isOnly('integer', 'number'))) return value;
  if (/^-?\d+$/.test(text)) return integerOf(text);
  if (typeof value === 'string') return value;
  const number = Number(text);
  return Number.isFinite(number) && normalizeLiteral(String(number)) === normalizeLiteral(text) ? number : undefined;
}

/** The names and descriptions that a schema object gives its values, by the text of each value. */
function labelsOf(node: Located): [string, { name: string | undefined; description: string | undefined }][] {
  const values = listedValuesOf(node) ?? [];
  const labelAt = (keys: string[], value: JsonValue, index: number): string | undefined => {
    const label = keys
      .map((key) => itemsAt(node, key)[index] ?? entriesAt(node, key).find(([text]) => text === String(value))?.[1])
      .find((found) => found !== undefined)?.value;
    return typeof label === 'string' && label !== '' ? label : undefined;
  };
  const hasLists = [...NAME_LISTS, ...DESCRIPTION_LISTS].some((key) => valueAt(node, key) !== undefined);
  const entries = [
    ...itemsAt(nodeAt(node, 'x-ms-enum'), 'values'),
    ...itemsAt(node, 'x-enum-values'),
    ...(choicesOf(node).find(isEnumChoice)?.branches ?? []),
  ];
  return [
    ...(hasLists ? values : []).map((value, index) => ({
      value,
      name: labelAt(NAME_LISTS, value, index),
      description: labelAt(DESCRIPTION_LISTS, value, index),
    })),
    ...entries.map((entry) => ({
      value: valueAt(entry, 'value') ?? valueAt(entry, 'numericValue') ?? listedValuesOf(entry)?.[0],
      name: textAt(entry, 'name') ?? textAt(entry, 'identifier') ?? textAt(entry, 'title'),
      description: textAt(entry, 'description'),
    })),
  ].map(({ value, ...label }) => [String(value), label]);
}

/** The values that every list has. Where they have none in common, the last list was meant to replace the others. */
function commonValues(lists: readonly (Literal | undefined)[][]): (Literal | undefined)[] {
  const last = lists.at(-1) ?? [];
  const others = lists.slice(0, -1).map((list) => new Set(list));
  const common = last.filter((value) => others.every((list) => list.has(value)));
  return [...new Set(common.some((value) => value !== null) ? common : last)];
}

/** The schema of a value that `enum`, `const` or a choice of constants lists. The caller deals with null. */
export function enumSchema(context: Context, nodes: readonly Located[], types: readonly string[]): Schema {
  const listing = nodes.filter(listsValues);
  const last = listing.at(-1) as Located;
  const listed = commonValues(listing.map((node) => (valuesOf(node) ?? []).map((value) => literalOf(value, types))));
  const values = listed.filter((value) => value !== null && value !== undefined);
  if (listed.includes(undefined)) {
    return context.fallBack(last.place, 'it lists an object, an array or a number that a double cannot hold');
  }
  if (values.length === 0) return { kind: 'literal', values: [null] };

  const isStrings = values.every((value) => typeof value === 'string');
  const isIntegers = values.every((value) => typeof value === 'bigint' || Number.isInteger(value));
  const isConstant = valueAt(last, 'const') !== undefined;
  if (isConstant || !(isStrings || isIntegers)) return { kind: 'literal', values };

  // Of members that share a value, the first gives the name.
  const labels = new Map(nodes.flatMap(labelsOf).reverse());
  const members = (values as EnumMember['value'][]).map((value): EnumMember => {
    const { name, description } = labels.get(String(value)) ?? {};
    return { value, ...(name && { name }), ...(description && { description }) };
  });
  const extension = lastOf(listing, (node) => nodeAt(node, 'x-ms-enum'));
  const name = textAt(extension, 'name');
  const isFlags = nodes.some((node) => isSet(node, 'x-enumFlags', 'x-enum-flags', 'x-flags', 'x-enum-is-bitmask'));
  return {
    kind: 'enum',
    members,
    // Flags that are known only by name combine into strings such as "Read, Write", which only an open enum reads.
    open: !context.options.strict || isSet(extension, 'modelAsString') || (isFlags && isStrings),
    ...(isFlags && isIntegers && { flags: true }),
    ...(isIntegers && { converters: [converter('enumAsNumber')] }),
    ...(name && { name }),
  };
}
