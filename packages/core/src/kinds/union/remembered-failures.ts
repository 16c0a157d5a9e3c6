import { KeyedCache } from '../../contract/keyed-cache.js';
import { moveIssue, type ReportedIssue } from '../../errors/issue.js';
import { phrase } from '../../errors/phrase.js';
import { withHint } from '../../errors/wording.js';
import { FailedAttempt, type Run, type Step, type Value } from '../../interpret/run.js';
import { ContentIds } from './content-ids.js';

/** How often one branch may fail on one value for the sake of a `$ref`, which another attempt may find otherwise. */
const MAX_RETRIES = 64;

/** What is known of one branch on one value. */
interface Verdict {
  /** The failure, once it is certain to happen again. */
  failure?: FailedAttempt;
  retries: number;
}

/** Issues that came about only under the branches that were being tried around them. */
const contextDependent = /* @__PURE__ */ new WeakSet<ReportedIssue>();

/** Tells whether an attempt would fail again, whichever branches are being tried around it. */
export function isCertain({ issues }: { readonly issues: readonly ReportedIssue[] }): boolean {
  return issues.some((issue) => issue.code !== 'reference' && !contextDependent.has(issue));
}

/** Notes that some issues need not come up again, since a branch beside theirs failed only for the sake of a `$ref`. */
export function markContextDependent(issues: readonly ReportedIssue[]): void {
  for (const issue of issues) contextDependent.add(issue);
}

/** Moves the issues of a value to the place that is being read, as the same value may stand in several. */
function moved(failure: FailedAttempt, run: Run, depth: number): FailedAttempt {
  const here = run.pathAt(depth);
  const move = (issue: ReportedIssue): ReportedIssue => {
    if (here.every((key, level) => issue.path[level] === key)) return issue;
    const copy = moveIssue(issue, [...here, ...issue.path.slice(depth)]);
    if (contextDependent.has(issue)) contextDependent.add(copy);
    return copy;
  };
  return new FailedAttempt(failure.issues.map(move));
}

/**
 * The branches that have failed on each value, while a choice around them is being made. When that choice moves on to
 * its next branch, the choices inside go straight to the branch that won, so their work does not double at each level.
 *
 * What succeeded is done again and not reused. A discarded attempt has had its `$id`s taken back, and the user's code
 * may have changed the values that it made.
 */
export class RememberedFailures {
  private readonly verdicts = new KeyedCache<Verdict>();
  private readonly contentIds = new ContentIds();

  /** Tries a branch, unless it is known to fail. `branch` is the same object whenever `step` does the same work. */
  attempt(branch: object, step: Step, value: unknown, run: Run, depth: number): Value | FailedAttempt {
    if (typeof value !== 'object' || value === null) return run.attempt(step, value, depth);
    // Once converters are given copies of the input, the same part of it is a new object in every attempt. Of the input
    // from `JSON.parse` no copies are noted, so any part of it may be one.
    const key = run.originals || run.isNative ? this.contentIds.of(value) : value;
    const verdict = this.verdicts.obtain([branch, depth, key], () => ({ retries: 0 }));
    if (verdict.failure) return moved(verdict.failure, run, depth);
    const result = run.attempt(step, value, depth);
    if (!(result instanceof FailedAttempt)) return result;
    if (isCertain(result)) verdict.failure = result;
    else if (++verdict.retries > MAX_RETRIES) {
      const reason = phrase`its $refs fit too few of the nested t.anyOf() branches`;
      run.stop(depth, 'limit', withHint(reason, 't.union() selects by a tag'));
    }
    return result;
  }
}

const failuresByRun = /* @__PURE__ */ new WeakMap<Run, RememberedFailures>();

/** Tries one branch of a choice. */
export type Attempt = (branch: object, step: Step, value: unknown) => Value | FailedAttempt;

/** Makes a choice among branches. It and the choices inside it share what they learn, until the outermost is made. */
export function choosing<Result>(run: Run, depth: number, choose: (attempt: Attempt) => Result): Result {
  const failures = failuresByRun.get(run);
  if (failures) return choose((branch, step, value) => failures.attempt(branch, step, value, run, depth));
  failuresByRun.set(run, new RememberedFailures());
  try {
    // Nothing will come back to the outermost choice, so its own failures need not be kept.
    return choose((_, step, value) => run.attempt(step, value, depth));
  } finally {
    failuresByRun.delete(run);
  }
}
