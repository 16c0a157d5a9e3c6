// A result is written in two steps. The innermost interceptor gives it its wire form, so that no interceptor of the
// application, such as `ClassSerializerInterceptor`, can copy a member that the model hides. The outermost one makes
// the text, so that no interceptor which wraps the result can encode it a second time.
import { type ExecutionContext, HttpException, type MessageEvent, type NestInterceptor } from '@nestjs/common';
import { catchError, isObservable, map, type Observable } from 'rxjs';
import { declaredResponses } from './declared-responses.js';
import { type Exchange, exchangeOf, requireRoute, routeIn, routeOfRequest } from './exchange.js';
import type { Shortcut } from './nest-internals.js';
import { isStreamOrBytes } from './replace-values.js';
import type { Route } from './route.js';
import { encodeResult, stringifyResult } from './write-result.js';

/** What Express's and Fastify's responses have in common. */
interface HttpResponse {
  readonly statusCode: number;
  getHeader(name: string): unknown;
}

const IS_ENCODING = /* @__PURE__ */ Symbol.for('wireform.nestjs.encoding');

/** NestJS 12 sends each object that an async generator yields as a line of JSON. */
function encodeStream(route: Route, stream: unknown): unknown {
  if (Object.prototype.toString.call(stream) !== '[object AsyncGenerator]') return stream;
  const codec = route.responses.get(undefined);
  return (async function* () {
    for await (const item of stream as AsyncIterable<unknown>) yield encodeResult(route, item, codec);
  })();
}

function encodeEvent(route: Route, event: unknown): unknown {
  const codec = route.responses.get(undefined);
  const { data } = Object(event) as Partial<MessageEvent>;
  if (data === undefined) return event;
  const text = stringifyResult(route, data, codec);
  return text === undefined ? event : { ...(event as MessageEvent), data: text };
}

function encode(route: Route, exchange: Exchange, response: HttpResponse, result: unknown): unknown {
  if (route.resultUse === 'events') return encodeEvent(route, result);
  if (isStreamOrBytes(result)) return encodeStream(route, result);
  const codec = route.codecForResult(response.statusCode, result);
  const value = encodeResult(route, result, codec);
  if (codec || value !== result) exchange.encoded = { value };
  return value;
}

/** The innermost interceptor. Handlers share it among applications, so it finds its route through the request. */
export const ENCODING_INTERCEPTOR: NestInterceptor & { readonly [IS_ENCODING]: true } = {
  [IS_ENCODING]: true,
  intercept(context, next) {
    const needsModule = context.getType() === 'http' && declaredResponses(context.getHandler()).size > 0;
    const route = needsModule ? requireRoute(context) : routeIn(context);
    if (!route || route.writesDirectly || route.resultUse === 'none') return next.handle();
    const exchange = exchangeOf(context.getArgByIndex(0));
    return next.handle().pipe(map((result) => encode(route, exchange, context.getArgByIndex(1), result)));
  },
};

/** Whether an interceptor is the innermost one, of this build or the other. */
export function isEncodingInterceptor(interceptor: unknown): boolean {
  return IS_ENCODING in Object(interceptor);
}

function send(route: Route, { encoded }: Exchange, response: HttpResponse, result: unknown): unknown {
  if (route.resultUse === 'none') return result;
  if (route.resultUse === 'events') return route.writesDirectly ? encodeEvent(route, result) : result;
  if (isStreamOrBytes(result)) return route.writesDirectly ? encodeStream(route, result) : result;
  // An interceptor has made text of the result, such as CSV.
  if (typeof result === 'string' && encoded && encoded.value !== result) return result;
  const status = response.statusCode;
  const text = route.writesDirectly
    ? stringifyResult(route, result, route.codecForResult(status, result))
    : stringifyResult(route, result, undefined, route.codecFor(status) !== undefined || encoded !== undefined);
  if (text === undefined) return result;
  if (response.getHeader('content-type') === undefined) {
    route.application.adapter.setHeader(response, 'content-type', 'application/json; charset=utf-8');
  }
  return text;
}

/** Exception filters send what `getResponse` gives, so the instances in it get their wire form. */
function encodeException(route: Route, error: unknown): never {
  if (error instanceof HttpException) {
    const body = error.getResponse();
    const encoded = encodeResult(route, body) as typeof body;
    if (encoded !== body) error.getResponse = () => encoded;
  }
  throw error;
}

function setStatus(route: Route, response: HttpResponse): void {
  if (route.status !== route.usualStatus) route.application.adapter.status(response, route.status);
}

function sendEach(route: Route, exchange: Exchange, response: HttpResponse, results: Observable<unknown>) {
  return results.pipe(
    catchError((error) => encodeException(route, error)),
    map((result) => send(route, exchange, response, result)),
  );
}

/** The outermost interceptor. The module's guard has found the route by now. */
export const SENDING_INTERCEPTOR: NestInterceptor = {
  intercept(context: ExecutionContext, next) {
    const route = routeIn(context);
    if (!route) return next.handle();
    const response: HttpResponse = context.getArgByIndex(1);
    setStatus(route, response);
    return sendEach(route, exchangeOf(context.getArgByIndex(0)), response, next.handle());
  },
};

/** Does the work of the outermost interceptor at less cost, on a route that has no interceptor of the application's. */
export const sendDirectly: Shortcut = (interceptors, args, callHandler) => {
  const [request, response] = args as [object, HttpResponse];
  const route = routeOfRequest(request);
  if (!route?.writesDirectly || route.resultUse === 'events') return undefined;
  const isOwn = (interceptor: unknown) => interceptor === SENDING_INTERCEPTOR || isEncodingInterceptor(interceptor);
  if (interceptors[0] !== SENDING_INTERCEPTOR || !interceptors.every(isOwn)) return undefined;
  const exchange = exchangeOf(request);
  setStatus(route, response);
  return callHandler().then(
    (result) =>
      isObservable(result) ? sendEach(route, exchange, response, result) : send(route, exchange, response, result),
    (error) => encodeException(route, error),
  );
};
