import type { JsonObject, JsonValue } from '@wireform/core';
import type { Sample } from '../load/input.js';
import { isObject } from '../model/is-object.js';
import { emptyModel, type Model, type NamedSchema } from '../model/model.js';
import { converter, type Member, type ObjectSchema, type Schema, scalar } from '../model/schema.js';
import type { GenerateOptions } from '../options.js';
import { groupWords, isVague, ownerOf, statedWords, tagWords } from './group-names.js';
import { inferScalars } from './infer-scalar.js';
import { mergeSimilarGroups } from './merge-similar.js';
import { noteGuesses } from './note-guesses.js';
import { type Group, memberWords, ObjectGroups, type Use } from './object-groups.js';
import { classKeyOf, type Variant } from './object-layout.js';
import { overrideInferred } from './override-samples.js';
import { canonicalText } from './round-trip.js';
import { isArray, kindOf, valuesByKey } from './values.js';
import { isPlural, itemWords, typeName, wordsOf } from './words.js';

type Words = readonly string[];

const ANY: Schema = { kind: 'json' };
const LONGEST_TUPLE = 16;

/** Whether arrays are dictionaries as `DataContractJsonSerializer` writes them: `[{ "Key": 1, "Value": "a" }]`. */
function areKeyValueLists(arrays: readonly JsonValue[][]): boolean {
  const isEntry = (item: JsonValue): boolean =>
    isObject(item) &&
    Object.keys(item).join() === 'Key,Value' &&
    ['string', 'number'].includes(kindOf(item.Key ?? null));
  const keyOf = (item: JsonValue): string => canonicalText((item as JsonObject).Key ?? null);
  return arrays.every((items) => items.every(isEntry) && new Set(items.map(keyOf)).size === items.length);
}

/** The columns of arrays that are rows, in which each position has a JSON kind of its own. */
function columnsOf(arrays: readonly JsonValue[][]): JsonValue[][] | undefined {
  const [first = []] = arrays;
  if (arrays.length < 2 || first.length > LONGEST_TUPLE || first.includes(null)) return undefined;
  const kinds = first.map(kindOf);
  const isRow = (items: JsonValue[]): boolean =>
    items.length === kinds.length && items.every((item, index) => kindOf(item) === kinds[index]);
  if (new Set(kinds).size < 2 || !arrays.every(isRow)) return undefined;
  return kinds.map((_, index) => arrays.map((items) => items[index] ?? null));
}

/** Turns sorted samples into schemas, and adds those that have names to a model. */
class SchemaBuilder {
  readonly #model: Model;
  readonly #groups: ObjectGroups;
  readonly #ids = new Map<Group, string>();
  /** Named schemas are filled in the order in which they were found, so those nearest to the root get the short names. */
  readonly #unfinished: (() => void)[] = [];
  #referenceId: string | undefined;

  constructor(model: Model, values: readonly JsonValue[], words: Words) {
    this.#model = model;
    this.#groups = new ObjectGroups(values, words);
    mergeSimilarGroups(this.#groups);
  }

  build(values: readonly JsonValue[], words: Words): Schema {
    const schema = this.#schemaOf(values, words);
    this.#finish();
    return schema;
  }

  /** Defines a named schema that is in the model already. If the values are objects of one type, it is that type. */
  define(named: NamedSchema, values: readonly JsonValue[], words: Words): void {
    const groups = new Set(values.map((value) => (isObject(value) ? this.#groups.of(value) : undefined)));
    const [group] = groups;
    if (group && groups.size === 1) {
      this.#ids.set(group, named.id);
      named.schema = this.#definitionOf(group, named.id);
    } else {
      named.schema = this.#schemaOf(values, words);
    }
    this.#finish();
  }

  #finish(): void {
    for (const finish of this.#unfinished) finish();
  }

  #schemaOf(values: readonly JsonValue[], words: Words): Schema {
    const arrays = values.filter(isArray);
    const branches = [
      ...inferScalars(values, words),
      ...(arrays.length > 0 ? [this.#arraySchema(arrays, words)] : []),
      ...this.#objectSchemas(values.filter(isObject), words),
    ];
    if (branches.length === 0)
      return { ...ANY, remarks: [`Always ${values.length > 0 ? 'null' : 'empty'} in the samples.`] };
    if (branches.some(({ kind }) => kind === 'json')) return { ...ANY };
    const schema: Schema = branches.length === 1 ? (branches[0] as Schema) : { kind: 'union', branches };
    return values.includes(null) ? { ...schema, nullable: true } : schema;
  }

  #arraySchema(arrays: readonly JsonValue[][], words: Words): Schema {
    const items = arrays.flat();
    if (items.length > 0 && areKeyValueLists(arrays)) {
      const members = valuesByKey(items.filter(isObject));
      const keys = this.#schemaOf(members.get('Key') ?? [], ['id']);
      if (keys.kind === 'scalar' && !keys.nullable) {
        const values = this.#schemaOf(members.get('Value') ?? [], itemWords(words));
        return { kind: 'record', keys, values, converters: [converter('mapAsKeyValue')] };
      }
    }
    const columns = columnsOf(arrays);
    if (columns) return { kind: 'tuple', items: columns.map((column) => this.#schemaOf(column, itemWords(words))) };
    return { kind: 'array', items: this.#schemaOf(items, itemWords(words)) };
  }

  #objectSchemas(objects: readonly JsonObject[], words: Words): Schema[] {
    const [first] = objects;
    if (!first) return [];
    const schema = this.#groupSchema(this.#groups.of(first), words);
    return objects.some((object) => this.#groups.isReference(object)) ? [schema, this.#referenceSchema()] : [schema];
  }

  #groupSchema(group: Group, words: Words): Schema {
    const { entries, variants } = group.layout;
    // A dictionary that holds itself needs a name to refer to.
    const isRecursive = group.uses.length > 1 && entries?.some((entry) => this.#holds(entry, group, new Set()));
    if (entries && variants[0]?.members.size === 0 && !isRecursive) {
      return { kind: 'record', values: this.#schemaOf(entries, itemWords(words)) };
    }
    let id = this.#ids.get(group);
    if (id === undefined) {
      id = this.#declare(this.#namesFor(group), (name) => this.#definitionOf(group, name));
      this.#ids.set(group, id);
    }
    return { kind: 'reference', id };
  }

  /** Whether a value holds an object of a group, through arrays and dictionaries alone. */
  #holds(value: JsonValue, group: Group, visited: Set<Group>): boolean {
    if (isArray(value)) return value.some((item) => this.#holds(item, group, visited));
    const found = isObject(value) ? this.#groups.of(value) : undefined;
    if (!found || visited.has(found)) return false;
    visited.add(found);
    return found === group || (found.layout.entries ?? []).some((entry) => this.#holds(entry, group, visited));
  }

  /** The names that would suit a group's type, the best first. */
  #namesFor(group: Group): string[] {
    const { variants, tagKey } = group.layout;
    const [{ members, tag }] = variants as [Variant];
    const use = group.uses[0] as Use;
    const words = groupWords(this.#groups, group);
    if (!use.parent) return [typeName(words), `${typeName(words)}Object`];
    if (members.has('$values')) return [`${typeName(itemWords(words))}List`];
    const owner = this.#ownerId(use) + typeName(words);
    const isOneClass = variants.length === 1 && tagKey !== undefined && !group.layout.entries && !members.has('$value');
    const names = isOneClass ? [tagWords(tag ?? ''), words] : [words];
    if (use.areItems && isVague(words)) names.push(statedWords(group));
    // The `value` or `items` of `Orders` are each an `Order`.
    const ownerWords = wordsOf(this.#ownerId(use));
    if (use.areItems && isVague(words) && isPlural(ownerWords)) names.push(itemWords(ownerWords));
    return [...names.filter((name) => !isVague(name)).map(typeName), owner];
  }

  /** The id of the nearest named schema that holds a use. */
  #ownerId(use: Use): string {
    const visited = new Set<Group>();
    for (let owner = ownerOf(this.#groups, use); owner && !visited.has(owner); ) {
      const id = this.#ids.get(owner);
      if (id !== undefined) return id;
      visited.add(owner);
      owner = ownerOf(this.#groups, owner.uses[0] as Use);
    }
    return '';
  }

  /** Adds a named schema under the first of some names that is free, and defines it later. */
  #declare(names: readonly string[], define: (id: string) => Schema): string {
    const { schemas } = this.#model;
    const last = names.at(-1) || 'Item';
    let id = names.find((name) => name !== '' && !schemas.has(name)) ?? last;
    for (let number = 2; schemas.has(id); number++) id = `${last}${number}`;
    const named: NamedSchema = { id, schema: ANY };
    schemas.set(id, named);
    this.#unfinished.push(() => {
      named.schema = define(named.id);
    });
    return id;
  }

  #definitionOf(group: Group, id: string): Schema {
    const { entries, variants, tagKey } = group.layout;
    const { words } = group.uses[0] as Use;
    const [first] = variants as [Variant];
    if (entries) {
      const values = this.#schemaOf(entries, itemWords(words));
      return first.members.size > 0 ? { ...this.#objectOf(first, words), rest: values } : { kind: 'record', values };
    }
    if (variants.length === 1) return this.#loneObjectOf(first, words, tagKey);
    const isClassName = tagKey === classKeyOf(group.objects);
    const branches = variants.flatMap((variant): Schema[] => {
      if (variant.tag === undefined) return [];
      const name = typeName(tagWords(variant.tag));
      const names = isClassName ? [name, name + id] : [name + id];
      return [{ kind: 'reference', id: this.#declare(names, () => this.#objectOf(variant, words, tagKey)) }];
    });
    // A later payload may have a new tag. Objects with no tag are of the base class, whose members that one has too.
    const untagged = variants.find(({ tag }) => tag === undefined);
    const fallback = this.#declare([(untagged ? 'Base' : 'Unknown') + id], () => ({
      ...(untagged ? this.#objectOf(untagged, words) : { kind: 'object', members: [] }),
      rest: { ...ANY },
      unclaimedTag: tagKey,
      remarks: [`A value whose \`${tagKey}\` is missing or was in no sample. It is written back with all its keys.`],
    }));
    return { kind: 'union', branches, fallback: { kind: 'reference', id: fallback } };
  }

  /** The one tag that the samples have selects nothing, so it is any string. */
  #loneObjectOf(variant: Variant, words: Words, tagKey: string | undefined): ObjectSchema {
    const object = this.#objectOf(variant, words, tagKey);
    const tag = object.members.find(({ wireName }) => wireName === tagKey);
    if (tag) tag.schema = { ...scalar('string'), remarks: [`Always \`${variant.tag}\` in the samples.`] };
    return object;
  }

  #objectOf({ members, objects, tag }: Variant, words: Words, tagKey?: string): ObjectSchema {
    const memberOf = ([wireName, values]: [string, JsonValue[]]): Member => ({
      wireName,
      required: values.length === objects.length,
      schema:
        wireName === tagKey && tag !== undefined
          ? { kind: 'literal', values: [tag] }
          : this.#schemaOf(values, memberWords(wireName, words)),
    });
    return { kind: 'object', members: [...members].map(memberOf) };
  }

  #referenceSchema(): Schema {
    this.#referenceId ??= this.#declare(['Reference'], () => ({
      kind: 'object',
      members: [{ wireName: '$ref', required: true, schema: scalar('string') }],
      remarks: [
        "It stands for the object that has this `$id`. To get that object itself, remove `$id`, `$ref` and `$values` from the types and read with `references: 'preserve'`.",
      ],
    }));
    return { kind: 'reference', id: this.#referenceId };
  }
}

/**
 * Gives a schema that reads some values and writes them back unchanged. The types of the objects in them are added to
 * the model, under names that start from `words`.
 */
export function inferSchema(model: Model, values: readonly JsonValue[], words: Words): Schema {
  return new SchemaBuilder(model, values, words).build(values, words);
}

/** Makes a model from samples alone. Its first schema has the given name, and reads each of them. */
export function inferModel(samples: readonly Sample[], options: GenerateOptions): Model {
  const { name = 'Root' } = options;
  const values = samples.map(({ value }) => value);
  const model = emptyModel(false);
  const words = wordsOf(name);
  const root: NamedSchema = { id: name, schema: ANY };
  model.schemas.set(name, root);
  new SchemaBuilder(model, values, words).define(root, values, words);
  overrideInferred(model, root.schema, samples, options);
  noteGuesses(model);
  return model;
}
