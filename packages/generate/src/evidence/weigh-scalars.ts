import type { JsonValue } from '@wireform/core';
import type { Model } from '../model/model.js';
import type { EnumSchema, ScalarSchema, Schema } from '../model/schema.js';
import { allSchemas, descendantsOf } from '../model/walk.js';
import { chooseEnumForm } from './enum-values.js';
import type { Finding } from './match-value.js';
import { listLabels } from './note-guesses.js';
import { formKey, writtenBack } from './round-trip.js';
import { chooseScalarForm, suits } from './scalar-forms.js';
import { describeForm } from './schema-labels.js';
import { addTo, distinct, groupBy } from './values.js';

/** The types for which a server has one form throughout, since a setting of its serializer decides it. */
const HABIT_TYPES = ['date', 'instant', 'plainDate', 'duration', 'guid', 'number'];

function valuesBySchema(findings: readonly Finding[]): Map<ScalarSchema | EnumSchema, JsonValue[]> {
  const values = new Map<ScalarSchema | EnumSchema, JsonValue[]>();
  for (const finding of findings) if (finding.kind === 'value') addTo(values, finding.schema, finding.value);
  return new Map([...values].map(([schema, all]) => [schema, schema.kind === 'enum' ? all : distinct(all)]));
}

function parametersOf(model: Model): Set<Schema> {
  const lists = model.operations.flatMap(({ params, query, headers }) =>
    [params ?? [], query ?? [], headers ?? []].flat(),
  );
  return new Set(lists.flatMap((list) => [...descendantsOf(list)]));
}

/**
 * Where a third of the scalars that are described alike, and have evidence, turn out to have one other form, that form is
 * a habit of the server. The others then take it too, unless their own evidence speaks against it.
 */
function spreadHabits(
  model: Model,
  forms: Map<ScalarSchema, ScalarSchema>,
  seen: (schema: ScalarSchema) => JsonValue[],
): void {
  const parameters = parametersOf(model);
  const scalars = [...allSchemas(model)].filter(
    (schema): schema is ScalarSchema =>
      schema.kind === 'scalar' && HABIT_TYPES.includes(schema.type) && !schema.overridden && !parameters.has(schema),
  );
  for (const alike of groupBy(scalars, (schema) => `${formKey(schema)} ${schema.format}`).values()) {
    const changed = groupBy(
      alike.flatMap((schema) => forms.get(schema) ?? []),
      formKey,
    );
    const [commonest = []] = [...changed.values()].sort((a, b) => b.length - a.length);
    const [habit] = commonest;
    if (
      !habit ||
      commonest.length < 3 ||
      3 * commonest.length < alike.filter((schema) => seen(schema).length > 0).length
    )
      continue;
    for (const schema of alike) {
      const own = forms.get(schema) ?? schema;
      const agrees = (value: JsonValue): boolean =>
        suits(habit, value, model) || writtenBack(own, value, true) === undefined;
      if (!forms.has(schema) && seen(schema).every(agrees)) forms.set(schema, habit);
    }
  }
}

/** Gives each scalar and enum the wire form that its values in the samples and the examples show. */
export function weighScalars(
  model: Model,
  inSamples: readonly Finding[],
  inExamples: readonly Finding[],
  labels: ReadonlyMap<Schema, string>,
): void {
  const [sent, shown] = [valuesBySchema(inSamples), valuesBySchema(inExamples)];
  const seen = (schema: ScalarSchema | EnumSchema): JsonValue[] => [
    ...(sent.get(schema) ?? []),
    ...(shown.get(schema) ?? []),
  ];
  const forms = new Map<ScalarSchema, ScalarSchema>();
  const changes = new Map<string, Schema[]>();
  for (const schema of new Set([...sent.keys(), ...shown.keys()])) {
    if (schema.overridden) continue;
    if (schema.kind === 'enum') {
      // A real payload outweighs any number of examples.
      const change = chooseEnumForm(schema, sent.get(schema) ?? seen(schema));
      if (change) addTo(changes, `read as ${change}`, schema);
    } else {
      const form = chooseScalarForm(schema, { sent: sent.get(schema) ?? [], shown: shown.get(schema) ?? [] }, model);
      if (formKey(form) !== formKey(schema)) forms.set(schema, form);
    }
  }
  const widened = new Set<Schema>(
    [...forms.keys()].filter((schema) =>
      sent.get(schema)?.some((value) => writtenBack(schema, value, model.tolerant) === undefined),
    ),
  );
  if (model.tolerant) spreadHabits(model, forms, seen);
  for (const [schema, form] of forms) {
    addTo(changes, `described as ${describeForm(schema)}, read as ${describeForm(form)}`, schema);
    // The constraints of a string or a number do not apply to a date.
    if (schema.type !== form.type && !/int|number|decimal/.test(form.type)) delete schema.constraints;
    schema.type = form.type;
    schema.converters = [...(form.converters ?? [])];
  }
  for (const [change, schemas] of changes) {
    for (const [isWidened, group] of groupBy(schemas, (schema) => widened.has(schema))) {
      const message = `${listLabels(group.map((schema) => labels.get(schema) ?? ''))}: ${change}`;
      model.notes.push({ kind: isWidened ? 'widened' : 'guess', message, place: group[0]?.place });
    }
  }
}
