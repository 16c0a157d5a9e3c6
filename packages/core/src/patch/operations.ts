import type { Contract } from '../contract/contract.js';
import { withFound } from '../errors/wording.js';
import type { Step } from '../interpret/run.js';
import type { Settings } from '../serializer/context.js';
import { runToEnd, startRun } from '../serializer/operations.js';
import { bytesOf } from '../text/chunk-decoder.js';
import { decodeText } from '../text/decode-text.js';
import { parseExact } from '../text/parse-exact.js';
import { createMergePatch } from './merge-patch.js';
import { patchValue } from './patch-value.js';

function runWhole(contract: Contract, step: Step, value: unknown, settings: Settings): unknown {
  const run = startRun(contract, settings);
  run.omits = false;
  return runToEnd(step, value, run);
}

/** Applies a merge patch to a typed value. */
export function patch(contract: Contract, value: unknown, given: unknown, settings: Settings): unknown {
  const isText = typeof given === 'string' || bytesOf(given) !== undefined;
  const changes = isText ? parseExact(decodeText(given, settings), settings) : given;
  const { engine } = contract.interpreted;
  const { node, type } = contract;
  const isMissing = value === undefined ? !type?.isOptional : value === null && !type?.isNullable;
  const step: Step = (wire, run, depth) =>
    isMissing
      ? run.report(depth, 'missing', withFound('expected a value to patch', value))
      : patchValue({ engine, run }, node, value, wire, depth);
  return runWhole(contract, step, changes, settings);
}

/** The merge patch between two typed values. */
export function diff(contract: Contract, before: unknown, after: unknown, settings: Settings): unknown {
  const { encode } = contract.interpreted;
  return createMergePatch(runWhole(contract, encode, before, settings), runWhole(contract, encode, after, settings));
}
