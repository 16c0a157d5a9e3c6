import {
  type ConverterContext,
  defineConverter,
  defineScalar,
  deriveType,
  formatPath,
  isPlainObject,
  isRawNumber,
  type JsonValue,
  json,
  jsonKindOf,
  type Type,
} from '@wireform/core';
import { Errors, Check as isValid } from 'typebox/schema';
import { type JsonSchema, mapSubschemas, mapValues } from '../json-schema.js';
import { formatCheck } from './checks.js';
import { annotationsOf, restricts } from './keywords.js';
import type { Refinement, Source } from './source.js';

/** A schema with its references inlined, and only the keywords that mean something apart from its document. */
function standalone(source: Source, schema: JsonSchema, around: readonly JsonSchema[]): JsonSchema {
  const reason = 'under keywords that only TypeBox can check';
  if (around.includes(schema)) source.fail(schema, `recursion cannot be honoured ${reason}`);
  if ([schema.type].flat().includes('bigint')) source.fail(schema, `a bigint cannot be honoured ${reason}`);
  const inner = (part: JsonSchema): JsonSchema => standalone(source, part, [...around, schema]);
  const kept = Object.entries(schema).filter(([key]) => key !== '$ref' && (restricts(key) || key === '~refine'));
  const result = mapSubschemas({ ...annotationsOf(schema), ...Object.fromEntries(kept) }, inner);
  const target = source.targetOf(schema);
  return target ? { ...result, allOf: [inner(target), ...((result.allOf ?? []) as unknown[])] } : result;
}

/** What TypeBox validates by. Formats become refinements, as TypeBox passes any that it does not know. */
function forTypeBox(source: Source, schema: JsonSchema): JsonSchema {
  const { format: _, ...result } = mapSubschemas(schema, (part) => forTypeBox(source, part));
  const refinements = formatCheck(source, schema).map(({ test, message }) => ({ check: test, error: () => message }));
  const all = [...refinements, ...((schema['~refine'] ?? []) as Refinement[])];
  return all.length > 0 ? { ...result, '~refine': all } : result;
}

/** What generated schemas show: plain JSON Schema. */
function forOutput(schema: JsonSchema): JsonSchema {
  const { '~refine': _, pattern, ...result } = mapSubschemas(schema, forOutput);
  if (result.type === 'undefined') return { not: {} };
  if (!(pattern instanceof RegExp)) return pattern === undefined ? result : { ...result, pattern };
  return /[ims]/.test(pattern.flags) ? result : { ...result, pattern: pattern.source };
}

/** TypeBox would take a `RawNumber` for an object. A bigint passes only where any value does, so none is rounded. */
function maskRawNumbers(value: unknown): unknown {
  if (isRawNumber(value)) return 0n;
  if (Array.isArray(value)) return value.map(maskRawNumbers);
  return isPlainObject(value) ? mapValues(value, maskRawNumbers) : value;
}

function complaint(schema: JsonSchema, value: unknown): string {
  const reasons = Errors(schema, value)[1].map(({ instancePath, message }) => {
    const keys = instancePath.split('/').slice(1);
    const path = keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key.replaceAll('~1', '/').replaceAll('~0', '~')));
    const place = formatPath(path).replace(/^\$\.?/, '') || 'it';
    return `${place} ${message === 'schema is false' ? 'is not allowed' : message}`;
  });
  return [...new Set(reasons)].join('; ');
}

/** The type of a schema that no wireform type matches: plain JSON that TypeBox validates as a whole. */
export function wholeValueType(source: Source, given: JsonSchema): Type {
  const schema = standalone(source, given, []);
  const checked = forTypeBox(source, schema);
  const untyped = json();
  function pass(value: JsonValue, ctx: ConverterContext): JsonValue {
    const masked = maskRawNumbers(value);
    return isValid(checked, masked)
      ? value
      : ctx.fail('expected a value that fits its schema', complaint(checked, masked));
  }
  const type: Type<JsonValue> = defineScalar('typeBox', {
    expected: 'a value that fits its schema',
    is: (value) => jsonKindOf(value) !== undefined,
    identity: schema,
    converter: () =>
      defineConverter(type, {
        read: pass,
        write: (value, ctx) => pass(ctx.encode(untyped, value), ctx),
        schema: forOutput(schema),
      }),
  });
  return deriveType(type, { isNullable: isValid(checked, null) });
}
