import { type EntryConstraints, type ItemConstraints, sizeChecks } from './constraints.js';
import { createType, type Infer, type Type, type TypeLike, toType } from './type.js';

/** An array of one type. */
export function array<Item extends TypeLike>(item: Item, constraints?: ItemConstraints): Type<Infer<Item>[]> {
  const checks =
    constraints && sizeChecks('t.array()', constraints, 'Items', 'item', (items: unknown[]) => items.length);
  return createType('array', { form: 'array', item: toType(item, 't.array()') }, { checks });
}

/** An array with a fixed length and a type for each place. */
export function tuple<const Items extends readonly TypeLike[]>(
  items: Items,
): Type<{ -readonly [Index in keyof Items]: Infer<Items[Index]> }> {
  return createType('tuple', { form: 'tuple', items: Object.freeze(items.map((item) => toType(item, 't.tuple()'))) });
}

/** A `Set`, written as an array. A duplicate is an error. */
export function set<Item extends TypeLike>(item: Item, constraints?: ItemConstraints): Type<Set<Infer<Item>>> {
  const checks =
    constraints && sizeChecks('t.set()', constraints, 'Items', 'item', (items: Set<unknown>) => items.size);
  return createType('set', { form: 'set', item: toType(item, 't.set()') }, { checks });
}

/** A plain object with any keys and one type of value. Naming never touches the keys. */
export function record<Value extends TypeLike>(
  value: Value,
  constraints?: EntryConstraints,
): Type<Record<string, Infer<Value>>> {
  const sizeOf = (entries: object): number => Object.values(entries).filter((entry) => entry !== undefined).length;
  const checks = constraints && sizeChecks('t.record()', constraints, 'Properties', 'key', sizeOf);
  return createType('record', { form: 'record', value: toType(value, 't.record()') }, { checks });
}

/** A `Map`, written as an object. Keys go through their type's converter. */
export function map<Key extends TypeLike, Value extends TypeLike>(
  key: Key,
  value: Value,
  constraints?: EntryConstraints,
): Type<Map<Infer<Key>, Infer<Value>>> {
  const sizeOf = (entries: Map<unknown, unknown>): number => entries.size;
  const checks = constraints && sizeChecks('t.map()', constraints, 'Properties', 'key', sizeOf);
  return createType('map', { form: 'map', key: toType(key, 't.map()'), value: toType(value, 't.map()') }, { checks });
}
