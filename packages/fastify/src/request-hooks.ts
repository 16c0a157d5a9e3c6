import { isCodec } from '@wireform/core/contract';
import { mediaTypeOf } from '@wireform/http';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { unsupportedMediaType } from './bad-request.js';
import { bodyCodec, bodyContent, hasCodec } from './route-schema.js';

const FORM_MEDIA_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];

/** A validator is given the body without its request, so this is how it tells a form from JSON. */
const formBodies = /* @__PURE__ */ new WeakSet<object>();

/** Whether a value is the body of a request that was sent as a form. */
export function isFormBody(body: unknown): boolean {
  return typeof body === 'object' && body !== null && formBodies.has(body);
}

/** Carries a falsy value from a validator to the request, on a version of Fastify that would not assign it. */
export class FalsyValue {
  constructor(readonly value: unknown) {}
}

/** Whether this is Fastify 5.0 to 5.10, which keeps the wire value when a validator gives a falsy one. */
export function isOldFastify({ version }: FastifyInstance): boolean {
  const [major, minor] = version.split('.');
  return major === '5' && Number(minor) < 11;
}

function isForm(request: FastifyRequest): boolean {
  return FORM_MEDIA_TYPES.includes(mediaTypeOf(request.headers['content-type']));
}

/**
 * Passes the present value of a part of a request, and every later one, through a function. A hook alone would not
 * do, since Fastify has none that is sure to run directly before or after validation. For example,
 * `@fastify/multipart` sets the body in a `preValidation` hook, which may come after ours.
 */
function intercept(request: FastifyRequest, part: 'body' | 'params' | 'query', map: (value: unknown) => unknown): void {
  let current = map(request[part]);
  Object.defineProperty(request, part, {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(value: unknown) {
      current = map(value);
    },
  });
}

function unwrapFalsy(value: unknown): unknown {
  return value instanceof FalsyValue ? value.value : value;
}

function markFormBody(body: unknown): unknown {
  const value = unwrapFalsy(body);
  if (typeof value === 'object' && value !== null) formBodies.add(value);
  return value;
}

function prepareForOldFastify(request: FastifyRequest): void {
  const { body, params, querystring } = request.routeOptions.schema ?? {};
  if (body) intercept(request, 'body', unwrapFalsy);
  if (isCodec(params)) intercept(request, 'params', unwrapFalsy);
  if (isCodec(querystring)) intercept(request, 'query', unwrapFalsy);
  // Early versions look up `content` by the header as it was sent, so `application/json ;` would skip validation.
  const header = request.headers['content-type'];
  if (header !== undefined && bodyContent(request) && bodyCodec(request)) {
    request.raw.headers['content-type'] = header.replace(/^[^;]*/, mediaTypeOf);
  }
}

/** Adds the hooks that give the validators what they need to know of a request, and refuse forms that none reads. */
export function addRequestHooks(app: FastifyInstance): void {
  const isOld = isOldFastify(app);
  app.addHook('preValidation', (request, _reply, done) => {
    if (isOld) prepareForOldFastify(request);
    if (isForm(request) && bodyCodec(request)) intercept(request, 'body', markFormBody);
    done();
  });
  // Fastify skips validation for a media type that `content` does not list. Only now is it known whether a multipart
  // form has become the body, or is left for the handler to stream.
  app.addHook('preHandler', (request, _reply, done) => {
    const content = request.body !== undefined && isForm(request) && !bodyCodec(request) && bodyContent(request);
    done(content && hasCodec(content) ? unsupportedMediaType(content) : undefined);
  });
}
