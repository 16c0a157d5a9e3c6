import type { Model } from './model.js';
import type { Literal, Member, ObjectSchema, Schema, UnionSchema } from './schema.js';
import { structureOf } from './structure.js';
import { membersOf, readsNull, resolve } from './walk.js';

/** The schema that reads what any of some schemas reads. Equal branches count once, and a lone branch is no union. */
export function unionOf(schemas: readonly Schema[]): Schema {
  if (schemas.length === 1) return schemas[0] as Schema;
  const any = schemas.find((schema) => schema.kind === 'json');
  if (any) return any;
  const branches = [...new Map(schemas.map((schema) => [structureOf(schema), schema])).values()];
  return branches.length === 1 ? (branches[0] as Schema) : { kind: 'union', branches };
}

/** The values that a literal or an enum declares. */
export function listedValues(model: Model, schema: Schema): Literal[] | undefined {
  const target = resolve(model, schema);
  if (target.kind === 'literal') return target.values;
  return target.kind === 'enum' && !target.flags ? target.members.map(({ value }) => value) : undefined;
}

/** What a schema can be, with the branches of its unions in place of those. */
export function alternativesOf(model: Model, schema: Schema): Exclude<Schema, UnionSchema>[] {
  const found = new Set([resolve(model, schema)]);
  for (const one of found) {
    if (one.kind !== 'union') continue;
    for (const branch of one.fallback ? [...one.branches, one.fallback] : one.branches)
      found.add(resolve(model, branch));
  }
  return [...found].filter((one) => one.kind !== 'union');
}

/**
 * Finds a member that tells some branches apart: every object in them has it, and no two branches share a value of it.
 * `valuesOf` gives the values that a member's schema is limited to. The result has that member of each object.
 */
export function findTag(
  model: Model,
  branches: readonly (readonly ObjectSchema[])[],
  valuesOf: (schema: Schema) => readonly Literal[] | undefined,
): Member[] | undefined {
  const first = branches[0]?.[0];
  for (const { wireName } of first ? membersOf(model, first) : []) {
    const owners = new Map<Literal, unknown>();
    const members: Member[] = [];
    const selects = (object: ObjectSchema, branch: unknown): boolean => {
      const member = membersOf(model, object).find((one) => one.wireName === wireName);
      const values = member && valuesOf(member.schema);
      if (!member || !values) return false;
      members.push(member);
      return [...values, ...(readsNull(model, member.schema) ? [null] : [])].every((value) => {
        if (!owners.has(value)) owners.set(value, branch);
        return owners.get(value) === branch;
      });
    };
    if (branches.every((branch) => branch.every((object) => selects(object, branch)))) return members;
  }
  return undefined;
}

/** Whether `reader` would accept a value of `other`, as far as the names and the literals of their members show. */
export function accepts(model: Model, reader: ObjectSchema, other: ObjectSchema): boolean {
  const others = membersOf(model, other);
  return membersOf(model, reader).every(({ wireName, required, schema }) => {
    const counterpart = others.find((member) => member.wireName === wireName);
    if (!counterpart) return !required;
    const [own, theirs] = [resolve(model, schema), resolve(model, counterpart.schema)];
    return own.kind !== 'literal' || theirs.kind !== 'literal' || theirs.values.some((one) => own.values.includes(one));
  });
}

/** Whether `reader` would accept a value of `other`, and drop members of it. */
export function swallows(model: Model, reader: ObjectSchema, other: ObjectSchema): boolean {
  // The fallback of a union drops nothing, but it is meant only for what no other schema reads.
  const isFinal = reader.rest !== undefined && reader.unclaimedTag === undefined;
  if (isFinal || !accepts(model, reader, other)) return false;
  const names = new Set(membersOf(model, reader).map(({ wireName }) => wireName));
  return membersOf(model, other).some(({ wireName }) => !names.has(wireName));
}
