/**
 * A piece of a message, with its words apart from its values, so that it can be translated. As in gettext, the English
 * template is also the key to look up.
 *
 * These templates join other phrases:
 * - `{0}, found {1}`: a complaint, and the value or its kind.
 * - `{0} ({1})`: a message, and a hint for the programmer.
 * - `{0} at line {1}, column {2}`: a fault in the text, and its position.
 * - `{0} or {1}`: all choices but the last, and the last.
 * - `{0}; or {1}`: why one branch failed, and why the next did.
 * - `{0}: {1}`: a path or what failed, and the reason.
 * - `{0}, in the item at line {1}`, `{0} (variable {1})`: a message from a stream, or from a template.
 * - `{0}, {1}`: a message and a remark, or two kinds of value in a list.
 *
 * These are the complaints that a form meets most:
 * - `expected {0}`, with a phrase such as `a string` or `an integer`, or with the choices.
 * - `is required but missing`, `is required but undefined` and `is an unknown member: expected {0}`.
 * - `expected at least {0}`, and the same with `at most`, `more than`, `less than` and `a multiple of`.
 * - `expected at least {0} characters`, and the same with `at most`, `items` and `keys`. For 1 the noun is singular.
 * - `expected a string that matches {0}`.
 * - `is not valid`, `threw an error` and `…`, which stand for what is secret.
 */
export interface Phrase {
  /** English words, in which `{0}`, `{1}` and so on stand for the values: `'expected at least {0} items'`. */
  readonly template: string;
  /** A string or a number is shown as it is. A phrase has words of its own to translate. */
  readonly values: readonly (Phrase | string | number)[];
  /** @internal Set on a phrase that may show the input. These words take its place where values are hidden. */
  readonly standIn?: string;
  /** @internal Set on a phrase that spells this path, whose keys may have to be hidden. */
  readonly path?: readonly (string | number)[];
}

/** A phrase, or constant words that have no values. */
export type Wording = Phrase | string;

/**
 * Makes a phrase from a template literal. Its values are shown even under `secret`, so they must come from the model
 * or the options. What comes from the input goes through `foundPhrase`, `withHint` or `quoted`.
 */
export function phrase(texts: readonly string[], ...values: Phrase['values']): Phrase {
  return { template: texts.reduce((template, text, index) => `${template}{${index - 1}}${text}`), values };
}

/** The phrase of constant words; a phrase as it is. */
export function toPhrase(wording: Wording): Phrase {
  return typeof wording === 'string' ? phrase([wording]) : wording;
}

/** As `toPhrase`, for text that may have been built from the input. Where values are hidden, so is all of that text. */
export function untrusted(wording: Wording): Phrase {
  return typeof wording === 'string' ? { ...phrase([wording]), standIn: 'is not valid' } : wording;
}

/**
 * Turns a phrase into text. `translate` is asked about the phrase and about each phrase inside it. It gives the template
 * to use, or undefined for the English one.
 *
 * @example
 * createSerializer({ formatIssue: (issue) => formatPhrase(issue.phrase, ({ template }) => GERMAN[template]) });
 */
export function formatPhrase(whole: Phrase, translate?: (part: Phrase) => string | undefined): string {
  return (translate?.(whole) ?? whole.template).replace(/\{(\d)\}/g, (placeholder, index: number) => {
    const value = whole.values[index] ?? placeholder;
    return typeof value === 'object' ? formatPhrase(value, translate) : `${value}`;
  });
}

/** Copies a phrase, and lets `change` replace each phrase in it, the inner ones first. */
export function mapPhrase(whole: Phrase, change: (part: Phrase) => Phrase): Phrase {
  const values = whole.values.map((value) => (typeof value === 'object' ? mapPhrase(value, change) : value));
  return change({ ...whole, values });
}
