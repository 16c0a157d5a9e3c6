/** Whatever gives values one after another. */
export type Sequence<T> = ReadableStream<T> | AsyncIterable<T> | Iterable<T>;

/** One value of a sequence, or its end. */
export type Step<T> = { readonly done?: false; readonly value: T } | { readonly done: true };

interface Producer<T> {
  next(): Step<T> | Promise<Step<T>>;
  /** `isIdle` says that the producer has started, and owes no value at the moment. */
  stop(reason: unknown, isIdle: boolean): unknown;
  unlock?(): void;
}

/** Whether a value is an object that can be read as a {@link Sequence}. */
export function isSequence(value: unknown): value is Sequence<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return 'getReader' in value || Symbol.asyncIterator in value || Symbol.iterator in value;
}

function producerOf<T>(sequence: Sequence<T>): Producer<T> {
  if ('getReader' in sequence) {
    // Unlike the stream's iterator, which Safari lacks, a reader can cancel in the middle of a read.
    const reader = sequence.getReader();
    return { next: () => reader.read(), stop: (reason) => reader.cancel(reason), unlock: () => reader.releaseLock() };
  }
  const iterator = Symbol.asyncIterator in sequence ? sequence[Symbol.asyncIterator]() : sequence[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    stop(_reason, isIdle) {
      // The iterator of a Node.js stream hears `return` only between two chunks. There it is the gentler way:
      // it leaves the socket of a request open for the response.
      if (!isIdle && 'pipe' in sequence && 'destroy' in sequence) (sequence.destroy as () => void)();
      return iterator.return?.();
    },
  };
}

/** Takes values from a sequence on demand, and lets go of it at once when asked to, even while it is stalled. */
export class Source<T> {
  readonly #producer: Producer<T>;
  readonly #signal: AbortSignal | undefined;
  readonly #abort: () => void;
  #hasStarted = false;
  #released: Promise<void> | undefined;
  /** Ends the wait for a value. A race with one long-lived promise would keep every value alive. */
  #interrupt: ((step: Step<T>) => void) | undefined;

  constructor(sequence: Sequence<T>, signal: AbortSignal | undefined, onAbort?: () => void) {
    this.#producer = producerOf(sequence);
    this.#signal = signal;
    this.#abort = () => {
      onAbort?.();
      void this.release(signal?.reason);
    };
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  /** The next value; no promise when the sequence is synchronous. A source that is released has ended. */
  next(): Step<T> | Promise<Step<T>> {
    if (this.#released) return { done: true };
    this.#hasStarted = true;
    const step = this.#producer.next();
    if (!('then' in step)) return this.#arrive(step);
    return new Promise((resolve, reject) => {
      this.#interrupt = resolve;
      step.then(
        (arrived) => resolve(this.#arrive(arrived)),
        (error) => {
          this.#arrive({ done: true });
          reject(error);
        },
      );
      // The producer itself may have aborted while it was asked.
      if (this.#released) resolve({ done: true });
    });
  }

  #arrive(step: Step<T>): Step<T> {
    this.#interrupt = undefined;
    if (step.done && !this.#released) {
      this.#released = Promise.resolve();
      this.#detach();
    }
    return step;
  }

  #detach(): void {
    this.#signal?.removeEventListener('abort', this.#abort);
    this.#producer.unlock?.();
  }

  /** Stops the producer unless it has ended. It never rejects: a failed clean-up must not hide why the work ended. */
  release(reason?: unknown): Promise<void> {
    this.#released ??= this.#stop(reason).catch(() => undefined);
    return this.#released;
  }

  async #stop(reason: unknown): Promise<void> {
    // A generator cannot be stopped from within its own step, which is where an abort may come from.
    await undefined;
    const interrupt = this.#interrupt;
    interrupt?.({ done: true });
    let stopped: Promise<unknown>;
    try {
      stopped = Promise.resolve(this.#producer.stop(reason, this.#hasStarted && !interrupt)).catch(() => undefined);
    } finally {
      this.#detach();
    }
    // A stalled generator stops only after its next value, which may never come.
    if (!interrupt) await stopped;
  }
}
