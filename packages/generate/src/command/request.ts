import type { InputFiles } from '../load/loader.js';
import type { GenerateOptions } from '../options.js';
import { GenerateError } from '../report.js';

/** What the flags and the configuration file ask for. Each of the two may give any part. */
export interface Request extends GenerateOptions, Partial<InputFiles> {
  /** The file to write. Without it, the module goes to standard output. */
  readonly out?: string;
  /** Compares the output with the file, and writes nothing. */
  readonly check?: boolean;
}

/** A fault in how the command was called. The message is followed by a pointer to `--help`. */
export class UsageError extends GenerateError {}

/** Lays the flags over the configuration. A flag replaces the whole setting, also one that is a list. */
export function mergeRequests(config: Request, flags: Request): Request {
  return { ...config, ...Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined)) };
}
