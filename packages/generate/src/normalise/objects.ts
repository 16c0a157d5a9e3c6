import { stringifyJson } from '@wireform/core';
import type { Located } from '../load/input.js';
import { isObject } from '../model/is-object.js';
import type { Member, ObjectSchema, Schema } from '../model/schema.js';
import { unionOf } from '../model/unions.js';
import type { ReadSchema } from './arrays.js';
import { type Conjunction, conjunctionOf, type Referenced, reachableFrom } from './conjunction.js';
import type { Context } from './context.js';
import { entriesAt, isSet, lastOf, nodeAt, textAt, textsAt, valueAt } from './keywords.js';

/** The name of the member that a schema object's `discriminator` gives. In Swagger 2.0 that is the whole keyword. */
export function discriminatorNameOf(node: Located): string | undefined {
  return textAt(node, 'discriminator') ?? textAt(nodeAt(node, 'discriminator'), 'propertyName');
}

/** What a member says about itself, beside its type. What the target of its `$ref` says stays with that schema. */
export function annotationsOf(context: Context, parts: readonly Located[]): Partial<Member> {
  const { own, all } = conjunctionOf(context, parts, new Set());
  const description = lastOf(own, (node) => textAt(node, 'description'));
  const access = (['readOnly', 'writeOnly'] as const).find((key) => all.some((node) => isSet(node, key)));
  const preset = lastOf(own, (node) => valueAt(node, 'default') ?? undefined);
  return {
    ...(description && { description }),
    ...(own.some((node) => isSet(node, 'deprecated', 'x-deprecated')) && { deprecated: true }),
    ...(access && { access }),
    ...(preset !== undefined && { defaultText: stringifyJson(preset) }),
  };
}

/** The definitions of each member, in the order of the schema objects. */
function propertiesOf(nodes: readonly Located[]): Map<string, Located[]> {
  const properties = new Map<string, Located[]>();
  for (const [name, property] of nodes.flatMap((node) => entriesAt(node, 'properties'))) {
    properties.set(name, [...(properties.get(name) ?? []), property]);
  }
  return properties;
}

function requiredOf(nodes: readonly Located[]): Set<string> {
  return new Set(nodes.flatMap((node) => textsAt(node, 'required')));
}

/** The members that apply only under a condition. They are read as optional, so that their values are not dropped. */
function conditionalPropertiesOf(context: Context, nodes: readonly Located[]): Map<string, Located[]> {
  const conditional = nodes.flatMap((node) => [
    ...['then', 'else'].flatMap((key) => nodeAt(node, key) ?? []),
    ...['dependentSchemas', 'dependencies'].flatMap((key) => entriesAt(node, key).map(([, schema]) => schema)),
  ]);
  return propertiesOf(conditional.flatMap((node) => reachableFrom(context, node)));
}

/** The schema of the keys that no member claims: `false` if there may be none, and undefined if nothing is said. */
function restOf(nodes: readonly Located[], read: ReadSchema): Schema | false | undefined {
  const further = nodes.flatMap(
    (node) => nodeAt(node, 'additionalProperties') ?? nodeAt(node, 'unevaluatedProperties') ?? [],
  );
  const isClosed = further.some(({ value }) => value === false);
  const patterns = nodes.flatMap((node) => entriesAt(node, 'patternProperties'));
  const choices = patterns.flatMap(([, pattern]) => (pattern.value === false ? [] : [read([pattern])]));
  if (further.length > 0 && !isClosed) choices.push(read(further));
  if (choices.length > 0) return unionOf(choices);
  return isClosed ? false : undefined;
}

/** Whether a referenced schema is an object with members, and does not itself inherit from the one that refers to it. */
function canInherit({ all }: Referenced, own: readonly Located[]): boolean {
  return (
    all.some((node) => entriesAt(node, 'properties').length > 0 || discriminatorNameOf(node)) &&
    !all.some(({ value }) => own.some((node) => node.value === value))
  );
}

/** The schema of an object: one with members, a dictionary, or any JSON if nothing is said of its keys. */
export function objectSchema(context: Context, conjunction: Conjunction, read: ReadSchema): Schema {
  const { all, own, references } = conjunction;
  const { strict } = context.options;
  const bases = references.filter((reference) => canInherit(reference, own));
  const inherited = bases.map((base) => ({ properties: propertiesOf(base.all), required: requiredOf(base.all) }));
  const inheritedNodes = new Set(bases.flatMap((base) => base.all.map(({ value }) => value)));
  const added = all.filter(({ value }) => !inheritedNodes.has(value));
  const properties = propertiesOf(all);
  const required = requiredOf(all);
  if (strict) for (const name of required) properties.set(name, properties.get(name) ?? []);
  const tagName = lastOf(added, discriminatorNameOf);

  const members: Member[] = [];
  for (const [wireName, parts] of properties) {
    const isRequired = required.has(wireName) || parts.some((part) => isSet(part, 'required'));
    const isInherited = (base: (typeof inherited)[number]): boolean =>
      base.properties.get(wireName)?.length === parts.length &&
      (base.required.has(wireName) === required.has(wireName) || wireName === tagName);
    // A later base replaces the member of an earlier one, so the last that has it must have all that is said of it.
    const lastBase = inherited.filter((base) => base.properties.has(wireName)).at(-1);
    if (lastBase && isInherited(lastBase)) continue;
    const forbidden = parts.find(({ value }) => value === false);
    if (forbidden) {
      if (strict) context.warn(forbidden.place, 'the member is forbidden, which is not checked');
      continue;
    }
    const annotations = annotationsOf(context, parts);
    const schema = read(parts);
    members.push({ wireName, schema, required: isRequired && (strict || !annotations.access), ...annotations });
  }
  for (const [wireName, parts] of conditionalPropertiesOf(context, added)) {
    if (properties.has(wireName)) continue;
    members.push({ wireName, schema: unionOf(parts.map((part) => read([part]))), required: false });
  }

  const stated = restOf(added, read);
  const rest = stated === false && !strict ? undefined : stated;
  const patterned = strict && added.find((node) => isObject(valueAt(node, 'patternProperties')));
  if (patterned) context.warn(patterned.place, 'the keys of its patternProperties are not checked');

  if (members.length === 0 && bases.length === 0 && rest !== false && tagName === undefined) {
    // Producers describe `object`, `JToken` and their like as an object, whatever it holds.
    return rest || strict ? { kind: 'record', values: rest ?? { kind: 'json' } } : { kind: 'json' };
  }
  const object: ObjectSchema = { kind: 'object', members };
  if (bases.length > 0) object.bases = bases.map(({ target }) => context.idOf(target));
  if (rest !== undefined) object.rest = rest;
  return object;
}
