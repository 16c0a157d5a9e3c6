import type { Sample } from '../load/input.js';
import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { applyOverrides } from '../normalise/overrides.js';
import type { GenerateOptions } from '../options.js';
import { GenerateError } from '../report.js';
import { type Finding, Matcher, reads } from './match-value.js';
import { spellingThatReads } from './scalar-forms.js';
import { labelsOf } from './schema-labels.js';
import { groupBy } from './values.js';

/**
 * Applies the user's overrides to a model that was inferred from samples. An override names a type, and the samples
 * show how it is spelt and whether it may be null. A sample that it cannot read is an error.
 */
export function overrideInferred(
  model: Model,
  root: Schema,
  samples: readonly Sample[],
  options: GenerateOptions,
): void {
  applyOverrides({ model, options, overriddenFormats: new Set() });
  if (!options.members) return;
  const matcher = new Matcher(model);
  const findings: Finding[] = [];
  for (const { value, place } of samples) {
    matcher.match(root, value, place, (finding) => finding.schema.overridden && findings.push(finding));
  }
  for (const [schema, found] of groupBy(findings, (finding) => finding.schema)) {
    const present = found.filter(({ kind }) => kind !== 'null' && kind !== 'missing');
    if (found.some(({ kind }) => kind === 'null')) schema.nullable = true;
    const firstUnread = (): Finding | undefined => present.find((one) => one.kind !== 'value' || !reads(one));
    // An override such as `msDate` names a wire form too, which then stands. The one of a boolean is only a default.
    if (schema.kind === 'scalar' && (schema.type === 'boolean' || !schema.converters) && firstUnread()) {
      const values = present.map(({ value }) => value);
      schema.converters = spellingThatReads(schema.type, values)?.converters ?? schema.converters;
    }
    const unread = firstUnread();
    if (unread) {
      throw new GenerateError(`the override of ${labelsOf(model).get(schema)} does not read this value`, unread.place);
    }
  }
}
