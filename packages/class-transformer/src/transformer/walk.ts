import {
  type Class,
  type Issue,
  type IssueCode,
  type Limits,
  type Phrase,
  type ReportedIssue,
  SerializationError,
} from '@wireform/core';
import { DeclaredKeys, finishIssue } from '@wireform/core/contract';
import {
  createIssue,
  type IssueDetails,
  ignoreRejection,
  isThenable,
  moveIssue,
  phrase,
  thrownPhrase,
  withHint,
} from '@wireform/core/extend';
import { isRawNumber } from '@wireform/core/text';
import type { ClassTransformOptions } from 'class-transformer';
import { bufferClass, toBuffer } from '../metadata/buffer.js';
import { classOf } from '../metadata/class-of.js';
import { applyTransforms, type MemberRule } from '../metadata/class-rules.js';
import type { Discriminator, MemberType } from '../metadata/member-type.js';
import { copyOptions } from '../metadata/options.js';
import { isTransformWith } from '../metadata/transform-with-type.js';
import { isEncoded } from './nestjs.js';
import type { Plan, Plans } from './plans.js';

function isList(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Set;
}

/** Whether `JSON.rawJSON` made a value, on a runtime that has it. A copy would be written as `{"rawJSON":"1.50"}`. */
function isRawJson(value: object): boolean {
  return (JSON as { isRawJSON?: (value: unknown) => boolean }).isRawJSON?.(value) ?? false;
}

/**
 * One traversal of a value, with all that reading and writing have in common. In every method, `depth` is the length of
 * the value's path.
 */
export abstract class Walk {
  protected readonly path: (string | number)[] = [];
  protected readonly issues: Issue[] = [];
  /** The objects and arrays that contain the current value, by depth. */
  private readonly ancestors: unknown[] = [];
  private options: ClassTransformOptions | undefined = undefined;

  /** `given` is the call's own options, which a `@Transform` may look into. */
  constructor(
    protected readonly plans: Plans,
    protected readonly limits: Limits,
    protected readonly given: ClassTransformOptions | undefined,
  ) {}

  /** Transforms a whole value, and throws its issues. */
  run(value: unknown, plan: Plan | undefined): unknown {
    let result: unknown;
    try {
      result = this.value(value, plan, 0);
    } catch (thrown) {
      // Only a raised limit lets the walk itself reach the end of the stack.
      if (!(thrown instanceof RangeError && /call stack/i.test(thrown.message) && this.ancestors.length > 256))
        throw thrown;
      this.report(0, 'depth', withHint(phrase`nested too deep for the call stack`, 'lower limits.maxDepth'));
    }
    if (this.issues.length > 0) throw this.failure();
    return result;
  }

  /** Transforms an object by the members of `plan`. `own` is the plan of the object's own class. */
  protected abstract object(source: object, plan: Plan, own: Plan, depth: number): unknown;
  /** Transforms a Map, or an object that is declared as one. */
  protected abstract entries(source: object, plan: Plan | undefined, depth: number): unknown;
  /** Transforms a value whose class is selected by a discriminator. */
  protected abstract tagged(
    value: unknown,
    plan: Plan | undefined,
    discriminator: Discriminator,
    depth: number,
  ): unknown;
  /** Reads or writes a value with the serializer. */
  protected abstract withSerializer(value: unknown, target: Class): unknown;
  /** Whether a value that is declared as a wireform class goes to the serializer as it is. */
  protected abstract isForSerializer(value: unknown, target: Class): boolean;
  /** Makes a walk with the same settings and no state, for the value of a promise. */
  protected abstract newWalk(): Walk;

  protected failure(): SerializationError {
    return new SerializationError(this.issues);
  }

  protected value(value: unknown, plan: Plan | undefined, depth: number): unknown {
    if (value === null || value === undefined) return value;
    if (plan?.isWireformClass && this.isForSerializer(value, plan.rules.target as Class))
      return this.delegate(value, plan, depth);
    if (typeof value !== 'object') return plan?.coerce ? this.coerce(value, plan.coerce, depth) : value;
    const { plans } = this;
    const target = classOf(value);
    if (target === Array) return this.list(value as unknown[], plan, undefined, [], depth);
    if (target === Date && !plan?.coerce) return new Date(+value);
    const own = !target ? plans.untyped : plan?.rules.target === target ? plan : plans.of(target);
    if (
      own.isWireformClass &&
      (!plan || (plans.direction === 'write' && value instanceof (plan.rules.target as Class)))
    ) {
      return this.delegate(value, own, depth);
    }
    if (target) {
      if (Array.isArray(value)) return this.list(value, plan, undefined, [], depth);
      if (value instanceof Set) return this.list([...value], plan, undefined, [], depth, value);
      if (value instanceof Map) return this.entries(value, plan, depth);
      if (!plan?.coerce) {
        if (value instanceof Date) return new Date(+value);
        if (ArrayBuffer.isView(value) && target === bufferClass()) return toBuffer(value);
        if (isRawNumber(value)) return value;
      }
    }
    if (plan?.coerce) return this.coerce(value, plan.coerce, depth);
    if (isThenable(value)) return this.promised(value, plan);
    if (!target && isRawJson(value)) return value;
    return this.object(value, plan ?? own, own, depth);
  }

  /** Transforms the value of a member by its `@Type`. */
  protected typed(value: unknown, type: MemberType, target: Class | undefined, depth: number): unknown {
    const plan = target && this.plans.of(target);
    if (Array.isArray(value) && !(plan?.isWireformClass && this.isForSerializer(value, target as Class))) {
      const into = type.list && this.plans.direction === 'read' ? new type.list() : [];
      return this.list(value, plan, type.discriminator, into, depth);
    }
    if (type.isMap && !(value instanceof Set)) {
      return typeof value === 'object' && value !== null ? this.entries(value, plan, depth) : value;
    }
    if (!type.discriminator) return this.value(value, plan, depth);
    if (value instanceof Set) return this.list([...value], plan, type.discriminator, [], depth, value);
    return this.tagged(value, plan, type.discriminator, depth);
  }

  /**
   * Runs a member's transforms. An error that the user's transform throws, such as an HTTP exception, is not caught.
   */
  protected transform(rule: MemberRule, value: unknown, source: object, depth: number): unknown {
    const { plans, given } = this;
    this.options ??= given ? { ...given, ...copyOptions(plans.options) } : copyOptions(plans.options);
    try {
      return applyTransforms(rule, value, source, plans.direction, this.options);
    } catch (thrown) {
      if (!rule.transforms.some(isTransformWith)) throw thrown;
      return this.reportIssuesOf(thrown, depth, 1);
    }
  }

  /**
   * Records a container, or ends the walk if it is nested too deep. Every cycle reaches the depth limit, so cycles are
   * only looked for then.
   */
  protected enter(container: object, depth: number): void {
    const { ancestors, limits } = this;
    ancestors[depth] = container;
    if (depth < limits.maxDepth) return;
    const repeat = ancestors.findIndex((value, index) => ancestors.indexOf(value) < index);
    if (repeat < 0) {
      this.report(
        depth,
        'depth',
        withHint(phrase`nested more than ${limits.maxDepth} levels deep`, 'limits.maxDepth raises the limit'),
      );
    } else {
      // `enableCircularCheck` does not look at arrays and Sets, so it cannot break a cycle that has nothing else.
      const cycle = ancestors.slice(ancestors.indexOf(ancestors[repeat]), repeat);
      const hint = cycle.every(isList) ? undefined : 'enableCircularCheck leaves it out';
      this.report(repeat, 'cycle', withHint(phrase`found a cycle: this value contains itself`, hint));
    }
    throw this.failure();
  }

  /** Whether `enableCircularCheck` leaves a value at a depth out. */
  protected isSkippedCycle(value: unknown, depth: number): boolean {
    if (!this.plans.options.enableCircularCheck || isList(value)) return false;
    return this.ancestors.lastIndexOf(value, depth - 1) >= 0;
  }

  protected report(depth: number, code: IssueCode, reason: Phrase, details?: IssueDetails): undefined {
    this.add(createIssue(code, this.path.slice(0, depth), reason, details));
  }

  /** How a path shows a key that no class declares, and that may therefore be data, as the key of a Map is. */
  protected dataKey(key: string): string {
    return this.plans.issueOptions.quoteValues === false ? '…' : key;
  }

  /** Records an issue. Its path has no key left to hide: `dataKey` or the serializer has seen each. */
  private add(issue: ReportedIssue): void {
    const finished = finishIssue(issue, new DeclaredKeys(), this.plans.issueOptions, issue.path.length);
    if (this.issues.push(finished) >= this.limits.maxIssues) throw this.failure();
  }

  protected delegate(value: unknown, plan: Plan, depth: number): unknown {
    if (isEncoded(value)) return value;
    try {
      return this.withSerializer(value, plan.rules.target as Class);
    } catch (thrown) {
      return this.reportIssuesOf(thrown, depth, 0);
    }
  }

  /**
   * Reports the issues of an error from the serializer, under the path of the value at a depth. The first `overlap`
   * keys of each issue's path are in that path already.
   */
  protected reportIssuesOf(thrown: unknown, depth: number, overlap: number): undefined {
    if (!(thrown instanceof SerializationError)) throw thrown;
    for (const issue of thrown.issues) {
      this.add(moveIssue(issue, [...this.path.slice(0, depth), ...issue.path.slice(overlap)]));
    }
  }

  /** As in class-transformer, a promise becomes a promise of the transformed value. */
  private promised(value: PromiseLike<unknown>, plan: Plan | undefined): Promise<unknown> {
    const promise = Promise.resolve(value).then((settled) => this.newWalk().run(settled, plan));
    // A framework writes the result without awaiting its members, so a rejection would otherwise end the process.
    ignoreRejection(promise);
    return promise;
  }

  private coerce(value: unknown, coerce: (value: unknown) => unknown, depth: number): unknown {
    try {
      return coerce(value);
    } catch (cause) {
      return this.report(depth, 'conversion', thrownPhrase(cause), { cause });
    }
  }

  private list(
    items: readonly unknown[],
    plan: Plan | undefined,
    discriminator: Discriminator | undefined,
    into: unknown[] | Set<unknown>,
    depth: number,
    container: object = items,
  ): unknown {
    this.enter(container, depth);
    for (let index = 0; index < items.length; index++) {
      let item = items[index];
      if (item === undefined && !(index in items)) continue;
      if (plan || discriminator || typeof item === 'object') {
        if (this.isSkippedCycle(item, depth + 1)) continue;
        this.path[depth] = index;
        item = discriminator ? this.tagged(item, plan, discriminator, depth + 1) : this.value(item, plan, depth + 1);
      }
      if (Array.isArray(into)) into.push(item);
      else into.add(item);
    }
    return into;
  }
}
