import { BadRequestException, HttpException } from '@nestjs/common';
import { json } from '@wireform/core';
import { jsonKindOf } from '@wireform/core/text';
import { badRequest } from './bad-request.js';
import type { Route } from './route.js';

/** The exception into which NestJS turns the error of a platform's parser. */
function platformException(error: Error): HttpException {
  return error.name === 'SyntaxError'
    ? new BadRequestException(error.message, { cause: error, description: 'Bad Request' })
    : new HttpException(error.message, 400, { cause: error });
}

/**
 * Settles a body that the platform's parser has refused, now that its route is known. A route with no model for its
 * body gets the platform's error. One with a model gets issues, and may have an empty body or a lone scalar, which the
 * platforms refuse although they may be valid.
 */
export function settleSyntaxError(route: Route, bytes: Uint8Array, error: Error): void {
  if (!route.readers.some(({ parameter }) => parameter.part === 'body')) throw platformException(error);
  if (bytes.length === 0) return;
  const result = route.application.models.serializer.safeParse(json(), bytes, { syntax: 'strict' });
  if (!result.ok) throw badRequest('body', result.error);
  // Fastify also refuses keys such as `__proto__`. Such a body must not reach the handler while the guards see none.
  const kind = jsonKindOf(result.value);
  if (kind === 'object' || kind === 'array') throw platformException(error);
}
