import type { JsonObject } from '@wireform/core';
import { jsonKindOf } from '@wireform/core/text';

/** Whether a value of a description or a sample is a JSON object, and no array or exact number. */
export function isObject(value: unknown): value is JsonObject {
  return jsonKindOf(value) === 'object';
}
