import type { Member, ObjectNode } from '../contract/node.js';
import { readersOf } from '../contract/node-facts.js';
import { phrase } from '../errors/phrase.js';
import { getOwn } from '../text/json-value.js';
import { skipValue } from './json.js';
import type { Failure, Run } from './run.js';
import { isStackOverflow } from './run-to-end.js';
import { ambiguousKey } from './wire-keys.js';

/** What a wire key stands for. */
export interface KeyMatch {
  /** The index among the members that are read; -1 for a known key that is skipped. */
  readonly index: number;
  /** Of two keys for one member the lower rank wins: the name, the aliases in order, then those in another case. */
  readonly rank: number;
  readonly isExact: boolean;
}

/** Keys come from the input, so only this many, and only short ones, are remembered. */
export const MAX_REMEMBERED_KEYS = 512;
export const MAX_REMEMBERED_LENGTH = 64;
const FOLDED_RANK = 1e6;

/** Makes the look-up from a wire key to what it stands for. It gives null for an unknown key. */
export function keyMatcher(node: ObjectNode): (key: string) => KeyMatch | null {
  const exact = new Map<string, KeyMatch | null>();
  const folded = new Map<string, KeyMatch | null>();
  const claim = (name: string, index: number, rank: number): void => {
    if (exact.has(name)) return;
    exact.set(name, { index, rank, isExact: true });
    const lower = name.toLowerCase();
    const earlier = folded.get(lower);
    if (earlier === undefined) folded.set(lower, { index, rank: rank + FOLDED_RANK, isExact: false });
    // Of members whose names differ by case alone, a third spelling stands for neither.
    else if (index >= 0 && earlier?.index !== index) folded.set(lower, null);
  };
  const namesOf = (member: Member): string[] => [member.name, ...member.aliases];
  for (const [index, member] of readersOf(node).entries()) {
    for (const [rank, name] of namesOf(member).entries()) claim(name, index, rank);
  }
  for (const name of [...node.members.flatMap(namesOf), ...node.skipped]) claim(name, -1, 0);

  const capacity = exact.size + MAX_REMEMBERED_KEYS;
  return (key) => {
    let match = exact.get(key);
    if (match !== undefined) return match;
    match = (node.caseInsensitive && folded.get(key.toLowerCase())) || null;
    if (exact.size < capacity && key.length <= MAX_REMEMBERED_LENGTH) exact.set(key, match);
    return match;
  };
}

/** The entries of one wire object, sorted by member. An index is that of a member among those that are read. */
export interface SortedEntries {
  /** The wire value of each member; undefined when it is absent. */
  readonly values: unknown[];
  /** The key of each member that came under another than its wire name. */
  otherKeys: (string | undefined)[] | undefined;
  /** The keys that belong in extension data or are errors. */
  unknown: string[] | undefined;
  isValid: boolean;
  /** Where members are flattened or have a path: the keys that lead to each, and the wire object that has the last key. */
  readonly places?: { readonly keys: readonly string[]; readonly holder: object }[];
  /** Beside `places`: the object that has the `unknown` keys. What is left under a prefix stands under the prefix's key. */
  readonly rest?: Record<string, unknown>;
}

/** Sorts the entries of the wire object at `depth`. It fails only when a getter throws. */
export type EntrySorter = (wire: Record<string, unknown>, run: Run, depth: number) => SortedEntries | Failure;

/** The runtime's own copy of a key, which it tells from another key without comparing characters. */
function interned(name: string): string {
  return Object.keys({ [name]: 0 })[0] as string;
}

/** Makes the function that finds each member's entry in a wire object. */
export function entrySorter(node: ObjectNode): EntrySorter {
  const match = keyMatcher(node);
  const names = readersOf(node).map((member) => interned(member.name));
  const count = names.length;
  const keepsUnknown = node.rejectsUnknown || node.extension !== undefined;
  const matchOf = (key: string): KeyMatch => match(key) as KeyMatch;
  const keyAt = ({ otherKeys }: SortedEntries, index: number): string => otherKeys?.[index] ?? (names[index] as string);

  /** Skips the keys that lost to another key for the same member, or reports them. */
  function handleRepeatedKeys(
    sorted: SortedEntries,
    repeatedKeys: string[],
    wire: object,
    run: Run,
    depth: number,
  ): void {
    for (const key of repeatedKeys) {
      const { index, rank, isExact } = matchOf(key);
      const winner = keyAt(sorted, index);
      skipValue(getOwn(wire, key), run, depth + 1);
      if (rank === matchOf(winner).rank) ambiguousKey(winner, key, run, depth);
      else if (!isExact && node.rejectsUnknown)
        run.reportAt(depth, key, 'unknown-member', phrase`repeats the member "${winner}"`);
      else continue;
      sorted.isValid = false;
    }
  }

  return (wire, run, depth) => {
    const values = new Array<unknown>(count);
    const sorted: SortedEntries = { values, otherKeys: undefined, unknown: undefined, isValid: true };
    let repeatedKeys: string[] | undefined;
    let next = 0;
    let key = '';
    try {
      for (const name in wire) {
        key = name;
        // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form of the test inside for-in, but not Object.hasOwn
        if (!Object.prototype.hasOwnProperty.call(wire, name)) continue;
        const value = wire[name];
        if (value === undefined) continue;
        // Keys mostly come in the declared order, which saves the look-up.
        if (next < count && key === names[next] && values[next] === undefined) {
          values[next++] = value;
          continue;
        }
        const found = match(key);
        if (found === null && keepsUnknown) {
          sorted.unknown ??= [];
          sorted.unknown.push(key);
        } else if (found === null || found.index < 0) {
          skipValue(value, run, depth + 1);
        } else {
          const { index, rank } = found;
          const earlier = values[index] === undefined ? undefined : keyAt(sorted, index);
          const wins = earlier === undefined || rank < matchOf(earlier).rank;
          if (earlier !== undefined) {
            repeatedKeys ??= [];
            repeatedKeys.push(wins ? earlier : key);
          }
          if (wins) values[index] = value;
          if (wins && (rank > 0 || sorted.otherKeys)) {
            sorted.otherKeys ??= new Array(count);
            sorted.otherKeys[index] = key;
          }
          next = index + 1;
        }
      }
    } catch (thrown) {
      if (isStackOverflow(thrown)) throw thrown;
      run.path[depth] = key;
      return run.caught(depth + 1, thrown);
    }
    if (repeatedKeys) handleRepeatedKeys(sorted, repeatedKeys, wire, run, depth);
    return sorted;
  };
}
