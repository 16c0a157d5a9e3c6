import { type Codec, type ReportedIssue, type Result, SerializationError } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { createIssue, foundPhrase, phrase } from '@wireform/core/extend';
import { decodeText, type TextSettings } from '@wireform/core/text';
import { isBlob } from '../body-types.js';
import { createFormReader, type FormReader, failure } from './form-reader.js';

/** A query string, with or without its `?`, or the fields of a form. */
export type FormInput = string | URLSearchParams | FormData;

const readers = /* @__PURE__ */ new WeakMap<Codec, FormReader<unknown>>();

/** Decodes as `URLSearchParams` does, but refuses the bytes for which that would put U+FFFD. */
function percentDecode(text: string, path: readonly string[]): string {
  try {
    return text
      .replaceAll('+', ' ')
      .replace(/%[89a-f][\da-f](?:%[89ab][\da-f]){0,3}|%[0-7][\da-f]/gi, decodeURIComponent);
  } catch {
    throw new SerializationError([createIssue('encoding', path, phrase`the bytes are not valid ${'utf-8'}`)]);
  }
}

function splitQuery(query: string): [string, string][] {
  const pairs = query.replace(/^\?/, '').split('&').filter(Boolean);
  return pairs.map((pair) => {
    const end = `${pair}=`.indexOf('=');
    const name = percentDecode(pair.slice(0, end), []);
    return [name, percentDecode(pair.slice(end + 1), [name])];
  });
}

function entriesOf(input: FormInput, settings: TextSettings): Iterable<[string, unknown]> {
  if (typeof input === 'string') return splitQuery(decodeText(input, settings));
  if (typeof Object(input).getAll === 'function') return input;
  const reason = foundPhrase(phrase`expected a query string, URLSearchParams or FormData`, input);
  throw new SerializationError([createIssue('type', [], reason)]);
}

/** A browser sends an empty file with no name for a file input in which nothing was chosen. */
function isUnchosenFile(value: unknown): boolean {
  return isBlob(value) && value.size === 0 && (value as File).name === '';
}

function groupByName(entries: Iterable<[string, unknown]>): Record<string, unknown> {
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of entries) {
    if (isUnchosenFile(value)) continue;
    const group = groups.get(name);
    if (group) group.push(value);
    else groups.set(name, [value]);
  }
  return Object.fromEntries([...groups].map(([name, group]) => [name, group.length === 1 ? group[0] : group]));
}

/** As `parseForm`, with bad input as a result. */
export function safeParseForm<T>(codec: Codec<T>, input: FormInput): Result<T, ReportedIssue> {
  const { settings } = inspectCodec(codec, 'parseForm()');
  const read = readers.get(codec) ?? createFormReader(codec, 'repeat');
  readers.set(codec, read);
  let fields: unknown;
  try {
    fields = groupByName(entriesOf(input, settings));
  } catch (thrown) {
    return failure(codec, thrown);
  }
  // The reader was made for this codec.
  return read(fields) as Result<T, ReportedIssue>;
}

/**
 * Reads a query string, `URLSearchParams` or `FormData`. The type decides what each text means, and no digit is lost.
 *
 * @example
 * parseForm(json.codec(t.object({ ids: t.array(t.bigint()) })), '?ids=1&ids=2'); // { ids: [1n, 2n] }
 */
export function parseForm<T>(codec: Codec<T>, input: FormInput): T {
  const result = safeParseForm(codec, input);
  if (result.ok) return result.value;
  throw result.error;
}
