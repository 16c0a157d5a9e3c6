import { inferModel } from './evidence/infer-schema.js';
import { weighEvidence } from './evidence/weigh-evidence.js';
import type { Input } from './load/input.js';
import { select } from './model/select.js';
import { normalise } from './normalise/normalise.js';
import type { GenerateOptions } from './options.js';
import { print } from './print/print.js';
import { type Generated, GenerateError } from './report.js';

/** Runs the stages on what was loaded, and gives the module. */
export function generate({ description, samples }: Input, options: GenerateOptions = {}): Generated {
  if (!description && samples.length === 0) throw new GenerateError('expected a description or samples');
  const model = description ? normalise(description, options) : inferModel(samples, options);
  if (description) weighEvidence(model, samples, options);
  if (options.only) select(model, options.only);
  const { code } = print(model, options);
  return { code, schemaCount: model.schemas.size, operationCount: model.operations.length, notes: model.notes };
}
