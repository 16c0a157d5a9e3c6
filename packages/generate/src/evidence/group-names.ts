import type { Group, ObjectGroups, Use } from './object-groups.js';
import { groupBy, isString } from './values.js';
import { isPlural, itemWords, wordsOf } from './words.js';

/** Words that say nothing about a type unless its owner's name comes first. */
const VAGUE =
  /^(?:|item|value|data|data item|value item|result|entry|element|record|object|info|detail|details|properties|attributes|content|body|payload|meta|metadata|response|d)$/;

function commonEnding(lists: readonly (readonly string[])[]): readonly string[] {
  const [first = []] = lists;
  const endsAll = (start: number): boolean =>
    lists.every((words) => words.slice(start - first.length).join(' ') === first.slice(start).join(' '));
  const start = first.findIndex((_, index) => endsAll(index));
  return start < 0 ? [] : first.slice(start);
}

/** The group of the objects that hold those of a use. */
export function ownerOf(groups: ObjectGroups, { parent }: Use): Group | undefined {
  return parent && groups.of(parent);
}

/**
 * The words for the name of a group's type. Objects under `billingAddress` and `shippingAddress` are an `address`, and
 * those under the keys `small` and `large` of `sizes` are a `size`.
 */
export function groupWords(groups: ObjectGroups, group: Group): readonly string[] {
  const [first] = group.uses as [Use];
  if (!first.parent) return first.words;
  const uses = group.uses.filter((use) => ownerOf(groups, use) !== group);
  const ending = commonEnding(uses.map(({ words }) => words));
  if (ending.length > 0) return ending;
  const ownerWords = ownerOf(groups, first)?.uses[0]?.words ?? [];
  const siblings = uses.filter((use) => ownerOf(groups, use) === ownerOf(groups, first));
  if (siblings.length > 1 && isPlural(ownerWords)) return itemWords(ownerWords);
  // Keys such as `owner` and `main` name a role. A list, or the objects' own `type`, is more likely to name the type.
  const ownTypes = new Set(group.objects.map(({ type }) => (isString(type) ? type.toLowerCase() : undefined)));
  const counts = groupBy(uses, ({ words }) => words.at(-1));
  const score = ({ words, areItems }: Use): number =>
    ownTypes.has(words.join('')) ? uses.length + 1 : (counts.get(words.at(-1))?.length ?? 0) + (areItems ? 0.5 : 0);
  const [best = first] = uses.sort((a, b) => score(b) - score(a) || a.words.length - b.words.length);
  return best.words;
}

/** The words of the type that all objects of a group say they have, as in `"object": "charge"`. */
export function statedWords({ objects }: Group): string[] {
  const [first] = objects;
  const key = ['object', 'kind', 'type'].find((name) =>
    objects.every((one) => isString(one[name]) && one[name] === first?.[name]),
  );
  return key === undefined ? [] : tagWords(String(first?.[key])).slice(0, 4);
}

/** Whether a name needs that of its owner in front. */
export function isVague(words: readonly string[]): boolean {
  return VAGUE.test(words.join(' '));
}

/** The words of the class that a tag names, without namespace, assembly or type arguments: `Shop.Rect, Gen` has `rect`. */
export function tagWords(tag: string): string[] {
  const name = /^[^,:`[]*/.exec(tag)?.[0] ?? '';
  return wordsOf(/[A-Z]/.test(name) ? (name.split(/[.+/]/).at(-1) ?? '') : name);
}
