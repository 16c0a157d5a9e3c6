import type { JsonValue } from '@wireform/core';
import type { Located } from '../load/input.js';
import { isObject } from '../model/is-object.js';
import type { Context } from './context.js';
import { entriesAt, isSet, itemsAt, nodeAt, textAt, textsAt, valueAt } from './keywords.js';

/**
 * The schema objects that all apply to one value: those that were given, and those that their `$ref` and `allOf` lead
 * to. Their keywords are read together, since a part such as `{ required: ['id'] }` means nothing alone.
 */
export interface Conjunction {
  /** All of them, with what is inherited first. */
  readonly all: readonly Located[];
  /** Those that stand in place, and not behind a reference. */
  readonly own: readonly Located[];
  /** The schemas that the own ones refer to, without any that another of them includes. */
  readonly references: readonly Referenced[];
  /** Why a reference among the own ones leads nowhere. */
  readonly problems: readonly { readonly node: Located; readonly reason: string }[];
}

/** The target of a reference, with all that applies through it. */
export interface Referenced {
  readonly target: Located;
  readonly all: readonly Located[];
}

/** A `oneOf` or an `anyOf`. */
export interface Choice {
  readonly owner: Located;
  /** The array itself, which identifies the choice. */
  readonly list: JsonValue;
  /** The branches, without one that only allows null. */
  readonly branches: readonly Located[];
}

/** Deeper chains of `$ref` and `allOf` are cut, so that no description overflows the stack. */
const MAX_DEPTH = 200;

/** The names in the `type` of a schema object, in lower case. YAML makes null of a bare `null` among them. */
export function typeNamesOf(node: Located): string[] | undefined {
  const type = valueAt(node, 'type');
  const names = [type].flat().flatMap((name) => (typeof name === 'string' || name === null ? [`${name}`] : []));
  return names.length > 0 ? names.map((name) => name.toLowerCase()) : undefined;
}

/** The values of `const` or `enum`. Some producers write an empty `enum` where they mean none. */
export function listedValuesOf(node: Located): JsonValue[] | undefined {
  const constant = valueAt(node, 'const');
  if (constant !== undefined) return [constant];
  const values = valueAt(node, 'enum');
  return Array.isArray(values) && values.length > 0 ? values : undefined;
}

function allowsOnlyNull(node: Located): boolean {
  return (
    typeNamesOf(node)?.every((name) => name === 'null') ||
    listedValuesOf(node)?.every((value) => value === null) ||
    false
  );
}

/** The `oneOf` and the `anyOf` of a schema object. */
export function choicesOf(owner: Located): Choice[] {
  return ['oneOf', 'anyOf'].flatMap((key) => {
    const branches = itemsAt(owner, key).filter((branch) => branch.value !== false && !allowsOnlyNull(branch));
    return branches.length > 0 ? [{ owner, list: valueAt(owner, key) as JsonValue, branches }] : [];
  });
}

/** Whether a choice is only a wrapper, as it is around a reference that may be null. */
export function isWrapper({ owner, branches }: Choice): boolean {
  return branches.length === 1 && valueAt(owner, 'discriminator') === undefined;
}

/** The `$ref` of a schema object. Outside a strict model, so is an extension that names the enum of an integer. */
function referenceOf(context: Context, node: Located): string | undefined {
  const ref = valueAt(node, '$ref');
  if (typeof ref === 'string') return ref;
  return context.options.strict ? undefined : textAt(nodeAt(node, 'x-enum-reference'), '$ref');
}

function inlinePartsOf(node: Located): Located[] {
  const wrapped = choicesOf(node).flatMap((choice) => (isWrapper(choice) ? choice.branches : []));
  return [...itemsAt(node, 'allOf'), ...wrapped];
}

function linksOf(context: Context, node: Located): readonly Located[] {
  const known = context.links.get(node.value);
  if (known) return known;
  const ref = referenceOf(context, node);
  const target = ref === undefined ? undefined : context.description.resolve(ref, node.place);
  const links = [...(target && !('problem' in target) ? [target] : []), ...inlinePartsOf(node)];
  context.links.set(node.value, links);
  return links;
}

/** Every schema object that applies through one, itself last. */
export function reachableFrom(context: Context, start: Located): Located[] {
  const seen = new Set<JsonValue>();
  const found: Located[] = [];
  const visit = (node: Located, depth: number): void => {
    if (!isObject(node.value) || seen.has(node.value)) return;
    if (depth > MAX_DEPTH) {
      context.warn(node.place, `it is left out, since it stands behind more than ${MAX_DEPTH} references`);
      return;
    }
    seen.add(node.value);
    for (const link of linksOf(context, node)) visit(link, depth + 1);
    found.push(node);
  };
  visit(start, 0);
  return found;
}

/**
 * Gathers what applies to a value that must fit all of `parts`. `settled` has the choices of which `parts` holds a
 * branch already. A schema with such a choice counts as standing in place, since a reference to it would mean every branch.
 */
export function conjunctionOf(
  context: Context,
  parts: readonly Located[],
  settled: ReadonlySet<JsonValue>,
): Conjunction {
  const seen = new Set<JsonValue>();
  const all = new Map<JsonValue, Located>();
  const own: Located[] = [];
  const references = new Map<JsonValue, Referenced>();
  const problems: { node: Located; reason: string }[] = [];

  const visitReference = (node: Located, ref: string): void => {
    const target = context.description.resolve(ref, node.place);
    if ('problem' in target) {
      problems.push({ node, reason: `$ref ${JSON.stringify(ref)} leads nowhere (${target.problem})` });
      return;
    }
    const reached = reachableFrom(context, target);
    if (settled.size > 0 && reached.flatMap(choicesOf).some(({ list }) => settled.has(list))) {
      visit(target);
      return;
    }
    references.set(target.value, { target, all: reached });
    for (const one of reached) all.set(one.value, one);
    if (isSet(node, 'x-enum-is-bitmask')) context.flagsIds.add(context.idOf(target));
  };
  const visit = (node: Located): void => {
    if (!isObject(node.value) || seen.has(node.value)) return;
    seen.add(node.value);
    const ref = referenceOf(context, node);
    if (ref !== undefined) visitReference(node, ref);
    inlinePartsOf(node).forEach(visit);
    own.push(node);
    all.set(node.value, node);
  };
  parts.forEach(visit);

  const found = [...references.values()];
  const includes = (outer: Referenced, inner: Referenced): boolean =>
    outer.all.length > inner.all.length && outer.all.some(({ value }) => value === inner.target.value);
  const outermost = found.filter((inner) => !found.some((outer) => includes(outer, inner)));
  return { all: [...all.values()], own, references: outermost, problems };
}

/** Whether a schema allows null. It is undefined for one that says nothing about that. */
export function allowsNull(context: Context, start: Located): boolean | undefined {
  const verdicts = new Map<JsonValue, boolean | undefined>();
  const judge = (node: Located, depth: number): boolean | undefined => {
    if (isSet(node, 'nullable', 'x-nullable')) return true;
    if (verdicts.has(node.value) || depth > MAX_DEPTH) return verdicts.get(node.value);
    verdicts.set(node.value, undefined);
    const inner = (part: Located): boolean | undefined => judge(part, depth + 1);
    const byType = typeNamesOf(node)?.includes('null');
    const ref = textAt(node, '$ref');
    const target = ref === undefined ? undefined : context.description.resolve(ref, node.place);
    const answers = [
      byType,
      listedValuesOf(node)?.includes(null),
      target && !('problem' in target) ? inner(target) : undefined,
      ...itemsAt(node, 'allOf').map(inner),
      ...['oneOf', 'anyOf'].map((key) => {
        const branches = itemsAt(node, key);
        return branches.length > 0 ? branches.some((branch) => inner(branch) === true) : undefined;
      }),
    ].filter((answer) => answer !== undefined);
    // Where keywords disagree, as a `type` with null does with an `enum` that forgot it, their author meant to allow it.
    const verdict = context.options.strict ? !answers.includes(false) : answers.includes(true);
    verdicts.set(node.value, answers.length > 0 ? verdict : undefined);
    return verdicts.get(node.value);
  };
  return judge(start, 0);
}

/** Whether a schema object says something about the members of an object. */
export function describesMembers(node: Located): boolean {
  return (
    entriesAt(node, 'properties').length > 0 ||
    entriesAt(node, 'patternProperties').length > 0 ||
    textsAt(node, 'required').length > 0 ||
    isObject(valueAt(node, 'additionalProperties'))
  );
}
