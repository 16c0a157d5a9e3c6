import type { SerializationError } from '@wireform/core';

/** Marks an error as the client's fault. NestJS and Express answer with an error's `statusCode`, and else with 500. */
export function asBadRequest(error: SerializationError): SerializationError {
  return Object.assign(error, { statusCode: 400 });
}
