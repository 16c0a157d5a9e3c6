import { BadRequestException, HttpException } from '@nestjs/common';
import { json, type SerializationError } from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { jsonKindOf } from '@wireform/core/text';
import { badRequest } from './bad-request.js';
import type { ParameterReader } from './parameter-reader.js';
import type { Route } from './route.js';

/** A syntax error quotes the text, which it must not do if a model of the body has a secret. */
function hideSecrets(error: SerializationError, readers: readonly ParameterReader[]): SerializationError {
  const codecs = readers.map(({ codec }) => inspectCodec(codec, '@Body()'));
  const withSecret = codecs.find(({ contract }) => contract().keys.hasSecret);
  return withSecret ? finishError(error, withSecret.contract(), withSecret.settings) : error;
}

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
  const readers = route.readers.filter(({ parameter }) => parameter.part === 'body');
  if (readers.length === 0) throw platformException(error);
  if (bytes.length === 0) return;
  const result = route.application.models.serializer.safeParse(json(), bytes, { syntax: 'strict' });
  if (!result.ok) throw badRequest('body', hideSecrets(result.error, readers));
  // Fastify also refuses keys such as `__proto__`. Such a body must not reach the handler while the guards see none.
  const kind = jsonKindOf(result.value);
  if (kind === 'object' || kind === 'array') throw platformException(error);
}
