import { type Codec, type ReportedIssue, type Result, SerializationError } from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { type ArrayStyle, FormTextConverter } from './form-text.js';
import { nestFields } from './nest-fields.js';

/** Reads the fields of a form, a query, a path or headers: an object of texts, with an array for a repeated name. */
export type FormReader<T> = (fields: unknown) => Result<T, ReportedIssue>;

/** The result for an error that was thrown outside a codec, with secrets hidden as the codec would hide them. */
export function failure(codec: Codec, thrown: unknown): Result<never, ReportedIssue> {
  const { contract, settings } = inspectCodec(codec, 'form');
  const error = finishError(thrown, contract(), settings);
  if (error instanceof SerializationError) return { ok: false, error, issues: error.issues };
  throw error;
}

/**
 * Makes the reader of form text for a codec. With `'repeat'`, the style of queries and forms, a name may also lead into
 * a member, as `a[b]`, `a.b` and `a[0]` do. Fields that a framework has already nested are read as they are.
 */
export function createFormReader<T>(codec: Codec<T>, arrayStyle: ArrayStyle): FormReader<T> {
  const internals = inspectCodec(codec, 'form');
  const converter = new FormTextConverter(internals, arrayStyle);
  return (given) => {
    let fields = given;
    try {
      if (arrayStyle === 'repeat') fields = nestFields(internals.contract().node, given, internals.settings.limits);
    } catch (thrown) {
      return failure(codec, thrown);
    }
    return codec.safeDecode(converter.toJson(fields));
  };
}
