import { withKnownLetters } from '../model/letters.js';

/** The words of a key in lower case, whatever its naming convention: `shipToURL` has `ship`, `to` and `url`. */
export function wordsOf(key: string): string[] {
  return (withKnownLetters(key).match(/\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{N}]+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

/** The singular of an English noun. It knows the regular plurals, which are nearly all that keys use. */
export function singular(word: string): string {
  if (word === 'children') return 'child';
  if (word === 'people') return 'person';
  if (/(?:ss|us|is|alias|news|series)$/.test(word) || word.length < 3) return word;
  if (/(?:ss|x|(?<!ca)ch|sh|[^ao]us|alias)es$/.test(word)) return word.slice(0, -2);
  return /(?<!mov|cook|^t)ies$/.test(word) ? `${word.slice(0, -3)}y` : word.replace(/s$/, '');
}

/** Whether the last of some words is a plural. */
export function isPlural(words: readonly string[]): boolean {
  const last = words.at(-1) ?? '';
  return singular(last) !== last;
}

/** The words for one item of a list or a dictionary: `order lines` gives `order line`, and `data` gives `data item`. */
export function itemWords(words: readonly string[]): string[] {
  const by = words.indexOf('by');
  const last = words.at(-1) ?? '';
  if (by > 0) return itemWords(words.slice(0, by));
  if (words.length > 1 && ['list', 'map', 'array'].includes(last)) return words.slice(0, -1).map(singular);
  return isPlural(words) ? [...words.slice(0, -1), singular(last)] : [...words, 'item'];
}

/** Joins words as the name of a type. */
export function typeName(words: readonly string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** Whether the last word of a key, in the singular, is one of those that a pattern matches. */
export function endsIn(words: readonly string[], pattern: RegExp): boolean {
  return pattern.test(singular(words.at(-1) ?? ''));
}
