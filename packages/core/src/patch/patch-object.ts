import type { Member, Node, ObjectNode, Property } from '../contract/node.js';
import { fitsNode } from '../contract/node-fit.js';
import { readHooked } from '../interpret/hooks.js';
import { getMember } from '../interpret/instances.js';
import { keySorter } from '../interpret/member-keys.js';
import { readAbsent, unknownMember } from '../interpret/object-reader.js';
import { FAIL } from '../interpret/run.js';
import { getOwn } from '../text/json-value.js';
import { isModelValue } from '../types/value-test.js';
import { patchOnTheWire } from './patch-converted.js';
import { type Patching, patchAcross, patchValue } from './patch-value.js';
import { build, CLEARED, rebuild } from './rebuild.js';

/** The member of the old model whose value a member of the new one takes over: the one with its wire name. */
function sourceOf(from: ObjectNode, to: ObjectNode, member: Member): Member | undefined {
  if (from === to) return member.settable || member.reads ? member : undefined;
  const source = from.members.find((other) => other.name === member.name);
  // A value of another type gets across only by way of the wire.
  return source && (fitsNode(source.node, member.node) || (source.writes && member.reads)) ? source : undefined;
}

/** Patches the members of a value of one model, and gives a new value of that model or another. */
export function patchObject(
  patching: Patching,
  from: ObjectNode,
  to: ObjectNode,
  value: unknown,
  changes: Record<string, unknown>,
  depth: number,
): unknown {
  const { engine, run } = patching;
  run.descend(depth);
  const current = isModelValue(value, from.class) ? value : undefined;
  const sorted = keySorter(to)(changes, run, depth);
  const readMembers = to.members.filter((member) => member.reads);
  const values = new Map<Property, unknown>();
  let { isValid } = sorted;
  const patchMember = (property: Property, node: Node, before: unknown, change: unknown): unknown => {
    const step = (given: unknown): unknown => patchValue(patching, node, before, given, depth + 1);
    return readHooked(property, step, change, changes, {}, run, depth + 1);
  };

  for (const member of to.members) {
    const key = sorted.keys[readMembers.indexOf(member)];
    const change = key === undefined ? undefined : changes[key];
    run.path[depth] = key ?? member.name;
    const source = current && sourceOf(from, to, member);
    const before = source && getMember(current, source);
    let result: unknown;
    if (change === null && !member.isNullable && (member.isOptional || to.partial)) {
      result = CLEARED;
    } else if (member.hooks && change !== undefined) {
      result = patchMember(member, member.node, before, change);
    } else if (source && before !== undefined && (before !== null || member.isNullable)) {
      result = patchAcross(patching, source.node, member.node, before, change, depth + 1);
    } else if (change !== undefined) {
      result = patchValue(patching, member.node, undefined, change, depth + 1);
    } else if (source === member) {
      result = CLEARED;
    } else if (member.reads) {
      result = readAbsent(member, engine.reader(member.node), changes, run, depth);
    }
    if (result === FAIL) isValid = false;
    values.set(member, result);
  }

  const unknown = (sorted.unknown ?? []).map((key) => [key, changes[key]] as const);
  const { extension } = to;
  if (extension?.node) {
    const entries = unknown.flatMap(([key, change]) => {
      run.path[depth] = key;
      const entry = patchMember(extension, extension.node as Node, current && getOwn(current, key), change);
      if (entry === FAIL) isValid = false;
      return entry === undefined ? [] : [[key, change === null ? undefined : entry]];
    });
    values.set(extension, Object.fromEntries(entries));
  } else if (to.extension) {
    // From another model, the old entries have come in with the changes.
    const before = current && from === to ? getMember(current, to.extension) : undefined;
    const data = patchOnTheWire(
      patching,
      { kind: 'primitive', type: 'json' },
      before,
      Object.fromEntries(unknown),
      depth,
    );
    if (data === FAIL) isValid = false;
    values.set(to.extension, before === undefined && current && from === to && unknown.length === 0 ? CLEARED : data);
  } else {
    // Null removes a key, which is how a patch drops the members of the subtype that it leaves.
    const refused = unknown.filter(([, change]) => change !== null || (current && from === to));
    for (const [key] of refused) unknownMember(to, key, run, depth);
    isValid &&= refused.length === 0;
  }
  if (!isValid) return FAIL;
  return current ? rebuild(from, to, current, values, run, depth) : build(to, values, run, depth);
}
