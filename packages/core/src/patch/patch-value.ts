import type { ConvertedNode, KeyedUnionNode, Node, ObjectNode, SubtypesNode, UnionNode } from '../contract/node.js';
import { changesObjects, unwrapToModel } from '../contract/node-facts.js';
import { fitsNode } from '../contract/node-fit.js';
import { declaredOf, wireObjectOf } from '../contract/wire-object.js';
import { applyChecks } from '../interpret/checked.js';
import type { Engine } from '../interpret/engine.js';
import { PLAIN } from '../interpret/output.js';
import { polymorphismOf } from '../interpret/polymorphism.js';
import type { Outcome, Value } from '../interpret/run.js';
import { FAIL, type Run } from '../interpret/run.js';
import { findKey } from '../interpret/wire-keys.js';
import type { UnionKind } from '../kinds/union.js';
import { hasProperties, isPlainObject } from '../text/json-value.js';
import { patchAnyOf, writingBranch } from './patch-any-of.js';
import { patchConverted, patchOnTheWire, wireOf } from './patch-converted.js';
import { patchDictionary } from './patch-dictionary.js';
import { patchObject, sourceOf } from './patch-object.js';

/** What every step of one patch needs. */
export interface Patching {
  readonly engine: Engine;
  readonly run: Run;
}

/** An object in a merge patch. */
export type Changes = Record<string, unknown>;

/** Applies the part of a merge patch that lies at `depth` to the value there, which may be absent. */
export function patchValue(patching: Patching, node: Node, current: unknown, changes: unknown, depth: number): Outcome {
  const { engine, run } = patching;
  if (!hasProperties(changes)) return engine.reader(node)(changes, run, depth);
  switch (node.kind) {
    case 'checked': {
      const value = patchValue(patching, node.inner, current, changes, depth);
      return value === FAIL ? FAIL : applyChecks(node, value, run, depth);
    }
    case 'nullable':
    case 'link':
    case 'envelope':
      return patchValue(patching, node.inner, current, changes, depth);
    case 'object':
      return patchObject(patching, node, node, current, changes, depth);
    case 'dictionary':
      return patchDictionary(patching, node, current, changes, depth);
    case 'subtypes':
      return patchSubtypes(patching, node, current, changes, depth);
    case 'union':
    case 'keyedUnion':
      if (node.kind === 'union' && node.triesInOrder) return patchAnyOf(patching, node, current, changes, depth);
      return patchUnion(patching, node, current, changes, depth);
    case 'converted':
    case 'firstOf':
      return patchConverted(patching, node, current, changes, depth);
    default:
      return patchOnTheWire(patching, node, current, changes, depth);
  }
}

/** Patches a value of one node into a value of another. What both have on the wire stays, as it would in the JSON. */
export function patchAcross(
  patching: Patching,
  from: Node | undefined,
  to: Node,
  current: unknown,
  changes: unknown,
  depth: number,
): Outcome {
  const { engine, run } = patching;
  const isReplaced = changes !== undefined && !hasProperties(changes);
  if (!from || isReplaced) return patchValue(patching, to, undefined, changes, depth);
  const model = current === null ? from : unwrapToModel(from);
  if (
    model.kind === 'object' &&
    unwrapToModel(to).kind === 'object' &&
    model !== unwrapToModel(to) &&
    !changesObjects(to)
  ) {
    if (to.kind === 'object') return patchIntoModel(patching, model, to, current, changes ?? {}, depth);
    const value = patchAcross(
      patching,
      model,
      'inner' in to ? to.inner : (to as ConvertedNode).next,
      current,
      changes,
      depth,
    );
    return to.kind === 'checked' && value !== FAIL ? applyChecks(to, value, run, depth) : value;
  }
  if (fitsNode(from, to)) return changes ? patchValue(patching, to, current, changes, depth) : (current as Value);
  const wire = engine.writer(from, PLAIN)(current, run, depth);
  if (wire === FAIL) return FAIL;
  if (!changes) return engine.reader(to)(wire, run, depth);
  return patchValue(patching, to, undefined, isPlainObject(wire) ? overlayChanges(wire, changes) : changes, depth);
}

/** The old model without the members whose values the new one takes over as they are. */
function withoutKeptMembers(from: ObjectNode, to: ObjectNode): ObjectNode {
  const [old, next] = [declaredOf(from), declaredOf(to)];
  const taken = next.members.map((member) => sourceOf(old, next, member));
  return wireObjectOf({ ...old, members: old.members.filter((member) => !taken.includes(member)) });
}

/** The entries of a wire object that a model has members for. */
function claimedBy(node: ObjectNode, wire: Changes): Changes {
  const entries = Object.entries(wire).flatMap(([key, entry]) => {
    const member = node.members.find(({ name }) => name === key);
    if (!member) return [];
    return [[key, member.isPrefix && isPlainObject(entry) ? claimedBy(member.node as ObjectNode, entry) : entry]];
  });
  return Object.fromEntries(entries);
}

/** Moves a value to another model. A key may pass between a member, a flattened member and extension data. */
function patchIntoModel(
  patching: Patching,
  from: ObjectNode,
  to: ObjectNode,
  current: unknown,
  changes: Changes,
  depth: number,
): Outcome {
  const hasExtension = from.extension || to.extension;
  const isLaidOut = from.declared || to.declared;
  const wire =
    hasExtension || isLaidOut ? wireOf(patching, isLaidOut ? withoutKeptMembers(from, to) : from, current, depth) : {};
  if (wire === FAIL) return FAIL;
  const isShared = (key: string): boolean =>
    !isLaidOut && [from, to].every(({ members }) => members.some(({ name }) => name === key));
  const unshared = Object.fromEntries(Object.entries(wire as Changes).filter(([key]) => !isShared(key)));
  const moved = hasExtension ? unshared : claimedBy(to, unshared);
  return patchObject(patching, from, to, current, overlayChanges(moved, changes), depth);
}

/** The changes that make a new value: all that the old one had, under the given ones. Nulls stay, to clear members. */
export function overlayChanges(wire: Changes, changes: Changes): Changes {
  const merged = Object.entries(changes).map(([key, change]) => {
    const old = Object.hasOwn(wire, key) && wire[key];
    return [key, isPlainObject(old) && isPlainObject(change) ? overlayChanges(old, change) : change];
  });
  return { ...wire, ...Object.fromEntries(merged) };
}

function patchSubtypes(
  patching: Patching,
  node: SubtypesNode,
  current: unknown,
  changes: Changes,
  depth: number,
): Outcome {
  const { engine, run } = patching;
  const { findTag, rememberTag, variantFinder, variantOf } = polymorphismOf(node);
  const from = typeof current === 'object' && current !== null ? variantOf(node, current, run, depth) : undefined;
  const tag = findTag(node, changes, run, depth);
  if (tag === FAIL) return FAIL;
  // Null removes the tag, which leaves the untagged base.
  const keepsTag = tag === undefined && changes[node.path[0]] !== null;
  const to = (keepsTag && from) || variantFinder(node, engine)(tag, changes, run, depth);
  if (to === FAIL) return FAIL;
  if (to.node.kind !== 'object') return patchOnTheWire(patching, node, current, changes, depth);
  return rememberTag(to, tag, patchAcross(patching, from?.node, to.node, current, changes, depth));
}

/** The branch for a value whose tag a patch removes, in a union that has a fallback. */
function branchWithoutTag(node: UnionNode, changes: Changes, run: Run, depth: number): Node | undefined {
  const { selector } = node;
  if (!node.fallback || !selector || selector.branches.has(null)) return undefined;
  const key = findKey(changes, selector.name, node.caseInsensitive, run, depth);
  return typeof key === 'string' && changes[key] === null ? selector.branches.get(undefined) : undefined;
}

function patchUnion(
  patching: Patching,
  node: UnionNode | KeyedUnionNode,
  current: unknown,
  changes: Changes,
  depth: number,
): Outcome {
  const { engine, run } = patching;
  const { branchesOf, selectBranch, unselected } = node.implementation as UnionKind;
  const objects = node.kind === 'union' ? (node.candidates.object ?? []) : node.branches;
  if (objects.length === 0) return engine.reader(node)(changes, run, depth);
  const holders = branchesOf(node, current).filter((branch) => objects.includes(branch));
  const from = holders.length > 1 ? writingBranch(patching, holders, current, depth) : holders[0];
  // A key selects by being there, so the keys that the patch leaves alone count too.
  const kept = from && node.kind === 'keyedUnion' ? wireOf(patching, from, current, depth) : {};
  if (kept === FAIL) return FAIL;
  const isLeftAlone = (key: string): boolean => findKey(changes, key, node.caseInsensitive, run, depth) === undefined;
  const set = Object.fromEntries([
    ...Object.entries(kept as Changes).filter(([key]) => isLeftAlone(key)),
    ...Object.entries(changes).filter(([, change]) => change !== null),
  ]);
  const untagged = node.kind === 'union' ? branchWithoutTag(node, changes, run, depth) : undefined;
  const to = selectBranch(node, set, engine, run, depth) ?? untagged ?? from ?? unselected(node, set, run, depth);
  return to === FAIL ? FAIL : patchAcross(patching, from, to, current, changes, depth);
}
