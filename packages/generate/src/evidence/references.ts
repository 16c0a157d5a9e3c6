import type { JsonObject, JsonValue } from '@wireform/core';
import { isObject } from '../model/is-object.js';
import { isArray, isString } from './values.js';

function* objectsIn(value: JsonValue): Generator<JsonObject> {
  if (isObject(value)) yield value;
  if (isArray(value) || isObject(value)) for (const inner of Object.values(value)) yield* objectsIn(inner);
}

/**
 * Maps each `{ "$ref": … }` in some samples to the object that has that `$id`, as .NET's serializers write them when
 * they preserve references. Unless every other object has an `$id`, the map is empty, and `$ref` is a key like any other.
 */
export function referencesIn(samples: readonly JsonValue[]): Map<JsonObject, JsonObject> {
  const references = new Map<JsonObject, JsonObject>();
  for (const sample of samples) {
    const byId = new Map<JsonValue | undefined, JsonObject>();
    for (const object of objectsIn(sample)) {
      const target = Object.keys(object).length === 1 ? byId.get(object.$ref) : undefined;
      if (target) references.set(object, target);
      else if (isString(object.$id)) byId.set(object.$id, object);
      else return new Map();
    }
  }
  return references;
}
