import type { Sample } from '../load/input.js';
import type { Model, Operation } from '../model/model.js';
import { exportNames } from '../model/names.js';
import type { Schema } from '../model/schema.js';
import { GenerateError } from '../report.js';
import type { Matcher } from './match-value.js';

const SUGGESTED_NAMES = 5;

/** Finds the schema that a sample is a payload of, by the name that the user gave it. */
export class SampleTargets {
  readonly #matcher: Matcher;
  readonly #targets = new Map<string, Schema | Operation>();

  constructor(model: Model, matcher: Matcher) {
    this.#matcher = matcher;
    const names = exportNames(model);
    // A later entry replaces an earlier one, so the description's own names outrank those of the module.
    for (const [operation, name] of names.operations) this.#targets.set(name, operation);
    for (const { id, schema } of model.schemas.values()) this.#targets.set(names.schemas.get(id) ?? id, schema);
    for (const operation of model.operations) {
      this.#targets.set(`${operation.method} ${operation.path}`, operation);
      if (operation.id !== undefined) this.#targets.set(operation.id, operation);
    }
    for (const { id, schema } of model.schemas.values()) this.#targets.set(id, schema);
  }

  /** The name is that of a schema or an operation. After an operation's, `:404` or `:body` may say which payload it is. */
  schemaOf(sample: Sample): Schema {
    const full = sample.name ?? '';
    const [, name = full, part] = this.#targets.has(full) ? [] : (/^(.+):(\d\w\w|default|body)$/.exec(full) ?? []);
    const target = this.#targets.get(name);
    if (!target)
      throw new GenerateError(`--sample names no schema or operation: ${name}${this.#suggest(name)}`, sample.place);
    if ('kind' in target && part === undefined) return target;
    const schemas = 'kind' in target ? [] : payloadsOf(target, part);
    const ranked = schemas.map((schema) => ({
      schema,
      distance: schemas.length > 1 ? this.#matcher.distance(schema, sample.value) : 0,
    }));
    const [nearest] = ranked.sort((a, b) => a.distance - b.distance);
    if (nearest) return nearest.schema;
    const payload = part === 'body' ? 'request body' : `${part ?? 'successful'} response`;
    throw new GenerateError(
      `--sample ${full} has nothing to describe: ${name} declares no ${payload} in JSON`,
      sample.place,
    );
  }

  #suggest(name: string): string {
    const wanted = name.toLowerCase();
    const similar = [...this.#targets.keys()]
      .filter((known) => known.toLowerCase().includes(wanted) || wanted.includes(known.toLowerCase()))
      .sort((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length));
    return similar.length > 0 ? ` (similar names: ${similar.slice(0, SUGGESTED_NAMES).join(', ')})` : '';
  }
}

/** The schemas of an operation that a payload could belong to. A client looks for a status in the same order. */
function payloadsOf({ body, responses }: Operation, part: string | undefined): Schema[] {
  if (part === 'body') return body && body.schema.kind !== 'raw' ? [body.schema] : [];
  const patterns = part === undefined ? [/^2/] : [new RegExp(`^${part}$`, 'i'), new RegExp(`^${part[0]}XX$`, 'i')];
  const candidates = [...patterns, /^default$/].map((pattern) =>
    responses.filter(({ status }) => pattern.test(status)),
  );
  const declared = candidates.find((found) => found.length > 0) ?? [];
  const [first] = declared;
  // Many descriptions leave a body out. The sample shows that there is one.
  if (first && declared.every(({ schema }) => !schema)) first.schema = { kind: 'json' };
  return declared.flatMap(({ schema }) => (schema && schema.kind !== 'raw' ? [schema] : []));
}
