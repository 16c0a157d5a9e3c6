import type { Node } from '../contract/node.js';
import { coreOf } from '../contract/node-facts.js';
import { encodeQuietly } from './encode-quietly.js';
import type { Engine } from './engine.js';
import { TEXT } from './output.js';
import { FAIL } from './run.js';

/**
 * Gives what makes two set items or map keys the same. Objects that stand for a value, as a Date or a URL does, are
 * the same when their value is; an instance of a model is the same only as itself.
 */
export function identityOf(node: Node, engine: Engine, direction: 'read' | 'write'): (value: unknown) => unknown {
  const { kind } = coreOf(node);
  if (kind !== 'converted' && kind !== 'firstOf') return (value) => value;
  return (value) => {
    // Values that differ in memory may be written alike, and would then come back as duplicates.
    if (direction === 'read' && (typeof value !== 'object' || value instanceof Date)) return value?.valueOf();
    const text = encodeQuietly(engine, node, value, TEXT);
    return text === FAIL ? value : text;
  };
}
