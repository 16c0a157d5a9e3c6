import { wireKinds } from '../contract/node-facts.js';
import { phrase } from '../errors/phrase.js';
import { foundPhrase } from '../errors/wording.js';
import type { Step } from '../interpret/run.js';
import { runToEnd } from '../interpret/run-to-end.js';
import { createMergePatch } from '../patch/merge-patch.js';
import { patchValue } from '../patch/patch-value.js';
import { checkValueCount } from '../text/check-size.js';
import { bytesOf } from '../text/chunk-decoder.js';
import { decodeText } from '../text/decode-text.js';
import { parseExact } from '../text/parse-exact.js';
import type { Settings } from './context.js';
import type { PreparedContract } from './prepared-contract.js';

/** Runs a step with the `omit` option off, since a patch must see every member. */
function runWhole(prepared: PreparedContract, step: Step, value: unknown, settings: Settings): unknown {
  const run = prepared.startRun(settings);
  run.omits = false;
  return runToEnd(step, value, run);
}

function isOperationList(wire: unknown): boolean {
  return Array.isArray(wire) && typeof wire[0]?.op === 'string';
}

/** Applies a merge patch to a typed value. */
export function patch(prepared: PreparedContract, value: unknown, settings: Settings, given: unknown): unknown {
  const isText = typeof given === 'string' || bytesOf(given) !== undefined;
  const changes = isText ? parseExact(decodeText(given, settings), settings) : given;
  if (!isText) checkValueCount(changes, settings.limits.maxValues);
  const engine = prepared.interpreter;
  const { node, type } = prepared.contract;
  const isMissing = value === undefined ? !type?.isOptional : value === null && !type?.isNullable;
  const step: Step = (wire, run, depth) => {
    if (isMissing) return run.report(depth, 'missing', foundPhrase(phrase`expected a value to patch`, value));
    if (isOperationList(wire) && wireKinds(node)?.includes('array') === false) {
      return run.mismatch(depth, 'a merge patch (RFC 7396)', wire, 'this is a JSON Patch, RFC 6902');
    }
    return patchValue({ engine, run }, node, value, wire, depth);
  };
  return runWhole(prepared, step, changes, settings);
}

/** The merge patch between two typed values. */
export function diff(prepared: PreparedContract, before: unknown, settings: Settings, after: unknown): unknown {
  const { encode } = prepared;
  return createMergePatch(runWhole(prepared, encode, before, settings), runWhole(prepared, encode, after, settings));
}
