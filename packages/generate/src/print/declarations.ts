import { formatPlace } from '../load/place.js';
import { withKnownLetters } from '../model/letters.js';
import type { Model, Operation } from '../model/model.js';
import { type ExportNames, pascalCase, shortTypeName, typeName } from '../model/names.js';
import type { EnumSchema, Member, ObjectSchema, Schema } from '../model/schema.js';
import { structureOf } from '../model/structure.js';
import { childrenOf } from '../model/walk.js';

/** A type that the module exports. */
export interface Declaration {
  name: string;
  /**
   * An `object` is an interface or a class, and an `enum` a union of its values. Whether these may be null is said where
   * they are used, and so are an object's converters. An `alias` is any other schema, with all its modifiers.
   */
  readonly form: 'object' | 'enum' | 'alias';
  readonly schema: Schema;
  description?: string | undefined;
  deprecated?: boolean | undefined;
}

/** All that the module declares. */
export interface Declarations {
  /** Each named schema, followed by those that were inline in it. */
  readonly ofSchemas: readonly Declaration[];
  /** Those that were inline in each operation. */
  readonly ofOperations: ReadonlyMap<Operation, readonly Declaration[]>;
  readonly byId: ReadonlyMap<string, Declaration>;
  /** The declaration of every object, and of every enum that is not printed in place. */
  readonly bySchema: ReadonlyMap<Schema, Declaration>;
}

/** An enum with more values than this is too long to repeat in an interface and in its type. */
const MAX_INLINE_VALUES = 4;

/** Whether an enum needs an object that maps the names of its members to their values. */
export function hasConstants({ members }: EnumSchema): boolean {
  const simplify = (text: string): string =>
    withKnownLetters(text)
      .replace(/[^\p{L}\p{N}]/gu, '')
      .toLowerCase();
  return members.some(({ name, value }) =>
    typeof value === 'string'
      ? name !== undefined && simplify(name) !== simplify(value)
      : name !== undefined || typeof value === 'bigint',
  );
}

function needsName(schema: Schema): schema is ObjectSchema | EnumSchema {
  if (schema.kind !== 'enum') return schema.kind === 'object';
  const { name, members } = schema;
  return (
    name !== undefined ||
    members.length > MAX_INLINE_VALUES ||
    members.some(({ description }) => description) ||
    hasConstants(schema)
  );
}

/** The name of an item, from that of its list: `OrderLines` gives `OrderLine`. */
function singular(name: string): string {
  if (/[^aeiou]ies$/.test(name) && !/(?:[Ss]eries|[Mm]ovies|[Cc]ookies)$/.test(name)) return `${name.slice(0, -3)}y`;
  if (/(?:ss|sh|[tnr]ch|x|atus|lias)es$/.test(name)) return name.slice(0, -2);
  return /[a-z][^sui]s$/.test(name) && !/(?:ies|News|lias)$/.test(name) ? name.slice(0, -1) : `${name}Item`;
}

/** The word that tells a branch from the others: the value of its tag, or else a member that it alone has. */
function branchWord(branch: Schema, branches: readonly Schema[]): string {
  if (branch.kind !== 'object') return 'Variant';
  const others = branches.flatMap((other) => (other !== branch && other.kind === 'object' ? other.members : []));
  const tagOf = ({ schema }: Member): unknown => (schema.kind === 'literal' ? schema.values[0] : undefined);
  const tag = branch.members
    .map(tagOf)
    .find((value) => typeof value === 'string' && !others.map(tagOf).includes(value));
  const own = branch.members.find(({ wireName }) => !others.some((other) => other.wireName === wireName));
  return suffixOf(tag === undefined ? (own ? `With ${own.wireName}` : '') : String(tag)).slice(0, 40) || 'Variant';
}

/** Words in PascalCase for the end of a name, where a digit may come first. */
function suffixOf(words: string): string {
  return pascalCase(words).replace(/^_/, '');
}

/** Decides what the module declares. An inline object or a long enum is named for where it stands. */
export function declare(model: Model, names: ExportNames): Declarations {
  const bySchema = new Map<Schema, Declaration>();
  const shared = new Map<string, Declaration>();

  const visitParts = (schema: Schema, name: string, found: Declaration[]): void => {
    if (schema.kind === 'object') {
      for (const member of schema.members) visit(member.schema, `${name}${suffixOf(member.wireName)}`, found);
      if (schema.rest) visit(schema.rest, `${name}Value`, found);
    } else if (schema.kind === 'union') {
      const parts = childrenOf(schema);
      const isAlone = parts.filter(needsName).length === 1 && !names.scope.has(name);
      for (const part of parts) visit(part, isAlone || !needsName(part) ? name : name + branchWord(part, parts), found);
    } else {
      const partName = schema.kind === 'record' ? `${name}Value` : singular(name);
      for (const part of childrenOf(schema)) visit(part, partName, found);
    }
  };
  const visit = (schema: Schema, wanted: string, found: Declaration[]): void => {
    if (!needsName(schema)) {
      visitParts(schema, wanted, found);
      return;
    }
    // Inheritance and shared responses copy a schema, and a description may repeat an enum under one name.
    const origin = schema.name ?? (schema.place && formatPlace(schema.place));
    const key = origin === undefined ? undefined : `${origin}\n${structureOf({ ...schema, nullable: false })}`;
    const known = key === undefined ? undefined : shared.get(key);
    const preferred = schema.name === undefined ? undefined : shortTypeName(schema.name);
    const declaration = known ?? {
      name: names.scope.claim(preferred && !names.scope.has(preferred) ? preferred : typeName(wanted)),
      form: schema.kind,
      schema,
    };
    bySchema.set(schema, declaration);
    if (key !== undefined) shared.set(key, declaration);
    if (!known) found.push(declaration);
    visitParts(schema, declaration.name, found);
  };

  const byId = new Map<string, Declaration>();
  const ofSchemas: Declaration[] = [];
  for (const { id, schema, description, deprecated } of model.schemas.values()) {
    const name = names.schemas.get(id) as string;
    const form =
      schema.kind === 'enum' || (schema.kind === 'object' && !schema.converters?.length) ? schema.kind : 'alias';
    const declaration = { name, form, schema, description, deprecated } as const;
    byId.set(id, declaration);
    ofSchemas.push(declaration);
    if (form !== 'alias') bySchema.set(schema, declaration);
    if (form === 'alias' && schema.kind === 'object') visit(schema, `${name}Object`, ofSchemas);
    else visitParts(schema, name, ofSchemas);
  }

  const ofOperations = new Map<Operation, Declaration[]>();
  for (const operation of model.operations) {
    const name = pascalCase(names.operations.get(operation) as string);
    const found: Declaration[] = [];
    for (const part of [operation.params, operation.query, operation.headers]) if (part) visitParts(part, name, found);
    if (operation.body) visit(operation.body.schema, `${name}Body`, found);
    const main = operation.responses.find(({ status, schema }) => schema && status.startsWith('2'));
    for (const response of operation.responses) {
      const word = response === main ? '' : suffixOf(response.status);
      if (response.schema) visit(response.schema, `${name}${word}Response`, found);
    }
    ofOperations.set(operation, found);
  }
  return { ofSchemas, ofOperations, byId, bySchema };
}
