import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { allSchemas } from '../model/walk.js';
import { describeForm, labelsOf } from './schema-labels.js';
import { groupBy } from './values.js';

/** The types that JSON itself has, so that choosing one is no guess. */
const PLAIN_TYPES = ['string', 'boolean', 'number', 'int'];
const LISTED_PLACES = 3;

function choiceOf(schema: Schema): string | undefined {
  if (schema.kind === 'record' && schema.values.kind !== 'json') return 'a dictionary';
  if (schema.kind === 'tuple') return 'a tuple';
  if (schema.kind === 'union') return 'a union';
  if (schema.kind === 'json') return 'any JSON, since the samples show no more';
  if (schema.kind !== 'scalar' || (PLAIN_TYPES.includes(schema.type) && !schema.converters)) return undefined;
  return describeForm(schema);
}

/** Lists some labels, and counts the others. */
export function listLabels(labels: readonly string[]): string {
  const more = labels.length - LISTED_PLACES;
  return labels.slice(0, LISTED_PLACES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Adds a note for each kind of choice that was made in a model from samples alone. */
export function noteGuesses(model: Model): void {
  const unclaimed = new Set([...allSchemas(model)].map((one) => one.kind === 'object' && one.unclaimedTag && one.rest));
  const chosen = [...labelsOf(model)].filter(([schema]) => !schema.overridden && !unclaimed.has(schema));
  for (const [choice, places] of groupBy(chosen, ([schema]) => choiceOf(schema))) {
    const labels = places.map(([, label]) => label);
    if (choice) model.notes.push({ kind: 'guess', message: `${listLabels(labels)}: read as ${choice}` });
  }
}
