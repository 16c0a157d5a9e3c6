import type { Member, ObjectNode, PrimitiveNode } from '../contract/node.js';
import { readersOf } from '../contract/node-facts.js';
import { declaredOf } from '../contract/wire-object.js';
import { hasProperties, setOwn } from '../text/json-value.js';
import type { CLASS_MODELS } from './class-models.js';
import { objectHint } from './container-hints.js';
import type { Engine } from './engine.js';
import { putMember } from './instances.js';
import { readJson } from './json.js';
import { keyMatcher } from './member-keys.js';
import { enterKeys, memberFinder, unknownMember } from './member-places.js';
import { isInSafeRange } from './numbers.js';
import { primitiveSteps } from './primitive.js';
import type { Value } from './run.js';
import { FAIL, FailedAttempt, type Outcome, type Run, type Step } from './run.js';
import { bareReference, isBareReference, missingKey, notAContainer } from './wire-keys.js';

/** The value of a member that the wire object at `depth` lacks. Undefined keeps the initial value. */
export function readAbsent(member: Member, read: Step, wire: object, run: Run, depth: number): Outcome {
  // A flattened member has no key. If it is required, it is read from no entries, so its own members report what is missing.
  if (!member.flattened) run.path[depth] = member.name;
  else if (member.absence === 'error') return read({}, run, depth + 1);
  if (member.absence === 'keep') return undefined;
  if (member.absence === 'null') return null;
  if (member.absence === 'default') {
    try {
      return member.makeDefault?.() as Value;
    } catch (thrown) {
      return run.caught(depth + 1, thrown);
    }
  }
  if (member.absence === 'converter') {
    const value = run.attempt(read, null, depth + 1);
    if (!(value instanceof FailedAttempt)) return value;
  }
  return missingKey(wire, member.name, run, depth, '', member);
}

/** Reads the null of a member that may be absent, so that an issue can name the converter for that. */
function readOptionalNull(read: Step, run: Run, depth: number): Outcome {
  run.optionalDepth = depth;
  try {
    return read(null, run, depth);
  } finally {
    run.optionalDepth = -1;
  }
}

function isOwnValue(wire: unknown, type: string | undefined): wire is string | boolean | number {
  if (typeof wire === 'string') return type === 'string';
  return typeof wire === 'number'
    ? type === 'number' && isInSafeRange(wire)
    : typeof wire === 'boolean' && type === 'boolean';
}

/** The reader of a model. */
export function objectReader(wireNode: ObjectNode, engine: Engine): Step {
  const node = declaredOf(wireNode);
  const members = readersOf(node);
  const slots = members.map((member) => {
    const read = engine.reader(member.node);
    // A string, a boolean or a safe number is its own value, and needs no call.
    // An engine may have put a reader of its own in place of the usual one, as that of templates does.
    const isUsual = member.node.kind === 'primitive' && !member.hooks && read === primitiveSteps(member.node).read;
    const ownType = isUsual ? (member.node as PrimitiveNode).type : undefined;
    return { member, read, ownType };
  });
  const classModels = node.classModels as typeof CLASS_MODELS | undefined;
  // Only a member that comes from a class can have hooks.
  const readHooked: typeof CLASS_MODELS.readHooked =
    classModels?.readHooked ?? ((_property, read, value, _wire, _target, run, depth) => read(value, run, depth));
  const sortEntries = memberFinder(wireNode);
  const knowsRef = wireNode.extension !== undefined || keyMatcher(wireNode)('$ref') !== null;
  const readEntry = node.extension?.node ? engine.reader(node.extension.node) : readJson;

  function readUnknown(
    wire: Record<string, unknown>,
    keys: string[],
    target: object,
    run: Run,
    depth: number,
  ): boolean {
    const data = {};
    let isValid = true;
    for (const key of keys) {
      run.path[depth] = key;
      const value = node.extension
        ? readHooked(node.extension, readEntry, wire[key], wire, target, run, depth + 1)
        : unknownMember(wireNode, key, run, depth);
      if (value === FAIL) isValid = false;
      else if (value !== undefined) setOwn(data, key, value);
    }
    if (!isValid || !node.extension || (node.partial && keys.length === 0)) return isValid;
    return putMember(node, target, node.extension, data, run, depth);
  }

  return (wire, run, depth) => {
    if (!hasProperties(wire))
      return notAContainer('an object', wire, run, depth, objectHint(engine.reader(wireNode), wire, wireNode.members));
    run.descend(depth);
    const sorted = sortEntries(wire, run, depth);
    if (sorted === FAIL) return FAIL;
    const { values, otherKeys, places, rest = wire } = sorted;
    if (values[0] === undefined && !knowsRef && isBareReference(wire, run)) return bareReference(run, depth);
    const target = classModels ? classModels.startInstance(node, run, depth) : {};
    if (target === FAIL) return FAIL;
    if (!node.create) run.references?.announce(wire, target);
    const order = run.references?.documentOrder(members, wire, sorted);
    const { path } = run;
    let { isValid } = sorted;
    for (let turn = 0; turn < slots.length; turn++) {
      const index = order ? (order[turn] as number) : turn;
      const { member, read, ownType } = slots[index] as (typeof slots)[number];
      const sent = values[index];
      const place = places?.[index];
      const at = place ? enterKeys(place.keys, run, depth) : depth;
      let value: Outcome;
      if (sent === undefined || member.absentValues?.includes(sent)) {
        value = readAbsent(member, read, place?.holder ?? wire, run, at);
        if (value === undefined && member.hooks && !node.partial) {
          value = readHooked(member, read, value, wire, target, run, at + 1);
        }
      } else {
        if (!place) path[depth] = otherKeys?.[index] ?? member.name;
        if (isOwnValue(sent, ownType) || (place && sent === FAIL)) value = sent as Outcome;
        else if (member.hooks) value = readHooked(member, read, sent, wire, target, run, at + 1);
        else if (sent === null && member.absence !== 'error') value = readOptionalNull(read, run, at + 1);
        else value = read(sent, run, at + 1);
      }
      if (value === FAIL || (value !== undefined && !putMember(node, target, member, value, run, at + 1)))
        isValid = false;
    }
    if ((sorted.unknown || node.extension) && !readUnknown(rest, sorted.unknown ?? [], target, run, depth)) return FAIL;
    if (!isValid) return FAIL;
    return classModels ? classModels.finishInstance(node, target, run, depth) : target;
  };
}
