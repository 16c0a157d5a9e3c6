import type { Type } from '@wireform/core';

/** The types that a handler's `@Returns` decorators name, by status. The key of one that gives no status is undefined. */
type DeclaredResponses = ReadonlyMap<number | undefined, Type>;

const RESPONSES = 'wireform:responses';

/** What the `@Returns` decorators of a method say, from the top one down. */
export function declaredResponses(method: object): DeclaredResponses {
  return Reflect.getMetadata(RESPONSES, method) ?? new Map();
}

/** Records one `@Returns`. Decorators run from the bottom up, so it goes before those that are there. */
export function declareResponse(method: object, status: number | undefined, type: Type): void {
  Reflect.defineMetadata(RESPONSES, new Map([[status, type], ...declaredResponses(method)]), method);
}
