import type { JsonValue } from '@wireform/core';
import { isObject } from '../model/is-object.js';
import type { Group, ObjectGroups } from './object-groups.js';
import { classKeyOf } from './object-layout.js';
import { isArray, isString, kindOf, valuesByKey } from './values.js';
import { STRING_FORMS } from './wire-forms.js';
import { endsIn, wordsOf } from './words.js';

type Members = ReadonlyMap<string, readonly JsonValue[]>;

/** The keys under which an object usually holds others of its own type. */
const RECURSIVE_WORDS = /^(?:child|parent|reply|next|previous|left|right|node|item|manager|sub\w+|inner\w*)$/;
/** How many values of a member are compared, and how many levels deep. It bounds the time for each pair of groups. */
const COMPARED_VALUES = 20;
const COMPARED_LEVELS = 3;

function membersOf({ layout }: Group): Members {
  return layout.variants[0]?.members ?? new Map();
}

function sharedKeys(a: Members, b: Members): string[] {
  return [...a.keys()].filter((key) => b.has(key));
}

/** The JSON kind of a value, or for a string whether it has a wire form. */
function natureOf(value: JsonValue): string {
  return isString(value) && STRING_FORMS.some(({ pattern }) => pattern.test(value)) ? 'form' : kindOf(value);
}

/** Whether one type could describe two lists of values without becoming vaguer for either. */
function areCompatible(first: readonly JsonValue[], second: readonly JsonValue[], levels: number): boolean {
  const [a = [], b = []] = [first, second].map((values) =>
    values.filter((value) => value !== null).slice(0, COMPARED_VALUES),
  );
  if (a.length === 0 || b.length === 0 || levels === 0) return true;
  const natures = new Set(a.map(natureOf));
  if (!b.some((value) => natures.has(natureOf(value)))) return false;
  const [ours, theirs] = [valuesByKey(a.filter(isObject)), valuesByKey(b.filter(isObject))];
  return (
    3 * sharedKeys(ours, theirs).length >= 2 * Math.min(ours.size, theirs.size) &&
    haveCompatibleMembers(ours, theirs, levels - 1) &&
    areCompatible(a.filter(isArray).flat(), b.filter(isArray).flat(), levels - 1)
  );
}

function haveCompatibleMembers(a: Members, b: Members, levels: number): boolean {
  return sharedKeys(a, b).every((key) => areCompatible(a.get(key) ?? [], b.get(key) ?? [], levels));
}

/** Whether `inner` is found in objects of `outer` under a key that suggests the same type again. */
function isNestedInItself(groups: ObjectGroups, outer: Group, inner: Group, members: Members): boolean {
  return inner.uses.some(
    ({ key, parent }) =>
      key !== undefined &&
      parent !== undefined &&
      groups.of(parent) === outer &&
      (members.has(key) || endsIn(wordsOf(key), RECURSIVE_WORDS)),
  );
}

function haveLikeNames(a: Group, b: Group): boolean {
  return a.uses.some((ours) => b.uses.some((theirs) => ours.words.at(-1) === theirs.words.at(-1)));
}

function shareATag(a: Group, b: Group): boolean {
  const tags = new Set(a.layout.variants.map(({ tag }) => tag));
  return b.layout.variants.some(({ tag }) => tag !== undefined && tags.has(tag));
}

/** Whether a person would give the objects of two groups one type. */
function areOneType(groups: ObjectGroups, a: Group, b: Group): boolean {
  if (a.layout.entries || b.layout.entries) return false;
  if (a.layout.tagKey !== undefined || b.layout.tagKey !== undefined) {
    if (a.layout.tagKey !== b.layout.tagKey || !shareATag(a, b)) return false;
    if (classKeyOf(a.objects.slice(0, 1)) !== undefined) return true;
    return a.layout.variants.every((ours) =>
      b.layout.variants.every(
        (theirs) => ours.tag !== theirs.tag || areCompatible(ours.objects, theirs.objects, COMPARED_LEVELS),
      ),
    );
  }
  const [ours, theirs] = [membersOf(a), membersOf(b)];
  const shared = sharedKeys(ours, theirs).length;
  const share = shared / (ours.size + theirs.size - shared);
  if (share < 0.5) return false;
  const isSimilar =
    isNestedInItself(groups, a, b, theirs) ||
    (share === 1 && (shared > 2 || ![...ours.keys()].some((key) => /^(?:id|name)$/i.test(key)))) ||
    (share >= 0.75 && (shared >= 8 || haveLikeNames(a, b)));
  return isSimilar && haveCompatibleMembers(ours, theirs, COMPARED_LEVELS);
}

/** Merges the groups that have the same shape, which gives shared and recursive types. */
export function mergeSimilarGroups(groups: ObjectGroups): void {
  // Groups are compared only with earlier ones that share a key, since most pairs share none.
  const earlierByKey = new Map<string, Set<Group>>();
  for (const group of groups.all) {
    if (!groups.has(group)) continue;
    const keys = group.layout.variants.flatMap(({ members }) => [...members.keys()]);
    const candidates = new Set(keys.flatMap((key) => [...(earlierByKey.get(key) ?? [])]));
    const match = [...candidates].find((earlier) => groups.has(earlier) && areOneType(groups, earlier, group));
    if (match) groups.merge(match, group);
    for (const key of keys) earlierByKey.set(key, (earlierByKey.get(key) ?? new Set()).add(match ?? group));
  }
}
