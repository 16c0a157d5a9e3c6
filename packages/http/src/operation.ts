import { ConfigurationError, type TypeLike } from '@wireform/core';
import { checkOptions, toType, withFound } from '@wireform/core/extend';

type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS';

/** The keys of `responses` that stand for a hundred statuses each. */
export type StatusRange = `${1 | 2 | 3 | 4 | 5}XX`;

/** What one request to an API holds, and what its responses hold. */
export interface Operation {
  /** The method, in upper case. */
  readonly method: Method | (string & {});
  /** What follows the client's `baseUrl`, as in `/orders/{id}`. The value of a `{+name}` may have several segments. */
  readonly path: string;
  /** The placeholders of the path that count as `{+name}`, for a path that must keep its description's spelling. */
  readonly multiSegment?: readonly string[];
  /** An object with a member for each placeholder of the path. */
  readonly params?: TypeLike;
  /** An object whose members are the fields of the query. */
  readonly query?: TypeLike;
  /** An object whose members are headers. */
  readonly headers?: TypeLike;
  /** The body. It is JSON, unless it is a `blob()` or a `text()`, or `contentType` is that of a form. */
  readonly body?: TypeLike;
  /** The media type of the body, such as `'application/json-patch+json'` or `'multipart/form-data'`. */
  readonly contentType?: string;
  /** How the query and a form name a nested member: `a[b]`, the default, or `a.b`. */
  readonly nesting?: 'brackets' | 'dots';
  /** The type of the body for each status, or null where there is no body to read. */
  readonly responses: { readonly [Status in number | StatusRange | 'default']?: TypeLike | null };
}

/** The parts of a request that have a type. */
export const REQUEST_PARTS = ['params', 'query', 'headers', 'body'] as const;

/** One of the {@link REQUEST_PARTS}. */
export type RequestPart = (typeof REQUEST_PARTS)[number];

/** How errors name an operation. The template holds no value, so it holds no credential. */
export function nameOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}

/** Refuses what is no operation. Whether its types resolve, and fit its path, depends on the client's serializer. */
export function checkOperation(given: Operation): void {
  const type = ['<object>', '<function>'];
  checkOptions('operation()', given, {
    method: ['<string>'],
    path: ['<string>'],
    multiSegment: ['<array>'],
    params: type,
    query: type,
    headers: type,
    body: type,
    contentType: ['<string>'],
    nesting: ['brackets', 'dots'],
    responses: ['<object>'],
  });
  const refuse = (owner: string, expected: string, found: unknown): never => {
    throw new ConfigurationError(withFound(`${owner}: expected ${expected}`, found));
  };
  if (!/^[A-Z][A-Z_-]*$/.test(given.method)) refuse('operation()', "a method such as 'GET'", given.method);
  if (given.path === undefined) refuse('operation()', 'a path', given.path);
  const name = nameOf(given);
  if (!given.responses) refuse(name, 'responses', given.responses);
  if (!/^[\w.+*-]+\/[ -~]+$/.test(given.contentType ?? 'a/b')) refuse(name, 'a media type', given.contentType);
  const stray = given.multiSegment?.find((placeholder) => !given.path.includes(`{${placeholder}}`));
  if (stray !== undefined) refuse(name, 'multiSegment to name placeholders of the path', stray);
  // A key that is there with no type is what a circular import leaves behind.
  for (const part of REQUEST_PARTS) if (part in given) toType(given[part] as TypeLike, `${name}: ${part}`);
  for (const [status, body] of Object.entries(given.responses)) {
    if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status)) refuse(name, "a status such as 200, '4XX' or default", status);
    if (body !== null) toType(body as TypeLike, `${name}: response ${status}`);
  }
}

/**
 * Describes an operation of an API, as frozen data that any client can run.
 *
 * @example
 * const getOrder = operation({
 *   method: 'GET',
 *   path: '/orders/{id}',
 *   params: t.object({ id: t.bigint() }),
 *   responses: { 200: Order, 404: Problem },
 * });
 */
export function operation<const Given extends Operation>(
  definition: Given & { readonly [Key in Exclude<keyof Given, keyof Operation>]: never },
): Given {
  checkOperation(definition);
  const { responses, multiSegment } = definition;
  return Object.freeze({
    ...definition,
    ...(multiSegment && { multiSegment: Object.freeze([...multiSegment]) }),
    responses: Object.freeze({ ...responses }),
  }) as Given;
}
