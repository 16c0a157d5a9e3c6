import type { Issue, IssuePath, SerializationError } from '@wireform/core';
import { itemError, type Place } from '../issues.js';
import type { UnreadItem } from '../options.js';

/** A bad item whose end is certain, so that reading can go on after it. */
export interface BadItem {
  readonly ok: false;
  readonly error: SerializationError;
  readonly item: UnreadItem;
}

/** What became of one item. */
export type Outcome<T> = { readonly ok: true; readonly value: T } | BadItem;

/** Reads the items of one format from a cursor. */
export interface ItemReader<T> {
  /** The path that has been reached. */
  readonly path: IssuePath;
  /** The next item, or undefined when the text so far has no more. Throws when the document cannot be read on. */
  next(): Outcome<T> | undefined;
}

/** Whether the codec refused a text for its size, and so without looking at it. */
export function isTooLarge(issues: readonly Issue[]): boolean {
  const [first] = issues;
  return first?.code === 'limit' && first.message.endsWith('limits.maxBytes)');
}

/** Describes the item at `path`, whose `text` begins at `start`. */
export function badItem(issues: readonly Issue[], path: IssuePath, start: Place, text: string): BadItem {
  // The caller may keep the text, and a slice would keep its whole piece alive.
  const copy = isTooLarge(issues) ? undefined : ` ${text}`.slice(1);
  const item = { index: path.at(-1) as number, line: start.line, text: copy };
  return { ok: false, error: itemError(issues, path, start), item };
}
