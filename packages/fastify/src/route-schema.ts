import { type Codec, ConfigurationError } from '@wireform/core';
import { isCodec } from '@wireform/core/contract';
import { withFound } from '@wireform/core/extend';
import { getOwn, isPlainObject } from '@wireform/core/text';
import { mediaTypeOf } from '@wireform/http';
import type { FastifyRequest } from 'fastify';

/** Checks that a part of a route's schema is a codec. */
export function requireCodec(schema: unknown, part: string): Codec {
  if (isCodec(schema)) return schema;
  const hint = 'serializer.codec(Type) makes one, and fromTypeBox() makes a type of a JSON Schema';
  throw new ConfigurationError(withFound(`${part}: expected a codec`, schema, hint));
}

/** The `content` of a route's body schema, if the route has a schema for each media type. */
export function bodyContent(request: FastifyRequest): Record<string, unknown> | undefined {
  const content: unknown = Object(request.routeOptions.schema?.body).content;
  return isPlainObject(content) ? content : undefined;
}

/** Whether any media type in a `content` has a codec. A route with its own validator compiler may have none. */
export function hasCodec(content: Record<string, unknown>): boolean {
  return Object.values(content).some((media) => isCodec(Object(media).schema));
}

/** The codec that a route has for this request's body, if it has one. */
export function bodyCodec(request: FastifyRequest): Codec | undefined {
  const schema = request.routeOptions.schema?.body;
  if (isCodec(schema)) return schema;
  const media = getOwn(bodyContent(request) ?? {}, mediaTypeOf(request.headers['content-type']));
  const mediaSchema: unknown = Object(media).schema;
  return isCodec(mediaSchema) ? mediaSchema : undefined;
}
