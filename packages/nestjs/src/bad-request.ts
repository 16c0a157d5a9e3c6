import { BadRequestException } from '@nestjs/common';
import type { SerializationError } from '@wireform/core';
import type { RequestPart } from './nest-internals.js';

/** The exception for bad input. Its body is that of `ValidationPipe`, with the part and its issues added. */
export function badRequest(part: RequestPart, error: SerializationError): BadRequestException {
  // A cause is what a converter threw. It may hold private data, so it is not sent to the client.
  const issues = error.issues.map(({ cause: _, ...issue }) => issue);
  const message = issues.map((issue) => issue.message);
  return new BadRequestException({ statusCode: 400, error: 'Bad Request', message, part, issues }, { cause: error });
}
