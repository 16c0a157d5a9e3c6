import type { Model } from '../model/model.js';
import type { Member, ObjectSchema, Schema, UnionSchema } from '../model/schema.js';
import { copySchema } from '../model/structure.js';
import { accepts, alternativesOf, findTag, listedValues, swallows, unionOf } from '../model/unions.js';
import { allSchemas, descendantsOf, membersOf, readsNull, replaceSchema, resolve } from '../model/walk.js';
import type { Context } from './context.js';

const MAX_ROUNDS = 3;

/** Merging copies the schemas of members, which multiplies where those are merged unions too. */
const MAX_COPIES = 50_000;

/** Turns the enum of a member into literals, which select a branch and let the compiler narrow the union. */
function closeEnum(model: Model, { schema }: Member): void {
  const values = listedValues(model, schema);
  if (!values || schema.kind === 'literal' || values.some((value) => typeof value === 'bigint')) return;
  const { place } = schema;
  replaceSchema(schema, {
    kind: 'literal',
    values,
    ...(readsNull(model, schema) && { nullable: true }),
    ...(place && { place }),
  });
}

/** Closes the enums that tell the branches of a union apart. Open, they would let any branch read the values of another. */
function closeTags(model: Model, union: UnionSchema): void {
  const branches = union.branches
    .map((branch) => alternativesOf(model, branch).filter((one) => one.kind === 'object'))
    .filter((objects) => objects.length > 0);
  if (branches.length < 2) return;
  const tags =
    findTag(model, branches, (schema) => listedValues(model, schema)) ??
    branches
      .flat()
      .flatMap((object) => membersOf(model, object))
      .filter(({ schema }) => schema.kind === 'enum' && schema.members.length === 1);
  for (const member of tags) closeEnum(model, member);
}

/** One object with the members of several. A member is required if all of them require it. */
export function mergeObjects(model: Model, objects: readonly ObjectSchema[]): ObjectSchema {
  const all = objects.flatMap((object) => membersOf(model, object));
  const members = [...new Set(all.map(({ wireName }) => wireName))].map((wireName): Member => {
    const same = all.filter((member) => member.wireName === wireName);
    const schema = unionOf(same.map((member) => ({ ...copySchema(member.schema), nullable: false })));
    if (same.some((member) => member.schema.nullable)) schema.nullable = true;
    const required = same.length === objects.length && same.every((member) => member.required);
    return { ...(same[0] as Member), schema, required };
  });
  return { kind: 'object', members };
}

/** Merges the branches that would each read the other's values, unless one has all members and can simply go first. */
function mergeAmbiguous(context: Context, union: UnionSchema, budget: { left: number }): Schema[] {
  const { model, description } = context;
  const objectOf = (branch: Schema): ObjectSchema | undefined => {
    const target = resolve(model, branch);
    return target.kind === 'object' ? target : undefined;
  };
  const clash = (one: Schema, other: Schema): boolean => {
    const [a, b] = [objectOf(one), objectOf(other)];
    if (!a || !b || a.rest || b.rest || !accepts(model, a, b) || !accepts(model, b, a)) return false;
    return swallows(model, a, b) === swallows(model, b, a);
  };
  const left = new Set(union.branches);
  const merged: Schema[] = [];
  for (const branch of left) {
    const group = new Set([branch]);
    for (const one of group) {
      left.delete(one);
      for (const other of left) if (clash(one, other)) group.add(other);
    }
    if (group.size === 1) {
      merged.push(branch);
      continue;
    }
    const objects = [...group].flatMap((one) => objectOf(one) ?? []);
    for (const { schema } of budget.left > 0 ? objects.flatMap((one) => membersOf(model, one)) : []) {
      budget.left -= [...descendantsOf(schema)].length;
    }
    if (budget.left <= 0) {
      context.warn(
        union.place ?? description.root.place,
        'its branches are too large to merge, so the first that reads a value wins, and keeps the other keys as extension data',
      );
      merged.push(...group);
      continue;
    }
    const object = mergeObjects(model, objects);
    object.remarks = [
      `The description has ${group.size} alternatives here. Nothing tells them apart, so this has the members of all.`,
    ];
    if (union.place) object.place = union.place;
    merged.push(object);
  }
  return merged;
}

/** The branches of a union, without the subtypes that the union of their base has too. */
function withoutCoveredSubtypes(model: Model, { branches }: UnionSchema): Schema[] {
  const bases = branches.filter((branch) => (resolve(model, branch) as UnionSchema).hierarchy);
  const isCovered = (branch: Schema, base: Schema): boolean => {
    const [own, all] = [alternativesOf(model, branch), alternativesOf(model, base)];
    return own.length < all.length && own.every((one) => all.includes(one));
  };
  return branches.filter((branch) => !bases.some((base) => isCovered(branch, base)));
}

/** Gives a union other branches. With only one, it becomes that. */
function setBranches(union: UnionSchema, branches: Schema[]): void {
  const [first, ...others] = branches;
  if (first && others.length === 0) replaceSchema(union, { ...first, ...(union.nullable && { nullable: true }) });
  else union.branches = branches;
}

/** Makes the unions of a model select the right branch. */
export function settleUnions(context: Context): void {
  const { model, options } = context;
  const budget = { left: MAX_COPIES };
  const unions = (): UnionSchema[] =>
    [...allSchemas(model)].filter((schema) => schema.kind === 'union').filter(({ hierarchy }) => !hierarchy);
  for (const union of unions().reverse()) setBranches(union, withoutCoveredSubtypes(model, union));
  // Merging makes unions of members, which may need merging in turn. Between recursive types that would never end.
  const settled = new Set<UnionSchema>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fresh = unions().filter((union) => !settled.has(union));
    for (const union of fresh) closeTags(model, union);
    for (const union of fresh.reverse()) {
      settled.add(union);
      if (!options.strict) setBranches(union, mergeAmbiguous(context, union, budget));
    }
  }
}
