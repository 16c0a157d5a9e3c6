import { type Codec, ConfigurationError, SerializationError } from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { decodeText, parseExact } from '@wireform/core/text';
import { mediaTypeOf } from '@wireform/http';
import type { FastifyBodyParser, FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { badRequest, unsupportedMediaType } from './bad-request.js';
import { checkPoisoning, mayBePoisoned, type PoisoningOptions } from './poisoning.js';
import { bodyCodec, bodyContent, hasCodec } from './route-schema.js';

/** Matches the media types that have the suffix `+json`, such as `application/merge-patch+json`. */
const SUFFIXED_JSON = /^application\/[\w.-]+\+json(?:;|$)/;

/** The decorator that marks a scope as having the parser. The scopes inside it inherit both. */
const HAS_PARSER = /* @__PURE__ */ Symbol.for('wireform.fastify.parser');

/**
 * The error for a JSON body whose media type its route does not list, which Fastify would pass on unvalidated. A route
 * with no codec keeps that behaviour for `application/json`, but not for the media types that only this plugin lets in.
 */
function checkMediaType(request: FastifyRequest): Error | undefined {
  const content = bodyContent(request);
  const mediaType = mediaTypeOf(request.headers['content-type']);
  if (!content || Object.hasOwn(content, mediaType)) return undefined;
  return hasCodec(content) || mediaType !== 'application/json' ? unsupportedMediaType(content) : undefined;
}

/** Parses a body with its numbers exact. Decoding is left to the validator, so that `preValidation` sees plain JSON. */
function parseBody(codec: Codec, bytes: Uint8Array, poisoning: PoisoningOptions): unknown {
  if (bytes.length === 0) return undefined;
  const { settings } = inspectCodec(codec, 'body');
  const text = decodeText(bytes, settings);
  const plain = parseExact(text, settings);
  const issue = mayBePoisoned(text) && checkPoisoning(plain, poisoning);
  if (issue) throw new SerializationError([issue]);
  // Fastify gives the validator null for a missing body too, so a JSON null that the codec refuses must fail here.
  if (plain === null) codec.decode(null);
  return plain;
}

/** Parses JSON bodies for routes that have a codec for theirs, and leaves the others to Fastify's own parser. */
function bodyParser(app: FastifyInstance): FastifyBodyParser<Buffer> {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = app.initialConfig;
  const defaultParser = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning);
  return (request: FastifyRequest, bytes: Buffer, done: (error: Error | null, body?: unknown) => void): void => {
    const unsupported = checkMediaType(request);
    if (unsupported) return void done(unsupported);
    const codec = bodyCodec(request);
    if (!codec) return void defaultParser(request, bytes.toString(), done);
    let body: unknown;
    try {
      body = parseBody(codec, bytes, { onProtoPoisoning, onConstructorPoisoning });
    } catch (thrown) {
      const { contract, settings } = inspectCodec(codec, 'body');
      const error = finishError(thrown, contract(), settings);
      return void done(error instanceof SerializationError ? badRequest('body', error.issues) : (error as Error));
    }
    done(null, body);
  };
}

/** Gives a scope the parser, unless it has it already. An application's own parser is never replaced. */
export function addBodyParser(app: FastifyInstance): void {
  const isRegistered = app.hasDecorator(HAS_PARSER);
  const parser = bodyParser(app);
  for (const contentType of ['application/json', SUFFIXED_JSON]) {
    try {
      app.addContentTypeParser(contentType, { parseAs: 'buffer' }, parser);
    } catch (error) {
      if ((error as FastifyError).code !== 'FST_ERR_CTP_ALREADY_PRESENT') throw error;
      if (isRegistered) continue;
      throw new ConfigurationError(
        `wireform: this scope has another parser for ${contentType}: call removeContentTypeParser() before registering the plugin`,
      );
    }
  }
  if (!isRegistered) app.decorate(HAS_PARSER, true);
}
