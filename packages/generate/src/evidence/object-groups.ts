import type { JsonObject, JsonValue } from '@wireform/core';
import { isObject } from '../model/is-object.js';
import { type Layout, layoutOf } from './object-layout.js';
import { referencesIn } from './references.js';
import { isArray } from './values.js';
import { itemWords, wordsOf } from './words.js';

/** Where objects were found. */
export interface Use {
  /** The words of their key, in the singular if they are items. */
  readonly words: readonly string[];
  /** The key that leads to them from an object of `parent`. The root and the entries of a dictionary have none. */
  readonly key?: string;
  /** Whether they are the items of a list or a dictionary. */
  readonly areItems?: boolean;
  /** An object that holds them. */
  readonly parent?: JsonObject;
}

/** The objects in the samples that are taken for values of one type. */
export interface Group {
  objects: JsonObject[];
  uses: Use[];
  layout: Layout;
}

/** The words for the values of a member. .NET's serializers put a list under `$values`, which names nothing. */
export function memberWords(key: string, ownerWords: readonly string[]): readonly string[] {
  return key === '$values' || key === '$value' ? ownerWords : wordsOf(key);
}

/**
 * Sorts the objects in some samples into groups. Objects that stand in the same place of one type are always in one
 * group, so merging two groups also merges those of their members.
 */
export class ObjectGroups {
  readonly #groupOf = new Map<JsonObject, Group>();
  readonly #groups = new Set<Group>();
  /** The groups that have grown since their members were last sorted. */
  readonly #pending = new Set<Group>();
  readonly #references: ReadonlyMap<JsonObject, JsonObject>;

  constructor(values: readonly JsonValue[], words: readonly string[]) {
    this.#references = referencesIn(values);
    this.#place(values, { words });
    this.#settle();
  }

  /** The groups, those nearest to the root first. */
  get all(): Group[] {
    return [...this.#groups];
  }

  /** Whether a group still exists, and has not been merged into another. */
  has(group: Group): boolean {
    return this.#groups.has(group);
  }

  /** The group of an object, or of the one that it is a `$ref` to. */
  of(object: JsonObject): Group {
    return this.#groupOf.get(this.#references.get(object) ?? object) as Group;
  }

  /** Whether an object is only a `$ref` to another. */
  isReference(object: JsonObject): boolean {
    return this.#references.has(object);
  }

  /** Takes the objects of `other` for values of the type of `group`. */
  merge(group: Group, other: Group): void {
    this.#absorb(group, other);
    this.#settle();
  }

  #absorb(group: Group, other: Group): void {
    for (const object of other.objects) this.#groupOf.set(object, group);
    group.objects = group.objects.concat(other.objects);
    group.uses = group.uses.concat(other.uses);
    this.#groups.delete(other);
    this.#pending.delete(other);
    this.#pending.add(group);
  }

  /** Puts the objects that stand in one place into one group, and likewise for the items of the arrays there. */
  #place(values: readonly JsonValue[], use: Use): void {
    const objects = [...new Set(values.filter(isObject).map((object) => this.#references.get(object) ?? object))];
    const found = new Set(objects.map((object) => this.#groupOf.get(object)));
    if (found.delete(undefined)) {
      const fresh = objects.filter((object) => !this.#groupOf.has(object));
      const group: Group = { objects: fresh, uses: [use], layout: { variants: [] } };
      for (const object of fresh) this.#groupOf.set(object, group);
      this.#groups.add(group);
      this.#pending.add(group);
      found.add(group);
    }
    if (found.size > 1) {
      const [first, ...others] = this.all.filter((group) => found.has(group));
      for (const other of others) this.#absorb(first as Group, other);
    }
    const items = values.filter(isArray).flat();
    if (items.length > 0) this.#place(items, { ...use, words: itemWords(use.words), areItems: true });
  }

  #settle(): void {
    // A set's iterator also visits what is added, or added again, on the way.
    for (const group of this.#pending) {
      this.#pending.delete(group);
      const { words } = group.uses[0] as Use;
      const parent = group.objects[0];
      const layout = layoutOf(group.objects, words);
      group.layout = layout;
      for (const { members } of layout.variants) {
        for (const [key, values] of members) this.#place(values, { words: memberWords(key, words), key, parent });
      }
      if (layout.entries) this.#place(layout.entries, { words: itemWords(words), parent, areItems: true });
    }
  }
}
