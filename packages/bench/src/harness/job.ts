/** What one process does. A job's file exports a function `prepare`, which makes this from the job's parameters. */
export interface Task {
  /** Throws unless the output is right. It has a process of its own, since bad input would mislead the JIT. */
  verify(): void | Promise<void>;
  /** The work that is timed. */
  run(): unknown;
}

/** One contender in one case. */
export interface Job {
  readonly label: string;
  /** The file that exports `prepare`, relative to `src`. */
  readonly file: string;
  readonly parameters: object;
  readonly decorators?: 'legacy' | 'standard';
  readonly heapMegabytes?: number;
}

/** What a worker is asked. `warm` runs for that long, and so finds the number of passes that fill a `round`. */
export type Request =
  | { readonly step: 'verify' | 'round' | 'once' }
  | { readonly step: 'warm'; readonly warmMs: number; readonly roundMs: number };

/** A worker's answer: the CPU time of one pass, and for `once` what it returned. */
export interface Reply<Result = unknown> {
  readonly cpuMs: number;
  readonly result: Result;
}
