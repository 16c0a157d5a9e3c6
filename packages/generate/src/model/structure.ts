import type { Schema } from './schema.js';

/** What says where a schema comes from, or documents it, and does not change what it reads. */
const ANNOTATIONS = new Set(['place', 'description', 'remarks', 'defaultText', 'format']);

/** A text that is the same for two schemas which read and write alike. */
export function structureOf(schema: Schema): string {
  return JSON.stringify(schema, (key, value: unknown) => {
    if (ANNOTATIONS.has(key)) return undefined;
    return typeof value === 'bigint' || value instanceof RegExp ? { [typeof value]: String(value) } : value;
  });
}

/** A copy of a schema that can be changed on its own. */
export function copySchema<S extends Schema>(schema: S): S {
  const copy: Schema = { ...schema };
  if (copy.converters) copy.converters = [...copy.converters];
  if (copy.remarks) copy.remarks = [...copy.remarks];
  switch (copy.kind) {
    case 'literal':
      copy.values = [...copy.values];
      break;
    case 'enum':
      copy.members = [...copy.members];
      break;
    case 'array':
      copy.items = copySchema(copy.items);
      break;
    case 'tuple':
      copy.items = copy.items.map(copySchema);
      break;
    case 'record':
      copy.values = copySchema(copy.values);
      if (copy.keys) copy.keys = copySchema(copy.keys);
      break;
    case 'object':
      copy.members = copy.members.map((member) => ({ ...member, schema: copySchema(member.schema) }));
      if (copy.rest) copy.rest = copySchema(copy.rest);
      break;
    case 'union':
      copy.branches = copy.branches.map(copySchema);
      if (copy.fallback) copy.fallback = copySchema(copy.fallback);
  }
  return copy as S;
}
