import assert from 'node:assert/strict';
import { snapshot } from '../../contenders/verify.js';
import type { Task } from '../../harness/job.js';
import { type Direction, samplesOf } from '../../workloads/index.js';

const CHUNK_BYTES = 65_536;

/** The parameters of a stream's job. The orders repeat until there are `bytes` of them. */
export interface StreamCase {
  readonly direction: Direction;
  readonly documents: number;
  readonly bytes: number;
}

/** The same orders many times over. */
export interface Repeated<T> {
  readonly block: T;
  readonly times: number;
}

/** A way to move a long list of orders from bytes to values and back. */
export interface Streamer {
  /** Makes, from an order's text, the value that `write` takes. */
  toValue(text: string): unknown;
  /** The block holds the orders with commas between them and no brackets. */
  read(input: Repeated<Buffer>, onItem: (item: unknown) => void): Promise<void> | void;
  write?(input: Repeated<never[]>, onChunk: (chunk: Uint8Array) => void): Promise<void> | void;
  /** Whether it gives class instances, or else the wire objects. */
  readonly hasModel: boolean;
}

/** One JSON array in chunks of 64 KB, as a file would give it. The chunks end anywhere. */
export async function* chunksOf({ block, times }: Repeated<Buffer>): AsyncGenerator<Buffer> {
  for (let time = 0; time < times; time++) {
    yield Buffer.from(time === 0 ? '[' : ',');
    for (let at = 0; at < block.length; at += CHUNK_BYTES) yield block.subarray(at, at + CHUNK_BYTES);
  }
  yield Buffer.from(']');
}

/** The values one by one. */
export function* itemsOf<T>({ block, times }: Repeated<T[]>): Generator<T> {
  for (let time = 0; time < times; time++) yield* block;
}

/** Makes the `prepare` of a streamer's file. A run gives the bytes that it moved. */
export function streaming(streamer: Streamer): (parameters: StreamCase) => Task {
  return ({ direction, documents, bytes }) => {
    const samples = samplesOf('a', documents);
    const block = Buffer.from(samples.map(({ text }) => text).join(','));
    const times = Math.ceil(bytes / block.length);
    const wires = (): unknown[] => samples.map(({ text }) => JSON.parse(text));
    if (direction === 'read') {
      return {
        async verify() {
          const { hasModel } = streamer;
          const items: unknown[] = [];
          await streamer.read({ block, times: 2 }, (item) => items.push(item));
          const expected = hasModel ? samples.map(({ value }) => value) : wires();
          assert.deepEqual(snapshot(items, hasModel), snapshot([...expected, ...expected], hasModel));
        },
        async run() {
          let count = 0;
          await streamer.read({ block, times }, () => count++);
          assert.equal(count, times * documents);
          return times * block.length;
        },
      };
    }
    const values = samples.map(({ text }) => streamer.toValue(text) as never);
    return {
      async verify() {
        const chunks: Buffer[] = [];
        await streamer.write?.({ block: values, times: 1 }, (chunk) => chunks.push(Buffer.from(chunk)));
        assert.deepEqual(JSON.parse(Buffer.concat(chunks).toString()), wires());
      },
      async run() {
        let written = 0;
        await streamer.write?.({ block: values, times }, (chunk) => {
          written += chunk.length;
        });
        // Not all of them escape the slashes of a date.
        assert.ok(Math.abs(written / (times * block.length) - 1) < 0.01);
        return written;
      },
    };
  };
}
