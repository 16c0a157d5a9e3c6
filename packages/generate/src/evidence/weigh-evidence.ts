import type { Sample } from '../load/input.js';
import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { resolve } from '../model/walk.js';
import type { GenerateOptions } from '../options.js';
import { GenerateError } from '../report.js';
import { type Finding, Matcher } from './match-value.js';
import { SampleTargets } from './sample-target.js';
import { labelsOf } from './schema-labels.js';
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
  const payloads = [...samples.map((sample) => ({ ...sample, schema: targets.schemaOf(sample) })), ...examples];
  const found = payloads.map(({ schema, value, place }) => {
    const findings: Finding[] = [];
    matcher.match(schema, value, place, (finding) => findings.push(finding));
    return findings;
  });
  const [inSamples, inExamples] = [found.slice(0, samples.length).flat(), found.slice(samples.length)];
  const labels = labelsOf(model);
  weighScalars(model, inSamples, inExamples.flat(), labels);

  const contradicts = (finding: Finding): boolean =>
    finding.kind === 'value' ? !matcher.reads(finding.schema, finding.value) : finding.kind !== 'unknown';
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
    : presumedEnvelopes(model, contradictions, new Set(payloads.map(({ schema }) => schema)));
  for (const [schema, findings] of groupBy([...contradictions, ...presumed], (finding) => finding.schema)) {
    const label = labels.get(schema) ?? '';
    const refused = schema.overridden && findings.find(({ kind }) => kind !== 'null' && kind !== 'missing');
    if (refused)
      throw new GenerateError(`the override of ${label} does not read this value of a sample`, refused.place);
    const noteCount = model.notes.length;
    new Widening(model, schema, label, options.keepUnknown ?? false).apply(findings);
    if (presumed.includes(findings[0] as Finding)) {
      const message = `${label}: also read in the envelope that the other lists have`;
      model.notes.splice(noteCount, Number.POSITIVE_INFINITY, { kind: 'guess', message, place: schema.place });
    }
  }
}
