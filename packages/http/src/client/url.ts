import { ConfigurationError, type IssuePath } from '@wireform/core';
import { phrase } from '@wireform/core/extend';
import type { Field } from '../form/stringify-form.js';
import { refuseValue } from '../form/wire-text.js';
import type { Operation } from '../operation.js';

/** A client's `baseUrl`, cut where the path of an operation goes in. */
export interface BaseUrl {
  readonly start: string;
  readonly query: string;
}

const PLACEHOLDER = /\{(\+?)([^{}]+)\}/g;

/** Splits a URL or a template at its query, and drops its fragment, which is never sent. */
function splitAtQuery(url: string): [start: string, query: string] {
  const [, start = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  return [start, query];
}

/** Checks a `baseUrl`. The error does not quote it, since it may hold a key. */
export function parseBaseUrl(baseUrl: string | URL | undefined): BaseUrl {
  if (baseUrl === undefined) {
    throw new ConfigurationError("createClient(): expected a baseUrl, found undefined ('' is the origin of the page)");
  }
  let url = `${baseUrl}`;
  if (!/^$|^\/(?![/\\])/.test(url)) {
    const absolute = tryUrl(url);
    if (!absolute || !/^https?:$/.test(absolute.protocol)) {
      throw new ConfigurationError("createClient(): expected baseUrl to start with 'https://', 'http://' or one '/'");
    }
    if (absolute.username || absolute.password) {
      throw new ConfigurationError('createClient(): expected a baseUrl with no credentials (send them as a header)');
    }
    url = absolute.href;
  }
  const [start, query] = splitAtQuery(url);
  return { start, query };
}

function tryUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** The names of the placeholders in the path of a template, and in its query. */
export function placeholdersOf(template: string): [inPath: string[], inQuery: string[]] {
  const [path, query] = splitAtQuery(template);
  const namesIn = (part: string): string[] => [...part.matchAll(PLACEHOLDER)].map((match) => match[2] as string);
  return [namesIn(path), namesIn(query)];
}

/** Escapes a text, but for some characters that a URL allows as they are, and that some servers do not unescape. */
function escapeText(text: string, kept: RegExp): string {
  return encodeURIComponent(text).replace(kept, decodeURIComponent);
}

/** Refuses a segment that would make the URL name another resource. No escape helps: `%2e%2e` is `..` to `fetch`. */
function checkSegment(segment: string, path: IssuePath): void {
  if (/^(?:\.|%2e){0,2}$/i.test(segment)) refuseValue(path, phrase`expected a path segment other than "", "." or ".."`);
}

/** The path of a request. `textOf` gives the text for a placeholder. */
export function fillPath({ path: template, multiSegment }: Operation, textOf: (name: string) => string): string {
  const [path] = splitAtQuery(template);
  const segments = (path === '' || path.startsWith('/') ? path : `/${path}`).split('/').map((segment) => {
    let lastName: string | undefined;
    const filled = segment.replace(PLACEHOLDER, (_, plus: string, name: string, offset: number) => {
      lastName = name;
      if (!plus && !multiSegment?.includes(name)) return escapeText(textOf(name), /%2C|%3A|%40/g);
      // The id of an Azure resource starts with a slash, which the template has already.
      return escapeText(offset === 0 ? textOf(name).replace(/^\//, '') : textOf(name), /%2C|%3A|%40|%2F/g);
    });
    if (lastName !== undefined) for (const part of filled.split('/')) checkSegment(part, [lastName]);
    return filled;
  });
  return segments.join('/');
}

/** Puts the path of a request after the base, with one slash between them. */
export function joinPath({ start }: BaseUrl, path: string): string {
  return path === '' ? start || '/' : start.replace(/\/$/, '') + path;
}

function escapeInQuery(text: string): string {
  return escapeText(text, /%24|%2C/g);
}

/**
 * The query of a request: that of the base, that of the template, and then the fields. A placeholder in the template
 * takes its text from `params`, or else takes over the fields of its name. If it has no value, its pair is left out.
 */
export function fillQuery(
  base: BaseUrl,
  template: string,
  params: ReadonlyMap<string, string>,
  fields: readonly Field[],
): string {
  const [, placed] = placeholdersOf(template);
  const textsOf = (name: string): string[] => {
    const param = params.get(name);
    return param === undefined ? fields.flatMap(([key, value]) => (key === name ? `${value}` : [])) : [param];
  };
  const fixed = splitAtQuery(template)[1]
    .split('&')
    .flatMap((pair) => fillPair(pair, textsOf));
  const rest = fields.filter(([name]) => !placed.includes(name) || params.has(name));
  const pairs = [base.query, ...fixed, ...rest.map((field) => field.map((text) => escapeInQuery(`${text}`)).join('='))];
  const query = pairs.filter(Boolean).join('&');
  return query && `?${query}`;
}

/** A pair of a template's query, once for each value of its placeholders. Escaped values have no braces. */
function fillPair(pair: string, textsOf: (name: string) => string[]): string[] {
  const [match] = pair.matchAll(PLACEHOLDER);
  if (!match) return [pair];
  const filled = textsOf(match[2] as string).map((text) => pair.replace(match[0], () => escapeInQuery(text)));
  return filled.flatMap((one) => fillPair(one, textsOf));
}
