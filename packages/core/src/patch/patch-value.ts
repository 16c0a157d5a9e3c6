import type { DictionaryNode, KeyedUnionNode, Node, SubtypesNode, UnionNode } from '../contract/node.js';
import { fitsNode } from '../contract/node-fit.js';
import { applyChecks } from '../interpret/checked.js';
import { distinctKeys, keyReader } from '../interpret/dictionary.js';
import type { Engine } from '../interpret/engine.js';
import { identityOf } from '../interpret/identity.js';
import { jsonWriter } from '../interpret/json.js';
import { PLAIN } from '../interpret/output.js';
import { FAIL, type Run } from '../interpret/run.js';
import { findTag, rememberTag, variantFinder, variantOf } from '../interpret/subtypes.js';
import { branchesOf, selectBranch, unselected } from '../interpret/union.js';
import { hasProperties, isPlainObject } from '../text/json-value.js';
import { applyMergePatch } from './merge-patch.js';
import { patchObject } from './patch-object.js';

/** What every step of one patch needs. */
export interface Patching {
  readonly engine: Engine;
  readonly run: Run;
}

type Changes = Record<string, unknown>;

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

function patchDictionary(
  patching: Patching,
  node: DictionaryNode,
  current: unknown,
  changes: Changes,
  depth: number,
): unknown {
  const { engine, run } = patching;
  run.descend(depth);
  const readKey = node.key && keyReader(node.key, engine);
  const identify = node.key ? identityOf(node.key, engine, 'read') : (key: unknown) => key;
  const isNew = node.key && distinctKeys(node.key, engine)();
  const existing: [unknown, unknown][] =
    current instanceof Map ? [...current] : hasProperties(current) ? Object.entries(current) : [];
  const entries = new Map(existing.map((entry) => [identify(entry[0]), entry]));
  let isValid = true;
  for (const [name, change] of Object.entries(changes)) {
    // With nothing to remove it from, a key is left over from another type, and need not be one of this type.
    if (change === undefined || (change === null && existing.length === 0)) continue;
    run.path[depth] = name;
    const key = readKey ? readKey(name, run, depth + 1) : name;
    if (key === FAIL || isNew?.(name, key, run, depth + 1) === false) {
      isValid = false;
    } else if (change === null) {
      entries.delete(identify(key));
    } else {
      const value = patchValue(patching, node.value, entries.get(identify(key))?.[1], change, depth + 1);
      if (value === FAIL) isValid = false;
      entries.set(identify(key), [key, value]);
    }
  }
  if (!isValid) return FAIL;
  return readKey ? new Map(entries.values()) : Object.fromEntries(entries.values() as Iterable<[string, unknown]>);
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
