import { ConfigurationError, type Phrase, type ReportedIssue, SerializationError } from '@wireform/core';
import { createIssue, ignoreRejection, isThenable, phrase, rewordIssue, thrownPhrase } from '@wireform/core/extend';

/** The error for a stored value that cannot be brought up to date. */
export function migrationError(reason: Phrase, details?: { readonly cause: unknown }): SerializationError {
  return new SerializationError([createIssue('migration', [], reason, details)]);
}

/** An error whose issues each end with a remark, and take another code where one is given. */
export function withRemark(issues: readonly ReportedIssue[], remark: Phrase, code?: 'migration'): SerializationError {
  return new SerializationError(
    issues.map((issue) => ({ ...rewordIssue(issue, phrase`${issue.phrase}, ${remark}`), code: code ?? issue.code })),
  );
}

/** Calls a migration or a legacy reader. What it throws becomes an issue, unless that is a mistake in a model. */
export function callStep<Input>(name: Phrase, step: (input: Input) => unknown, input: Input): unknown {
  let result: unknown;
  try {
    result = step(input);
  } catch (cause) {
    if (cause instanceof ConfigurationError) throw cause;
    throw migrationError(phrase`${name} failed: ${thrownPhrase(cause)}`, { cause });
  }
  if (!isThenable(result)) return result;
  ignoreRejection(result);
  throw migrationError(phrase`${name} returned a promise, but must be synchronous`);
}

/** Runs a check of what a migration or a legacy reader returned, and blames that step for its issues. */
export function checkResult<T>(name: Phrase, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof SerializationError
      ? withRemark(error.issues, phrase`in the result of ${name}`, 'migration')
      : error;
  }
}
