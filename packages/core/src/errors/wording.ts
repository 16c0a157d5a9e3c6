import { hasBrand, RAW_NUMBER } from './brand.js';
import { formatPhrase, type Phrase, phrase, toPhrase, untrusted, type Wording } from './phrase.js';
import { ignoreRejection, isThenable } from './promises.js';

const MAX_VALUE_LENGTH = 40;
const MAX_THROWN_LENGTH = 2000;
const MAX_CHOICES = 30;

/** The template that adds to a complaint the value that was found. */
export const FOUND = '{0}, found {1}';

/** The template that adds a hint to a message. */
export const HINTED = '{0} ({1})';

function cut(text: string, maxLength = MAX_VALUE_LENGTH): string {
  return text.length > maxLength ? `${text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Names a value: a scalar by its text, cut to 40 characters, and anything else by a phrase for its kind. */
export function nameValue(value: unknown): Phrase | string {
  if (typeof value === 'string') return JSON.stringify(cut(value));
  if (typeof value === 'function') return phrase`a function`;
  if (typeof value === 'bigint') return cut(`${value}n`);
  if (typeof value !== 'object' || value === null || hasBrand(value, RAW_NUMBER)) return cut(String(value));
  if (Array.isArray(value)) return phrase`an array`;
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  if (!name || name === 'Object') return phrase`an object`;
  return value instanceof Date && Number.isNaN(value.getTime())
    ? phrase`an invalid Date`
    : phrase`an instance of ${`${name}`}`;
}

/** Names a key or a value of the input inside a phrase. Where values are hidden, `…` stands for it. */
export function quoted(value: unknown): Phrase {
  return { ...phrase`${nameValue(value)}`, standIn: '…' };
}

/** The text that names a value. */
export function describeValue(value: unknown): string {
  return formatPhrase(quoted(value));
}

/** Lists the values that would have been right: `"a", "b" or "c"`. `name` spells each. */
export function choicesPhrase<T>(values: readonly T[], name: (value: T) => string = describeValue): Phrase {
  const names = values.slice(0, MAX_CHOICES).map(name);
  const last = values.length > MAX_CHOICES ? phrase`${values.length - MAX_CHOICES} more` : names.pop();
  if (last === undefined) return phrase`nothing`;
  return names.length > 0 ? phrase`${names.join(', ')} or ${last}` : phrase`${last}`;
}

/** The text of `choicesPhrase`. */
export function describeChoices(values: readonly unknown[]): string {
  return formatPhrase(choicesPhrase(values));
}

/** Adds a hint in brackets, where there is one. Any hint may depend on the value, so it is hidden with the values. */
export function withHint(message: Phrase, hint: Wording | undefined): Phrase {
  return hint ? { template: HINTED, values: [message, toPhrase(hint)] } : message;
}

/**
 * Pairs a complaint with what was found, and with the remedy where there is one. Every refused value passes through
 * here, so this is also where a promise is explained and abandoned, whichever getter or callback gave it.
 */
export function foundPhrase(complaint: Wording, found: unknown, hint?: Wording): Phrase {
  ignoreRejection(found);
  const remedy = isThenable(found) && hint !== 'await it' ? 'wireform cannot await a promise' : hint;
  return withHint({ template: FOUND, values: [untrusted(complaint), nameValue(found)] }, remedy);
}

/** The text of `foundPhrase`, for an error that has no issues, such as a `ConfigurationError`. */
export function withFound(complaint: string, found: unknown, hint?: string): string {
  return formatPhrase(foundPhrase(complaint, found, hint));
}

/** The message of anything that was thrown. It is cut short, since it may quote a whole document. */
export function thrownPhrase(thrown: unknown): Phrase {
  const message: unknown = typeof thrown === 'string' ? thrown : (thrown as Partial<Error> | null | undefined)?.message;
  const shown =
    typeof message === 'string' ? phrase([cut(message, MAX_THROWN_LENGTH)]) : phrase`threw ${nameValue(thrown)}`;
  return { ...shown, standIn: 'threw an error' };
}

/** The text of `thrownPhrase`. */
export function describeThrown(thrown: unknown): string {
  return formatPhrase(thrownPhrase(thrown));
}
