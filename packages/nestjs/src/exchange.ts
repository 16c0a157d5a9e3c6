import type { ExecutionContext } from '@nestjs/common';
import { ConfigurationError } from '@wireform/core';
import type { Route } from './route.js';

/** What Express's and Fastify's requests have in common. */
export interface HttpRequest {
  readonly headers: Readonly<Record<string, unknown>>;
  readonly body?: unknown;
  readonly query?: unknown;
  readonly params?: unknown;
}

/** What the module knows of one request and its response. Each step of the request adds to it. */
export interface Exchange {
  /** The bytes of the body. */
  bytes?: Uint8Array;
  /** Why the platform's parser refused those bytes. */
  syntaxError?: Error;
  route?: Route;
  /** The handler's result in its wire form, if the encoding interceptor has found a model for it or in it. */
  encoded?: { readonly value: unknown };
}

const EXCHANGE = /* @__PURE__ */ Symbol.for('wireform.nestjs.exchange');

/** The state of a request. It is kept on the request, so that the ESM and CJS builds share it. */
export function exchangeOf(request: object): Exchange {
  const holder = request as { [EXCHANGE]?: Exchange };
  holder[EXCHANGE] ??= {};
  return holder[EXCHANGE];
}

/** The route that the module's guard has found for a request. */
export function routeOfRequest(request: unknown): Route | undefined {
  return Object(request)[EXCHANGE]?.route;
}

/** The route that serves a request. There is none for a message, an event or a GraphQL field. */
export function routeIn(context: ExecutionContext): Route | undefined {
  return context.getType() === 'http' ? routeOfRequest(context.getArgByIndex(0)) : undefined;
}

/** The route of a handler that cannot work without the module. */
export function requireRoute(context: ExecutionContext): Route {
  const route = routeIn(context);
  if (route) return route;
  const name = `${context.getClass().name}.${context.getHandler().name}`;
  throw new ConfigurationError(
    `${name}: has a wireform model, so the application must import WireformModule.forRoot()`,
  );
}
