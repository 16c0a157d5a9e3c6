import type { Input } from './input.js';
import { type InputFiles, Loader } from './loader.js';

/** Loads a description or samples, for a caller that needs no lines and columns afterwards. */
export function loadInput(files: InputFiles): Promise<Input> {
  return new Loader().loadInput(files);
}
