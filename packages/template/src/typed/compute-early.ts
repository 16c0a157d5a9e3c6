import { getMember, type Member, type ObjectNode } from '@wireform/core/contract';
import { ignoreRejection } from '@wireform/core/extend';

/** What a computed member is while it depends on a variable. */
export const UNKNOWN: unique symbol = /* @__PURE__ */ Symbol('unknown');

/**
 * The value of a computed member before there is an instance, where it follows from the `known` members alone.
 * Any other field of the instance may have been derived from a variable, so a look at one makes the value unknown.
 */
export function computeEarly(node: ObjectNode, member: Member, known: ReadonlyMap<string, unknown>): unknown {
  const prototype = (node.class?.prototype ?? Object.prototype) as object;
  let isKnown = true;
  const giveUp = (): never => {
    isKnown = false;
    throw UNKNOWN;
  };
  const view = new Proxy(Object.create(prototype) as object, {
    get(target, key, receiver) {
      if (known.has(key as string)) return known.get(key as string);
      return key in target ? Reflect.get(target, key, receiver) : giveUp();
    },
    has: giveUp,
    ownKeys: giveUp,
    getOwnPropertyDescriptor: giveUp,
  });
  try {
    const value = getMember(view, member);
    // An async getter turns the throw of `giveUp` into a rejection, for which nobody waits.
    ignoreRejection(value);
    return isKnown ? value : UNKNOWN;
  } catch {
    // A `#private` field throws too. A getter that has a fault of its own throws again on the real instance.
    return UNKNOWN;
  }
}
