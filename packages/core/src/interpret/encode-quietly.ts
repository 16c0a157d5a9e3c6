import type { Node } from '../contract/node.js';
import { DEFAULT_TEXT_SETTINGS } from '../text/settings.js';
import type { Engine } from './engine.js';
import type { Output } from './output.js';
import { FAIL, Run, STOP } from './run.js';

/** Writes a value in a run of its own, to compare it with another by its wire form. A failure gives `FAIL` alone. */
export function encodeQuietly(engine: Engine, node: Node, value: unknown, output: Output): unknown {
  try {
    return engine.interpreter.writer(node, output)(value, new Run(DEFAULT_TEXT_SETTINGS.limits, undefined), 0);
  } catch (thrown) {
    if (thrown === STOP) return FAIL;
    throw thrown;
  }
}
