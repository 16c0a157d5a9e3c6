import { createSerializer, type SerializerOptions, type Type } from 'wireform';

/** What .NET gave, or the exception that it threw. */
export type Outcome<T = string> = T | { readonly error: string };

/** Stands for a `SerializationError` among values. */
export const REFUSED = Symbol('refused');

const json = createSerializer();

/** The value of an outcome, or undefined where .NET threw. */
export function accepted<T>(outcome: Outcome<T>): T | undefined {
  return typeof outcome === 'object' && outcome !== null && 'error' in outcome ? undefined : outcome;
}

/** The value that wireform reads from JSON text, or `REFUSED`. */
export function read<T>(type: Type<T>, text: string, options?: SerializerOptions): T | typeof REFUSED {
  const result = json.safeParse(type, text, options);
  return result.ok ? (result.value as T) : REFUSED;
}

/** A deliberate difference from .NET: the cases that it covers, and what wireform gives for them. */
export type Rule<Case> = readonly [
  name: string,
  covers: (vector: Case) => boolean,
  expected: (vector: Case) => unknown,
];

/** Pairs each case with the first rule that covers it, and throws for a rule that covers none. */
export function ruled<Case>(
  cases: readonly Case[],
  rules: readonly Rule<Case>[],
  asDotnet: (vector: Case) => unknown,
): (Case & { rule: string; expected: unknown })[] {
  const all = cases.map((vector) => {
    const [rule, , expected] = rules.find(([, covers]) => covers(vector)) ?? ['as .NET', undefined, asDotnet];
    return { ...vector, rule, expected: expected(vector) };
  });
  const idle = rules.find(([name]) => !all.some(({ rule }) => rule === name));
  if (idle) throw new Error(`no case falls under the rule: ${idle[0]}`);
  return all;
}
