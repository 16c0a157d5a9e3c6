import type { JsonObject, JsonValue } from '@wireform/core';
import { describeValue } from '@wireform/core/extend';
import { isObject } from '../model/is-object.js';
import type { Model } from '../model/model.js';
import {
  converter,
  type Literal,
  type Member,
  type ObjectSchema,
  type Schema,
  type UnionSchema,
} from '../model/schema.js';
import { allSchemas, replaceSchema, resolve } from '../model/walk.js';
import type { Note } from '../report.js';
import { fitsEnumType, integerOf, isStringEnum } from './enum-values.js';
import { besideStrings } from './infer-scalar.js';
import { inferSchema } from './infer-schema.js';
import type { Finding } from './match-value.js';
import { wordsOfLabel } from './schema-labels.js';
import { groupBy, isArray, isNumber, isString, kindOf, textOf, valuesByKey } from './values.js';

/** The findings of one kind. */
type Findings<Kind extends Finding['kind']> = (Finding & { kind: Kind })[];

function only<Kind extends Finding['kind']>(findings: readonly Finding[], kind: Kind): Findings<Kind> {
  return findings.filter((finding): finding is Finding & { kind: Kind } => finding.kind === kind);
}

function literalOf(value: JsonValue): Literal {
  if (!isNumber(value)) return value as Literal;
  const nearest = Number(textOf(value));
  return Number.isSafeInteger(nearest) ? nearest : (integerOf(value) ?? nearest);
}

/** What a schema describes, without what belongs to the place where it stands. Its parts are shared, not copied. */
function coreOf(schema: Schema): Schema {
  const { nullable: _nullable, remarks: _remarks, ...core } = schema;
  return core;
}

/** Whether an envelope holds nothing but its list, or beside that only the length of the list. */
function holdsOnlyList({ value, key }: Findings<'envelope'>[number]): boolean {
  const envelope = value as JsonObject;
  const { length } = envelope[key] as JsonValue[];
  return Object.keys(envelope).every((other) => other === key || envelope[other] === length);
}

/** Widens one schema until it reads the values that contradict it. It still reads all that it read before. */
export class Widening {
  readonly #model: Model;
  readonly #schema: Schema;
  readonly #label: string;
  readonly #notes: Note[] = [];
  /** Whether the user wants to write back what was read, so that no converter may change the shape of a value. */
  readonly #keepsShapes: boolean;

  constructor(model: Model, schema: Schema, label: string, keepsShapes: boolean) {
    this.#model = model;
    this.#schema = schema;
    this.#label = label;
    this.#keepsShapes = keepsShapes;
  }

  /** Widens the schema, and gives the notes that say how. */
  apply(findings: readonly Finding[]): Note[] {
    this.#dropConstraints(only(findings, 'constraint'));
    this.#addMembers(only(findings, 'refused key'));
    this.#addTags(only(findings, 'new tag'));
    this.#addFallback(only(findings, 'no subtype'));
    const unread = this.#addValues([...only(findings, 'literal'), ...only(findings, 'value')]);
    this.#allowAbsence(only(findings, 'missing'), only(findings, 'null'));
    const shapes = [...only(findings, 'envelope'), ...only(findings, 'lone item'), ...only(findings, 'list')];
    const others = [...unread, ...only(findings, 'other shape')];
    if (!this.#addConverter([...shapes, ...others])) this.#addBranches(shapes, others);
    return this.#notes;
  }

  #note({ place }: Finding, message: string, label = this.#label): void {
    this.#notes.push({ kind: 'widened', message: `${label}: ${message}`, place });
  }

  #infer(values: readonly JsonValue[], key?: string): Schema {
    return inferSchema(this.#model, values, wordsOfLabel(`${this.#label} ${key ?? ''}`));
  }

  /** A named object or enum must stay one, for its subtypes, class or constants. So before it widens, it gets a new name. */
  #separateMembers(): void {
    const { schemas } = this.#model;
    const named = [...schemas.values()].find(({ schema }) => schema === this.#schema);
    if (named?.schema.kind !== 'object' && named?.schema.kind !== 'enum') return;
    let id = named.id + (named.schema.kind === 'object' ? 'Object' : 'Value');
    while (schemas.has(id)) id += '_';
    const moved = (base: string): string =>
      resolve(this.#model, { kind: 'reference', id: base }) === named.schema ? id : base;
    for (const schema of allSchemas(this.#model)) {
      if (schema.kind === 'object' && schema.bases) schema.bases = schema.bases.map(moved);
      if (schema.kind === 'union' && schema.hierarchy) {
        schema.hierarchy.base = moved(schema.hierarchy.base);
        for (const branch of schema.branches) if (branch.kind === 'reference') branch.id = moved(branch.id);
      }
    }
    schemas.set(id, { id, schema: coreOf(named.schema) });
    replaceSchema(named.schema, { kind: 'reference', id, nullable: named.schema.nullable });
  }

  #allowAbsence([missing]: Findings<'missing'>, [isNull]: Findings<'null'>): void {
    if (missing) {
      missing.member.required = false;
      this.#note(missing, 'now optional, since a sample lacks it');
    }
    // A tolerant model reads null for an optional member as absent.
    if (isNull && !(missing && this.#model.tolerant)) {
      this.#separateMembers();
      this.#schema.nullable = true;
      this.#note(isNull, 'now nullable, since a sample has null');
    }
  }

  #dropConstraints(findings: Findings<'constraint'>): void {
    for (const [name, [first]] of groupBy(findings, (finding) => finding.name)) {
      const { [name]: _broken, ...others } = this.#schema.constraints ?? {};
      this.#schema.constraints = others;
      this.#note(first as Finding, `has lost its ${name}, which a sample breaks`);
    }
  }

  #addMembers(findings: Findings<'refused key'>): void {
    for (const [wireName, found] of groupBy(findings, ({ key }) => key)) {
      const schema = this.#infer(
        found.map(({ value }) => value),
        wireName,
      );
      (this.#schema as ObjectSchema).members.push({ wireName, required: false, schema });
      this.#note(found[0] as Finding, 'a new member, since a sample has it', `${this.#label}.${wireName}`);
    }
  }

  #addTags(findings: Findings<'new tag'>): void {
    const union = this.#schema as UnionSchema;
    for (const [tag, found] of groupBy(findings, ({ key, value }) => (value as JsonObject)[key])) {
      const [{ key }] = found as [Findings<'new tag'>[number]];
      const branch = this.#objectOf(found, key, { kind: 'literal', values: [String(tag)] });
      // The classes of a hierarchy extend its base, which this branch does not.
      delete union.hierarchy;
      union.branches.push({ ...branch, name: `${String(tag)} ${this.#label}` });
      this.#note(found[0] as Finding, `a new branch, since a sample has the ${key} ${describeValue(tag)}`);
    }
  }

  #addFallback([first]: Findings<'no subtype'>): void {
    if (!first) return;
    first.schema.fallback = first.base;
    this.#note(first, 'a value of no known subtype now reads as the base, since a sample has one');
  }

  /** Describes the objects of some findings. The schema under one key is given. */
  #objectOf(findings: readonly Finding[], givenKey: string, given: Schema): ObjectSchema {
    const objects = findings.map(({ value }) => value).filter(isObject);
    const memberOf = ([wireName, values]: [string, JsonValue[]]): Member => ({
      wireName,
      required: values.length === objects.length,
      schema: wireName === givenKey ? given : this.#infer(values, wireName),
    });
    return { kind: 'object', members: [...valuesByKey(objects)].map(memberOf) };
  }

  /** Adds values to a literal or an enum, and gives back the findings that cannot be mended in that way. */
  #addValues(findings: readonly Finding[]): Finding[] {
    const schema = this.#schema;
    const unread: Finding[] = [];
    for (const [literal, found] of groupBy(findings, ({ value }) => literalOf(value))) {
      const [first] = found as [Finding];
      const fitsEnum = schema.kind === 'enum' && fitsEnumType(schema, first.value);
      if (schema.kind === 'literal') schema.values = [...schema.values, literal];
      else if (fitsEnum && isStringEnum(schema)) schema.members = [...schema.members, { value: String(literal) }];
      else if (fitsEnum) schema.open = true;
      else unread.push(...found);
      if (schema.kind === 'literal' || fitsEnum)
        this.#note(first, `also reads ${describeValue(literal)}, which a sample has`);
    }
    return unread;
  }

  /** Adds the converter for a habit of APIs, if one explains all the findings. The type in memory then stays as it is. */
  #addConverter(findings: readonly Finding[]): boolean {
    const [first] = findings;
    if (!first || this.#keepsShapes) return false;
    const add = (name: string, ...args: string[]): boolean => {
      this.#schema.converters = [...(this.#schema.converters ?? []), converter(name, ...args)];
      this.#note(
        first,
        `read with ${name}(${args.map((argument) => JSON.stringify(argument)).join()}), as the payload needs`,
      );
      return true;
    };
    const envelopes = only(findings, 'envelope').filter(holdsOnlyList);
    if (first.kind === 'envelope' && envelopes.filter(({ key }) => key === first.key).length === findings.length) {
      return add('wrappedIn', first.key);
    }
    if (findings.every(({ kind }) => kind === 'lone item')) return add('oneOrMany');
    const areEmpty = findings.every(({ value }) => isArray(value) && value.length === 0);
    return areEmpty && resolve(this.#model, this.#schema).kind === 'record' && add('emptyArrayAsObject');
  }

  #addBranches(shapes: readonly Finding[], others: readonly Finding[]): void {
    const [first] = [...shapes, ...others];
    if (!first) return;
    this.#separateMembers();
    const schema = this.#schema;
    const target = resolve(this.#model, schema);
    const added: Schema[] = [...groupBy(only(shapes, 'envelope'), ({ key }) => key)].map(([key, found]) =>
      this.#objectOf(found, key, coreOf(schema)),
    );
    if (only(shapes, 'lone item').length > 0 && target.kind === 'array') added.push(target.items);
    const hasLists = only(shapes, 'list').length > 0;
    if (hasLists) added.push({ kind: 'array', items: coreOf(schema) });
    const values = others
      .map(({ value }) => value)
      .filter((value) => !(hasLists && isArray(value) && value.length === 0));
    const inferred = values.length > 0 ? [this.#infer(values)] : [];
    added.push(...inferred.flatMap((branch) => (branch.kind === 'union' ? branch.branches : [branch])));
    const described = values.some(isString) ? besideStrings(coreOf(schema)) : coreOf(schema);
    const { nullable, remarks, place } = schema;
    replaceSchema(schema, { kind: 'union', branches: [described, ...added], nullable, remarks, place });
    const kinds = [...new Set([...shapes, ...others].map(({ value }) => kindOf(value)))];
    this.#note(first, `now a union, to read the ${kinds.join(' or ')} that a sample has`);
  }
}
