import type { JsonKind, JsonObject, JsonValue } from '@wireform/core';
import { getOwn } from '@wireform/core/text';
import { type Place, placeIn } from '../load/place.js';
import { isObject } from '../model/is-object.js';
import type { Model } from '../model/model.js';
import type {
  ArraySchema,
  Constraints,
  EnumSchema,
  Member,
  ObjectSchema,
  ScalarSchema,
  Schema,
  UnionSchema,
} from '../model/schema.js';
import { alternativesOf, listedValues } from '../model/unions.js';
import { basesOf, membersOf, readsNull, resolve, schemaNamed } from '../model/walk.js';
import { brokenConstraints } from './constraints.js';
import { enumCanRead, equalsLiteral, isStringEnum } from './enum-values.js';
import { writtenBack } from './round-trip.js';
import { groupBy, isArray, kindOf } from './values.js';

/** What a value in a payload shows about the schema that it stands in. All but `value` and `unknown` contradict it. */
export type Finding = { readonly value: JsonValue; readonly place: Place } & (
  | { readonly kind: 'value'; readonly schema: ScalarSchema | EnumSchema; readonly isTolerant: boolean }
  | { readonly kind: 'unknown' | 'refused key'; readonly schema: ObjectSchema; readonly key: string }
  | { readonly kind: 'missing'; readonly schema: Schema; readonly member: Member }
  | { readonly kind: 'constraint'; readonly schema: Schema; readonly name: keyof Constraints }
  | { readonly kind: 'envelope'; readonly schema: Schema; readonly key: string }
  | { readonly kind: 'no subtype'; readonly schema: UnionSchema; readonly base: Schema }
  | { readonly kind: 'new tag'; readonly schema: UnionSchema; readonly key: string }
  | { readonly kind: 'null' | 'literal' | 'lone item' | 'list' | 'other shape'; readonly schema: Schema }
);

type Report = (finding: Finding) => void;

/** A key that a branch does not declare only decides between branches that fit equally well. */
const UNKNOWN_KEY_COST = 1e-6;

function isContainer(value: JsonValue): boolean {
  return isArray(value) || isObject(value);
}

/** Whether a scalar or an enum, as it is now, reads the value that was found for it. */
export function reads({ schema, value, isTolerant }: Omit<Finding & { kind: 'value' }, 'kind' | 'place'>): boolean {
  return schema.kind === 'enum' ? enumCanRead(schema, value) : writtenBack(schema, value, isTolerant) !== undefined;
}

/** Walks payloads along the schemas of a model, and reports what each part shows. It changes nothing. */
export class Matcher {
  readonly #model: Model;
  /** Without these, nested unions would take exponential time. */
  readonly #chosenBranches = new Map<UnionSchema, Map<JsonValue, Schema | undefined>>();

  /** The tolerant converters are options of objects, so they do not reach a value outside all objects. */
  #enclosingObjects = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  /** How far a value is from fitting a schema. It is below 1 if the schema reads it. */
  distance(schema: Schema, value: JsonValue): number {
    let total = 0;
    this.match(schema, value, { file: '', path: [] }, (finding) => {
      if (finding.kind === 'value') total += reads(finding) ? 0 : 1;
      else total += finding.kind === 'unknown' ? UNKNOWN_KEY_COST : 1;
    });
    return total;
  }

  get #isTolerant(): boolean {
    return this.#model.tolerant && this.#enclosingObjects > 0;
  }

  /** Reports what a value shows about a schema, and about all that the schema holds. */
  match(schema: Schema, value: JsonValue, place: Place, report: Report): void {
    if (value === null) {
      if (!readsNull(this.#model, schema)) report({ kind: 'null', schema, value, place });
    } else if (this.#resembles(schema, value)) {
      this.#matchInside(schema, value, place, report);
    } else {
      this.#matchOtherShape(schema, value, place, report);
    }
  }

  /** Whether a value is the kind of thing that a schema describes, even if parts of it are wrong. */
  #resembles(schema: Schema, value: JsonValue): boolean {
    const target = resolve(this.#model, schema);
    switch (target.kind) {
      case 'json':
        return true;
      case 'raw':
        return false;
      case 'array':
        return isArray(value);
      case 'tuple':
        return isArray(value) && value.length === target.items.length;
      case 'record':
        return isObject(value);
      case 'object':
        return isObject(value) && !this.#isOtherObject(target, value);
      case 'union':
        return alternativesOf(this.#model, target).some((branch) => this.#resembles(branch, value));
      default:
        return !isContainer(value) || (target.kind === 'enum' && enumCanRead(target, value));
    }
  }

  /** Whether an object has keys, but none of those of a schema that requires some. */
  #isOtherObject(schema: ObjectSchema, value: JsonObject): boolean {
    const members = membersOf(this.#model, schema);
    return (
      members.some(({ required }) => required) && Object.keys(value).length > 0 && !this.#sharesAKey(schema, value)
    );
  }

  #sharesAKey(schema: ObjectSchema, value: JsonObject): boolean {
    const keys = new Set(Object.keys(value).map((key) => key.toLowerCase()));
    return membersOf(this.#model, schema).some(({ wireName }) => keys.has(wireName.toLowerCase()));
  }

  /** Whether a value is evidently meant as one of a schema's, which an object with only unknown keys is not. */
  #isMeantAs(schema: Schema, value: JsonValue): boolean {
    const target = resolve(this.#model, schema);
    if (target.kind === 'object') return isObject(value) && this.#sharesAKey(target, value);
    if (target.kind === 'scalar')
      return target.type !== 'bytes' && !isContainer(value) && reads({ schema: target, value, isTolerant: false });
    if (target.kind === 'enum') return enumCanRead(target, value);
    return value !== null && target.kind !== 'json' && this.#resembles(schema, value);
  }

  #matchInside(schema: Schema, value: JsonValue, place: Place, report: Report): void {
    for (const name of schema.constraints ? brokenConstraints(schema.constraints, value) : []) {
      report({ kind: 'constraint', schema, name, value, place });
    }
    const matchParts = (schemaAt: (key: number) => Schema): void => {
      for (const [key, part] of isArray(value) ? value.entries() : Object.entries(value as JsonObject)) {
        this.match(schemaAt(Number(key)), part, placeIn(place, key), report);
      }
    };
    if (schema.kind === 'reference') this.#matchInside(schemaNamed(this.#model, schema.id), value, place, report);
    else if (schema.kind === 'scalar' || schema.kind === 'enum')
      report({ kind: 'value', schema, value, place, isTolerant: this.#isTolerant });
    else if (schema.kind === 'array') matchParts(() => schema.items);
    else if (schema.kind === 'tuple') matchParts((index) => schema.items[index] as Schema);
    else if (schema.kind === 'record') matchParts(() => schema.values);
    else if (schema.kind === 'object') this.#matchObject(schema, value as JsonObject, place, report);
    else if (schema.kind === 'union') this.#matchUnion(schema, value, place, report);
    else if (schema.kind === 'literal' && !schema.values.some((literal) => equalsLiteral(value, literal))) {
      report({ kind: 'literal', schema, value, place });
    }
  }

  /** Looks for the described value in one of another shape: in an envelope, without its array, or in an array. */
  #matchOtherShape(schema: Schema, value: JsonValue, place: Place, report: Report): void {
    const target = resolve(this.#model, schema);
    const key = target.kind === 'array' ? this.#envelopeKey(target, value) : undefined;
    if (key !== undefined) {
      report({ kind: 'envelope', schema, key, value, place });
      this.match(schema, (value as JsonObject)[key] ?? null, placeIn(place, key), report);
    } else if (target.kind === 'array' && this.#isMeantAs(target.items, value)) {
      report({ kind: 'lone item', schema, value, place });
      this.match(target.items, value, place, report);
    } else if (
      isArray(value) &&
      value.length > 0 &&
      value.every((item) => !isArray(item) && this.#isMeantAs(schema, item) && this.#resembles(schema, item))
    ) {
      report({ kind: 'list', schema, value, place });
      for (const [index, item] of value.entries()) this.match(schema, item, placeIn(place, index), report);
    } else {
      report({ kind: 'other shape', schema, value, place });
    }
  }

  /** The key of the one array in an object, if that array is the described one. */
  #envelopeKey(schema: ArraySchema, value: JsonValue): string | undefined {
    const lists = isObject(value) ? Object.entries(value).filter(([, inner]) => isArray(inner)) : [];
    if (lists.length !== 1) return undefined;
    const [[key, items]] = lists as [[string, JsonValue[]]];
    const item = resolve(this.#model, schema.items);
    // An item that has a list of its own is no envelope.
    if (
      item.kind === 'object' &&
      membersOf(this.#model, item).some(
        (member) => member.wireName === key && resolve(this.#model, member.schema).kind === 'array',
      )
    )
      return undefined;
    return items.every((inner) => inner === null || this.#resembles(schema.items, inner)) ? key : undefined;
  }

  /**
   * The members of an object, and those of its bases that they replace, since a subtype cannot be wider than its base.
   * A tag is the exception: it differs from that of the base on purpose.
   */
  #declarationsOf(schema: ObjectSchema): Member[] {
    const tags = schema.members.filter((member) => member.schema.kind === 'literal').map(({ wireName }) => wireName);
    const inherited = basesOf(this.#model, schema).flatMap((base) => this.#declarationsOf(base));
    return [...new Set([...inherited.filter(({ wireName }) => !tags.includes(wireName)), ...schema.members])];
  }

  #matchObject(schema: ObjectSchema, value: JsonObject, place: Place, report: Report): void {
    this.#enclosingObjects++;
    const members = this.#declarationsOf(schema);
    const names = new Set(members.map(({ wireName }) => wireName));
    const unclaimed = new Set(Object.keys(value).filter((key) => !names.has(key)));
    const otherCases = groupBy(unclaimed, (key) => key.toLowerCase());
    for (const member of members) {
      const { wireName, required } = member;
      // A serializer takes a key that differs by case alone, if there is only one.
      const keys = Object.hasOwn(value, wireName) ? [wireName] : (otherCases.get(wireName.toLowerCase()) ?? []);
      if (keys.length > 1)
        for (const key of keys)
          report({ kind: 'refused key', schema, key, value: value[key] ?? null, place: placeIn(place, key) });
      for (const key of keys) unclaimed.delete(key);
      const [key] = keys;
      if (key === undefined || keys.length > 1) {
        if (required) report({ kind: 'missing', schema: member.schema, member, value, place });
      } else if (value[key] !== null || required || !this.#model.tolerant) {
        this.match(member.schema, value[key] ?? null, placeIn(place, key), report);
      }
    }
    for (const key of unclaimed) {
      const [inner, at] = [value[key] ?? null, placeIn(place, key)];
      if (schema.rest) this.match(schema.rest, inner, at, report);
      else report({ kind: schema.rest === false ? 'refused key' : 'unknown', schema, key, value: inner, place: at });
    }
    this.#enclosingObjects--;
  }

  #matchUnion(schema: UnionSchema, value: JsonValue, place: Place, report: Report): void {
    const base = this.#baseFor(schema, value);
    if (base) {
      report({ kind: 'no subtype', schema, base, value, place });
      this.match(base, value, place, report);
      return;
    }
    const chosen = this.#chosenBranches.get(schema) ?? new Map<JsonValue, Schema | undefined>();
    this.#chosenBranches.set(schema, chosen);
    if (!chosen.has(value)) chosen.set(value, this.#chooseBranch(schema, value));
    const branch = chosen.get(value);
    if (branch) this.match(branch, value, place, report);
    else report({ kind: 'new tag', schema, key: this.#wrongTag(schema, value) ?? '', value, place });
  }

  /** The base of a hierarchy, if a value has the tag of none of its subtypes, and the base has no tag of its own. */
  #baseFor(schema: UnionSchema, value: JsonValue): Schema | undefined {
    const { hierarchy, fallback } = schema;
    if (!hierarchy || fallback || !isObject(value)) return undefined;
    const base: Schema = { kind: 'reference', id: hierarchy.base };
    const isTagged = Object.hasOwn(value, hierarchy.discriminator) && this.#wrongTag(schema, value) === undefined;
    return isTagged || this.#tagsOf(base).length > 0 || !this.#resembles(base, value) ? undefined : base;
  }

  /** The nearest of the branches that a value could select, or undefined if its tag selects none. */
  #chooseBranch(schema: UnionSchema, value: JsonValue): Schema | undefined {
    const candidates = schema.branches.filter(
      (branch) => this.#resembles(branch, value) && this.#wrongTag(branch, value) === undefined,
    );
    const { fallback } = schema;
    const selected = fallback ? candidates.filter((branch) => this.#hasTags(branch, value)) : candidates;
    if (selected.length < 2) return selected[0] ?? fallback;
    const ranked = selected.map((branch) => ({
      branch,
      // A tolerant model reads a number as a string too, but a branch for numbers comes first.
      distance: this.distance(branch, value) + (this.#isNatural(branch, kindOf(value)) ? 0 : 0.5),
    }));
    return ranked.reduce((best, next) => (next.distance < best.distance ? next : best)).branch;
  }

  #isNatural(schema: Schema, kind: JsonKind): boolean {
    const target = resolve(this.#model, schema);
    if (target.kind === 'enum') return isStringEnum(target) === (kind === 'string');
    if (target.kind !== 'scalar') return true;
    const isNumeric = ['number', 'int', 'bigint', 'decimal'].includes(target.type);
    return kind === (isNumeric ? 'number' : target.type === 'boolean' ? 'boolean' : 'string');
  }

  #tagsOf(schema: Schema): Member[] {
    const target = resolve(this.#model, schema);
    const members = target.kind === 'object' ? membersOf(this.#model, target) : [];
    return members.filter((member) => resolve(this.#model, member.schema).kind === 'literal');
  }

  /** Whether a value has all the tags of a branch. Beside a fallback, one that lacks them goes to the fallback. */
  #hasTags(branch: Schema, value: JsonValue): boolean {
    if (resolve(this.#model, branch).kind === 'literal') return this.distance(branch, value) === 0;
    return !isObject(value) || this.#tagsOf(branch).every(({ wireName }) => Object.hasOwn(value, wireName));
  }

  /** The key of a string in a value that rules a branch out. For a union, it must rule out every branch. */
  #wrongTag(schema: Schema, value: JsonValue, verdicts = new Map<Schema, string | undefined>()): string | undefined {
    if (!isObject(value)) return undefined;
    const target = resolve(this.#model, schema);
    if (target.kind === 'union') {
      // Unions may share branches, so each is judged once.
      if (verdicts.has(target)) return verdicts.get(target);
      const keys = target.branches
        .filter((branch) => this.#resembles(branch, value))
        .map((branch) => this.#wrongTag(branch, value, verdicts));
      verdicts.set(target, target.fallback || keys.includes(undefined) ? undefined : keys[0]);
      return verdicts.get(target);
    }
    // A tag that differs by case alone means this branch, which then gets the other spelling too.
    const isWrong = ({ wireName, schema: tag }: Member): boolean => {
      const sent = getOwn(value, wireName);
      const declared = (listedValues(this.#model, tag) ?? []).map((literal) => String(literal).toLowerCase());
      return typeof sent === 'string' && !declared.includes(sent.toLowerCase());
    };
    return this.#tagsOf(target).find(isWrong)?.wireName;
  }
}
