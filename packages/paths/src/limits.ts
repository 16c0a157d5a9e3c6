import type { IssuePath } from '@wireform/core';
import { errorAt } from './path-error.js';

/** The most levels of a value, and segments of a path. Recursion this deep fits the stack of every runtime. */
export const MAX_DEPTH = 1000;

/** The most nulls that one call pads arrays with, so that a short path cannot exhaust memory. */
export const MAX_PADDING = 100_000;

/** Refuses padding beyond {@link MAX_PADDING}. */
export function checkPadding(nulls: number, path: IssuePath): void {
  if (nulls <= MAX_PADDING) return;
  const reason = `expected a gap of at most ${MAX_PADDING} array items, found ${nulls}`;
  throw errorAt('limit', path, `${reason} (for an object's key, quote the number: ["${path.at(-1)}"])`);
}
