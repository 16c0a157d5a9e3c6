import type { IssuePath } from '@wireform/core';
import { brandClass, formatPath } from '@wireform/core/extend';

/**
 * The kind of fault that a {@link PathError} reports.
 *
 * - `'syntax'`: the path is malformed, or has a wildcard where none works.
 * - `'missing'`: `get` found nothing.
 * - `'ambiguous'`: several keys match by case, and none exactly.
 * - `'type'`: a value cannot hold the segment, or is of a kind that the function does not take.
 * - `'conflict'`: two flat keys, or two keys of a Map, claim one place.
 * - `'limit'`: one call would pad arrays with more than 100,000 nulls.
 * - `'cycle'`: a value contains itself.
 * - `'depth'`: there are more than 1,000 levels or segments, or more than a document's `limits.maxDepth`.
 */
export type PathErrorCode = 'syntax' | 'missing' | 'ambiguous' | 'type' | 'conflict' | 'limit' | 'cycle' | 'depth';

const KEYS_SHOWN = 24;

/** A path is malformed, or does not fit the value that it was applied to. */
export class PathError extends Error {
  override readonly name: string = 'PathError';
  /** The kind of fault. */
  readonly code: PathErrorCode;
  /** The keys and indices up to and including the segment at fault. Empty for a malformed path. */
  readonly path: IssuePath;

  constructor(code: PathErrorCode, path: IssuePath, message: string) {
    super(message);
    this.code = code;
    this.path = path;
    // Until its stack is first read, V8 keeps the receiver of every frame, and with it the whole document.
    void this.stack;
  }
}

brandClass(PathError, Symbol.for('wireform.PathError'));

/** Makes an error whose message is the place, then the reason. */
export function errorAt(code: PathErrorCode, path: IssuePath, reason: string): PathError {
  const place =
    path.length > KEYS_SHOWN
      ? `${formatPath(path.slice(0, KEYS_SHOWN / 2))} … ${formatPath(path.slice(-KEYS_SHOWN / 2)).slice(1)}`
      : formatPath(path);
  return new PathError(code, [...path], `${place}: ${reason}`);
}
