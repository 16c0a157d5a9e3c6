import { SerializationError } from '@wireform/core';
import { mediaTypeOf } from '@wireform/http';
import type { FastifyInstance, FastifyReply, FastifySerializerCompiler } from 'fastify';
import { isOldFastify } from './request-hooks.js';
import { requireCodec } from './route-schema.js';

/** The functions that `compileSerializer` has made. A route with a compiler of its own has others. */
const codecSerializers = /* @__PURE__ */ new WeakSet<object>();

function serverError(message: string, options?: ErrorOptions): Error {
  return Object.assign(new Error(message, options), { statusCode: 500 });
}

/** Makes the function that writes a response with its codec. */
export const compileSerializer: FastifySerializerCompiler<unknown> = ({ schema, httpStatus }) => {
  const codec = requireCodec(schema, `response ${httpStatus}`);
  const serialize = (value: unknown): string => {
    try {
      return codec.stringify(value);
    } catch (cause) {
      if (!(cause instanceof SerializationError)) throw cause;
      // Fastify sends the message to the client, and the issues quote values, so they go only to the log, in `cause`.
      throw serverError('the response does not fit its codec', { cause });
    }
  };
  codecSerializers.add(serialize);
  return serialize;
};

/** The media types that have a codec for the status of a reply. It is empty unless the status has a `content`. */
function listedMediaTypes(reply: FastifyReply): string[] {
  const status = `${reply.statusCode}`;
  // For a status with a `content`, Fastify gives an object that has a function for each media type.
  const found: unknown =
    reply.getSerializationFunction(status) ??
    reply.getSerializationFunction(`${status[0]}xx`) ??
    reply.getSerializationFunction('default');
  if (typeof found !== 'object' || found === null) return [];
  return Object.entries(found).flatMap(([mediaType, serialize]) => (codecSerializers.has(serialize) ? mediaType : []));
}

/**
 * Makes sure that a codec writes the reply where its status has one for each media type. For a JSON media type that
 * is not listed, Fastify would use `JSON.stringify`, and so send the members that must never be written.
 */
function settleMediaType(reply: FastifyReply, isOld: boolean): Error | undefined {
  const listed = listedMediaTypes(reply);
  if (listed.length === 0 || listed.includes('*/*')) return undefined;
  const header = `${reply.getHeader('content-type')}`;
  const mediaType = mediaTypeOf(header);
  if (listed.includes(mediaType)) {
    // Early versions of Fastify look up the header as it was spelt.
    if (isOld) reply.type(header.replace(/^[^;]*/, mediaType));
    return undefined;
  }
  // Any other media type gets here only with a serializer that the handler has set itself.
  if (!mediaType.includes('json')) return undefined;
  const [only, ...others] = listed.filter((type) => type.includes('json') && type === mediaTypeOf(type));
  if (only === undefined || others.length > 0) {
    return serverError(`the response has no codec for ${mediaType}: call reply.type() with ${listed.join(' or ')}`);
  }
  reply.type(`${only}; charset=utf-8`);
  return undefined;
}

/** Adds the hook that keeps a reply from bypassing the codecs of its status. */
export function addResponseHook(app: FastifyInstance): void {
  const isOld = isOldFastify(app);
  app.addHook('preSerialization', (_request, reply, payload, done) => {
    const error = settleMediaType(reply, isOld);
    if (error) done(error);
    else done(null, payload);
  });
}
