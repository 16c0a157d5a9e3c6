import type { ObjectNode } from '../contract/node.js';
import { readersOf } from '../contract/node-facts.js';
import { keyMatcher, MAX_REMEMBERED_KEYS, MAX_REMEMBERED_LENGTH } from '../interpret/member-keys.js';

/** The slot of a key whose value nobody reads. */
export const SKIPPED = -1;
/** The slot of a key that only the interpreter can judge, such as one that may be an error. */
const UNUSUAL = -2;
/** The slot of a key that no member claims, where a flattened record takes such keys. */
export const UNCLAIMED = -3;

/** A wire key that has been seen in an object. */
class SeenKey {
  /** The key that followed this one the last time. */
  next: SeenKey = this;

  /**
   * For the wire name of a member, `slot` is its index among the members that are read. For an alias or another case,
   * it is that index plus the number of those members.
   */
  constructor(
    readonly key: string,
    readonly slot: number,
  ) {}
}

/**
 * Tells generated code what each key of an object stands for. An API sends its keys in the same order again and again,
 * whatever that order is. So the code first compares a key with the one that came next last time, and seldom calls `find`.
 */
export function keyPredictor(node: ObjectNode): { start: SeenKey; find(previous: SeenKey, key: string): SeenKey } {
  const match = keyMatcher(node);
  const count = readersOf(node).length;
  const seen = new Map<string, SeenKey>();

  function slotOf(key: string): number {
    const found = match(key);
    if (found) return found.index < 0 ? SKIPPED : found.index + (found.rank === 0 ? 0 : count);
    if (node.extension) return UNCLAIMED;
    return node.rejectsUnknown || key === '$ref' ? UNUSUAL : SKIPPED;
  }

  function find(previous: SeenKey, key: string): SeenKey {
    let found = seen.get(key);
    if (!found) {
      found = new SeenKey(key, slotOf(key));
      const isDeclared = found.slot >= 0 && found.slot < count;
      if (!isDeclared && (seen.size > count + MAX_REMEMBERED_KEYS || key.length > MAX_REMEMBERED_LENGTH)) return found;
      seen.set(key, found);
    }
    previous.next = found;
    return found;
  }

  return { start: new SeenKey('', slotOf('')), find };
}
