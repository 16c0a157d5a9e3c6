import { SerializationError } from '../errors/serialization-error.js';
import { FAIL, type Run, type Step, type Value } from '../interpret/run.js';
import { runToEnd } from '../interpret/run-to-end.js';
import { checkValueCount } from '../text/check-size.js';
import { decodeText } from '../text/decode-text.js';
import { formatText } from '../text/format-text.js';
import { parseExact } from '../text/parse-exact.js';
import type { Result } from './api.js';
import type { Settings } from './context.js';
import { finishError } from './finish-error.js';
import { NEEDS_EXACT_PARSE, type PreparedContract } from './prepared-contract.js';

/** Reads a value that the caller has parsed. */
function decode(prepared: PreparedContract, plain: unknown, settings: Settings): Value {
  const { maxValues } = settings.limits;
  if (maxValues !== undefined)
    runToEnd(() => void checkValueCount(plain, maxValues), plain, prepared.startRun(settings));
  return readParsed(prepared, plain, settings);
}

function readParsed(prepared: PreparedContract, plain: unknown, settings: Settings): Value {
  const { contract, features } = prepared;
  if (plain === undefined && (contract.makeDefault || contract.type?.isOptional)) {
    return runToEnd(() => contract.makeDefault?.() as Value, plain, prepared.startRun(settings));
  }
  const value = features.tryCompiled ? features.tryCompiled(prepared, 'read', plain, settings) : FAIL;
  return value === FAIL ? runToEnd(prepared.read, plain, prepared.startRun(settings, plain)) : value;
}

/**
 * Reads JSON text by the quickest way that loses nothing: by its layout, through `JSON.parse`, or through the exact
 * parser, which also produces the message of any syntax error.
 */
function parse(prepared: PreparedContract, input: unknown, settings: Settings): Value {
  const text = decodeText(input, settings);
  const { contract, features } = prepared;
  const value = features.fastParse ? features.fastParse(prepared, text, settings) : NEEDS_EXACT_PARSE;
  if (value !== FAIL && value !== NEEDS_EXACT_PARSE) return value;
  const exact = parseExact(text, settings, contract.precision === 'spelling');
  if (value === NEEDS_EXACT_PARSE) return readParsed(prepared, exact, settings);
  return runToEnd(prepared.read, exact, prepared.startRun(settings, exact));
}

/** Runs a writer of the interpreter. To find which arrays get an `$id`, and which ids are free, takes further passes. */
function write(step: Step, value: unknown, run: Run): Value {
  let written = runToEnd(step, value, run);
  for (let again = run.references?.nextPass(); again; again = again.nextPass()) {
    run.references = again;
    written = runToEnd(step, value, run);
  }
  return written;
}

/** Writes a plain JSON value. */
function encode(prepared: PreparedContract, value: unknown, settings: Settings): Value {
  // Undefined is no JSON value, but it is what absence is to the caller that gave it.
  if (value === undefined && prepared.contract.type?.isOptional) return undefined;
  return write(prepared.encode, value, prepared.startRun(settings));
}

/** Writes JSON text. */
function stringify(prepared: PreparedContract, value: unknown, settings: Settings): string {
  const { features } = prepared;
  let text = features.tryCompiled ? features.tryCompiled(prepared, 'stringify', value, settings) : FAIL;
  if (text === FAIL) text = write(prepared.stringify, value, prepared.startRun(settings));
  return formatText(text as string, settings);
}

/** Makes an operation give bad input as a result. */
export function safely<Call extends unknown[]>(
  operation: (...call: Call) => unknown,
): (...call: Call) => Result<unknown> {
  return (...call) => {
    try {
      return { ok: true, value: operation(...call) };
    } catch (error) {
      if (error instanceof SerializationError) return { ok: false, error, issues: error.issues };
      throw error;
    }
  };
}

/** Reads or writes one input under a contract. Only `patch` and `diff` have a second input. */
export type Operation = (prepared: PreparedContract, input: unknown, settings: Settings, second?: unknown) => unknown;

/** Makes an operation hide the secrets in its error, and apply `formatIssue`. */
export function finishing(operation: Operation): Operation {
  return (prepared, input, settings, second) => {
    prepared.features.beginCall?.(prepared);
    try {
      return operation(prepared, input, settings, second);
    } catch (thrown) {
      throw finishError(thrown, prepared.contract, settings);
    }
  };
}

/** The six methods that a serializer and a codec share. `bind` supplies the contract and the settings. */
export function bindOperations<Method>(bind: (operation: Operation) => Method) {
  return {
    parse: bind(finishing(parse)),
    stringify: bind(finishing(stringify)),
    decode: bind(finishing(decode)),
    encode: bind(finishing(encode)),
    safeParse: bind(safely(finishing(parse))),
    safeDecode: bind(safely(finishing(decode))),
  };
}
