import { type IssuePath, type Phrase, SerializationError } from '@wireform/core';
import { createIssue, foundPhrase, phrase } from '@wireform/core/extend';
import { jsonKindOf, numberText } from '@wireform/core/text';

/** Refuses a value that fits its type, but that a form, a URL or a header cannot carry. */
export function refuseValue(path: IssuePath, reason: Phrase): never {
  throw new SerializationError([createIssue('conversion', path, reason)]);
}

/** Refuses a text with half of a surrogate pair, which UTF-8 would turn into U+FFFD. */
export function checkUnicode(text: string, path: IssuePath): string {
  return /\p{Cs}/u.test(text) ? refuseValue(path, phrase`expected a text with no lone surrogate`) : text;
}

/** The form text of a string, a number or a boolean that a codec has encoded. */
export function scalarText(wire: unknown, path: IssuePath): string {
  const kind = jsonKindOf(wire);
  if (kind !== 'string' && kind !== 'number' && kind !== 'boolean') {
    refuseValue(path, foundPhrase(phrase`expected a string, a number or a boolean`, wire));
  }
  return typeof wire === 'number' ? numberText(wire) : checkUnicode(`${wire}`, path);
}
