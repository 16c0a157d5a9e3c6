import type { JsonObject, JsonValue } from '@wireform/core';
import { getOwn } from '@wireform/core/text';
import { isObject } from '../model/is-object.js';
import { groupBy, isString, kindOf, textOf, valuesByKey } from './values.js';
import { STRING_FORMS } from './wire-forms.js';
import { isPlural } from './words.js';

/** Objects that have the same members. */
export interface Variant {
  /** The value of the tag, if the objects have one. */
  readonly tag?: string;
  readonly objects: readonly JsonObject[];
  readonly members: ReadonlyMap<string, JsonValue[]>;
}

/** How to describe objects that are taken for values of one type. */
export interface Layout {
  /** The key whose value tells the variants apart. Without it there is one variant. */
  readonly tagKey?: string;
  readonly variants: readonly Variant[];
  /** For a dictionary, the values under all its keys. Its variant then only has the keys that a serializer added. */
  readonly entries?: JsonValue[];
}

/** The keys under which serializers name an object's class. */
const CLASS_KEYS = ['$type', '__type', '@type', '@odata.type', 'odata.type', '__typename', '@class', '_class'];
/** The keys that are a tag in some APIs, and an ordinary member in others. */
const TAG_KEY = /^_?(?:type|kind|object|op|action|event|event_?type|resource_?type|discriminator)$/i;
/** The keys that .NET's serializers add to a dictionary. */
const METADATA_KEYS = ['$id', '$type'];
const DICTIONARY_WORDS = /^(?:map|dictionary|dict|lookup|tags|labels|headers|annotations|translations|dependencies)$/;

/** Whether a key is an id, a date or the like, which no member would be named. */
function isIdKey(key: string): boolean {
  return /^-?\d+(?:\.\d+)*$|\d{5}|^[\da-f]{16,}$/i.test(key) || STRING_FORMS.some(({ pattern }) => pattern.test(key));
}

/** Whether a key is a path, an address, a locale, or other text that is no name. */
function isDataKey(key: string): boolean {
  return (
    isIdKey(key) || /^[a-z]{2}[-_][A-Z]{2}$/.test(key) || !/^[$@#_]*[A-Za-z\P{ASCII}][\w.:\P{ASCII}-]*$/u.test(key)
  );
}

/** Whether values could have one type: they have one JSON kind, and objects among them share most of their keys. */
function areAlike(values: readonly JsonValue[]): boolean {
  const present = values.filter((value) => value !== null);
  if (new Set(present.map(kindOf)).size > 1) return false;
  const keyLists = present
    .filter(isObject)
    .map(Object.keys)
    .filter((keys) => keys.length > 0 && !keys.every(isIdKey));
  const first = new Set(keyLists[0]);
  return keyLists.every((keys) => 2 * keys.filter((key) => first.has(key)).length >= Math.min(keys.length, first.size));
}

/** Whether each value is an object that repeats its key, as in `{ "ada": { "login": "ada" } }`. */
function repeatKeys(byKey: ReadonlyMap<string, JsonValue[]>): boolean {
  const repeats = (key: string, value: JsonValue): boolean =>
    isObject(value) && Object.values(value).some((inner) => isString(inner) && inner === key);
  return [...byKey].every(([key, values]) => values.every((value) => repeats(key, value)));
}

function isDictionary(byKey: ReadonlyMap<string, JsonValue[]>, count: number, words: readonly string[]): boolean {
  const keys = [...byKey.keys()];
  const values = [...byKey.values()].flat();
  if (keys.every(isIdKey)) return true;
  if (!areAlike(values)) return false;
  if (DICTIONARY_WORDS.test(words.at(-1) ?? '') || words.slice(0, -1).includes('by') || keys.length >= 100) return true;
  if (keys.length >= 2 && repeatKeys(byKey)) return true;
  // The members of a type come back in each object, and the keys of a dictionary seldom do.
  const objectsPerKey = values.length / keys.length;
  if (count >= 2 && objectsPerKey === count) return false;
  if (keys.length >= 6 && count >= 3 && objectsPerKey <= Math.max(1, count / 10)) return true;
  const areCodes = keys.every((key) => (isPlural(words) ? /^[A-Z\d_]+$/ : /^[A-Z]{2,3}$/).test(key));
  // Words with spaces are data under a plural, as in `cities`, and otherwise the titles of columns.
  const dataKeys = keys.filter((key) => isDataKey(isPlural(words) ? key : key.replaceAll(' ', '')));
  return 2 * dataKeys.length >= keys.length || (areCodes && (keys.length >= 2 || isPlural(words)));
}

function variantsBy(key: string, objects: readonly JsonObject[]): Variant[] {
  const byTag = groupBy(objects, (object) => (Object.hasOwn(object, key) ? textOf(object[key] ?? null) : undefined));
  return [...byTag].map(([tag, tagged]) => ({ tag, objects: tagged, members: valuesByKey(tagged) }));
}

/** Whether the members of objects depend on their variant: most variants always have a key that another never has. */
function differByVariant(variants: readonly Variant[]): boolean {
  const hasOwnKey = ({ members, objects }: Variant): boolean =>
    [...members].some(
      ([key, values]) => values.length === objects.length && variants.some((other) => !other.members.has(key)),
    );
  const count = variants.filter(hasOwnKey).length;
  return count >= 2 && 2 * count >= variants.length;
}

/** The key under which a serializer has named the class of these objects, or of some of them. */
export function classKeyOf(objects: readonly JsonObject[]): string | undefined {
  return CLASS_KEYS.find((key) => {
    const tags = objects.map((object) => getOwn(object, key)).filter((tag) => tag !== undefined);
    return tags.length > 0 && tags.every((tag) => typeof tag === 'string');
  });
}

/** Decides whether objects are a dictionary, the branches of a tagged union, or plain objects of one type. */
export function layoutOf(objects: readonly JsonObject[], words: readonly string[]): Layout {
  const members = valuesByKey(objects);
  const data = new Map([...members].filter(([key]) => !METADATA_KEYS.includes(key)));
  const isEmptyInstance = data.size === 0 && members.has('$type');
  if (
    !isEmptyInstance &&
    !members.has('$values') &&
    !members.has('$value') &&
    isDictionary(data, objects.length, words)
  ) {
    const metadata = new Map([...members].filter(([key]) => !data.has(key)));
    return { variants: [{ objects, members: metadata }], entries: [...data.values()].flat() };
  }
  const classKey = classKeyOf(objects);
  if (classKey !== undefined) return { tagKey: classKey, variants: variantsBy(classKey, objects) };
  for (const [key, values] of members) {
    if (!TAG_KEY.test(key) || values.length < objects.length || !values.every(isString)) continue;
    const variants = variantsBy(key, objects);
    if (variants.length <= 100 && differByVariant(variants)) return { tagKey: key, variants };
  }
  return { variants: [{ objects, members }] };
}
