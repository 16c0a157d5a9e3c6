// What to do where one value may fit several branches of a union.
import type { Model } from '../model/model.js';
import type { ObjectSchema, Schema, UnionSchema } from '../model/schema.js';
import { accepts, alternativesOf, findTag, listedValues, swallows } from '../model/unions.js';
import { allSchemas, lineageOf, membersOf } from '../model/walk.js';
import type { Context } from './context.js';

function skipsUnknownKeys(model: Model, object: ObjectSchema): boolean {
  return [...lineageOf(model, object)].every(({ rest }) => rest === undefined);
}

/**
 * Gives extension data to each object that would read a value of another branch and drop members of it, unless trying
 * the other branch first prevents that. The object reads the same values as before.
 */
export function keepMembersOfOtherBranches({ model }: Context): void {
  const keepers = new Set<ObjectSchema>();
  const compared = new Map<Schema, Set<Schema>>();
  const pending: [reader: Schema, other: Schema][] = [];

  const compareObjects = (reader: ObjectSchema, other: ObjectSchema, canOrder: boolean): void => {
    if (!accepts(model, reader, other)) return;
    if (swallows(model, reader, other)) {
      if (canOrder && !swallows(model, other, reader)) return;
      keepers.add(reader);
    }
    const others = new Map(membersOf(model, other).map(({ wireName, schema }) => [wireName, schema]));
    for (const { wireName, schema } of membersOf(model, reader)) {
      const counterpart = others.get(wireName);
      if (counterpart) pending.push([schema, counterpart]);
    }
  };
  const compare = (readers: readonly Schema[], others: readonly Schema[], canOrder: boolean): void => {
    for (const other of others.filter((one) => !readers.includes(one))) {
      for (const reader of readers) {
        if (reader.kind !== 'object' && reader.kind !== 'array' && reader.kind !== 'record') continue;
        if (!canOrder) {
          const known = compared.get(reader) ?? new Set();
          if (known.has(other)) continue;
          compared.set(reader, known.add(other));
        }
        if (reader.kind === 'array' && other.kind === 'array') pending.push([reader.items, other.items]);
        if (reader.kind === 'record' && other.kind === 'record') pending.push([reader.values, other.values]);
        if (reader.kind !== 'object') continue;
        if (other.kind === 'object') compareObjects(reader, other, canOrder);
        if (other.kind === 'record' && !membersOf(model, reader).some(({ required }) => required)) keepers.add(reader);
      }
    }
  };

  for (const union of allSchemas(model)) {
    if (union.kind !== 'union' || union.hierarchy || hasTag(model, union.branches)) continue;
    const branches = union.branches.map((branch) => alternativesOf(model, branch));
    for (const readers of branches) for (const others of branches) compare(readers, others, true);
  }
  for (const [reader, other] of pending) compare(alternativesOf(model, reader), alternativesOf(model, other), false);
  for (const object of [...keepers].filter((one) => skipsUnknownKeys(model, one))) object.rest = { kind: 'json' };
}

/** Whether some branches are all objects, and a literal member tells them apart. */
function hasTag(model: Model, branches: UnionSchema['branches']): boolean {
  const alternatives = branches.map((branch) => alternativesOf(model, branch));
  const objects = alternatives.map((all) => all.filter((one) => one.kind === 'object'));
  if (objects.flat().length < alternatives.flat().length) return false;
  const tags = findTag(model, objects, (schema) => (isClosed(model, schema) ? listedValues(model, schema) : undefined));
  return tags !== undefined && tags.filter(({ required }) => !required).length <= 1;
}

function isClosed(model: Model, schema: Schema): boolean {
  return alternativesOf(model, schema).every((one) => one.kind !== 'enum' || !one.open);
}

/** The JSON kinds of the values that a schema describes. It is no union and no reference. */
function kindsOf(model: Model, schema: Schema): string[] {
  const values = listedValues(model, schema);
  if (values) return values.map((value) => (typeof value === 'bigint' ? 'number' : typeof value));
  if (schema.kind === 'object' || schema.kind === 'record') return ['object'];
  if (schema.kind === 'array' || schema.kind === 'tuple') return ['array'];
  if (schema.kind !== 'scalar') return ['object', 'array', 'string', 'number', 'boolean'];
  if (schema.type === 'boolean') return ['boolean'];
  const isNumeric = ['int', 'number', 'bigint', 'decimal'].includes(schema.type);
  return isNumeric ? ['number', ...(schema.converters?.length ? ['string'] : [])] : ['string'];
}

/** Whether no value fits two of some branches, as their JSON kinds, their listed values or a tag show. */
function areDisjoint(model: Model, branches: readonly Schema[]): boolean {
  return ['object', 'array', 'string', 'number', 'boolean'].every((kind) => {
    const rivals = branches.filter((branch) =>
      alternativesOf(model, branch).some((one) => kindsOf(model, one).includes(kind)),
    );
    if (rivals.length < 2 || hasTag(model, rivals)) return true;
    const lists = rivals.map((branch) => listedValues(model, branch));
    return !lists.includes(undefined) && new Set(lists.flat()).size === lists.flat().length;
  });
}

/** Warns of each `oneOf` that would read a value which fits two of its branches. */
export function warnOfOverlaps(context: Context): void {
  for (const { place, branches } of context.exclusiveChoices) {
    if (areDisjoint(context.model, branches)) continue;
    context.warn(place, 'its "oneOf" is read as "anyOf": that a value fits only one branch is not checked');
  }
}
