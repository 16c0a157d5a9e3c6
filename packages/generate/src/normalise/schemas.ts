import type { JsonValue } from '@wireform/core';
import type { Located } from '../load/input.js';
import { formatPlace } from '../load/place.js';
import { isObject } from '../model/is-object.js';
import type { NamedSchema } from '../model/model.js';
import { converter, type Schema, scalar } from '../model/schema.js';
import { unionOf } from '../model/unions.js';
import { arraySchema, type ReadSchema } from './arrays.js';
import {
  allowsNull,
  type Choice,
  type Conjunction,
  choicesOf,
  conjunctionOf,
  describesMembers,
  isWrapper,
  reachableFrom,
  typeNamesOf,
} from './conjunction.js';
import { addConstraints, CONSTRAINT_KEYWORDS, warnOfUnchecked } from './constraints.js';
import type { Context, Discriminator } from './context.js';
import { enumSchema, isEnumChoice, listsValues } from './enums.js';
import { declaredTypes, impliedTypes } from './json-types.js';
import { entriesAt, isSet, itemsAt, lastOf, nodeAt, textAt, valueAt } from './keywords.js';
import { discriminatorNameOf, objectSchema } from './objects.js';
import { overrideOfFormat } from './overrides.js';
import { formatOf, isAnyJsonFormat, numberSchema, stringSchema, typeOfFormat } from './scalars.js';

/** Choices in an `allOf` multiply, so a definition that takes more merges than this is any JSON. */
const MAX_STEPS = 5000;
/** The most branches that the choices of one value may multiply to. Later stages compare each with every other. */
const MAX_COMBINATIONS = 256;
const MAX_DEPTH = 100;
const TOO_MANY_COMBINATIONS = 'its choices have too many combinations';

/** Reads one definition of the description, with all that stands inside it. */
class SchemaReader {
  private readonly context: Context;
  /** The values that are being read, by the places of their parts. One that turns out to hold itself gets a name. */
  private readonly open = new Map<string, NamedSchema | undefined>();
  /** How often parts were merged. */
  steps = 0;
  private depth = 0;

  constructor(context: Context) {
    this.context = context;
  }

  /** The schema of a member, an item or a whole definition. Several parts are the definitions that inheritance gives it. */
  readonly read: ReadSchema = (parts) => {
    if (parts.length === 0) return { kind: 'json' };

    const key = parts.map(({ place }) => formatPlace(place)).join('\n');
    if (this.open.has(key)) {
      const words = `Nested ${parts[0]?.place.path.at(-1)}`;
      const named = this.open.get(key) ?? { id: this.context.freeId(words), schema: { kind: 'json' } };
      this.open.set(key, named);
      this.context.model.schemas.set(named.id, named);
      return { kind: 'reference', id: named.id };
    }
    this.open.set(key, undefined);
    const schema = this.readValue(parts);
    const named = this.open.get(key);
    this.open.delete(key);
    if (!named) return schema;
    named.schema = schema;
    return { kind: 'reference', id: named.id };
  };

  private readValue(parts: readonly Located[]): Schema {
    const { schema, own } = this.readConjunction(parts, new Set());
    const verdicts = parts.map((part) => allowsNull(this.context, part)).filter((verdict) => verdict !== undefined);
    const isNullable = this.context.options.strict ? verdicts.length > 0 && !verdicts.includes(false) : verdicts.at(-1);
    const isOnlyNull = schema.kind === 'literal' && schema.values.includes(null);
    if (isNullable && schema.kind !== 'json' && !isOnlyNull) schema.nullable = true;
    for (const example of own.flatMap((node) => [nodeAt(node, 'example') ?? [], itemsAt(node, 'examples')].flat())) {
      this.context.model.examples.push({ schema, ...example });
    }
    return schema;
  }

  private readConjunction(
    parts: readonly Located[],
    settled: ReadonlySet<JsonValue>,
  ): { schema: Schema; own: readonly Located[] } {
    const { context } = this;
    const { place } = parts.at(-1) as Located;
    if (this.steps > MAX_STEPS) return { schema: { kind: 'json' }, own: [] };
    if (this.depth >= MAX_DEPTH) return { schema: context.fallBack(place, 'it is nested too deeply'), own: [] };
    const invalid = parts.find(({ value }) => value !== true && !isObject(value));
    if (invalid) {
      const reason = invalid.value === false ? 'it allows no value' : 'it is no schema';
      return { schema: context.fallBack(invalid.place, reason), own: [] };
    }
    const conjunction = conjunctionOf(context, parts, settled);
    this.depth++;
    const schema = this.schemaOf(parts, conjunction, settled);
    this.depth--;
    warnOfUnchecked(context, conjunction.own);
    schema.place ??= place;
    // A title is often a sentence, which would make a poor name.
    const title = textAt(parts.at(-1), 'title');
    if (title && /^\S+(?: \S+){0,3}$/.test(title) && schema.kind === 'object') schema.name ??= title;
    return { schema, own: conjunction.own };
  }

  private schemaOf(parts: readonly Located[], conjunction: Conjunction, settled: ReadonlySet<JsonValue>): Schema {
    const { context } = this;
    const { all, own, references, problems } = conjunction;
    for (const { node, reason } of problems) {
      if (!all.some(describesMembers)) return context.fallBack(node.place, reason);
      context.warn(node.place, `${reason}, so its members are missing`);
    }
    const dynamic = own.find((node) => nodeAt(node, '$dynamicRef') ?? nodeAt(node, '$recursiveRef'));
    if (dynamic) return context.fallBack(dynamic.place, 'it is a dynamic reference');

    const [only, ...others] = references;
    if (only && others.length === 0 && !own.some((node) => this.refines(node, settled))) {
      return { kind: 'reference', id: context.idOf(only.target) };
    }
    if (only || parts.length > 1) this.steps++;
    const choices = all.flatMap(choicesOf).filter((one) => !settled.has(one.list) && this.splits(one, all));
    const [choice] = choices;
    if (choice) {
      const combinations = choices.reduce((product, { branches }) => product * branches.length, 1);
      if (choices.length > 1 && combinations > MAX_COMBINATIONS) {
        return context.fallBack((parts.at(-1) as Located).place, TOO_MANY_COMBINATIONS);
      }
      const inner = new Set(settled).add(choice.list);
      // A union that has itself as a branch gains no value by that.
      const isItself = (branch: Located): boolean =>
        reachableFrom(context, branch).at(-2)?.value === choice.owner.value && nodeAt(branch, '$ref') !== undefined;
      const others = choice.branches.filter((branch) => !isItself(branch));
      if (others.length === 0) return context.fallBack(choice.owner.place, 'it is defined only by itself');
      const branches = others.map((branch) => this.readConjunction([...parts, branch], inner).schema);
      const discriminator = this.discriminatorOf(choice.owner);
      if (!discriminator && context.options.strict && choice.list === valueAt(choice.owner, 'oneOf')) {
        context.exclusiveChoices.push({ place: choice.owner.place, branches });
      }
      if (!discriminator) return unionOf(branches);
      const union: Schema = { kind: 'union', branches };
      context.discriminators.set(union, discriminator);
      return union;
    }

    const format = formatOf(all);
    const types = declaredTypes(all) ?? (all.some(listsValues) ? undefined : impliedTypes(all));
    const schema =
      overrideOfFormat(context, format, types ?? []) ??
      (all.some(listsValues) && !types?.includes('array')
        ? enumSchema(context, all, types ?? [])
        : this.typedSchema(conjunction, types));
    if (format) schema.format = format;
    const discriminator = lastOf(own, (node) => (settled.size === 0 ? this.discriminatorOf(node) : undefined));
    if (discriminator && schema.kind === 'object') context.discriminators.set(schema, discriminator);
    return schema;
  }

  /** Whether a schema object beside a reference says something that changes the type. */
  private refines(node: Located, settled: ReadonlySet<JsonValue>): boolean {
    const choices = choicesOf(node).filter((choice) => !isWrapper(choice));
    const isSettled = choices.some(({ list }) => settled.has(list));
    // That the owner of a choice has the tag is known from its discriminator, and needs no new type for each branch.
    const tagName = isSettled ? discriminatorNameOf(node) : undefined;
    const named = [
      ...entriesAt(node, 'properties').map(([name]) => name),
      ...itemsAt(node, 'required').map(({ value }) => value),
    ];
    const saysOnlyTag = tagName !== undefined && named.every((name) => name === tagName);
    const format = textAt(node, 'format');
    const { strict, formats = {} } = this.context.options;
    return (
      (describesMembers(node) && !saysOnlyTag) ||
      (listsValues(node) && !nodeAt(node, 'x-enum-reference')) ||
      choices.some(({ list }) => !settled.has(list)) ||
      (!isSettled && discriminatorNameOf(node) !== undefined) ||
      nodeAt(node, 'items') !== undefined ||
      (format !== undefined && Object.hasOwn(formats, format) && !nodeAt(node, 'x-enum-reference')) ||
      (strict === true && CONSTRAINT_KEYWORDS.some((key) => nodeAt(node, key)))
    );
  }

  /** Whether a choice makes a union. It does not if it lists an enum or subtypes, or only constrains known members. */
  private splits(choice: Choice, all: readonly Located[]): boolean {
    const { context } = this;
    if (isWrapper(choice) || isEnumChoice(choice)) return false;
    const reached = choice.branches.map((branch) => reachableFrom(context, branch));
    const inherits = (nodes: Located[]): boolean => nodes.some(({ value }) => value === choice.owner.value);
    if (reached.every(inherits) && discriminatorNameOf(choice.owner)) return false;
    // Where the value is itself one of the branches, as a subtype of its union is, the choice is made.
    const present = new Set(all.map(({ value }) => value));
    const isThisValue = (nodes: Located[]): boolean =>
      inherits(nodes) &&
      nodes.at(-2)?.value !== choice.owner.value &&
      nodes.slice(0, -1).every(({ value }) => present.has(value));
    if (reached.some(isThisValue)) return false;
    const known = new Set(all.flatMap((node) => entriesAt(node, 'properties').map(([name]) => name)));
    const addsNothing = (node: Located): boolean =>
      !nodeAt(node, '$ref') &&
      choicesOf(node).length === 0 &&
      (typeNamesOf(node) ?? ['object']).includes('object') &&
      entriesAt(node, 'properties').every(([name]) => known.has(name));
    return context.options.strict === true || known.size === 0 || !reached.flat().every(addsNothing);
  }

  private discriminatorOf(node: Located): Discriminator | undefined {
    const { context } = this;
    const name = discriminatorNameOf(node);
    if (name === undefined) return undefined;
    const mapping = entriesAt(nodeAt(node, 'discriminator'), 'mapping').flatMap(([tag, { value, place }]) => {
      if (typeof value !== 'string') return [];
      if (context.model.schemas.has(value)) return [[tag, value] as const];
      const target = context.description.resolve(value, place);
      if (!('problem' in target)) return [[tag, context.idOf(target)] as const];
      context.warn(place, `the tag is left out, since its schema is not found (${target.problem})`);
      return [];
    });
    return { name, mapping };
  }

  private typedSchema(conjunction: Conjunction, types: readonly string[] | undefined): Schema {
    const { all } = conjunction;
    const format = formatOf(all);
    if (format === 'int-or-string' || all.some((node) => isSet(node, 'x-kubernetes-int-or-string'))) {
      if (!all.some((node) => choicesOf(node).length > 0)) return unionOf([scalar('int'), scalar('string')]);
    }
    if (!types || (isAnyJsonFormat(format) && !this.context.options.strict)) return { kind: 'json' };
    if (types.length === 0) return { kind: 'literal', values: [null] };

    // A number that may also come in a string is described as both, with the format or the pattern of a number.
    const numeric = types.find((type) => type === 'integer' || type === 'number');
    const isNumeral = typeOfFormat(format ?? '') ?? all.some((node) => /^\^-\?/.test(textAt(node, 'pattern') ?? ''));
    if (numeric && types.length === 2 && types.includes('string') && isNumeral && isNumeral !== 'string') {
      const number = this.schemaOfType(conjunction, numeric);
      if (this.context.options.strict) number.converters = [converter('numberAsString', { write: false })];
      return number;
    }
    return unionOf(types.map((type) => this.schemaOfType(conjunction, type)));
  }

  private schemaOfType(conjunction: Conjunction, type: string): Schema {
    const schema = this.unconstrained(conjunction, type);
    addConstraints(this.context, schema, conjunction.all);
    return schema;
  }

  private unconstrained(conjunction: Conjunction, type: string): Schema {
    const { context } = this;
    const { all } = conjunction;
    switch (type) {
      case 'object': {
        // An object cannot extend a union, not even one that it is a branch of, so it takes the members of that as its own.
        const isUnion = (nodes: readonly Located[]): boolean =>
          nodes.flatMap(choicesOf).some((one) => this.splits(one, nodes));
        const references = conjunction.references.filter((reference) => !isUnion(reference.all));
        return objectSchema(context, { ...conjunction, references }, this.read);
      }
      case 'array':
        return arraySchema(context, all, this.read);
      case 'string':
        return stringSchema(context, all);
      case 'file':
        return { ...scalar('string'), format: 'binary' };
      case 'integer':
      case 'number':
        return numberSchema(all, type === 'integer');
      case 'boolean':
        return scalar('boolean');
      default: {
        const node = all.filter((one) => valueAt(one, 'type') !== undefined).at(-1) as Located;
        return context.fallBack(
          node.place,
          `its type ${JSON.stringify(textAt(node, 'type') ?? type)} is not one of JSON Schema's`,
        );
      }
    }
  }
}

/** Turns a schema of the description into one of the model. */
export function readSchema(context: Context, node: Located): Schema {
  const reader = new SchemaReader(context);
  const schema = reader.read([node]);
  return reader.steps > MAX_STEPS ? context.fallBack(node.place, TOO_MANY_COMBINATIONS) : schema;
}
