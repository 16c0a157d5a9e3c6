import type { Outcome } from '@wireform/core/contract';
import { FAIL, FailedAttempt, type Run, type Step } from '@wireform/core/contract';
import { foundPhrase, ignoreRejection, nameValue, phrase, rewordIssue } from '@wireform/core/extend';
import { isPlainObject, isRawNumber } from '@wireform/core/text';
import { Placeholders } from './text/placeholders.js';

/** The values of variables, by name. */
export type Values = Readonly<Record<string, unknown>>;

/** Whether there is an entry for a name. The getters of a class count; what every object inherits does not. */
export function hasEntry(values: Values, name: string): boolean {
  return Object.hasOwn(values, name) || (!isPlainObject(values) && name in values && !(name in Object.prototype));
}

/** Whether a variable has a value. A getter that throws counts as one, so that `withVariable` reports the error. */
export function hasValue(values: Values, name: string): boolean {
  try {
    return hasEntry(values, name) && values[name] !== undefined;
  } catch {
    return true;
  }
}

/** Runs a step on the value of a variable, and names the variable in each issue. */
export function withVariable(values: Values, name: string, step: Step, run: Run, depth: number): Outcome {
  let value: unknown;
  try {
    value = hasEntry(values, name) ? values[name] : undefined;
  } catch (thrown) {
    return run.caught(depth, thrown, 'exception', phrase`the getter of the variable ${nameValue(name)} failed`);
  }
  if (value === undefined) return run.report(depth, 'missing', phrase`the variable ${nameValue(name)} has no value`);
  const result = run.attempt(step, value, depth);
  if (!(result instanceof FailedAttempt)) return result;
  // The value may be a promise that the caller forgot to await. Its rejection must not end the process.
  ignoreRejection(value);
  return run.add(
    result.issues.map((issue) => rewordIssue(issue, phrase`${issue.phrase} (variable ${nameValue(name)})`)),
  );
}

const asText: Step = (value, run, depth) => {
  const type = typeof value;
  const hasText = type === 'string' || type === 'boolean' || type === 'bigint' || Number.isFinite(value);
  if (hasText || isRawNumber(value)) return String(value);
  return run.report(
    depth,
    'type',
    foundPhrase(phrase`expected a string, a number or a boolean to put into text`, value),
  );
};

/** Puts values into a string. When `isPartial`, a variable without a value stays; else it is an issue. */
export function interpolate(
  { texts, names }: Placeholders,
  values: Values,
  isPartial: boolean,
  run: Run,
  depth: number,
): string | Placeholders | typeof FAIL {
  const openTexts: string[] = [];
  const openNames: string[] = [];
  let text = texts[0] as string;
  let isValid = true;
  for (const [index, name] of names.entries()) {
    if (isPartial && !hasValue(values, name)) {
      openTexts.push(text);
      openNames.push(name);
      text = '';
    } else {
      const piece = withVariable(values, name, asText, run, depth);
      if (piece === FAIL) isValid = false;
      else text += piece;
    }
    text += texts[index + 1];
  }
  if (!isValid) return FAIL;
  return openNames.length === 0 ? text : new Placeholders([...openTexts, text], openNames, false);
}
