import { type Codec, ConfigurationError, SerializationError, type WriteInput } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { ignoreRejection, isThenable, withFound } from '@wireform/core/extend';
import { errorFinisher, itemError } from '../issues.js';
import { checkStreamOptions, type StringifyStreamOptions } from '../options.js';
import { isSequence, type Sequence } from '../producer.js';
import { Source } from '../source.js';
import { arrayFraming, NDJSON_FRAMING } from './framing.js';

/** Items are gathered into chunks of about this many characters. */
const BATCH_LENGTH = 65_536;
/** No timer fires while a producer computes without pause, so a batch is also sent once it is this old. */
const BATCH_MILLISECONDS = 20;

/**
 * Writes items as a JSON array or as NDJSON, in UTF-8. `codec` is that of one item. Items are taken only as fast as
 * the stream is read, and cancelling it releases them.
 *
 * @example
 * await fetch(url, { method: 'POST', body: stringifyStream(json.codec(Order), orders), duplex: 'half' });
 */
export function stringifyStream<T>(
  codec: Codec<T>,
  items: Sequence<WriteInput<NoInfer<T>>>,
  options: StringifyStreamOptions = {},
): ReadableStream<Uint8Array> {
  const given = inspectCodec(codec, 'stringifyStream');
  checkStreamOptions('stringifyStream', options, false);
  const { format, path = [], onError, onProgress, signal, ...textOptions } = options;
  const itemCodec = given.with(format === 'ndjson' ? { ...textOptions, indent: 0 } : textOptions);
  const framing =
    format === 'ndjson' ? NDJSON_FRAMING : arrayFraming(path, inspectCodec(itemCodec, 'stringifyStream').settings);
  if (!isSequence(items)) {
    throw new ConfigurationError(withFound('stringifyStream: expected an iterable or a stream of items', items));
  }

  const finish = errorFinisher(given, path);
  const encoder = new TextEncoder();
  let source: Source<unknown>;
  let batch = '';
  let index = 0;
  let written = 0;
  let bytes = 0;
  /** Set once the consumer has cancelled or the signal has aborted. */
  let isStopped = false;
  /** An error waits here until the items before it have been read, as a stream that errors drops its queue. */
  let failure: { readonly error: unknown } | undefined;

  /** Adds an item to the batch. For a bad item it calls `onError`, and gives a promise of its end. */
  function add(value: unknown): Promise<unknown> | undefined {
    const at = index++;
    try {
      const text = framing.formatItem(itemCodec.stringify(value));
      batch += (written++ === 0 ? framing.head : framing.separator) + text;
      return undefined;
    } catch (thrown) {
      // The item may be a promise that the caller forgot to await.
      ignoreRejection(value);
      if (!(thrown instanceof SerializationError)) throw thrown;
      const error = finish(itemError(thrown.issues, [...path, at]));
      if (!onError) throw error;
      return source.wait(onError(error, { index: at, value }));
    }
  }

  /** Records the first failure, and releases the items. That also interrupts a wait for the next one. */
  function fail(error: unknown): Promise<void> {
    failure ??= { error };
    return source.release(failure.error);
  }

  /** Sends the batch as one chunk, and reports the progress. It never rejects, because a timer calls it too. */
  async function flush(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    if (isStopped) return;
    const chunk = encoder.encode(batch);
    batch = '';
    bytes += chunk.length;
    try {
      if (chunk.length > 0) controller.enqueue(chunk);
      const reported = onProgress?.({ items: written, bytes });
      if (isThenable(reported)) await source.wait(reported);
    } catch (error) {
      void fail(error);
    }
  }

  /** Gathers one chunk and sends it. Gives whether the items have ended. */
  async function fill(controller: ReadableStreamDefaultController<Uint8Array>): Promise<boolean> {
    const deadline = Date.now() + BATCH_MILLISECONDS;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let earlyFlush: Promise<void> | undefined;
    let hasEnded = false;
    try {
      // After an early flush the pending read has had its chunk, and the item that came late starts the next batch.
      while (batch.length < BATCH_LENGTH && !earlyFlush) {
        // The timer fires only if the producer really waits. The items that it has given by then are sent early.
        if (batch !== '') {
          timer ??= setTimeout(() => {
            earlyFlush = flush(controller);
          });
        }
        const next = source.next();
        const step = 'then' in next ? await next : next;
        if (step.done) {
          hasEnded = true;
          break;
        }
        const skipping = add(step.value);
        if (skipping) await skipping;
        if (batch !== '' && Date.now() > deadline) break;
      }
    } finally {
      clearTimeout(timer);
    }
    if (earlyFlush) await earlyFlush;
    source.throwIfReleased();
    if (hasEnded) batch += written === 0 ? framing.empty : framing.tail;
    if (hasEnded || !earlyFlush) await flush(controller);
    return hasEnded;
  }

  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        source = new Source<unknown>(items, signal, () => {
          isStopped = true;
          controller.error(failure ? failure.error : signal?.reason);
        });
      },
      async pull(controller) {
        try {
          const hasEnded = !failure && (await fill(controller));
          source.throwIfReleased();
          if (!hasEnded) return;
          await source.release();
          if (!isStopped) controller.close();
        } catch (error) {
          await fail(error);
          if (batch === '') throw failure?.error;
          await flush(controller);
        }
      },
      cancel(reason) {
        isStopped = true;
        return source.release(reason);
      },
    },
    { highWaterMark: 0 },
  );
}
