import type { Task } from '../harness/job.js';
import { sink } from '../harness/serve.js';
import { type Direction, samplesOf, type Workload } from '../workloads/index.js';
import { verifyReading, verifyWriting } from './verify.js';

/** How a contender handles one workload. What it writes is what it has read. */
export interface Mapper {
  read(text: string): unknown;
  write?(value: never): string;
}

/** A library, set up for the workloads. */
export interface Contender {
  /** Each is called only in the process of its workload. */
  readonly mappers: Partial<Record<Workload, () => Mapper>>;
  /** Class instances, or plain objects with the same members. Without a model, what a text should read as. */
  readonly gives: 'instances' | 'objects' | ((text: string) => unknown);
  /** The directions in which it must refuse bad input. */
  readonly validates: readonly Direction[];
  /** What to make of each text before it is timed. */
  readonly respell?: (text: string) => string;
}

/** The parameters of a contender's job. */
export interface Case {
  readonly workload: Workload;
  readonly direction: Direction;
  readonly documents: number;
}

/** Makes the `prepare` of a contender's file. One pass reads or writes every document. */
export function contender(setup: Contender): (parameters: Case) => Task {
  return ({ workload, direction, documents }) => {
    const mapper = setup.mappers[workload]?.();
    if (!mapper) throw new Error(`No mapper for workload ${workload}`);
    const { read, write } = mapper;
    const texts = samplesOf(workload, documents).map(({ text }) => setup.respell?.(text) ?? text);
    if (direction === 'read') {
      return {
        verify: () =>
          verifyReading(setup, (text) => read(setup.respell?.(text) ?? text), workload, samplesOf(workload, documents)),
        run() {
          for (const text of texts) sink.value = read(text);
        },
      };
    }
    if (!write) throw new Error(`No writer for workload ${workload}`);
    const values = texts.map((text) => read(text) as never);
    return {
      verify: () => verifyWriting(setup, { read, write }, workload, samplesOf(workload, documents)),
      run() {
        let bytes = 0;
        // Counting the bytes flattens a rope, as sending it would.
        for (const value of values) bytes += Buffer.byteLength(write(value));
        return bytes;
      },
    };
  };
}
