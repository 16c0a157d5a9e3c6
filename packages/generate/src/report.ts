import { formatPlace, type Place } from './load/place.js';

/** A fault that the user can mend, and that ends the run. The command prints its message with no stack. */
export class GenerateError extends Error {
  override readonly name: string = 'GenerateError';
  /** The message without its place. */
  readonly detail: string;
  readonly place: Place | undefined;

  constructor(detail: string, place?: Place) {
    super(place ? `${formatPlace(place)}: ${detail}` : detail);
    this.detail = detail;
    this.place = place;
  }
}

/** Something that the user should know about the output. */
export interface Note {
  /**
   * A `warning` is about what could not be expressed. `widened` says that a sample contradicts the description, and
   * `guess` that the evidence chose a wire form.
   */
  readonly kind: 'warning' | 'widened' | 'guess';
  readonly message: string;
  readonly place?: Place;
}

/** What the stages give back together. */
export interface Generated {
  /** The module's source, without the first line that marks it as generated. The command adds that. */
  readonly code: string;
  readonly schemaCount: number;
  readonly operationCount: number;
  readonly notes: readonly Note[];
}
