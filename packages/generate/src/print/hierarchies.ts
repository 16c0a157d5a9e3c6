import type { Model } from '../model/model.js';
import type { Literal, ObjectSchema, Schema, UnionSchema } from '../model/schema.js';
import { allSchemas, membersOf, resolve, schemaNamed } from '../model/walk.js';
import type { Layouts } from './layouts.js';

/** The place of a class among subtypes. */
export interface Subtype {
  readonly root: ObjectSchema;
  readonly discriminator: string;
  /** The tags that select it. A class that only groups others has none. */
  readonly tags: readonly (string | number)[];
  /** Whether it is a root that also reads a value with a missing or unknown tag. */
  readonly isFallback: boolean;
  /** Whether it is a root that reads a value with no tag. */
  readonly isUntagged: boolean;
  /** Whether the tags of its hierarchy are numbers. */
  readonly isNumeric: boolean;
}

/** The unions that are printed as a base class with subtypes. */
export interface Hierarchies {
  readonly baseOf: ReadonlyMap<Schema, ObjectSchema>;
  readonly subtypes: ReadonlyMap<ObjectSchema, Subtype>;
}

function isTag(value: Literal): value is string | number {
  return typeof value === 'string' || Number.isSafeInteger(value);
}

/** The classes of a union's hierarchy, or undefined if inheritance cannot express it. */
function subtypesOf(
  model: Model,
  layouts: Layouts,
  union: UnionSchema,
  root: ObjectSchema,
): Map<ObjectSchema, Subtype> | undefined {
  const discriminator = union.hierarchy?.discriminator as string;
  const tagOf = (object: ObjectSchema) => membersOf(model, object).find(({ wireName }) => wireName === discriminator);
  const tags = new Map<ObjectSchema, (string | number)[]>([[root, []]]);
  for (const branch of union.branches) {
    const object = resolve(model, branch);
    const tag = object.kind === 'object' ? tagOf(object)?.schema : undefined;
    if (object.kind !== 'object' || branch.converters || object.converters) return undefined;
    if (tag?.kind !== 'literal' || !tag.values.every(isTag)) return undefined;
    tags.set(object, tag.values);
    for (let current: ObjectSchema | undefined = object; current !== root; current = layouts.extensibleBase(current)) {
      if (!current || layouts.replacedMembers(current).some(({ wireName }) => wireName !== discriminator))
        return undefined;
      if (!tags.has(current)) tags.set(current, []);
    }
  }
  const all = [...tags.values()].flat();
  const isNumeric = typeof all[0] === 'number';
  const isUniform = new Set(all).size === all.length && all.every((tag) => (typeof tag === 'number') === isNumeric);
  const isFallback = union.fallback !== undefined;
  const isUntagged = isFallback || (tags.get(root)?.length !== 0 && !tagOf(root)?.required);
  if (!isUniform || root.converters || (union.fallback && resolve(model, union.fallback) !== root)) return undefined;
  return new Map(
    [...tags].map(([object, own]) => [
      object,
      {
        root,
        discriminator,
        tags: own,
        isNumeric,
        isFallback: isFallback && object === root,
        isUntagged: isUntagged && object === root,
      },
    ]),
  );
}

/** Finds the unions that classes can express by inheritance. Any other stays a union of classes with literal members. */
export function findHierarchies(model: Model, layouts: Layouts): Hierarchies {
  const baseOf = new Map<Schema, ObjectSchema>();
  const subtypes = new Map<ObjectSchema, Subtype>();
  const unions = [...allSchemas(model)].filter((schema) => schema.kind === 'union').filter((union) => union.hierarchy);
  // The union of a root has the most branches, and those of the classes below it then belong to its hierarchy.
  for (const union of unions.sort((a, b) => b.branches.length - a.branches.length)) {
    const base = resolve(model, schemaNamed(model, union.hierarchy?.base as string));
    const found = base.kind === 'object' && subtypesOf(model, layouts, union, base);
    if (!found) continue;
    const known = [...found.keys()].map((object) => subtypes.get(object));
    if (known.every((one) => one === undefined)) for (const [object, subtype] of found) subtypes.set(object, subtype);
    else if (!known.every((one) => one?.discriminator === union.hierarchy?.discriminator)) continue;
    baseOf.set(union, base);
  }
  return { baseOf, subtypes };
}
