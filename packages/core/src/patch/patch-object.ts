import type { Extension, Member, Node, ObjectNode, Property } from '../contract/node.js';
import { readersOf } from '../contract/node-facts.js';
import { fitsNode } from '../contract/node-fit.js';
import { declaredOf } from '../contract/wire-object.js';
import { getMember } from '../interpret/instances.js';
import { readHooked } from '../interpret/member-hooks.js';
import { type EntrySorter, keyMatcher } from '../interpret/member-keys.js';
import { enterKeys, memberFinder, unknownMember } from '../interpret/member-places.js';
import { readAbsent } from '../interpret/object-reader.js';
import { FAIL, type Outcome } from '../interpret/run.js';
import { getOwn } from '../text/json-value.js';
import { isModelValue } from '../types/value-test.js';
import { patchOnTheWire, wireOf } from './patch-converted.js';
import { type Changes, type Patching, patchAcross, patchValue } from './patch-value.js';
import { build, CLEARED, rebuild } from './rebuild.js';

function placeOf({ flattened, key, path, name }: Member): string {
  return JSON.stringify(flattened ? key : (path ?? [name]));
}

/** The member of the old model whose value a member of the new one takes over: the one with its wire name. */
export function sourceOf(from: ObjectNode, to: ObjectNode, member: Member): Member | undefined {
  if (from === to) return member.settable || member.reads ? member : undefined;
  const source = from.members.find((other) => placeOf(other) === placeOf(member));
  // Flattened members have no wire name to match by, so only the same one is taken over, as an inherited one is.
  if (member.flattened) return source && fitsNode(source.node, member.node) ? source : undefined;
  // A value of another type gets across only by way of the wire.
  return source && (fitsNode(source.node, member.node) || (source.writes && member.reads)) ? source : undefined;
}

const sorters = new WeakMap<ObjectNode, EntrySorter>();

function sorterOf(node: ObjectNode): EntrySorter {
  const sort = sorters.get(node) ?? memberFinder(node, true);
  sorters.set(node, sort);
  return sort;
}

/** One object that is being patched. `current` is undefined where there was none. */
interface Move {
  readonly patching: Patching;
  readonly from: ObjectNode;
  readonly to: ObjectNode;
  readonly current: Record<string, unknown> | undefined;
  readonly changes: Changes;
  readonly depth: number;
}

function patchHooked(
  { patching, changes, depth }: Move,
  property: Property,
  node: Node,
  before: unknown,
  change: unknown,
): Outcome {
  const step = (given: unknown): Outcome => patchValue(patching, node, before, given, depth + 1);
  return readHooked(property, step, change, changes, {}, patching.run, depth + 1);
}

/**
 * Whether a patch removes every key of a flattened member that may be absent, and so the member itself. Nulls that its
 * members can all hold are values, as they are elsewhere.
 */
function removesFlattened({ patching, to, depth }: Move, member: Member, before: unknown, change: Changes): boolean {
  const { flattened } = member;
  if (!flattened || !(member.isOptional || member.isNullable || to.partial)) return false;
  if (Object.values(change).some((entry) => entry !== null)) return false;
  const object = flattened.kind === 'object' ? flattened : undefined;
  const match = object && keyMatcher(object);
  const readers = object && readersOf(object);
  const memberAt = (key: string): Member | undefined => readers?.[match?.(key)?.index ?? -1];
  const keys = Object.keys(change);
  if (keys.every((key) => memberAt(key)?.isNullable)) return false;
  const removed = new Set(keys.map((key) => memberAt(key)?.name ?? key));
  const write = (): Outcome => wireOf(patching, member.node, before, depth + 1);
  return Object.keys(patching.run.attempt(write, before, depth + 1) ?? {}).every((key) => removed.has(key));
}

/** The new value of a member, whose last key is in the path at `move.depth`. `change` is what the patch has for it. */
function patchMember(move: Move, member: Member, change: unknown): Outcome | typeof CLEARED {
  const { patching, from, to, current, changes, depth } = move;
  const { engine, run } = patching;
  if (change === FAIL) return FAIL;
  const source = current && sourceOf(from, to, member);
  const before = source && getMember(current, source);
  if (change === null && !member.isNullable && (member.isOptional || to.partial)) return CLEARED;
  if (change && removesFlattened(move, member, before, change as Changes)) return member.isNullable ? null : CLEARED;
  if (member.hooks && change !== undefined) return patchHooked(move, member, member.node, before, change);
  if (source && before !== undefined && (before !== null || member.isNullable)) {
    return patchAcross(patching, source.node, member.node, before, change, depth + 1);
  }
  if (change !== undefined) return patchValue(patching, member.node, undefined, change, depth + 1);
  if (source === member) return CLEARED;
  return member.reads ? readAbsent(member, engine.reader(member.node), changes, run, depth) : undefined;
}

/** The new extension data, from the keys of the patch that no member claims. */
function patchExtension(move: Move, extension: Extension, keys: string[]): Outcome | typeof CLEARED {
  const { patching, from, to, current, changes, depth } = move;
  const { node } = extension;
  if (node) {
    let isValid = true;
    const entries = keys.flatMap((key) => {
      patching.run.path[depth] = key;
      const entry = patchHooked(move, extension, node, current && getOwn(current, key), changes[key]);
      if (entry === FAIL) isValid = false;
      return entry === undefined ? [] : [[key, changes[key] === null ? undefined : entry]];
    });
    return isValid ? Object.fromEntries(entries) : FAIL;
  }
  // From another model, the old entries have come in with the changes.
  const staysInModel = current !== undefined && from === to;
  const before = staysInModel ? getMember(current, extension) : undefined;
  if (staysInModel && before === undefined && keys.length === 0) return CLEARED;
  const own = Object.fromEntries(keys.map((key) => [key, changes[key]]));
  return patchOnTheWire(patching, { kind: 'primitive', type: 'json' }, before, own, depth);
}

/** Patches the members of a value of one model, and gives a new value of that model or another. */
export function patchObject(
  patching: Patching,
  wireFrom: ObjectNode,
  wireTo: ObjectNode,
  value: unknown,
  changes: Changes,
  depth: number,
): Outcome {
  const { run } = patching;
  const [from, to] = [declaredOf(wireFrom), declaredOf(wireTo)];
  run.descend(depth);
  const current = isModelValue(value, from.class) ? value : undefined;
  const move: Move = { patching, from, to, current, changes, depth };
  const sorted = sorterOf(wireTo)(changes, run, depth);
  if (sorted === FAIL) return FAIL;
  const { unknown = [], isValid, rest = changes } = sorted;
  const values = new Map<Property, Outcome | typeof CLEARED>();
  let index = -1;
  for (const member of to.members) {
    const change = member.reads ? sorted.values[++index] : undefined;
    const sentKeys = member.reads && (sorted.places?.[index]?.keys ?? [sorted.otherKeys?.[index] ?? member.name]);
    const at = enterKeys(sentKeys || (member.flattened ? [] : (member.path ?? [member.name])), run, depth);
    values.set(member, patchMember(at === depth ? move : { ...move, depth: at }, member, change));
  }
  if (to.extension) values.set(to.extension, patchExtension({ ...move, changes: rest }, to.extension, unknown));
  // Null removes a key, which is how a patch drops the members of the subtype that it leaves.
  const refused = to.extension ? [] : unknown.filter((key) => changes[key] !== null || (current && from === to));
  for (const key of refused) unknownMember(wireTo, key, run, depth);
  if (!isValid || refused.length > 0 || [...values.values()].includes(FAIL)) return FAIL;
  return current ? rebuild(from, to, current, values, run, depth) : build(to, values, run, depth);
}
