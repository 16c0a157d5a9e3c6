import type { ObjectNode, Property } from '../contract/node.js';
import { phrase } from '../errors/phrase.js';
import { isThenable } from '../errors/promises.js';
import { foundPhrase } from '../errors/wording.js';
import { getOwn, setOwn } from '../text/json-value.js';
import type { Failure, Outcome, Value } from './run.js';
import { FAIL, type Run } from './run.js';

/** A member's value. */
export function getMember(instance: object, { key, access }: Property): Value {
  return (access ? access.get?.(instance as never) : (instance as Record<string, unknown>)[key]) as Value;
}

/** Sets a member, and gives false when its setter threw. `depth` is that of the member. */
export function setMember(instance: object, { key, access }: Property, value: Value, run: Run, depth: number): boolean {
  try {
    if (access) access.set?.(instance as never, value as never);
    else (instance as Record<string, unknown>)[key] = value;
    return true;
  } catch (thrown) {
    run.caught(depth, thrown);
    return false;
  }
}

function construct(
  node: ObjectNode,
  members: Record<string, unknown> | undefined,
  run: Run,
  depth: number,
): object | Failure {
  const target = node.class as new () => Outcome;
  let instance: unknown;
  try {
    instance = members ? node.create?.(members) : (run.factory?.(target) ?? new target());
  } catch (thrown) {
    const action =
      !members && target.length > 0
        ? phrase`could not create ${target.name} without arguments (create or factory passes them)`
        : phrase`could not create ${target.name}`;
    return run.caught(depth, thrown, 'exception', action);
  }
  // The test spares the cost of the message for each instance.
  if (isThenable(instance))
    run.refusePromise(instance, depth, `${members ? 'create' : 'the factory'} of ${target.name}`, target);
  if (typeof instance === 'object' && instance !== null) return instance;
  return run.report(
    depth,
    'exception',
    foundPhrase(phrase`could not create ${target.name}: expected an instance`, instance),
  );
}

/** The object that members are put into: the instance, or with `create` the plain object that it will be given. */
export function startInstance(node: ObjectNode, run: Run, depth: number): object | Failure {
  return node.class && !node.create ? construct(node, undefined, run, depth) : {};
}

/** Puts a member into what `startInstance` gave. */
export function putMember(
  node: ObjectNode,
  target: object,
  member: Property,
  value: Value,
  run: Run,
  depth: number,
): boolean {
  if (!node.create) return setMember(target, member, value, run, depth);
  setOwn(target, member.key, value);
  return true;
}

/** Turns what `startInstance` gave into the instance. Members that `create` did not look at are assigned, so none is lost. */
export function finishInstance(node: ObjectNode, members: object, run: Run, depth: number): object | Failure {
  if (!node.create) return members;
  const unused = new Set<string | symbol>(Object.keys(members));
  const watched = new Proxy(members as Record<string, unknown>, {
    get(target, key) {
      unused.delete(key);
      return Reflect.get(target, key);
    },
  });
  const instance = construct(node, watched, run, depth);
  if (instance === FAIL) return FAIL;
  const settable: Property[] = node.members.filter((member) => member.settable);
  for (const property of node.extension ? [...settable, node.extension] : settable) {
    const value = getOwn(members, property.key) as Value;
    // A spread looks at every member, but a field that is still undefined has not been given one.
    const isUnset =
      Object.hasOwn(instance, property.key) &&
      getOwn(instance, property.key) === undefined &&
      !Object.isFrozen(instance);
    if (!unused.has(property.key) && !isUnset) continue;
    // A constant that the constructor has set already needs no assigning, so a frozen instance is fine too.
    if (getMember(instance, property) !== value && !setMember(instance, property, value, run, depth)) return FAIL;
  }
  return instance;
}
