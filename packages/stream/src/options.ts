import { ConfigurationError, type IssuePath, type SerializationError } from '@wireform/core';
import { checkOptions, withFound } from '@wireform/core/extend';
import { TEXT_OPTION_RULES, type TextOptions } from '@wireform/core/text';

/** How far a stream has come. */
export interface Progress {
  /** The items that were read or written, without those that `onError` skipped. */
  readonly items: number;
  /** The bytes that were read or written. A string counts as its length in UTF-8. */
  readonly bytes: number;
}

/** An item that could not be read. */
export interface UnreadItem {
  /** Counted from 0, skipped items included. */
  readonly index: number;
  /** The line of the document on which the item starts, counted from 1. */
  readonly line: number;
  /** The item's text. Undefined when it is larger than `limits.maxBytes`. */
  readonly text: string | undefined;
}

/** An item that could not be written. */
export interface UnwrittenItem {
  /** Counted from 0, skipped items included. */
  readonly index: number;
  readonly value: unknown;
}

/** The options for both reading and writing. The text options override those of the codec. */
interface StreamOptions<BadItem> extends TextOptions {
  /** One JSON array (the default), or one value on each line. */
  readonly format?: 'array' | 'ndjson';
  /** The wire keys that lead to the array, such as `['value']`. */
  readonly path?: IssuePath;
  /** Is called for each bad item, which is then skipped. Throw to end the stream. A promise is awaited. */
  readonly onError?: (error: SerializationError, item: BadItem) => unknown;
  /** Is called after each chunk, and last with the totals. Throw to end the stream. A promise is awaited. */
  readonly onProgress?: (progress: Progress) => unknown;
  /**
   * Ends the stream with the signal's reason, and releases the source. It works at any moment, even while the source is
   * stalled or a callback is awaited. A stream that has failed already keeps its first error.
   */
  readonly signal?: AbortSignal;
}

/** The options of `parseStream`. */
export interface ParseStreamOptions extends StreamOptions<UnreadItem> {}

/** The options of `stringifyStream`. */
export interface StringifyStreamOptions extends StreamOptions<UnwrittenItem> {
  /** The keys of the objects to write around the array, such as `['value']`. */
  readonly path?: readonly string[];
}

/** Refuses options that are misspelt, have a wrong value or do not go together. */
export function checkStreamOptions(owner: string, options: StreamOptions<never>, allowsIndices: boolean): void {
  checkOptions(owner, options, {
    format: ['array', 'ndjson'],
    path: ['<array>'],
    onError: ['<function>'],
    onProgress: ['<function>'],
    signal: ['<object>'],
    ...TEXT_OPTION_RULES,
  });
  const { format, path = [], signal } = options;
  for (const key of path) {
    if (typeof key === 'string' || (allowsIndices && Number.isSafeInteger(key) && key >= 0)) continue;
    throw new ConfigurationError(
      withFound(`${owner}: expected path to hold keys${allowsIndices ? ' and indices' : ''}`, key),
    );
  }
  if (format === 'ndjson' && path.length > 0) {
    throw new ConfigurationError(`${owner}: path leads to an array, and format: 'ndjson' has none`);
  }
  if (signal && typeof signal.addEventListener !== 'function') {
    throw new ConfigurationError(withFound(`${owner}: expected signal to be an AbortSignal`, signal));
  }
}
