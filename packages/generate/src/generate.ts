import type { Input } from './load/input.js';
import { select } from './model/select.js';
import { normalise } from './normalise/normalise.js';
import type { GenerateOptions } from './options.js';
import { print } from './print/print.js';
import { type Generated, GenerateError } from './report.js';

/** Runs the stages on what was loaded, and gives the module. */
export function generate({ description }: Input, options: GenerateOptions = {}): Generated {
  if (!description) throw new GenerateError('expected a description');
  const model = normalise(description, options);
  if (options.only) select(model, options.only);
  const { code } = print(model, options);
  return { code, schemaCount: model.schemas.size, operationCount: model.operations.length, notes: model.notes };
}
