import { ConfigurationError } from '../errors/configuration-error.js';
import { describeValue, withFound } from '../errors/wording.js';
import { encodeQuietly } from '../interpret/encode-quietly.js';
import { createInterpreter } from '../interpret/engine.js';
import { PLAIN } from '../interpret/output.js';
import { FAIL } from '../interpret/run.js';
import { classChain, extendsClass, type SubtypeTag } from '../registry/class-model.js';
import type { MergedModel } from '../registry/merge-model.js';
import { unwrapLazy } from '../types/lazy.js';
import { type Class, type Type, toType } from '../types/type.js';
import type { Node, ObjectNode, SubtypesNode, Variant } from './node.js';
import { matchesOf, resolveLine } from './resolve-converters.js';
import { type ObjectUse, resolveObject, resolveObjectType } from './resolve-object.js';
import { deadEnd, resolveType, withEnvelope } from './resolve-type.js';
import type { Draft, Resolver, Scope } from './resolver.js';

/** Whether a class has a tag and no subtypes of its own. */
export function isLeafSubtype(model: MergedModel): boolean {
  return model.subtypes.size === 1 && model.subtypes.has(model.class as Class);
}

function resolveModel(resolver: Resolver, target: Class, scope: Scope, use: ObjectUse, isShadowed: boolean): Node {
  const model = resolver.model(target);
  // A class that only has a converter has no members to fall back on, and `new` must never be called on it.
  if (model.isDeclared && (model.members.size > 0 || !isShadowed)) return resolveObject(resolver, model, scope, use);
  const isBuiltIn = (globalThis as Record<string, unknown>)[target.name] === target;
  const remedy = isBuiltIn ? 'use a type from t in its place' : 'declare its members, or give it a converter';
  return deadEnd(
    resolver,
    `${target.name} has no model${isShadowed ? ' for this direction' : ''}: ${remedy}`,
    isShadowed,
  );
}

/** The node of exactly this class, after its converters, with no dispatch. */
function resolveExactClass(resolver: Resolver, target: Class, scope: Scope, use: ObjectUse): Node {
  const type = toType(target);
  const line = matchesOf(resolver, type, scope).filter((one) => !one.listed.wraps);
  return resolveLine(resolver, type, scope, line, (isShadowed) =>
    resolveModel(resolver, target, scope, use, isShadowed),
  );
}

/** Resolves a declared class: its model, or the choice among its subtypes. */
export function resolveClass(resolver: Resolver, target: Class, scope: Scope, isShadowed: boolean): Node {
  const model = resolver.model(target);
  if (model.options.runtime) return resolveRuntime(resolver, target, scope);
  const node =
    model.subtypes.size > 0 || model.ownOptions.fallbackSubtype
      ? resolver.once(['subtypes', target, scope], () => resolveSubtypes(resolver, model, scope))
      : resolveModel(resolver, target, scope, {}, isShadowed);
  return withEnvelope(resolver, node, true);
}

/** Resolves `t.runtime`. The classes are known only from the values, so each is resolved when it is first met. */
export function resolveRuntime(resolver: Resolver, base: Class, scope: Scope): Node {
  const resolve = (target: Class): Node => {
    const node =
      target === base ? resolveModel(resolver, base, scope, {}, false) : resolveExactClass(resolver, target, scope, {});
    return node.kind === 'object' ? withEnvelope(resolver, node, true) : node;
  };
  const nodeFor = (target: Class): Node =>
    resolver.once(['runtime', target, base, scope], () => resolver.complete(() => resolve(target)));
  return resolver.draft({ kind: 'runtime', class: base, nodeFor });
}

/** Resolves `t.partial`. */
export function resolvePartial(resolver: Resolver, whole: Type, scope: Scope): ObjectNode {
  const { shape, kind } = unwrapLazy(whole);
  if (shape.form === 'partial') return resolvePartial(resolver, shape.of, scope);
  if (shape.form === 'object') return resolveObjectType(resolver, shape, scope, true);
  if (shape.form === 'class') return resolveModel(resolver, shape.class, scope, { partial: true }, false) as ObjectNode;
  throw new ConfigurationError(`t.partial(): expected a class or a t.object(), found t.${kind}()`);
}

function resolveVariant(
  resolver: Resolver,
  base: MergedModel,
  target: Class,
  declaredTag: SubtypeTag | undefined,
  path: readonly string[],
  scope: Scope,
): Variant {
  const fail = (reason: string): never => {
    throw new ConfigurationError(`${target.name}: ${reason}`);
  };
  if (!extendsClass(target, base.class as Class)) fail(`a subtype must extend ${base.label}`);
  const { discriminator = path } = resolver.model(target).options;
  if (JSON.stringify([discriminator].flat()) !== JSON.stringify(path)) {
    fail(`a subtype must have the discriminator of ${base.label}, ${describeValue(path.join('.'))}`);
  }
  const typed = typeof declaredTag === 'object' ? declaredTag : undefined;
  const tag = typed ? typed.value : (declaredTag as string | number | undefined);
  if (declaredTag !== undefined && typeof tag !== 'string' && !Number.isSafeInteger(tag)) {
    fail(withFound('expected a string or an integer as its tag', tag));
  }
  resolver.needsToMatch(tag);

  const use = { discriminator: path, tag };
  // The converters of a base with subtypes have already had their turn, in front of the dispatch.
  const hadItsLine = target === base.class && !isLeafSubtype(base);
  const node = hadItsLine
    ? resolveModel(resolver, target, scope, use, false)
    : resolveExactClass(resolver, target, scope, use);
  const tagMember = node.kind === 'object' ? node.members.find((member) => member.name === path[0]) : undefined;
  const tagNode = typed && resolveType(resolver, typed.type, scope);
  const variant: Draft<Variant> = resolver.draft({ class: target, node, tag, wireTag: tag, tagNode, tagMember });
  resolver.defer(() => {
    if (path.length === 1) variant.tagNode ??= tagMember?.node;
    if (tag === undefined || !variant.tagNode) return;
    variant.wireTag = encodeQuietly(createInterpreter(), variant.tagNode, tag, PLAIN);
    if (variant.wireTag === FAIL) fail(`its tag ${describeValue(tag)} is no value of the member ${tagMember?.key}`);
  });
  return variant;
}

/** Whether a class is a subtype of another, so that it reads as itself when the tag is missing. */
function isSubtype(resolver: Resolver, model: MergedModel): boolean {
  if (!model.subtypes.has(model.class as Class)) return false;
  const parent = classChain(model.class as Class).at(-2);
  return isLeafSubtype(model) || (!model.ownOptions.discriminator && !!parent && resolver.model(parent).isDeclared);
}

function resolveSubtypes(resolver: Resolver, model: MergedModel, scope: Scope): SubtypesNode {
  const { options, ownOptions, subtypes, label } = model;
  const base = model.class as Class;
  const [first, ...rest] = [options.discriminator ?? resolver.options.discriminator ?? '$type'].flat();
  if (first === undefined) throw new ConfigurationError(`${label}: the discriminator's path is empty`);
  const path = [first, ...rest] as const;

  const variants = [...subtypes].map(([target, tag]) => resolveVariant(resolver, model, target, tag, path, scope));
  const variantFor = (target: Class): Variant =>
    variants.find((variant) => variant.class === target) ??
    resolveVariant(resolver, model, target, undefined, path, scope);
  const fallback = options.fallbackSubtype?.();
  const hasFallback =
    fallback && (ownOptions.fallbackSubtype || (extendsClass(fallback, base) && !isLeafSubtype(model)));
  resolver.defer(() => {
    const owners = new Map<unknown, Variant>();
    for (const variant of variants) {
      const owner = owners.get(variant.wireTag);
      if (owner) {
        const tag = describeValue(variant.wireTag);
        throw new ConfigurationError(
          `${label}: ${owner.class.name} and ${variant.class.name} both have the tag ${tag}`,
        );
      }
      owners.set(variant.wireTag, variant);
    }
  });

  return resolver.draft({
    kind: 'subtypes',
    class: base,
    name: options.name ?? label,
    description: options.description,
    path,
    caseInsensitive: resolver.options.caseInsensitive ?? true,
    variants,
    untagged: options.untagged || isSubtype(resolver, model) ? variantFor(base) : undefined,
    fallback: hasFallback ? variantFor(fallback) : undefined,
  });
}
