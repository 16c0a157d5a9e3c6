import { anyOf, type JsonSchema, objectWith } from '../json-schema.js';
import type { Definitions } from './definitions.js';

/** A property that is written around an object's own: a tag or an `$id`. */
export interface AddedProperty {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
}

/** Puts a property first in the schema of an object. `allOf` would not do, as the object may allow no others. */
export function addProperty(definitions: Definitions, schema: JsonSchema, property: AddedProperty): JsonSchema {
  const add = (inner: JsonSchema): JsonSchema => addProperty(definitions, inner, property);
  const target = definitions.targetOf(schema);
  if (target) return { ...schema, ...definitions.add(target, () => add(target.body())) };
  for (const keyword of ['anyOf', 'oneOf']) {
    const branches = schema[keyword];
    if (Array.isArray(branches)) return { ...schema, [keyword]: branches.map(add) };
  }
  if (schema.type !== undefined && schema.type !== 'object') return schema;

  const { name, isRequired } = property;
  if (!isRequired && ('minProperties' in schema || 'maxProperties' in schema)) {
    // The property does not count among the entries, so the limits depend on whether it is there.
    const without = { ...schema, not: objectWith({ [name]: {} }) };
    return anyOf([without, addProperty(definitions, schema, { ...property, isRequired: true })]);
  }
  const others = Object.entries(schema.properties ?? {}).filter(([key]) => key !== name);
  const required = ((schema.required ?? []) as string[]).filter((key) => key !== name);
  if (isRequired) required.unshift(name);
  const result: JsonSchema = {
    type: 'object',
    ...schema,
    properties: Object.fromEntries([[name, property.schema], ...others]),
    required,
  };
  if (required.length === 0) delete result.required;
  if (schema.propertyNames) {
    result.propertyNames = anyOf([{ type: 'string', const: name }, schema.propertyNames as JsonSchema]);
  }
  for (const keyword of ['minProperties', 'maxProperties']) {
    if (typeof schema[keyword] === 'number') result[keyword] = schema[keyword] + 1;
  }
  return result;
}
