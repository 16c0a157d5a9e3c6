import type { ObjectNode } from '../contract/node.js';
import { readersOf } from '../contract/node-facts.js';
import { phrase } from '../errors/phrase.js';
import { choicesPhrase } from '../errors/wording.js';
import { hasProperties, setOwn } from '../text/json-value.js';
import { skipValue } from './json.js';
import { type EntrySorter, entrySorter, type SortedEntries } from './member-keys.js';
import { FAIL, type Failure, type Run } from './run.js';
import { notAContainer } from './wire-keys.js';

type Entries = Record<string, unknown>;

/** Searches the wire object that `keys` lead to from the one at depth `start`, and gives what is left for extension data. */
type Search = (wire: unknown, keys: string[], found: Required<SortedEntries>, run: Run, start: number) => Entries;

/** Reports a key that no member of the object at `depth` claims. */
export function unknownMember(node: ObjectNode, key: string, run: Run, depth: number): Failure {
  const names = readersOf(node).map((member) => member.name);
  return run.reportAt(depth, key, 'unknown-member', phrase`is an unknown member: expected ${choicesPhrase(names)}`);
}

/** Puts the keys that lead from the object at `depth` to a member in the path, and gives the depth of the last one. */
export function enterKeys(keys: readonly string[], run: Run, depth: number): number {
  for (const [level, key] of keys.entries()) run.path[depth + level] = key;
  return depth + keys.length - 1;
}

/**
 * Makes the function that finds the wire value of each declared member. That of a flattened member is an object with
 * its share of the entries, and that of a member with a path is `FAIL` when something other than an object is in the way.
 */
export function memberFinder(node: ObjectNode, isPatch?: boolean): EntrySorter {
  if (!node.declared) return entrySorter(node);
  const declared = readersOf(node.declared);

  function searcher(object: ObjectNode): Search {
    const sort = entrySorter(object);
    const members = readersOf(object);
    const indexes = members.map((member) => declared.indexOf(member.owner ?? member));
    const below = members.map((member) => member.isPrefix && !member.owner && searcher(member.node as ObjectNode));
    const { extension } = object;
    // A null in place of the object stands for a null in each member that can hold one. In a patch it removes them all.
    const nulls = Object.fromEntries(
      members.filter((one) => isPatch || one.isNullable || one.isPrefix).map(({ name }) => [name, null]),
    );

    return (given, keys, found, run, start) => {
      const depth = enterKeys(keys, run, start) + 1;
      const wire = given === null ? nulls : given === undefined ? {} : given;
      if (given) run.descend(depth);
      const sorted = hasProperties(wire)
        ? sort(wire, run, depth)
        : wire === FAIL
          ? FAIL
          : notAContainer('an object', wire, run, depth);
      const rest: Entries = {};
      const share = (index: number, key: string): void => {
        found.values[index] ??= {};
        setOwn(found.values[index] as object, key, (wire as Entries)[key]);
      };
      found.isValid &&= sorted !== FAIL && sorted.isValid;
      for (const [at, member] of members.entries()) {
        const index = indexes[at] as number;
        const search = below[at];
        const value = sorted === FAIL ? FAIL : sorted.values[at];
        const key = (sorted !== FAIL && sorted.otherKeys?.[at]) || member.name;
        if (search) {
          const left = search(value, [...keys, key], found, run, start);
          if (extension && !extension.owner && isPatch && value === null) setOwn(rest, member.name, null);
          else if (Object.keys(left).length > 0) setOwn(rest, member.name, left);
        } else if (!member.owner) {
          found.values[index] = value;
          found.places[index] = { keys: [...keys, key], holder: Object(wire) };
        } else if (sorted === FAIL) found.values[index] = FAIL;
        else if (value !== undefined) share(index, key);
      }
      for (const key of (sorted !== FAIL && sorted.unknown) || []) {
        const value = (wire as Entries)[key];
        const owner = extension?.owner;
        if (owner?.reads) share(declared.indexOf(owner), key);
        else if (owner) skipValue(value, run, depth + 1);
        else if (extension || keys.length === 0) setOwn(rest, key, value);
        else if (!isPatch || value !== null) found.isValid = unknownMember(object, key, run, depth) !== FAIL;
      }
      return rest;
    };
  }

  const search = searcher(node);
  return (wire, run, depth) => {
    const places = declared.map(() => ({ keys: [], holder: wire }));
    const found = { values: [], otherKeys: undefined, unknown: undefined, isValid: true, places, rest: {} };
    const rest = search(wire, [], found, run, depth);
    return { ...found, rest, unknown: Object.keys(rest) };
  };
}
