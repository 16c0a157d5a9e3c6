// These run a step for a purpose of wireform's own, outside the user's call, so its issues are never shown.
import type { Node } from '../contract/node.js';
import type { Evaluator } from '../contract/resolver.js';
import { DEFAULT_TEXT_SETTINGS } from '../text/settings.js';
import type { Engine } from './engine.js';
import { PLAIN, TEXT } from './output.js';
import { FAIL, Run, STOP, type Step } from './run.js';

/** The result of a step in a run of its own; undefined when it fails. */
export function runInIsolation(step: Step, value: unknown): unknown {
  try {
    const result = step(value, new Run(DEFAULT_TEXT_SETTINGS.limits, undefined), 0);
    return result === FAIL ? undefined : result;
  } catch (thrown) {
    if (thrown === STOP) return undefined;
    throw thrown;
  }
}

/** Whether a reader takes a wire value as it is, with no bad part left out or replaced. */
export function accepts(read: Step, wire: unknown): boolean {
  return runInIsolation((value, run) => read(value, run, 0) !== FAIL && !run.deferred, wire) === true;
}

/** The JSON text of a value, by which it can be compared with another; undefined when it cannot be written. */
export function textOf({ interpreter }: Engine, node: Node, value: unknown): string | undefined {
  return runInIsolation(interpreter.writer(node, TEXT), value) as string | undefined;
}

/** Gives the resolver what it needs of an engine. */
export function evaluatorOf({ interpreter }: Engine): Evaluator {
  return {
    encode: (node, value) => runInIsolation(interpreter.writer(node, PLAIN), value),
    decode: (node, wire) => runInIsolation(interpreter.reader(node), wire),
  };
}
