import { brandClass } from '../errors/brand.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import {
  createIssue,
  formatPath,
  type IssueCode,
  type IssueDetails,
  type IssuePath,
  type ReportedIssue,
} from '../errors/issue.js';
import { type Phrase, phrase, toPhrase, type Wording } from '../errors/phrase.js';
import { isThenable, refusePromise } from '../errors/promises.js';
import { SerializationError } from '../errors/serialization-error.js';
import { foundPhrase, thrownPhrase, withHint } from '../errors/wording.js';
import type { NativeDocument } from '../text/parse-native.js';
import { DEFAULT_TEXT_SETTINGS, type Limits, type TextSettings } from '../text/settings.js';
import type { Factory, IssueOptions } from '../types/options.js';
import type { Class } from '../types/type.js';
import type { NATIVE_JSON } from './native-json.js';
import type { References } from './references.js';

// A container's steps come with its type, which the ESM or the CJS copy of wireform may have made. Both copies must
// therefore agree on these symbols.

/** What a step returns in place of a value when it has failed. */
export const FAIL: unique symbol = Symbol.for('wireform.fail');

/** Thrown to end a run that has enough issues, or that has passed a limit. */
export const STOP: unique symbol = Symbol.for('wireform.stop');

/** The type of `FAIL`. */
export type Failure = typeof FAIL;

/** What a step reads or writes. No symbol is one, so the compiler refuses an `Outcome` that was not checked for `FAIL`. */
export type Value = string | number | bigint | boolean | object | null | undefined;

/** A value, or the failure whose issues are in the run. */
export type Outcome = Value | Failure;

/** Reads or writes one value. `depth` is the number of arrays and objects around it, and so the length of its path. */
export type Step = (value: unknown, run: Run, depth: number) => Outcome;

/** A step that may also get the cursor or the buffer that generated code works on. */
export type GeneratedFunction = (value: unknown, run: Run, depth: number, text?: object) => Outcome;

/** The issues of an attempt that failed. They are not recorded, since the caller may have another way to try. */
export class FailedAttempt {
  constructor(readonly issues: readonly ReportedIssue[]) {}
}

brandClass(FailedAttempt, Symbol.for('wireform.FailedAttempt'));

/** Carries issues out of a converter, through the user's own code, which may catch it. */
class ConverterError extends SerializationError {}

brandClass(ConverterError, Symbol.for('wireform.ConverterError'));

/** The error that a converter's `ctx` throws. It has no stack trace, as `firstOf` may cause one for every value. */
export function converterError(issues: readonly ReportedIssue[]): SerializationError {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  const hasLimit = typeof limit === 'number' && Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return new ConverterError(issues, true);
  } finally {
    if (hasLimit) Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** A callback that waits for the end of a run, with the issues that it is to be told of. */
export interface DeferredCall {
  issues: readonly ReportedIssue[];
  call(): void;
}

/** The options of a call that a step may need, beside its limits and its factory. */
export interface RunSettings extends TextSettings, IssueOptions {
  /** Places and finishes the issues for a deferred callback, where the input is only a part of the document. */
  readonly locateIssues?: (issues: readonly ReportedIssue[]) => readonly ReportedIssue[];
}

/** The state of one call. */
export class Run {
  // Generated code needs none of these lists, and making them would be a tenth of the work on a small document.
  #issues: ReportedIssue[] | undefined = undefined;
  #path: (string | number)[] | undefined = undefined;
  #ancestors: unknown[] | undefined = undefined;
  readonly maxDepth: number;
  /** Set when the input came from `JSON.parse`, which rounds numbers and knows no depth limit. */
  isNative = false;
  /**
   * The native input, which knows what its doubles beyond the safe range stood for. It is unset while a value from a
   * converter is read, as that may have numbers of the converter's own making.
   */
  native: NativeDocument | undefined = undefined;
  /** The code for the long numbers and the untyped parts of native input. It is there whenever `isNative` is set. */
  nativeJson: typeof NATIVE_JSON | undefined = undefined;
  /** `JSON.parse` turns `1e-400` into 0, so a zero that was read as an integer must be checked against the text. */
  readZeroAsInteger = false;
  /** `JSON.parse` rounds a long fraction, so one that untyped JSON kept must be checked against the text. */
  keptFraction = false;
  /** Set when native input has shown something that only the exact parser can judge. */
  needsExactParse = false;
  /** Set when a number was asked for its digits. In native input, 1.5 may have been `1.50`. */
  needsSpelling = false;
  /** What to call once the whole run has succeeded. Only a run of the interpreter on exact input does so. */
  deferred: DeferredCall[] | undefined = undefined;
  /** Turns a path into that of the input, while a wrapper has a value read in another shape than it was sent in. */
  relocate: ((path: IssuePath) => IssuePath) | undefined = undefined;
  /** The depth of the member at hand, while that is null and might have been absent. */
  optionalDepth = -1;
  /** The issue of a limit that was passed. It ends the run, even if a converter catches it. */
  fatalIssue: ReportedIssue | undefined = undefined;
  /** For each array and object that a converter was given, the one that it was copied from. */
  originals: Map<unknown, object> | undefined = undefined;
  /** Set while a converter is run a second time, only to see where it moves its numbers. */
  isTracing = false;
  /** False while a patch is worked out, for which no member may be left out. */
  omits = true;
  ignoresCycles = false;
  references: References | undefined = undefined;

  constructor(
    readonly limits: Limits,
    readonly factory: Factory | undefined,
    readonly settings: RunSettings = DEFAULT_TEXT_SETTINGS,
  ) {
    this.maxDepth = limits.maxDepth;
  }

  get issues(): ReportedIssue[] {
    this.#issues ??= [];
    return this.#issues;
  }

  /** The key at each depth. Entries from the current depth on are left over, and mean nothing. */
  get path(): (string | number)[] {
    this.#path ??= [];
    return this.#path;
  }

  /** The values that are being written, each followed by the node or conversion that writes it. */
  private get ancestors(): unknown[] {
    this.#ancestors ??= [];
    return this.#ancestors;
  }

  /** The path of the value at a depth. Generated code leaves gaps in it wherever its issues cannot be seen. */
  pathAt(depth: number): IssuePath {
    const path = Array.from({ length: depth }, (_, index) => this.path[index] ?? 0);
    return this.relocate?.(path) ?? path;
  }

  /** Records issues that already have their messages. */
  add(issues: readonly ReportedIssue[]): Failure {
    for (const issue of issues) if (this.issues.push(issue) >= this.limits.maxIssues) throw STOP;
    return FAIL;
  }

  /** Records an issue for the value at a depth. A reason that is no phrase is hidden whole under `secret`. */
  report(depth: number, code: IssueCode, reason: Wording, details?: IssueDetails): Failure {
    return this.add([createIssue(code, this.pathAt(depth), reason, details)]);
  }

  /** Records an issue for one key of the container at a depth. */
  reportAt(depth: number, key: string | number, code: IssueCode, reason: Wording): Failure {
    this.path[depth] = key;
    return this.report(depth + 1, code, reason);
  }

  /** Records that a value is of the wrong type. */
  mismatch(depth: number, expected: Wording, found: unknown, hint?: Wording): Failure {
    const orAbsent = depth === this.optionalDepth ? ', and nullAsAbsent() reads it as absent' : '';
    const remedy = found === null ? `.nullable() allows null${orAbsent}` : hint;
    return this.report(depth, 'type', foundPhrase(phrase`expected ${toPhrase(expected)}`, found, remedy));
  }

  /** Records what the user's code threw. A mistake in the model is no fault of the input, so it passes. */
  caught(depth: number, thrown: unknown, code: IssueCode = 'exception', action?: Phrase): Failure {
    if (thrown === STOP || thrown instanceof ConfigurationError) throw thrown;
    if (this.fatalIssue) throw STOP;
    if (thrown instanceof ConverterError) return this.add(thrown.issues);
    const reason = thrownPhrase(thrown);
    return this.report(depth, code, action ? phrase`${action}: ${reason}` : reason, { cause: thrown });
  }

  /** Ends the run when a container would lie deeper than the limit. */
  descend(depth: number): void {
    if (depth < this.maxDepth) return;
    this.stop(
      depth,
      'depth',
      withHint(phrase`nested more than ${this.maxDepth} levels deep`, 'limits.maxDepth raises the limit'),
    );
  }

  /** Ends the whole run, with every attempt in it, which would otherwise each spend as much again. */
  stop(depth: number, code: IssueCode, reason: Wording): never {
    this.fatalIssue ??= createIssue(code, this.pathAt(depth), reason);
    throw STOP;
  }

  /** An entry of the container at `depth`, or `FAIL` when its getter threw. It leaves the key in the path. */
  get(container: object, key: string | number, depth: number): Outcome {
    this.path[depth] = key;
    try {
      return (container as Record<string | number, Value>)[key];
    } catch (thrown) {
      return this.caught(depth + 1, thrown);
    }
  }

  /** Refuses a promise that a callback gave for the value at `depth`. An instance of `target` may have a `then`. */
  refusePromise(result: unknown, depth: number, callback: string, target?: Class): void {
    if (!isThenable(result) || (target && result instanceof target)) return;
    refusePromise(result, `${formatPath(this.pathAt(depth))}: ${callback}`);
  }

  /** Asks for the input to be parsed again, exactly. */
  requestExactParse(): Failure {
    this.needsExactParse = true;
    return FAIL;
  }

  /**
   * Starts writing an object, which `leave` ends. Gives undefined to go on, and else the step's result: `cut` under
   * `references: 'ignoreCycles'`. An object that comes back under another writer is no cycle, as that one may stop there.
   */
  enter(value: unknown, writer: object | undefined, depth: number, cut: Value): Outcome {
    const { ancestors } = this;
    for (let index = 0; index < ancestors.length; index += 2) {
      if (ancestors[index] !== value) continue;
      if (this.ignoresCycles) return cut;
      if (ancestors[index + 1] !== writer) continue;
      // Untyped JSON and the values of converters get no `$id`.
      const modes =
        writer && 'kind' in writer && !this.references
          ? phrase`${"'preserve'"} or ${"'ignoreCycles'"}`
          : "'ignoreCycles'";
      const hint = phrase`references: ${modes} writes it`;
      return this.report(depth, 'cycle', withHint(phrase`found a cycle: this value contains itself`, hint));
    }
    ancestors.push(value, writer);
    return undefined;
  }

  leave(): void {
    this.ancestors.pop();
    this.ancestors.pop();
  }

  /** Runs a step whose issues the caller may discard. It gives a `FailedAttempt` in place of `FAIL`. */
  attempt(step: Step, value: unknown, depth: number): Value | FailedAttempt {
    const { issues, ancestors, deferred } = this;
    const { length } = ancestors;
    const noted = this.references?.undo.length ?? 0;
    const deferredCount = deferred?.length ?? 0;
    let found: ReportedIssue[] | undefined;
    this.#issues = undefined;
    try {
      const result = step(value, this, depth);
      if (result !== FAIL) return result;
    } catch (thrown) {
      if (thrown !== STOP || this.fatalIssue) throw thrown;
    } finally {
      found = this.#issues;
      this.#issues = issues;
      if (ancestors.length > length) ancestors.length = length;
    }
    this.references?.rollBack(noted);
    deferred?.splice(deferredCount);
    this.deferred = deferred;
    return new FailedAttempt(found ?? []);
  }
}
