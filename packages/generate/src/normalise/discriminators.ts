import type { Model, NamedSchema } from '../model/model.js';
import type { Literal, Member, ObjectSchema, Schema, UnionSchema } from '../model/schema.js';
import { listedValues } from '../model/unions.js';
import { allSchemas, membersOf, replaceSchema, resolve } from '../model/walk.js';
import type { Context, Discriminator } from './context.js';
import { textAt } from './keywords.js';

function memberNamed(model: Model, object: ObjectSchema, name: string): Member | undefined {
  return membersOf(model, object).find(({ wireName }) => wireName === name);
}

/** Makes an object require one of some tags. */
function setTags(model: Model, object: ObjectSchema, wireName: string, values: Literal[]): void {
  const member: Member = {
    ...memberNamed(model, object, wireName),
    wireName,
    schema: { kind: 'literal', values },
    required: true,
  };
  const index = object.members.findIndex((own) => own.wireName === wireName);
  if (index >= 0) object.members[index] = member;
  else object.members.unshift(member);
}

/** Applies the discriminators of a description, so that every branch of their unions has a literal as its tag. */
export function applyDiscriminators(context: Context): void {
  const { model } = context;
  const definitions = new Map(context.definitions.map(({ named, node }) => [named.id, node]));

  /** The tags that the description states for a named object: in a mapping, in an extension, or as the member's values. */
  const statedTags = (id: string, object: ObjectSchema, { name, mapping }: Discriminator): Literal[] | undefined => {
    const member = memberNamed(model, object, name);
    const type = member && resolve(model, member.schema);
    const values = member && listedValues(model, member.schema);
    const isNumeric = typeof values?.[0] === 'number' || (type?.kind === 'scalar' && type.type === 'int');
    const extension = ['x-ms-discriminator-value', 'x-discriminator-value'].flatMap(
      (key) => textAt(definitions.get(id), key) ?? [],
    );
    const mapped = mapping.flatMap(([tag, target]) => (target === id ? [tag] : []));
    const tags = mapped.length > 0 ? mapped : extension.slice(0, 1);
    if (tags.length > 0) return tags.map((tag) => (isNumeric && /^-?\d{1,15}$/.test(tag) ? Number(tag) : tag));
    const isOwn = member !== undefined && object.members.includes(member) && member.schema.kind !== 'reference';
    return values && (values.length === 1 || (isOwn && !values.includes(id))) ? values : undefined;
  };

  const hierarchies = [...model.schemas.values()].flatMap((named) => {
    const discriminator = context.discriminators.get(named.schema);
    return discriminator && named.schema.kind === 'object' ? [{ root: named, discriminator }] : [];
  });
  const subtypes = subtypesByBase(model);
  const listed = basesListedBesideSubtypes(model, subtypes);
  const splits = new Map<NamedSchema, { name: string; tagged: string[]; isUntagged: boolean }>();
  for (const { root, discriminator } of hierarchies) {
    const { name } = discriminator;
    // A subtype may repeat the discriminator of its base.
    const isAbove = (other: (typeof hierarchies)[number]): boolean =>
      other.discriminator.name === name && subtypes(other.root).includes(root);
    if (hierarchies.some(isAbove)) continue;
    const family = subtypes(root);
    const mapping = [root, ...family].flatMap(({ schema }) => context.discriminators.get(schema)?.mapping ?? []);
    // A mapping may also list schemas that do not inherit from the base.
    const strangers = mapping.flatMap(([, id]) => model.schemas.get(id) ?? []).filter((one) => one !== root);
    const members = [...new Set([...family, ...strangers])].filter(({ schema }) => schema.kind === 'object');
    if (members.length === 0) continue;

    const rootTag = memberNamed(model, root.schema as ObjectSchema, name);
    const isRootMapped = mapping.some(([, id]) => id === root.id);
    // A base has values of its own if a mapping or a union lists it, or if every tag is simply a schema's name.
    const hasStatedTags = members.some((one) => statedTags(one.id, one.schema as ObjectSchema, { name, mapping }));
    const isRootListed = listed.has(root.id);
    const isConcrete = isRootMapped || isRootListed || (!hasStatedTags && rootTag?.required === true);
    const tags = new Map(
      [...(isConcrete ? [root] : []), ...members].map((one) => [
        one,
        statedTags(one.id, one.schema as ObjectSchema, { name, mapping }),
      ]),
    );
    for (const [one, stated] of tags) {
      // Without a stated tag it is the schema's name, unless the schema only groups subtypes that a mapping lists.
      if (!stated && one !== root && mapping.length > 0 && subtypes(one).length > 0) tags.delete(one);
      else setTags(model, one.schema as ObjectSchema, name, stated ?? [one.id]);
    }
    // .NET writes no tag for an instance of the base itself.
    const baseTag = isRootListed && !isRootMapped && memberNamed(model, root.schema as ObjectSchema, name);
    if (baseTag && !context.options.strict) baseTag.required = false;
    for (const one of [root, ...family]) {
      const below = one === root ? members : subtypes(one);
      const tagged = [one, ...below].filter((candidate) => tags.has(candidate)).map(({ id }) => id);
      const isUntagged = one === root && !isConcrete && !rootTag?.required;
      if (below.length > 0 && !splits.has(one)) splits.set(one, { name, tagged, isUntagged });
    }
  }

  const untagged = usedOutsideTaggedUnions(context);
  for (const [schema, discriminator] of context.discriminators) {
    if (schema.kind !== 'union') continue;
    schema.branches = schema.branches.map((branch) => {
      const object = resolve(model, branch);
      if (object.kind !== 'object') return branch;
      const id = branch.kind === 'reference' ? branch.id : object.bases?.at(-1);
      const member = memberNamed(model, object, discriminator.name);
      const base = id === undefined ? undefined : resolve(model, { kind: 'reference', id });
      const tags =
        id !== undefined && base?.kind === 'object' ? (statedTags(id, base, discriminator) ?? [id]) : undefined;
      if (!tags) return branch;
      const current = member?.schema.kind === 'literal' ? member.schema.values : undefined;
      const contradicts = current?.some((value) => !tags.includes(value)) || (current && current.length < tags.length);
      // Where the branch also stands alone, and may lack the tag there, the tag belongs to this union only.
      if (branch.kind === 'reference' && (contradicts || (!member?.required && untagged.has(branch.id)))) {
        const tagged: ObjectSchema = { kind: 'object', bases: [branch.id], members: [], name: `Tagged ${branch.id}` };
        setTags(model, tagged, discriminator.name, tags);
        return tagged;
      }
      setTags(model, object, discriminator.name, tags);
      return branch;
    });
  }
  splitBases(context, splits);
}

/** Gives a function that lists the named objects which inherit from one, through any number of levels. */
function subtypesByBase(model: Model): (base: NamedSchema) => NamedSchema[] {
  const direct = new Map<Schema, NamedSchema[]>();
  for (const named of model.schemas.values()) {
    const { schema } = named;
    for (const id of schema.kind === 'object' ? (schema.bases ?? []) : []) {
      const base = resolve(model, { kind: 'reference', id });
      direct.set(base, [...(direct.get(base) ?? []), named]);
    }
  }
  return (base) => {
    const found = new Set(direct.get(base.schema));
    for (const one of found) for (const next of direct.get(one.schema) ?? []) found.add(next);
    return [...found];
  };
}

/** The ids of the objects that a union has as a branch beside one of their subtypes. */
function basesListedBesideSubtypes(model: Model, subtypes: (base: NamedSchema) => NamedSchema[]): Set<string> {
  return new Set(
    [...allSchemas(model)].flatMap((schema) => {
      const branches = schema.kind === 'union' ? schema.branches : [];
      const ids = branches.flatMap((branch) => (branch.kind === 'reference' ? [branch.id] : []));
      return ids.filter((id) => subtypes(model.schemas.get(id) as NamedSchema).some((one) => ids.includes(one.id)));
    }),
  );
}

/** The ids that something other than a branch of a union with a discriminator refers to. */
function usedOutsideTaggedUnions({ model, discriminators }: Context): Set<string> {
  const branches = new Set([...discriminators.keys()].flatMap((one) => (one.kind === 'union' ? one.branches : [])));
  return new Set(
    [...allSchemas(model)].flatMap((schema) =>
      schema.kind === 'reference' && !branches.has(schema) ? [schema.id] : [],
    ),
  );
}

/**
 * A reference to a base means any of its subtypes, while inheriting from it means only its members. So its id goes to
 * a union, and its members move to a new schema.
 */
function splitBases(
  context: Context,
  splits: ReadonlyMap<NamedSchema, { name: string; tagged: string[]; isUntagged: boolean }>,
): void {
  const { model } = context;
  const baseIds = new Map<Schema, string>();
  const ordered = [...model.schemas.values()].flatMap((named) => {
    if (!splits.has(named)) return [named];
    const base = { ...named, id: context.freeId(`${named.id}Base`), schema: { ...named.schema, nullable: false } };
    baseIds.set(named.schema, base.id);
    model.schemas.set(base.id, base);
    return [named, base];
  });
  model.schemas = new Map(ordered.map((named) => [named.id, named]));
  const membersId = (id: string): string => baseIds.get(resolve(model, { kind: 'reference', id })) ?? id;
  for (const schema of allSchemas(model)) {
    if (schema.kind === 'object' && schema.bases) schema.bases = schema.bases.map(membersId);
  }
  const unions = [...splits].map(([named, { name, tagged, isUntagged }]): [Schema, UnionSchema] => {
    const base = membersId(named.id);
    const { nullable, place } = named.schema;
    return [
      named.schema,
      {
        kind: 'union',
        branches: tagged.map((id) => ({ kind: 'reference', id: membersId(id) })),
        hierarchy: { base, discriminator: name },
        ...(isUntagged && { fallback: { kind: 'reference', id: base } }),
        ...(nullable && { nullable }),
        ...(place && { place }),
      },
    ];
  });
  for (const [object, union] of unions) replaceSchema(object, union);
}
