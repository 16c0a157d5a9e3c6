import {
  type Codec,
  ConfigurationError,
  decodeText,
  getOwn,
  inspectCodec,
  isCodec,
  parseExact,
  SerializationError,
} from '@wireform/core';
import type { FastifyBodyParser, FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { badRequest } from './bad-request.js';

/** JSON with a suffix, such as `application/merge-patch+json`. */
const SUFFIXED_JSON = /^application\/[\w.-]+\+json(?:;|$)/;

/** Decorates a scope that has the parser, and so the scopes inside it. */
const HAS_PARSER = /* @__PURE__ */ Symbol.for('wireform.fastify.parser');

/** The codec that a route has for this request's body, if it has one. */
function bodyCodec({ routeOptions, headers }: FastifyRequest): Codec | undefined {
  const schema = routeOptions.schema?.body;
  if (isCodec(schema)) return schema;
  const mediaType = (headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase();
  const held: unknown = Object(getOwn(Object(Object(schema).content), mediaType)).schema;
  return isCodec(held) ? held : undefined;
}

/** Parses a body with its numbers exact. Decoding is left to the validator, so that `preValidation` sees plain JSON. */
function parseBody(codec: Codec, bytes: Uint8Array): unknown {
  if (bytes.length === 0) return undefined;
  const { settings } = inspectCodec(codec, 'body');
  const plain = parseExact(decodeText(bytes, settings), settings);
  // From here on, Fastify does not tell null from no body at all.
  if (plain === null) codec.decode(null);
  return plain;
}

/** Parses JSON bodies for routes that have a codec for theirs, and leaves the others to Fastify's own parser. */
function bodyParser(app: FastifyInstance): FastifyBodyParser<Buffer> {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = app.initialConfig;
  const parseAsFastify = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning);
  return (request: FastifyRequest, bytes: Buffer, done: (error: Error | null, body?: unknown) => void): void => {
    const codec = bodyCodec(request);
    if (!codec) return void parseAsFastify(request, bytes.toString(), done);
    let body: unknown;
    try {
      body = parseBody(codec, bytes);
    } catch (error) {
      return void done(error instanceof SerializationError ? badRequest('body', error.issues) : (error as Error));
    }
    done(null, body);
  };
}

/** Gives a scope the parser, unless it has it already. An application's own parser is never replaced. */
export function addBodyParser(app: FastifyInstance): void {
  const isRepeat = app.hasDecorator(HAS_PARSER);
  const parser = bodyParser(app);
  for (const contentType of ['application/json', SUFFIXED_JSON]) {
    try {
      app.addContentTypeParser(contentType, { parseAs: 'buffer' }, parser);
    } catch (error) {
      if ((error as FastifyError).code !== 'FST_ERR_CTP_ALREADY_PRESENT') throw error;
      if (isRepeat) continue;
      throw new ConfigurationError(
        `wireform: this scope has another parser for ${contentType}: call removeContentTypeParser() before registering the plugin`,
      );
    }
  }
  if (!isRepeat) app.decorate(HAS_PARSER, true);
}
