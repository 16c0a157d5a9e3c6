// A description is untrusted JSON, so a keyword whose value has the wrong kind counts as absent.

import type { JsonValue } from '@wireform/core';
import { getOwn, isRawNumber } from '@wireform/core/text';
import type { Located } from '../load/input.js';
import { placeIn } from '../load/place.js';
import { isObject } from '../model/is-object.js';

/** The value of a keyword. */
export function valueAt(node: Located | undefined, key: string): JsonValue | undefined {
  return node && isObject(node.value) ? (getOwn(node.value, key) as JsonValue | undefined) : undefined;
}

/** The value of a keyword, with its place. */
export function nodeAt(node: Located | undefined, key: string): Located | undefined {
  const value = valueAt(node, key);
  return node && value !== undefined ? { value, place: placeIn(node.place, key) } : undefined;
}

/** The value of a keyword, if it is a string that is not empty. YAML makes a number of `version: 1.0`, so that counts too. */
export function textAt(node: Located | undefined, key: string): string | undefined {
  const value = valueAt(node, key);
  return typeof value === 'string' ? value || undefined : numberAt(node, key);
}

/** The digits of a keyword whose value is a number. */
export function numberAt(node: Located | undefined, key: string): string | undefined {
  const value = valueAt(node, key);
  return typeof value === 'number' || isRawNumber(value) ? String(value) : undefined;
}

/** Whether one of some keywords is `true`. */
export function isSet(node: Located | undefined, ...keys: string[]): boolean {
  return keys.some((key) => valueAt(node, key) === true);
}

/** The items of a keyword whose value is an array. */
export function itemsAt(node: Located | undefined, key: string): Located[] {
  const value = valueAt(node, key);
  if (!node || !Array.isArray(value)) return [];
  return value.map((item, index) => ({ value: item, place: placeIn(node.place, key, index) }));
}

/** The strings among the items of a keyword. */
export function textsAt(node: Located | undefined, key: string): string[] {
  return itemsAt(node, key).flatMap(({ value }) => (typeof value === 'string' ? [value] : []));
}

/** The entries of a keyword whose value is an object. */
export function entriesAt(node: Located | undefined, key: string): [string, Located][] {
  const value = valueAt(node, key);
  if (!node || !isObject(value)) return [];
  return Object.entries(value).map(([name, entry]) => [name, { value: entry, place: placeIn(node.place, key, name) }]);
}

/** What the last node that has an answer gives. Later nodes refine earlier ones. */
export function lastOf<T>(nodes: readonly Located[], answer: (node: Located) => T | undefined): T | undefined {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const found = answer(nodes[index] as Located);
    if (found !== undefined) return found;
  }
  return undefined;
}
