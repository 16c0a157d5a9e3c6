import { ConfigurationError } from '../errors/configuration-error.js';
import { COMPOSITE, SCALAR, SECRET } from '../errors/hide-values.js';
import type { accessorsOf } from '../registry/accessors.js';
import { type MergedMember, type MergedModel, objectModel } from '../registry/merge-model.js';
import { getOwn, setOwn } from '../text/json-value.js';
import type { MemberAccess } from '../types/class-model.js';
import { unwrapLazy } from '../types/lazy.js';
import { applyNaming } from '../types/naming.js';
import { partsOf, type Shape } from '../types/shape.js';
import type { Type } from '../types/type.js';
import { absentValuesOf } from './converter-scope.js';
import type { Absence, Extension, Member, Node, ObjectNode, Property } from './node.js';
import { flattenMember } from './resolve-flattened.js';
import { ROOT_SCOPE, resolveType } from './resolve-type.js';
import type { Draft, Resolver, Scope } from './resolver.js';
import { extensionOf, wireObjectOf } from './wire-object.js';

/** How a model is used: whole, through `t.partial`, or as a variant under a discriminator. */
export interface ObjectUse {
  readonly partial?: boolean;
  readonly discriminator?: readonly string[];
  readonly tag?: unknown;
}

/** The part of `CLASS_MODELS` that finds getters and setters. A `t.object` has none. */
type HasAccessors = { readonly accessorsOf: typeof accessorsOf } | undefined;

function propertyOf(member: MergedMember, model: MergedModel, use: ObjectUse): Property {
  const target = use.partial ? undefined : model.class;
  const key = model.class ? member.key.replace(/^#/, '') : member.key;
  const { hooks } = member;
  if (member.access && (target || hooks)) return { key, access: member.access, hooks };
  if (!(key in Object.prototype) || (model.implementation as HasAccessors)?.accessorsOf({ key }, target)?.[0]) {
    return { key, access: undefined, hooks };
  }
  // Every object inherits `toString` and `constructor`, so a member of such a name counts only when it is an own one.
  const access: MemberAccess = {
    get: (instance: object) => getOwn(instance, key),
    set: (instance: object, value: unknown) => setOwn(instance, key, value),
  };
  return { key, access, hooks };
}

function wantsAbsence(node: Node): boolean {
  if (node.kind === 'checked' || node.kind === 'envelope') return wantsAbsence(node.inner);
  return node.kind === 'converted' && node.conversion.handlesNull === true && node.conversion.read !== undefined;
}

/** Whether a member stands elsewhere than under one key of its object. */
function isMoved({ options: { name, flatten } }: MergedMember): boolean {
  return flatten === true || (typeof name === 'object' && name.length !== 1);
}

/** Whether a type is a scalar, or a container of scalars. */
function holdsOnlyScalars(type: Type): boolean {
  const parts = partsOf(type.shape);
  // A derived object is a container with no parts, and the wire type of a transform may be an object.
  return (parts[0] ? parts : [type]).every(
    ({ kind, shape }) => kind !== 'transform' && /primitive|scalar|literal/.test(shape.form),
  );
}

function resolveMember(
  resolver: Resolver,
  model: MergedModel,
  member: MergedMember,
  name: string,
  around: Scope,
  use: ObjectUse,
): Draft<Member> {
  const { options, converters } = member;
  const where = `${model.label}.${member.key}`;
  const refuse = (reason: string): never => {
    throw new ConfigurationError(`${where}: ${reason}`);
  };
  const path = [options.name ?? name].flat();
  if (path.length === 0 || path.some((key) => typeof key !== 'string'))
    refuse('expected a path of one or more strings');
  if (options.flatten && (options.name ?? options.aliases) !== undefined) refuse('a flattened member has no wire name');
  const [gettable, settable] = (model.implementation as HasAccessors)?.accessorsOf(member, model.class) ?? [true, true];
  const isActive =
    member.role === 'field' &&
    (!options.groups || options.groups.some((group) => resolver.options.groups?.includes(group)));
  const isReadable = settable || (options.direction === 'both' && model.options.create !== undefined);
  const reads = isActive && isReadable && options.direction !== 'write';
  const isTag = !isMoved(member) && name === use.discriminator?.[0];
  const resolved = resolver.draft({
    // Node 20 gives an object that starts with a spread a shape of its own, which makes all work on members slow.
    name,
    ...propertyOf(member, model, use),
    path: path.length > 1 ? path : undefined,
    hasFixedName: options.name !== undefined,
    aliases: [...(options.aliases ?? [])],
    reads,
    writes: isActive && (gettable || use.partial === true) && options.direction !== 'read' && !isTag,
    settable,
    isTag,
  }) as Draft<Member>;

  const scope = resolver.once(['scope', converters, around.wire], () => ({
    using: [],
    declared: converters,
    wire: around.wire,
  }));
  // The members of a flattened object must be complete before those of its parent, so they are deferred first.
  if (options.flatten && partsOf(unwrapLazy(member.type as Type).shape).length === 0) {
    if (resolveType(resolver, member.type as Type, scope).kind === 'link')
      refuse('an object cannot be flattened into itself');
  }

  resolver.defer(() => {
    if (!isReadable && options.direction && options.direction !== 'write') {
      throw new ConfigurationError(
        "a getter with no setter is read only with direction: 'both' and the model's create",
      );
    }
    const type = unwrapLazy(member.type as Type);
    const { isNullable, isOptional, makeDefault } = type;
    const omit = use.partial ? 'undefined' : (options.omit ?? resolver.ranked('omit', model) ?? 'undefined');
    const node = resolveType(resolver, member.type as Type, scope);
    const level = options.secret ? SECRET : holdsOnlyScalars(type) ? SCALAR : COMPOSITE;
    resolver.keys.add([resolved.key, name, ...resolved.aliases], level);
    resolver.keys.add(path.slice(0, -1), COMPOSITE);
    const hasOwnTag = isTag && use.tag !== undefined && use.discriminator?.length === 1;
    let absence: Absence = 'error';
    if (use.partial) absence = 'keep';
    else if (hasOwnTag || makeDefault) absence = 'default';
    else if (isOptional || options.required === false || (isTag && use.tag === undefined)) absence = 'keep';
    else if (omit === 'null' && isNullable) absence = 'null';
    else if (wantsAbsence(node)) absence = 'converter';
    const canOmit = omit === absence;
    Object.assign(resolved, {
      node,
      absence,
      absentValues: absentValuesOf(resolver, type, scope, absence !== 'error'),
      isNullable,
      isOptional,
      makeDefault: hasOwnTag ? () => use.tag : resolver.bindDefault(makeDefault, node),
      omit: canOmit ? omit : 'undefined',
    });
    if (options.flatten) flattenMember(resolver, resolved, use.partial || member.isPartial, options.secret);
  }, where);
  return resolved;
}

function resolveExtension(resolver: Resolver, model: MergedModel, member: MergedMember, use: ObjectUse): Extension {
  const extension = resolver.draft<Extension>(propertyOf(member, model, use));
  resolver.defer(() => {
    extension.node = member.type && resolveType(resolver, member.type, ROOT_SCOPE);
  });
  return extension;
}

function refuseClashes(label: string, members: readonly Member[]): void {
  const owners = new Map<string, Member>();
  for (const member of members) {
    const claims = (member.reads ? [member.name, ...member.aliases] : []).map((name) => ['read', name]);
    for (const [direction, name] of member.writes ? [...claims, ['write', member.name]] : claims) {
      const owner = owners.get(`${direction} ${name}`) ?? member;
      if (owner !== member) {
        throw new ConfigurationError(`${label}.${member.key}: the wire name "${name}" is also that of ${owner.key}`);
      }
      owners.set(`${direction} ${name}`, member);
    }
    if (member.isPrefix) refuseClashes(label, (member.node as ObjectNode).members);
  }
}

function freezeMembers({ members }: ObjectNode): void {
  for (const member of Object.freeze(members)) {
    if (Object.freeze(member).isPrefix) freezeMembers(Object.freeze(member.node as ObjectNode));
  }
}

/** Makes a node describe the wire object of its declared members, which must be complete. */
function layOut(node: Draft<ObjectNode>, declared: ObjectNode, label: string, tagKey: string | undefined): void {
  Object.assign(node, wireObjectOf(declared));
  freezeMembers(node);
  refuseClashes(label, node.members);
  const [first, second] = [declared.extension, ...declared.members.map(extensionOf)].filter(Boolean);
  if (second)
    throw new ConfigurationError(`${label}.${second.key}: ${first?.key} takes the keys that no member claims`);
  const clashing = node.members.find(({ name, owner, isPrefix }) => (owner || isPrefix) && name === tagKey);
  if (clashing)
    throw new ConfigurationError(`${label}.${clashing.key}: the wire name "${tagKey}" is that of the discriminator`);
}

/** Settles the wire names of a model at once, and its members' types later, so that models may refer to each other. */
export function resolveObject(resolver: Resolver, model: MergedModel, scope: Scope, use: ObjectUse): ObjectNode {
  const { caseInsensitive = true, typeAnnotations, references, discriminator = '$type' } = resolver.options;
  const tagKey = use.discriminator?.[0];
  const nameOf = ({ key, options }: MergedMember): string => {
    if (options.name !== undefined) return [options.name].flat().at(-1) as string;
    const name = applyNaming(resolver.ranked('naming', model), model.class ? key.replace(/^#/, '') : key);
    return caseInsensitive && name.toLowerCase() === tagKey?.toLowerCase() ? tagKey : name;
  };

  return resolver.once(['object', model, scope.wire, use.partial, use.tag, ...(use.discriminator ?? [])], () => {
    const withRole = (role: MergedMember['role']): MergedMember[] =>
      [...model.members.values()].filter((member) => member.role === role);
    const resolve = (member: MergedMember): Member =>
      resolveMember(resolver, model, member, nameOf(member), scope, use);
    const fields = withRole('field').sort((a, b) => (a.options.order ?? 0) - (b.options.order ?? 0));
    const members = fields.map(resolve);
    const inPlace = members.filter((_, index) => !isMoved(fields[index] as MergedMember));
    const ignored = withRole('ignore').filter(isMoved).map(resolve);
    const omitted = withRole('omitted').map((member) => {
      const { flatten, name = nameOf(member), aliases = [] } = member.options;
      return flatten ? resolve(member) : { name: [name].flat()[0] as string, aliases };
    });
    refuseClashes(model.label, inPlace);

    const [extension, second] = withRole('extension');
    if (second) throw new ConfigurationError(`${model.label}.${second.key}: ${extension?.key} is the extension data`);
    if (extension) resolver.needs('bigint');

    const skipped = withRole('ignore').flatMap((member) =>
      isMoved(member) ? [] : [nameOf(member), ...(member.options.aliases ?? [])],
    );
    const annotation = typeAnnotations === 'skip' || model.subtypes.size > 0;
    const tagName = tagKey ?? (annotation ? [model.options.discriminator ?? discriminator].flat()[0] : undefined);
    if (tagName !== undefined) skipped.push(tagName);
    if (references === 'preserve') skipped.push('$id', '$ref');
    resolver.keys.add(skipped, COMPOSITE);

    const target = use.partial ? undefined : model.class;
    const node = resolver.draft<ObjectNode>({
      kind: 'object',
      class: target,
      classModels: model.implementation,
      name: use.partial ? undefined : (model.options.name ?? target?.name),
      description: model.options.description,
      members: resolver.draft(inPlace),
      skipped,
      omitted,
      extension: extension && resolveExtension(resolver, model, extension, use),
      rejectsUnknown: resolver.ranked('unknownMembers', model) === 'error',
      caseInsensitive,
      create: target && model.options.create,
      partial: use.partial === true,
    });
    if (inPlace.length < members.length + ignored.length) {
      const declared = resolver.draft({ ...node, members: resolver.draft(members), ignored });
      resolver.defer(() => layOut(node, declared, model.label, tagKey));
    }
    return node;
  });
}

/** Resolves a `t.object`. */
export function resolveObjectType(
  resolver: Resolver,
  shape: Extract<Shape, { form: 'object' }>,
  scope: Scope,
  partial: boolean,
): ObjectNode {
  const model = resolver.once(['model', shape], () => objectModel(shape.members, shape.options));
  return resolveObject(resolver, model, scope, { partial });
}
