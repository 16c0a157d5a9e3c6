import { checkOptions } from '../errors/check-options.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { phrase } from '../errors/phrase.js';
import { describeThrown } from '../errors/wording.js';
import { splitLiteral } from '../text/number-literal.js';
import { isNumberLiteral } from '../text/raw-number.js';
import type { Check } from './type.js';

/** What all constraints have. */
export interface ConstraintMessage {
  /** The `detail` of the issue for any of these constraints. It does not apply to a wrong type or a missing member. */
  readonly message?: string;
}

/** Bounds on a string. Lengths count code points, as in JSON Schema. */
export interface StringConstraints extends ConstraintMessage {
  readonly minLength?: number;
  readonly maxLength?: number;
  /** Must match somewhere in the string. Text is compiled with the `u` flag. */
  readonly pattern?: string | RegExp;
}

/** Bounds on a number. They are compared in decimal, so 0.3 is a multiple of 0.1. */
export interface NumberConstraints<Bound = number> extends ConstraintMessage {
  readonly minimum?: Bound;
  readonly maximum?: Bound;
  readonly exclusiveMinimum?: Bound;
  readonly exclusiveMaximum?: Bound;
  readonly multipleOf?: Bound;
}

/** Bounds on the size of an array or set. */
export interface ItemConstraints extends ConstraintMessage {
  readonly minItems?: number;
  readonly maxItems?: number;
}

/** The constraints of an array. */
export interface ArrayConstraints extends ItemConstraints {
  /**
   * No two items may be equal on the wire, by the rules of JSON Schema: `1` equals `1.0`, and the order of an object's
   * keys does not matter. Reading compares what was sent, including members that the model skips. The issue is on the
   * later item, which `skipInvalid` leaves out. The check takes linear time.
   */
  readonly uniqueItems?: boolean;
}

/** Bounds on the size of a record or map. */
export interface EntryConstraints extends ConstraintMessage {
  readonly minProperties?: number;
  readonly maxProperties?: number;
}

type Numeric = number | bigint | string;

/** Gives checks the user's `message`, where there is one. Types that differ in it must not share a contract. */
export function withMessage(checks: Check[], ownMessage: string | undefined): Check[] {
  return ownMessage
    ? checks.map((check) => ({ ...check, ownMessage, key: check.key && [...check.key, ownMessage] }))
    : checks;
}

/** Makes checks for a `min…` and a `max…` keyword. */
export function sizeChecks<T>(
  owner: string,
  constraints: ConstraintMessage,
  suffix: string,
  unit: string,
  sizeOf: (value: T) => number,
): Check[] {
  checkOptions(owner, constraints, {
    [`min${suffix}`]: ['<number>'],
    [`max${suffix}`]: ['<number>'],
    message: ['<string>'],
  });
  const checks = Object.entries(constraints).flatMap(([name, bound]): Check[] => {
    if (typeof bound !== 'number') return [];
    const isMinimum = name.startsWith('min');
    const test = (value: T): boolean => (isMinimum ? sizeOf(value) >= bound : sizeOf(value) <= bound);
    const message = phrase(
      [`expected at ${isMinimum ? 'least' : 'most'} `, ` ${unit}${bound === 1 ? '' : 's'}`],
      bound,
    );
    return [{ test, message, keyword: [name, bound], key: [name, bound] }];
  });
  return withMessage(checks, constraints.message);
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return count;
}

/** Makes the checks of a string type. */
export function stringChecks({ pattern, ...lengths }: StringConstraints): Check[] {
  const checks = sizeChecks('t.string()', lengths, 'Length', 'character', countCodePoints);
  if (pattern === undefined) return checks;
  let regex: RegExp;
  try {
    // With `g` or `y`, a test would start where the last one ended.
    regex =
      typeof pattern === 'string' ? new RegExp(pattern, 'u') : new RegExp(pattern, pattern.flags.replace(/[gy]/g, ''));
  } catch (cause) {
    throw new ConfigurationError(`t.string(): ${describeThrown(cause)}`, { cause });
  }
  const test = (value: string): boolean => regex.test(value);
  // JSON Schema has no flags, so a pattern that depends on one stays out of schemas.
  const keyword = /[ims]/.test(regex.flags) ? undefined : (['pattern', regex.source] as const);
  const key = ['pattern', regex.source, regex.flags];
  const message = phrase`expected a string that matches ${`/${regex.source}/`}`;
  return [...checks, ...withMessage([{ test, message, keyword, key }], lengths.message)];
}

/** Two numbers as integers of one scale. */
function align(...numbers: [Numeric, Numeric]): [bigint, bigint] {
  const parts = numbers.map((number) => splitLiteral(String(number)));
  const lowest = Math.min(...parts.map((part) => part.exponent));
  const scaled = parts.map((part) => BigInt(`${part.sign}0${part.digits}`) * 10n ** BigInt(part.exponent - lowest));
  return scaled as [bigint, bigint];
}

const BOUNDS: Record<string, [words: string, holds: (value: Numeric, bound: Numeric) => boolean]> = {
  minimum: ['at least', (value, bound) => value >= bound],
  maximum: ['at most', (value, bound) => value <= bound],
  exclusiveMinimum: ['more than', (value, bound) => value > bound],
  exclusiveMaximum: ['less than', (value, bound) => value < bound],
  multipleOf: ['a multiple of', (value, bound) => (value as bigint) % (bound as bigint) === 0n],
};

/** Makes the checks of a numeric type. */
export function numberChecks(kind: string, constraints: NumberConstraints<Numeric>): Check[] {
  const owner = `t.${kind}()`;
  const rule = ['<number>', '<bigint>', '<string>'];
  checkOptions(owner, constraints, {
    ...Object.fromEntries(Object.keys(BOUNDS).map((name) => [name, rule])),
    message: ['<string>'],
  });
  const checks = Object.entries(BOUNDS).flatMap(([name, [words, holds]]): Check[] => {
    const bound = constraints[name as keyof NumberConstraints];
    if (bound === undefined) return [];
    const isStep = name === 'multipleOf';
    if (!isNumberLiteral(String(bound)) || (isStep && Number(bound) <= 0)) {
      throw new ConfigurationError(`${owner}: ${name} cannot be ${bound}`);
    }
    const test =
      isStep || kind === 'decimal' || typeof bound === 'string'
        ? (value: Numeric): boolean => isNumberLiteral(String(value)) && holds(...align(value, bound))
        : (value: Numeric): boolean => holds(value, bound);
    const message = phrase([`expected ${words} `, ''], typeof bound === 'number' ? bound : `${bound}`);
    return [{ test, message, keyword: [name, bound], key: [name, bound] }];
  });
  return withMessage(checks, constraints.message);
}
