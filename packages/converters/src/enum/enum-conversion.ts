import {
  ConfigurationError,
  type Conversion,
  type ConverterContext,
  describeChoices,
  type JsonValue,
  type SchemaFragment,
  withFound,
} from '@wireform/core';
import { type EnumData, type EnumForm, holds } from './enum-members.js';
import type { EnumValue } from './enum-options.js';
import { nameTable } from './name-table.js';
import { integerSchema, numbersSchema, refuseRounded, safeNumber, wireInteger, wireNumber } from './wire-integer.js';

/** Reads and writes an enum whose value is one member. */
export function enumConversion(owner: string, data: EnumData, form: EnumForm): Conversion<EnumValue> {
  const { fallback, open = false, allowIntegers = true } = data.options;
  const { written, exact, find } = nameTable(owner, data);
  const values = [...written.keys()];
  if (fallback !== undefined && !written.has(fallback)) {
    throw new ConfigurationError(withFound(`${owner}: expected fallback to be ${describeChoices(values)}`, fallback));
  }

  const isBig = holds(data.members, 'bigint');
  const numbers = values.filter((value) => typeof value !== 'string');
  const readsNumbers = numbers.length > 0 && (allowIntegers || form === 'number');
  const keepsNumbers = open && readsNumbers;
  const keepsStrings = open && numbers.length < values.length;

  const reads = new Map<unknown, EnumValue>(exact);
  for (const value of readsNumbers ? numbers : []) {
    reads.set(typeof value === 'bigint' ? (safeNumber(value) ?? value) : value, value);
    // As a map key, a number is a string. Where numbers are written, a name made of digits must not capture it.
    if (form === 'number' || !reads.has(`${value}`)) reads.set(`${value}`, value);
  }

  const wires = new Map<EnumValue, JsonValue>();
  const texts = new Map<EnumValue, string>();
  for (const [value, name] of written) {
    const asNumber = form === 'number' && typeof value !== 'string';
    wires.set(value, asNumber ? wireNumber(value) : name);
    texts.set(value, asNumber ? `${value}` : JSON.stringify(name));
  }

  function readOther(raw: unknown, ctx: ConverterContext): EnumValue {
    const named = typeof raw === 'string' ? find(raw) : undefined;
    if (named !== undefined) return named;
    if (isBig) refuseRounded(raw, ctx);
    const integer = readsNumbers ? wireInteger(raw) : undefined;
    const number = integer === undefined || isBig ? integer : safeNumber(integer);
    if (number !== undefined && (open || written.has(number))) return number;
    if (keepsStrings && typeof raw === 'string') return raw;
    return fallback ?? ctx.fail(`expected ${describeChoices([...wires.values()])}`, readHint(raw));
  }

  function listsMembers(raw: unknown): boolean {
    const names: unknown = typeof raw === 'string' ? raw.split(',') : raw;
    const isMember = (name: unknown): boolean => typeof name === 'string' && find(name.trim()) !== undefined;
    return Array.isArray(names) && names.length > 1 && names.every(isMember);
  }

  function readHint(raw: unknown): string | undefined {
    if (numbers.length === 0) return undefined;
    if (listsMembers(raw)) return 't.flags() reads several members at once';
    if (wireInteger(raw) === undefined) return undefined;
    if (!readsNumbers) return 'allowIntegers is false';
    return open ? 'an enum of bigints holds 64-bit values' : 'open: true keeps undeclared numbers';
  }

  function writeOther(value: EnumValue, ctx: ConverterContext): JsonValue {
    if (typeof value === 'string') {
      if (keepsStrings) return value;
    } else if (keepsNumbers && (isBig || Number.isSafeInteger(value))) {
      return wireNumber(value);
    }
    const hint = !open ? 'open: true keeps undeclared values' : readsNumbers ? undefined : 'allowIntegers is false';
    return ctx.fail(`expected ${describeChoices(values)}`, hint);
  }

  function schema(): SchemaFragment {
    const names = [...wires.values()].filter((wire) => typeof wire === 'string');
    const forms: SchemaFragment[] = [];
    if (names.length > 0) forms.push(keepsStrings ? { type: 'string' } : { type: 'string', enum: names });
    if (form === 'number' && !(keepsNumbers && (isBig || numbers.every(Number.isInteger)))) {
      forms.push(numbersSchema(numbers));
    }
    if (keepsNumbers) forms.push(integerSchema(isBig));
    return forms.length === 1 ? (forms[0] as SchemaFragment) : { anyOf: forms };
  }

  return {
    trusted: true,
    read: (raw, ctx) => reads.get(raw) ?? readOther(raw, ctx),
    write: (value, ctx) => wires.get(value) ?? writeOther(value, ctx),
    writeText: (value, ctx) => texts.get(value) ?? wireText(writeOther(value, ctx)),
    schema,
  };
}

/** The JSON text of a number, a string or an array of strings. */
export function wireText(wire: JsonValue): string {
  return typeof wire === 'string' || Array.isArray(wire) ? JSON.stringify(wire) : `${wire}`;
}
