import { type Codec, ConfigurationError, type JsonInput } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { withFound } from '@wireform/core/extend';
import { bytesOf } from '@wireform/core/text';
import { errorFinisher, itemError, relocateIssue, streamError } from '../issues.js';
import { checkStreamOptions, type ParseStreamOptions } from '../options.js';
import { isSequence, type Sequence } from '../producer.js';
import { Source } from '../source.js';
import { ArrayLocator } from './array-locator.js';
import { ArrayReader } from './array-reader.js';
import { Cursor } from './cursor.js';
import type { ItemReader, ItemResult } from './item-reader.js';
import { LineReader } from './line-reader.js';
import { sizeOf, TextPieces } from './text-pieces.js';

/** Chunks of bytes or text, or a whole document. Null, which is the body of an empty response, has no text. */
export type JsonSource = Sequence<JsonInput> | JsonInput | null;

/** An item must fit in one string, and the longest string in V8 is a little longer than this. */
const MAX_ITEM_BYTES = 500_000_000;

function chunksOf(source: JsonSource): Sequence<unknown> {
  if (source === null) return [];
  if (typeof source === 'string' || bytesOf(source)) return [source];
  if (isSequence(source)) return source;
  const hint = source && 'body' in Object(source) ? 'pass its body' : undefined;
  throw new ConfigurationError(
    withFound('parseStream: expected a stream or an iterable of bytes or strings', source, hint),
  );
}

/**
 * Reads the items of a JSON array or of NDJSON as they arrive, holding one at a time. `codec` is that of one item.
 * Leaving the loop, by `break` or by an error, releases the source.
 *
 * The loop waits for an iterator's clean-up, unless the signal aborts or a read is still pending. It does not wait for a
 * web stream to finish cancelling, because one branch of `Response.clone()` would wait for the other. An error in the
 * clean-up is dropped, so that it cannot hide why the stream ended.
 *
 * An item is refused as soon as `limits.maxBytes` of it have come, while `maxValues` is checked once it is complete.
 * A key outside the array may have `maxBytes`, or 64 KiB if that is more.
 *
 * @example
 * for await (const order of parseStream(json.codec(Order), response.body, { path: ['value'] })) await save(order);
 */
export function parseStream<T>(
  codec: Codec<T>,
  source: JsonSource,
  options: ParseStreamOptions = {},
): AsyncIterableIterator<T> {
  const given = inspectCodec(codec, 'parseStream');
  checkStreamOptions('parseStream', options, true);
  const { format, path = [], onError, onProgress, signal, ...textOptions } = options;
  const adjusted = inspectCodec(given.with(textOptions), 'parseStream');
  const maxBytes = Math.min(adjusted.settings.limits.maxBytes, MAX_ITEM_BYTES);
  const limited = inspectCodec(adjusted.with({ limits: { maxBytes } }), 'parseStream');
  // A callback of a converter is called while its item is being read, and gets paths from the root of the stream.
  const itemCodec: Codec<T> = limited.within((issues) => finish(itemError(issues, reader.itemPath)).issues) as Codec<T>;
  const { settings, contract } = inspectCodec(itemCodec, 'parseStream');

  const cursor = new Cursor(settings.syntax !== 'strict');
  const reader: ItemReader<T> =
    format === 'ndjson'
      ? new LineReader(cursor, itemCodec, settings)
      : new ArrayReader(
          cursor,
          itemCodec,
          settings,
          new ArrayLocator(cursor, [...path], contract().options.caseInsensitive ?? true),
        );
  const finish = errorFinisher(inspectCodec(itemCodec, 'parseStream'), [...path]);
  const chunks = new Source(chunksOf(source), signal);
  let isClosed = false;

  /** Only the stream's own errors are finished, and none that the source or a callback throws. */
  function nextItem(): ItemResult<T> | undefined {
    try {
      const itemResult = reader.next();
      return !itemResult || itemResult.ok ? itemResult : { ...itemResult, error: finish(itemResult.error) };
    } catch (thrown) {
      throw finish(thrown);
    }
  }

  function* piecesOf(pieces: TextPieces, chunk: unknown): ReturnType<TextPieces['of']> {
    try {
      yield* pieces.of(chunk);
    } catch (thrown) {
      throw finish(thrown);
    }
  }

  async function* read(): AsyncGenerator<T, undefined> {
    const pieces = new TextPieces(settings.encoding);
    let items = 0;
    let bytes = 0;
    try {
      while (!cursor.isLast) {
        const step = await chunks.next();
        for (const piece of step.done ? [pieces.end()] : piecesOf(pieces, step.value)) {
          chunks.throwIfReleased();
          cursor.append(piece.text, step.done === true && !piece.encodingIssue);
          for (let itemResult = nextItem(); itemResult; itemResult = nextItem()) {
            if (itemResult.ok) {
              items++;
              yield itemResult.value;
            } else if (onError) {
              await chunks.wait(onError(itemResult.error, itemResult.item));
            } else {
              throw itemResult.error;
            }
            chunks.throwIfReleased();
          }
          if (piece.encodingIssue) {
            const position = cursor.positionAt(cursor.text.length);
            throw finish(streamError([relocateIssue(piece.encodingIssue, reader.path, position)]));
          }
          if (!onProgress) continue;
          bytes += sizeOf(piece);
          await chunks.wait(onProgress({ items, bytes }));
        }
      }
    } catch (error) {
      // A wait that `return` or `throw` has interrupted is no failure.
      if (isClosed) return;
      await chunks.release(error);
      throw error;
    }
    await chunks.release();
  }

  /** A generator's own `return` does nothing before its first step, and waits behind a read that has stalled. */
  function close(reason?: unknown): Promise<void> {
    isClosed = true;
    return chunks.release(reason);
  }

  const generator = read();
  return {
    next: () => generator.next(),
    return: () => close().then(() => generator.return(undefined)),
    throw: (error) => close(error).then(() => generator.throw(error)),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
