import type { JsonSchema } from '../json-schema.js';
import { usesOnly } from './keywords.js';
import type { Source } from './source.js';

/** The schema that a plain `$ref` stands for, or the schema itself. */
export function dereference(source: Source, schema: JsonSchema): JsonSchema {
  const target = source.targetOf(schema);
  return target && usesOnly(schema, '$ref') && !schema['~refine'] ? dereference(source, target) : schema;
}

/** An `allOf` of plain objects as one object. Undefined for any other schema. */
export function mergeObjects(source: Source, schema: JsonSchema): JsonSchema | undefined {
  const { allOf, unevaluatedProperties, type = 'object' } = schema;
  if (!Array.isArray(allOf) || type !== 'object' || !usesOnly(schema, 'allOf', 'type', 'unevaluatedProperties')) return;
  if (unevaluatedProperties !== undefined && unevaluatedProperties !== false) return;
  const properties = new Map<string, JsonSchema>();
  const required = new Set<string>();
  for (const given of allOf) {
    const own = dereference(source, given);
    const part = mergeObjects(source, own) ?? own;
    if (part.type !== 'object' || own['~refine'] || !usesOnly(part, 'type', 'properties', 'required')) return;
    for (const [key, held] of Object.entries<JsonSchema>(Object(part.properties))) {
      const earlier = properties.get(key) ?? held;
      properties.set(key, earlier === held ? held : { allOf: [earlier, held] });
    }
    for (const key of (part.required ?? []) as string[]) required.add(key);
  }
  return {
    type,
    properties: Object.fromEntries(properties),
    required: [...required],
    ...(unevaluatedProperties === false && { additionalProperties: false }),
  };
}
