import type { Located } from '../load/input.js';
import type { Constraints, ScalarType, Schema } from '../model/schema.js';
import type { Context } from './context.js';
import { isSet, nodeAt, numberAt, textAt, valueAt } from './keywords.js';
import { formatOf } from './scalars.js';

const STRING = ['minLength', 'maxLength', 'pattern'] as const;
const NUMBER = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'] as const;
const ARRAY = ['minItems', 'maxItems', 'uniqueItems'] as const;
const OBJECT = ['minProperties', 'maxProperties'] as const;

/** The keywords that no wireform type checks. */
const UNCHECKED = ['not', 'if', 'contains', 'propertyNames', 'dependencies', 'dependentRequired', 'dependentSchemas'];

/** Every keyword that narrows the values of a type without changing the type. */
export const CONSTRAINT_KEYWORDS: readonly string[] = [...STRING, ...NUMBER, ...ARRAY, ...OBJECT, ...UNCHECKED];

/** The formats that JSON Schema defines for strings, and that are read as any string. */
const UNCHECKED_FORMAT =
  /^(?:[ui]ri(?:-reference)?|uri-template|url|(?:idn-)?hostname|idn-email|ipv[46]|time|duration|regex|(?:relative-)?json-pointer)$/;

const NUMERIC_TYPES: readonly ScalarType[] = ['int', 'number', 'bigint', 'decimal'];

/** The keywords that apply to a schema's JSON kind, and whether its wireform type can check them. */
function keywordsFor(schema: Schema): { keywords: readonly (keyof Constraints)[]; canCheck: boolean } {
  switch (schema.kind) {
    case 'array':
      return { keywords: ARRAY, canCheck: true };
    case 'record':
    case 'object':
      return { keywords: OBJECT, canCheck: schema.kind === 'record' };
    case 'scalar':
      if (NUMERIC_TYPES.includes(schema.type)) return { keywords: NUMBER, canCheck: true };
      return { keywords: schema.type === 'boolean' ? [] : STRING, canCheck: ['string', 'email'].includes(schema.type) };
    default:
      return { keywords: [], canCheck: false };
  }
}

/** Compiles a pattern. Many were written for other engines, and are valid in JavaScript only without the `u` flag. */
function compilePattern(source: string): RegExp | undefined {
  // Only newer runtimes know flags inside a pattern, or one name for two groups. The module must load on all of them.
  const syntax = source.replace(/\\.|\[(?:\\.|[^\\\]])*\]/gs, '_');
  const groupNames = syntax.match(/\(\?<[^=!>]+>/g) ?? [];
  if (/\(\?[ims-]+:/.test(syntax) || new Set(groupNames).size < groupNames.length) return undefined;
  // Without the flag, these escapes of other engines would silently match their own letters.
  const hasForeignEscape = /\\[AZzpPhQE]/.test(source.replaceAll('\\\\', ''));
  for (const flags of hasForeignEscape ? ['u'] : ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {
      // The next flags may do.
    }
  }
  return undefined;
}

/** The constraints of one schema object. Before JSON Schema draft 6, an exclusive limit was a boolean beside the limit. */
function ownConstraints(context: Context, node: Located): Constraints {
  const found: Constraints = {};
  for (const key of ['minLength', 'maxLength', 'minItems', 'maxItems', ...OBJECT] as const) {
    const size = Number(numberAt(node, key));
    if (Number.isSafeInteger(size) && size >= (key.startsWith('min') ? 1 : 0)) found[key] = size;
  }
  for (const key of NUMBER) {
    const limit = numberAt(node, key);
    if (limit === undefined || (key === 'multipleOf' && Number(limit) <= 0)) continue;
    if (key === 'minimum' && isSet(node, 'exclusiveMinimum')) found.exclusiveMinimum = limit;
    else if (key === 'maximum' && isSet(node, 'exclusiveMaximum')) found.exclusiveMaximum = limit;
    else found[key] = limit;
  }
  if (isSet(node, 'uniqueItems')) found.uniqueItems = true;
  const source = valueAt(node, 'pattern');
  if (typeof source === 'string') {
    const pattern = compilePattern(source);
    if (pattern) found.pattern = pattern;
    else context.warn(node.place, 'its pattern is no regular expression of JavaScript, and is not checked');
  }
  return found;
}

/** The limits of an integer format such as `int32` or `uint8`. */
function rangeOf(format: string | undefined): Constraints {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/i.exec(format ?? '') ?? [];
  if (bits === undefined) return {};
  const count = 2n ** BigInt(bits);
  const minimum = unsigned ? 0n : -count / 2n;
  return { minimum: String(minimum), maximum: String(minimum + count - 1n) };
}

/** Gives a schema of a strict model the tightest of its constraints, and warns of each that it cannot check. */
export function addConstraints(context: Context, schema: Schema, nodes: readonly Located[]): void {
  if (!context.options.strict || schema.overridden) return;
  const { keywords, canCheck } = keywordsFor(schema);
  const constraints: Record<string, unknown> = keywords === NUMBER ? { ...rangeOf(formatOf(nodes)) } : {};
  for (const node of nodes) {
    const own = ownConstraints(context, node);
    for (const key of keywords) {
      const [earlier, value] = [constraints[key], own[key]];
      if (value === undefined || String(earlier) === String(value)) continue;
      if (!canCheck || (earlier !== undefined && !/m(?:in|ax)/i.test(key))) {
        context.warn(node.place, `its ${key} is not checked`);
      } else if (earlier === undefined || Number(value) > Number(earlier) === /min/i.test(key)) {
        constraints[key] = value;
      }
    }
  }
  if (Object.keys(constraints).length > 0) schema.constraints = constraints;
}

/** Warns, for a strict model, of the keywords and the formats that no type checks. */
export function warnOfUnchecked(context: Context, nodes: readonly Located[]): void {
  if (!context.options.strict) return;
  for (const node of nodes) {
    for (const key of UNCHECKED) if (nodeAt(node, key)) context.warn(node.place, `its "${key}" is not checked`);
    const format = textAt(node, 'format') ?? '';
    const isOverridden = Object.hasOwn(context.options.formats ?? {}, format);
    if (!UNCHECKED_FORMAT.test(format) || isOverridden || context.uncheckedFormats.has(format)) continue;
    context.uncheckedFormats.add(format);
    context.warn(node.place, `the format "${format}" is not checked, here or elsewhere`);
  }
}
