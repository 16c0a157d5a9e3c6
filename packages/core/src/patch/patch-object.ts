import type { Member, Node, ObjectNode, Property } from '../contract/node.js';
import { fitsNode } from '../contract/node-fit.js';
import { readHooked } from '../interpret/hooks.js';
import { finishInstance, getMember, putMember, startInstance } from '../interpret/instances.js';
import { keySorter } from '../interpret/member-keys.js';
import { readAbsent, unknownMember } from '../interpret/object-reader.js';
import { FAIL } from '../interpret/run.js';
import { getOwn } from '../text/json-value.js';
import type { Class } from '../types/type.js';
import { isModelValue } from '../types/value-test.js';
import { isSameData } from './merge-patch.js';
import { type Patching, patchAcross, patchOnTheWire, patchValue } from './patch-value.js';

/** A member that the patch clears, as opposed to one that has no value to begin with and keeps its initial one. */
const CLEARED = Symbol('cleared');

/** How deep two values are compared to tell whether a constructor derived them. */
const COMPARED_LEVELS = 8;

/** The member of the old model whose value a member of the new one takes over: the one with its wire name. */
function sourceOf(from: ObjectNode, to: ObjectNode, member: Member): Member | undefined {
  if (from === to) return member.settable || member.reads ? member : undefined;
  const source = from.members.find((other) => other.name === member.name);
  // A value of another type gets across only by way of the wire.
  return source && (fitsNode(source.node, member.node) || (source.writes && member.reads)) ? source : undefined;
}

/** Makes an instance of the model's class, or of the subclass that the patched value has, with the given members. */
function build(
  { run }: Patching,
  node: ObjectNode,
  values: Map<Property, unknown>,
  carry: (target: object) => void,
  depth: number,
): object | typeof FAIL {
  const target = startInstance(node, run, depth);
  if (target === FAIL) return FAIL;
  if (!node.create) carry(target);
  for (const [property, value] of values) {
    run.path[depth] = (property as Member).name ?? property.key;
    if (value === undefined || (!node.create && (property as Member).settable === false)) continue;
    if (value !== CLEARED) {
      if (!putMember(node, target, property, value, run, depth + 1)) return FAIL;
    } else if (!node.class || node.create) Reflect.deleteProperty(target, property.key);
    else if (getMember(target, property) !== undefined && !putMember(node, target, property, undefined, run, depth + 1))
      return FAIL;
  }
  return finishInstance(node, target, run, depth);
}

/** Copies what no member declares. A method that the constructor bound to the new instance stays. */
function carryUndeclared(
  from: ObjectNode,
  current: object,
  target: object,
  isKept: (key: PropertyKey) => boolean,
): void {
  const declared = new Set<PropertyKey | undefined>([from.extension?.key, ...from.members.map((member) => member.key)]);
  for (const key of Reflect.ownKeys(current)) {
    if (declared.has(key) || typeof Reflect.getOwnPropertyDescriptor(target, key)?.value === 'function' || !isKept(key))
      continue;
    const descriptor = Reflect.getOwnPropertyDescriptor(current, key) as PropertyDescriptor;
    // The old value may be frozen; the new one is not.
    Reflect.defineProperty(target, key, {
      ...descriptor,
      configurable: true,
      ...('value' in descriptor && { writable: true }),
    });
  }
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
    const before = current && from.extension && getMember(current, from.extension);
    const data = patchOnTheWire(
      patching,
      { kind: 'primitive', type: 'json' },
      before,
      Object.fromEntries(unknown),
      depth,
    );
    if (data === FAIL) isValid = false;
    values.set(to.extension, before === undefined && current && unknown.length === 0 ? CLEARED : data);
  } else {
    // Null removes a key, which is how a patch drops the members of the subtype that it leaves.
    const refused = unknown.filter(([, change]) => change !== null || (current && from === to));
    for (const [key] of refused) unknownMember(to, key, run, depth);
    isValid &&= refused.length === 0;
  }
  if (!isValid) return FAIL;
  if (!current || from !== to) return build(patching, to, values, () => {}, depth);

  const ownClass =
    to.class && current instanceof to.class ? (Object.getPrototypeOf(current).constructor as Class) : to.class;
  const carryAll = (target: object): void => carryUndeclared(from, current, target, () => true);
  const instance = build(patching, { ...to, class: ownClass }, values, carryAll, depth);
  if (instance === FAIL || !to.create) return instance;
  // What `create` derives from the members must follow them. That is whatever it would give for the old members too.
  const oldValues = new Map([...values.keys()].map((property) => [property, getMember(current, property)]));
  const rebuilt = run.attempt(() => build(patching, to, oldValues, carryAll, depth), undefined, depth) as object;
  carryUndeclared(
    from,
    current,
    instance,
    (key) =>
      !(extension?.node && Object.hasOwn(changes, key)) &&
      !isSameData(Reflect.get(current, key), Reflect.get(rebuilt, key), COMPARED_LEVELS),
  );
  return instance;
}
