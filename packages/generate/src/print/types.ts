// The TypeScript type of a schema.
import type { EnumSchema, ScalarType, Schema } from '../model/schema.js';
import { childrenOf } from '../model/walk.js';
import type { Module } from './module.js';
import { literal } from './text.js';

const GLOBAL_TYPES: Partial<Record<ScalarType, string>> = {
  boolean: 'boolean',
  number: 'number',
  int: 'number',
  bigint: 'bigint',
  date: 'Date',
  bytes: 'Uint8Array',
  url: 'URL',
};

/** The scalar types of `temporal`, with their classes. */
export const TEMPORAL_TYPES: Partial<Record<ScalarType, string>> = {
  instant: 'Instant',
  zonedDateTime: 'ZonedDateTime',
  plainDateTime: 'PlainDateTime',
  plainDate: 'PlainDate',
  plainTime: 'PlainTime',
  duration: 'Duration',
};

function scalarType({ imports }: Module, type: ScalarType): string {
  if (type === 'version') return imports.type('Version');
  if (type === 'ipEndpoint') return imports.type('IpEndpoint');
  const temporal = TEMPORAL_TYPES[type];
  return temporal ? `${imports.type('Temporal')}.${temporal}` : (GLOBAL_TYPES[type] ?? 'string');
}

/** The kind of an enum's values. If one needs a bigint, all are bigints. */
export function primitiveOf({ members }: EnumSchema): 'string' | 'number' | 'bigint' {
  if (members.some(({ value }) => typeof value === 'bigint')) return 'bigint';
  return typeof members[0]?.value === 'number' ? 'number' : 'string';
}

/** The alternatives of an enum's type. The intersection keeps the known values among an editor's suggestions. */
export function enumTypes(schema: EnumSchema, known = schema.members.map(({ value }) => literal(value))): string[] {
  if (schema.flags) return [primitiveOf(schema)];
  return schema.open ? [...known, `(${primitiveOf(schema)} & {})`] : known;
}

function ownTypes(module: Module, schema: Schema, isInAlias: boolean): string[] {
  const inner = (part: Schema): string[] => typesOf(module, part, isInAlias);
  switch (schema.kind) {
    case 'scalar':
      return [scalarType(module, schema.type)];
    case 'json':
      return [module.imports.type('JsonValue')];
    case 'raw':
      return [schema.type === 'blob' ? 'Blob' : 'string'];
    case 'literal':
      return schema.values.map(literal);
    case 'enum':
      return enumTypes(schema);
    case 'array': {
      const items = inner(schema.items);
      return [items.length > 1 || items[0]?.startsWith('-') ? `(${items.join(' | ')})[]` : `${items[0]}[]`];
    }
    case 'tuple':
      return [`[${schema.items.map((item) => inner(item).join(' | ')).join(', ')}]`];
    case 'record': {
      const values = inner(schema.values).join(' | ');
      if (schema.keys) return [`Map<${inner(schema.keys).join(' | ')}, ${values}>`];
      // An alias may hold itself in an index signature, but not in a Record.
      const mayRecur = isInAlias && /(?:^|\W)(?!JsonValue|Date)[^\sa-z'"|([\d]/.test(values);
      return [mayRecur ? `{ [key: string]: ${values} }` : `Record<string, ${values}>`];
    }
    default:
      return childrenOf(schema).flatMap(inner);
  }
}

/** The alternatives of the type of a schema where it is used, with null last. */
export function typesOf(module: Module, schema: Schema, isInAlias = false): string[] {
  const use = module.useOf(schema);
  const types = use ? [use.declaration.name] : ownTypes(module, schema, isInAlias);
  const isNullable = (use ? use.isNullable : schema.nullable && schema.kind !== 'json') || types.includes('null');
  return [...new Set(types.filter((type) => type !== 'null')), ...(isNullable ? ['null'] : [])];
}
