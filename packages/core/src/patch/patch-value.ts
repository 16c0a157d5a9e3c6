import type { KeyedUnionNode, Node, SubtypesNode, UnionNode } from '../contract/node.js';
import { fitsNode } from '../contract/node-fit.js';
import { applyChecks } from '../interpret/checked.js';
import type { Engine } from '../interpret/engine.js';
import { jsonWriter } from '../interpret/json.js';
import { PLAIN } from '../interpret/output.js';
import { FAIL, type Run } from '../interpret/run.js';
import { findTag, rememberTag, variantFinder } from '../interpret/subtypes-reader.js';
import { variantOf } from '../interpret/subtypes-writer.js';
import { branchesOf, selectBranch, unselected } from '../interpret/union.js';
import { hasProperties, isPlainObject } from '../text/json-value.js';
import { applyMergePatch } from './merge-patch.js';
import { patchDictionary } from './patch-dictionary.js';
import { patchObject } from './patch-object.js';

/** What every step of one patch needs. */
export interface Patching {
  readonly engine: Engine;
  readonly run: Run;
}

/** An object in a merge patch. */
export type Changes = Record<string, unknown>;

/** Applies the part of a merge patch that lies at `depth` to the value there, which may be absent. */
export function patchValue(patching: Patching, node: Node, current: unknown, changes: unknown, depth: number): unknown {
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
      return patchUnion(patching, node, current, changes, depth);
    default:
      if (node.kind === 'converted' && node.conversion.route) {
        const [type, routed] = node.conversion.route(changes, 'read', current);
        return patchValue(patching, node.part(type), current, routed, depth);
      }
      if (node.kind === 'converted' && !node.conversion.read)
        return patchValue(patching, node.next, current, changes, depth);
      return patchOnTheWire(patching, node, current, changes, depth);
  }
}

/** Patches a value that has no members of its own to go by: it is written, patched as JSON, and read again. */
export function patchOnTheWire(
  { engine, run }: Patching,
  node: Node,
  current: unknown,
  changes: Changes,
  depth: number,
): unknown {
  const wire = current === undefined || current === null ? undefined : engine.writer(node, PLAIN)(current, run, depth);
  // The copy has passed the depth and cycle guards, which the merge itself lacks.
  const checked = jsonWriter(PLAIN)(changes, run, depth);
  return wire === FAIL || checked === FAIL ? FAIL : engine.reader(node)(applyMergePatch(wire, checked), run, depth);
}

/** Patches a value of one node into a value of another. What both have on the wire stays, as it would in the JSON. */
export function patchAcross(
  patching: Patching,
  from: Node | undefined,
  to: Node,
  current: unknown,
  changes: unknown,
  depth: number,
): unknown {
  const { engine, run } = patching;
  const isReplaced = changes !== undefined && !hasProperties(changes);
  if (!from || isReplaced) return patchValue(patching, to, undefined, changes, depth);
  if (from !== to && from.kind === 'object' && to.kind === 'object')
    return patchObject(patching, from, to, current, changes ?? {}, depth);
  if (fitsNode(from, to)) return changes ? patchValue(patching, to, current, changes, depth) : current;
  const wire = engine.writer(from, PLAIN)(current, run, depth);
  if (wire === FAIL) return FAIL;
  if (!changes) return engine.reader(to)(wire, run, depth);
  return patchValue(patching, to, undefined, isPlainObject(wire) ? overlayChanges(wire, changes) : changes, depth);
}

/** The changes that make a new value: all that the old one had, under the given ones. Nulls stay, to clear members. */
function overlayChanges(wire: Changes, changes: Changes): Changes {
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
): unknown {
  const { engine, run } = patching;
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

function patchUnion(
  patching: Patching,
  node: UnionNode | KeyedUnionNode,
  current: unknown,
  changes: Changes,
  depth: number,
): unknown {
  const { engine, run } = patching;
  const objects = node.kind === 'union' ? (node.candidates.object ?? []) : node.branches;
  if (objects.length === 0) return engine.reader(node)(changes, run, depth);
  const from = branchesOf(node, current).find((branch) => objects.includes(branch));
  const set = Object.fromEntries(Object.entries(changes).filter(([, change]) => change !== null));
  const to = selectBranch(node, set, run, depth) ?? from ?? unselected(node, set, run, depth);
  return to === FAIL ? FAIL : patchAcross(patching, from, to, current, changes, depth);
}
