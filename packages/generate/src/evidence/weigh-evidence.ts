import type { Sample } from '../load/input.js';
import type { Example, Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { replaceSchema, resolve } from '../model/walk.js';
import type { GenerateOptions } from '../options.js';
import { GenerateError, type Note } from '../report.js';
import { inferSchema } from './infer-schema.js';
import { type Finding, Matcher, reads } from './match-value.js';
import { listLabels } from './note-guesses.js';
import { SampleTargets } from './sample-target.js';
import { labelsOf, wordsOfLabel } from './schema-labels.js';
import { groupBy } from './values.js';
import { weighScalars } from './weigh-scalars.js';
import { Widening } from './widen.js';

/** With this many responses in one envelope, the server is taken to wrap every list. */
const ENVELOPES_IN_A_HABIT = 3;

/** The findings that the lists which no payload shows would have, if the server wraps them as it does the others. */
function presumedEnvelopes(model: Model, findings: readonly Finding[], seen: ReadonlySet<Schema>): Finding[] {
  const lists = model.operations
    .flatMap(({ responses }) => responses.flatMap(({ schema }) => schema ?? []))
    .filter((schema) => resolve(model, schema).kind === 'array');
  const envelopes = findings
    .filter((finding) => finding.kind === 'envelope')
    .filter(({ schema }) => lists.includes(schema));
  const [commonest = []] = [...groupBy(envelopes, ({ key }) => key).values()].sort((a, b) => b.length - a.length);
  const count = new Set(commonest.map(({ schema }) => schema)).size;
  if (count < ENVELOPES_IN_A_HABIT || 2 * count < lists.filter((schema) => seen.has(schema)).length) return [];
  return lists
    .filter((schema) => !seen.has(schema))
    .flatMap((schema) => commonest.map((finding) => ({ ...finding, schema })));
}

/** Where the description says nothing of a whole response or body, its samples give the type. Returns those schemas. */
function inferUndescribed(model: Model, samples: readonly Example[], labels: ReadonlyMap<Schema, string>): Set<Schema> {
  const named = new Set([...model.schemas.values()].map(({ schema }) => schema));
  const undescribed = samples.filter(
    ({ schema }) => schema.kind === 'json' && !schema.overridden && !named.has(schema),
  );
  const bySchema = groupBy(undescribed, ({ schema }) => schema);
  for (const [schema, found] of bySchema) {
    const label = labels.get(schema) ?? '';
    const values = found.map(({ value }) => value);
    replaceSchema(schema, inferSchema(model, values, wordsOfLabel(label)));
    const message = `${label}: the description gives no type, so it is inferred from the samples`;
    model.notes.push({ kind: 'guess', message, place: found[0]?.place });
  }
  return new Set(bySchema.keys());
}

function noteWrongExamples(model: Model, wrong: readonly Finding[][], labels: ReadonlyMap<Schema, string>): void {
  const first = wrong[0]?.[0];
  if (!first) return;
  const subject = wrong.length === 1 ? 'An example contradicts' : `${wrong.length} examples contradict`;
  const message = `${subject} the description, first at ${labels.get(first.schema)}. No type is widened for an example; if it is a real payload, give it as a --sample`;
  model.notes.push({ kind: 'warning', message, place: first.place });
}

/**
 * Changes a model by what payloads show. Samples and the description's examples choose wire forms. Every sample must
 * read, so a schema widens where one contradicts it. An example may be wrong, so none widens a schema, and a strict
 * model ignores them.
 */
export function weighEvidence(model: Model, samples: readonly Sample[], options: GenerateOptions): void {
  const examples = options.strict ? [] : model.examples;
  if (samples.length + examples.length === 0) return;
  const matcher = new Matcher(model);
  const targets = new SampleTargets(model, matcher);
  const targeted = samples.map((sample) => ({ ...sample, schema: targets.schemaOf(sample) }));
  const labels = labelsOf(model);
  const inferred = options.strict ? new Set() : inferUndescribed(model, targeted, labels);
  const findingsOf = ({ schema, value, place }: Example): Finding[] => {
    const findings: Finding[] = [];
    if (!inferred.has(schema)) matcher.match(schema, value, place, (finding) => findings.push(finding));
    return findings;
  };
  const [inSamples, inExamples] = [targeted.flatMap(findingsOf), examples.map(findingsOf)];
  weighScalars(model, inSamples, inExamples.flat(), labels);

  const contradicts = (finding: Finding): boolean =>
    finding.kind === 'value' ? !reads(finding) : finding.kind !== 'unknown';
  const wrongExamples = inExamples.map((findings) =>
    findings.filter((one) => one.kind !== 'envelope' && contradicts(one)),
  );
  noteWrongExamples(
    model,
    wrongExamples.filter((findings) => findings.length > 0),
    labels,
  );

  // An envelope is a wire form, and no author would put one into an example by mistake.
  const contradictions = [
    ...inSamples.filter(contradicts),
    ...inExamples.flat().filter(({ kind }) => kind === 'envelope'),
  ];
  const presumed = options.strict
    ? []
    : presumedEnvelopes(model, contradictions, new Set([...targeted, ...examples].map(({ schema }) => schema)));
  const widen = (findings: readonly Finding[]): Note[] =>
    [...groupBy(findings, ({ schema }) => schema)].flatMap(([schema, found]) => {
      const label = labels.get(schema) ?? '';
      const refused = schema.overridden && found.find(({ kind }) => kind !== 'null' && kind !== 'missing');
      if (refused) throw new GenerateError(`the override of ${label} does not read this value`, refused.place);
      return new Widening(model, schema, label, options.keepUnknown ?? false).apply(found);
    });
  for (const note of widen(contradictions)) model.notes.push(note);
  if (widen(presumed).length > 0) {
    const lists = listLabels([...new Set(presumed.map(({ schema }) => labels.get(schema) ?? ''))]);
    model.notes.push({ kind: 'guess', message: `${lists}: also read in the envelope that the other lists have` });
  }
}
