import type { Model, Operation } from './model.js';
import type { Member, ObjectSchema, ReferenceSchema, Schema } from './schema.js';

/** The schema at the end of a chain of references. The model has no cycle of references alone. */
export function resolve(model: Model, schema: Schema): Exclude<Schema, ReferenceSchema> {
  let current = schema;
  while (current.kind === 'reference') current = schemaNamed(model, current.id);
  return current;
}

/** The schema that has this id. */
export function schemaNamed(model: Model, id: string): Schema {
  const named = model.schemas.get(id);
  if (named === undefined) throw new Error(`The model has no schema with the id ${JSON.stringify(id)}`);
  return named.schema;
}

/** The objects that an object inherits from directly. */
export function basesOf(model: Model, object: ObjectSchema): ObjectSchema[] {
  return (object.bases ?? [])
    .map((id) => resolve(model, schemaNamed(model, id)))
    .filter((base) => base.kind === 'object');
}

/** An object and its ancestors, each once. The list starts with the first ancestor, or with what is defined last. */
export function lineageOf(model: Model, object: ObjectSchema, start: 'first' | 'last' = 'first'): Set<ObjectSchema> {
  const found = new Set<ObjectSchema>();
  const visit = (one: ObjectSchema): void => {
    if (found.has(one)) return;
    if (start === 'last') found.add(one);
    const bases = basesOf(model, one);
    for (const base of start === 'last' ? bases.reverse() : bases) visit(base);
    found.add(one);
  };
  visit(object);
  return found;
}

/** All members of an object, the inherited ones first. They are the model's own objects, and not copies. */
export function membersOf(model: Model, object: ObjectSchema): Member[] {
  if (!object.bases?.length) return object.members;
  // A member stands where it is first defined, and its last definition wins. A shared ancestor is visited only once.
  const lastDefinitions = new Map<string, Member>();
  for (const { members } of lineageOf(model, object, 'last')) {
    for (const member of members)
      if (!lastDefinitions.has(member.wireName)) lastDefinitions.set(member.wireName, member);
  }
  const names = new Set<string>();
  for (const { members } of lineageOf(model, object, 'first')) for (const { wireName } of members) names.add(wireName);
  return [...names].map((wireName) => lastDefinitions.get(wireName) as Member);
}

/** Whether a schema reads null, by itself or through what it refers to. */
export function readsNull(model: Model, schema: Schema): boolean {
  // Unions may share branches, so each schema is looked at once.
  const reached = new Set([schema]);
  for (const one of reached) {
    if (one.nullable || one.kind === 'json' || (one.kind === 'literal' && one.values.includes(null))) return true;
    if (one.kind === 'reference') reached.add(schemaNamed(model, one.id));
    if (one.kind === 'union') for (const branch of one.branches) reached.add(branch);
  }
  return false;
}

/** The schemas that stand directly inside a schema. References and bases are not followed. */
export function childrenOf(schema: Schema): Schema[] {
  switch (schema.kind) {
    case 'array':
      return [schema.items];
    case 'tuple':
      return schema.items;
    case 'record':
      return schema.keys ? [schema.keys, schema.values] : [schema.values];
    case 'object':
      return [...schema.members.map((member) => member.schema), ...(schema.rest ? [schema.rest] : [])];
    case 'union':
      return schema.fallback ? [...schema.branches, schema.fallback] : schema.branches;
    default:
      return [];
  }
}

/** A schema and all that stand inside it. References and bases are not followed. */
export function* descendantsOf(schema: Schema): Generator<Schema> {
  yield schema;
  for (const child of childrenOf(schema)) yield* descendantsOf(child);
}

/** The schemas of an operation's parameters, body and responses. */
export function schemasOf(operation: Operation): Schema[] {
  const { params, query, headers, body, responses } = operation;
  return [params, query, headers, body?.schema, ...responses.map((response) => response.schema)].filter(
    (schema) => schema !== undefined,
  );
}

/** Every schema in a model, named or not. */
export function* allSchemas(model: Model): Generator<Schema> {
  for (const named of model.schemas.values()) yield* descendantsOf(named.schema);
  for (const schema of model.operations.flatMap(schemasOf)) yield* descendantsOf(schema);
}

/** Turns a schema into another in place, so that all that hold it see the change. */
export function replaceSchema(schema: Schema, replacement: Schema): void {
  const copy = { ...replacement };
  for (const key of Object.keys(schema)) Reflect.deleteProperty(schema, key);
  Object.assign(schema, copy);
}
