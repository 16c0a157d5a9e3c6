import type { JsonValue } from '@wireform/core';
import type { Place } from './place.js';

/**
 * A value of the input, with its place. A number is a `RawNumber` whenever its double would print otherwise, as `1.50`
 * would, or lies beyond the safe integers; it is never a `bigint`. Values hold no cycles, but YAML aliases share objects.
 */
export interface Located<Value extends JsonValue = JsonValue> {
  readonly value: Value;
  readonly place: Place;
}

/** The kinds of description. Later versions of OpenAPI 3 count as 3.1. */
export type Dialect = 'swagger-2.0' | 'openapi-3.0' | 'openapi-3.1' | 'json-schema';

/** Why a `$ref` leads nowhere, as a clause for a warning. */
export interface Unresolved {
  readonly problem: string;
}

/** A description, with every file that it refers to already read. */
export interface Description {
  readonly dialect: Dialect;
  readonly root: Located<{ [key: string]: JsonValue }>;
  /**
   * Follows one `$ref` that stands at `from`. The target may be a `$ref` itself. Every spelling of one target gives the
   * same `Located` object, so it can be the key of a map.
   */
  resolve(ref: string, from: Place): Located | Unresolved;
}

/** One real payload. */
export interface Sample extends Located {
  /** The schema or operation that `--sample NAME=FILE` named. A sample with no description has none. */
  readonly name?: string;
}

/** All that the generator works from: a description, samples, or both. */
export interface Input {
  readonly description?: Description;
  readonly samples: readonly Sample[];
}
