import { itemOf, modelOf } from '../contract/converter-chain.js';
import type { ConvertedNode, WrapperFacts } from '../contract/node.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import type { ReportedIssue } from '../errors/issue.js';
import { phrase, toPhrase, type Wording } from '../errors/phrase.js';
import { SerializationError } from '../errors/serialization-error.js';
import { choicesPhrase, foundPhrase, withHint } from '../errors/wording.js';
import { checkValueCount } from '../text/check-size.js';
import { getOwn, hasProperties, type JsonValue } from '../text/json-value.js';
import { numberText } from '../text/number-literal.js';
import { parseExact } from '../text/parse-exact.js';
import { isRawNumber } from '../text/raw-number.js';
import type { InvalidValueHandler, WrapperReadContext, WrapperWriteContext } from '../types/wrapper.js';
import { checkedReader } from './checked.js';
import type { Engine } from './engine.js';
import { fromFormText } from './form-text.js';
import { skipValue } from './json.js';
import { isInSafeRange, limitedText } from './numbers.js';
import { TEXT } from './output.js';
import { attemptRead, defer } from './recovery.js';
import { relocating, type SentKey } from './relocate.js';
import { converterError, FAIL, FailedAttempt, type Failure, type Run, type Step } from './run.js';
import { accepts, evaluatorOf, runInIsolation } from './side-runs.js';
import { findKey, missingKey, notAContainer } from './wire-keys.js';

/** The node of a wrapper. */
export type WrapperNode = ConvertedNode & { readonly wrapper: WrapperFacts };

/** One direction of one wrapper. */
export interface WrapperCallSite {
  readonly node: WrapperNode;
  readonly engine: Engine;
  /** What `ctx.next` runs. */
  readonly next: Step;
  /** In a patch, the value that stays when the patch lacks the key that the wrapper steps into. */
  readonly unchanged?: unknown;
  /** Set where `next` gives no values but the parts of a template, so that a bad one cannot be replaced. */
  readonly isStrict?: boolean;
}

/** A model's keys are settled only after its wrappers are made, since its flattened members must be resolved first. */
const memberNames = /* @__PURE__ */ new WeakMap<WrapperNode, readonly string[]>();

/** What the contexts of both directions share. */
class WrapperCall {
  /** Set once the wrapper's result is certain, whatever it catches or returns after that. */
  outcome: { readonly value: unknown } | undefined = undefined;

  constructor(
    protected readonly site: WrapperCallSite,
    protected readonly run: Run,
    protected depth: number,
    protected readonly given: unknown,
  ) {}

  get members(): readonly string[] {
    const { node } = this.site;
    let names = memberNames.get(node);
    if (!names) {
      names = Object.freeze(modelOf(node.next)?.members.map(({ name }) => name) ?? []);
      memberNames.set(node, names);
    }
    return names;
  }

  fail(message: Wording, hint?: Wording): never {
    return this.end(this.run.report(this.depth, 'conversion', foundPhrase(message, this.given, hint)));
  }

  itemFromText(text: string): JsonValue {
    const item = itemOf(this.site.node.next);
    if (!item) throw new ConfigurationError('ctx.itemFromText(): expected an array or a set');
    return fromFormText(item, text, (wire) => accepts(this.site.engine.interpreter.reader(item), wire));
  }

  /** Leaves the wrapper's own code. Any issues are in the run already. */
  protected end(value: unknown): never {
    this.outcome ??= { value };
    throw converterError([]);
  }

  protected orEnd<Result>(result: Result | Failure): Result {
    return result === FAIL ? this.end(FAIL) : result;
  }
}

/** The `ctx` of one call of a wrapper's `read`. */
export class ReadCall extends WrapperCall implements WrapperReadContext {
  /** What the next converter gave last, which needs no checking. */
  lastRead: unknown = FAIL;
  /** Whether what is passed on was made from a string, so that neither the parser nor its limits have seen it. */
  private isFromText = typeof this.given === 'string';

  next(wire: JsonValue, sentKey?: SentKey): unknown {
    const { run, depth } = this;
    const read = this.pass(this.site.next);
    const step = sentKey ? relocating(read, sentKey, this.site.node.wrapper.keys) : read;
    this.lastRead = this.orEnd(step(wire, run, depth));
    return this.lastRead;
  }

  attempt(wire: JsonValue): ReturnType<WrapperReadContext['attempt']> {
    const { node, next, isStrict } = this.site;
    if (isStrict) return { ok: true, value: this.next(wire) };
    const { checks } = node.type;
    const read =
      checks.length > 0
        ? checkedReader({ kind: 'checked', inner: node.next, checks, description: undefined }, next)
        : next;
    const result = this.orEnd(attemptRead(this.pass(read), wire, this.run, this.depth));
    if (result instanceof FailedAttempt) return { ok: false, issues: result.issues };
    this.lastRead = result;
    return { ok: true, value: result };
  }

  enter(wire: JsonValue, name: string): JsonValue {
    const { run, depth } = this;
    const { node, unchanged } = this.site;
    if (!hasProperties(wire)) return this.end(notAContainer('an object', wire, run, depth));
    run.descend(depth);
    const key = this.orEnd(findKey(wire, name, node.wrapper.caseInsensitive, run, depth));
    for (const other of Object.keys(wire)) {
      const value = getOwn(wire, other);
      if (other === key || value === undefined || node.wrapper.skipped.includes(other)) continue;
      skipValue(value, run, depth + 1);
      if (!node.wrapper.rejectsUnknown) continue;
      this.outcome = { value: FAIL };
      run.reportAt(depth, other, 'unknown-member', phrase`is an unknown member: expected ${choicesPhrase([name])}`);
    }
    if (key === undefined) return this.end(unchanged === undefined ? missingKey(wire, name, run, depth) : unchanged);
    return this.orEnd(run.get(wire, key, this.depth++)) as JsonValue;
  }

  digits(wire: JsonValue): string {
    const { run, depth } = this;
    if (typeof wire === 'bigint' || isRawNumber(wire)) return this.orEnd(limitedText(wire, run, depth));
    if (!Number.isFinite(wire)) return this.end(run.mismatch(depth, 'a number', wire));
    run.needsSpelling = true;
    if (isInSafeRange(wire as number)) return numberText(wire as number);
    if (run.isNative) return this.end(run.requestExactParse());
    const hint = 'it may be rounded already: parse() reads it exactly from the text';
    return this.end(
      run.report(depth, 'precision', foundPhrase(phrase`expected a number in the safe range`, wire, hint)),
    );
  }

  parse(text: string): JsonValue {
    const { run, depth } = this;
    const { settings, limits } = run;
    this.isFromText = true;
    try {
      return parseExact(text, { ...settings, limits: { ...limits, maxDepth: limits.maxDepth - depth } }) as JsonValue;
    } catch (thrown) {
      if (!(thrown instanceof SerializationError)) throw thrown;
      const issue = thrown.issues[0] as ReportedIssue;
      const { code, line = 1, column = 1 } = issue;
      if (code === 'depth') {
        const reason = phrase`nested more than ${limits.maxDepth} levels deep`;
        run.stop(depth, code, withHint(reason, 'limits.maxDepth raises the limit'));
      }
      if (code === 'limit') run.stop(depth, code, phrase`in the JSON of this string, ${issue.phrase}`);
      // The parser's own words quote the text, and its line and column are not those of the document.
      const fault = toPhrase(code === 'duplicate' ? 'a key is repeated' : 'the syntax is wrong');
      const hint = phrase`${fault} at its line ${line}, column ${column}`;
      return this.end(run.report(depth, code, foundPhrase(phrase`expected a string that holds JSON`, text, hint)));
    }
  }

  defer(handler: InvalidValueHandler, issues: readonly ReportedIssue[] = []): void {
    defer(this.run, this.site.node.wrapper.keys, handler, issues, this.given);
  }

  /** Lets a step read what the wrapper passes on. What was made from a string is exact, even in native input. */
  private pass(read: Step): Step {
    return (wire, run, depth) => {
      try {
        if (this.isFromText) checkValueCount(wire, run.limits.maxValues);
      } catch (thrown) {
        run.stop(depth, 'limit', ((thrown as SerializationError).issues[0] as ReportedIssue).phrase);
      }
      const { isNative, native } = run;
      if (this.isFromText) run.isNative = false;
      // The wrapper may have made the value itself, so generated code must not take it for the run's own.
      run.native = undefined;
      try {
        return read(wire, run, depth);
      } finally {
        run.isNative = isNative;
        run.native = native;
      }
    };
  }
}

/** The `ctx` of one call of a wrapper's `write`. */
export class WriteCall extends WrapperCall implements WrapperWriteContext {
  next(value: unknown): JsonValue {
    return this.orEnd(this.site.next(value, this.run, this.depth)) as JsonValue;
  }

  nextText(value: unknown): string {
    const { node, engine } = this.site;
    return this.orEnd(engine.writer(node.next, TEXT)(value, this.run, this.depth)) as string;
  }

  rewrite(wire: JsonValue): JsonValue | undefined {
    const { node, engine } = this.site;
    const value = runInIsolation(engine.interpreter.reader(node.next), wire);
    return value === undefined ? undefined : (evaluatorOf(engine).encode(node.next, value) as JsonValue | undefined);
  }
}
