import type { JsonKind, JsonObject, JsonValue } from '@wireform/core';
import { isRawNumber, jsonKindOf } from '@wireform/core/text';

/** The JSON kind of a value in a sample. */
export function kindOf(value: JsonValue): JsonKind {
  // Only a value that is no JSON has no kind.
  return jsonKindOf(value) as JsonKind;
}

/** Whether a value is a JSON array. */
export function isArray(value: JsonValue): value is JsonValue[] {
  return Array.isArray(value);
}

/** Whether a value is a JSON string. */
export function isString(value: JsonValue | undefined): value is string {
  return typeof value === 'string';
}

/** Whether a value is a JSON number, however it is held. */
export function isNumber(value: JsonValue): boolean {
  return kindOf(value) === 'number';
}

/** The text of a scalar, without quotes. A number is spelt as it was sent. */
export function textOf(value: JsonValue): string {
  return isRawNumber(value) ? value.text : String(value);
}

/** Scalars without those that repeat an earlier one. */
export function distinct(values: readonly JsonValue[]): JsonValue[] {
  return [...new Map(values.map((value) => [`${kindOf(value)} ${textOf(value)}`, value])).values()];
}

/** Adds a value to the list under a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Sorts items into lists by a key, in the order in which the keys first appear. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const lists = new Map<Key, Item[]>();
  for (const item of items) addTo(lists, keyOf(item), item);
  return lists;
}

/** The values that some objects have under each key. A key that first appears late follows its neighbour there. */
export function valuesByKey(objects: readonly JsonObject[]): Map<string, JsonValue[]> {
  const values = new Map<string, JsonValue[]>();
  const following = new Map<string | undefined, string | undefined>();
  for (const object of objects) {
    let previous: string | undefined;
    for (const [key, value] of Object.entries(object)) {
      if (!values.has(key)) following.set(key, following.get(previous)).set(previous, key);
      addTo(values, key, value);
      previous = key;
    }
  }
  const ordered = new Map<string, JsonValue[]>();
  for (let key = following.get(undefined); key !== undefined; key = following.get(key)) {
    ordered.set(key, values.get(key) ?? []);
  }
  return ordered;
}
