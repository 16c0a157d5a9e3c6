// The stored format of one string. Stored templates must open in every later release, so it never changes.
import { ConfigurationError } from '@wireform/core';
import { describeValue } from '@wireform/core/extend';
import type { Style } from './style.js';

/** Directly behind a placeholder this stands for nothing: it ends a name, and keeps a lone placeholder a string. */
// biome-ignore lint/suspicious/noTemplateCurlyInString: this is the stored spelling
const END = '${}';

/** A string that has placeholders. */
export class Placeholders {
  /** `texts` lie before, between and behind the names. `isWhole` says that the one placeholder is the whole value. */
  constructor(
    readonly texts: readonly string[],
    readonly names: readonly string[],
    readonly isWhole: boolean,
  ) {}

  /** Keeps the interpreter from taking this for a JSON object. */
  get [Symbol.toStringTag](): string {
    return 'Placeholders';
  }
}

/** The placeholder that stands for a whole value. */
export function wholePlaceholder(name: string): Placeholders {
  return new Placeholders(['', ''], [name], true);
}

/** How many dollar signs lie directly before `end`, from `start` on. */
function dollarsBefore(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && text[at - 1] === '$') at--;
  return end - at;
}

/** The first placeholder from an index on, escaped or not. */
function find(text: string, from: number, { pattern }: Style): RegExpExecArray | null {
  pattern.lastIndex = from;
  for (;;) {
    const match = pattern.exec(text);
    if (!match || (match[0] && match[1])) return match;
    // A custom pattern may match without a name, or match nothing at all.
    pattern.lastIndex = match.index + ((text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1);
  }
}

/** Reads a stored string. Before a placeholder, two dollar signs are one, and one left over makes it plain text. */
export function readString(stored: string, style: Style): string | Placeholders {
  const texts: string[] = [];
  const names: string[] = [];
  let text = '';
  let at = 0;
  for (let match = find(stored, 0, style); match; match = find(stored, at, style)) {
    if (match[0] === stored) return wholePlaceholder(match[1] as string);
    const dollars = dollarsBefore(stored, at, match.index);
    text += stored.slice(at, match.index - Math.ceil(dollars / 2));
    at = match.index + match[0].length;
    if (dollars % 2 === 1) {
      text += match[0];
      continue;
    }
    texts.push(text);
    names.push(match[1] as string);
    text = '';
    if (stored.startsWith(END, at)) at += END.length;
  }
  text += stored.slice(at);
  return names.length === 0 ? text : new Placeholders([...texts, text], names, false);
}

function escapeText(text: string, style: Style, isBeforePlaceholder: boolean): string {
  let stored = '';
  let at = 0;
  for (let match = find(text, 0, style); match; match = find(text, at, style)) {
    stored += text.slice(at, match.index) + '$'.repeat(dollarsBefore(text, at, match.index) + 1) + match[0];
    at = match.index + match[0].length;
  }
  return stored + text.slice(at) + '$'.repeat(isBeforePlaceholder ? dollarsBefore(text, at, text.length) : 0);
}

function isSame(read: string | Placeholders, meant: Placeholders): boolean {
  const spell = ({ texts, names, isWhole }: Placeholders): string => JSON.stringify([texts, names, isWhole]);
  return typeof read !== 'string' && spell(read) === spell(meant);
}

function ambiguousPlaceholders(text: string): ConfigurationError {
  return new ConfigurationError(`the placeholder style cannot tell the text ${describeValue(text)} from a placeholder`);
}

/** Spells a constant so that {@link readString} gives it back. */
export function writeConstant(text: string, style: Style): string {
  const stored = escapeText(text, style, false);
  if (stored === text || readString(stored, style) === text) return stored;
  throw ambiguousPlaceholders(text);
}

/** Spells a string with placeholders so that {@link readString} gives it back. */
export function writePlaceholders(meant: Placeholders, style: Style): string {
  const spellings = meant.names.map((name) => {
    const spelling = String(style.format(name));
    if (isSame(readString(spelling, style), wholePlaceholder(name))) return spelling;
    throw new ConfigurationError(
      `the placeholder style cannot spell the variable ${describeValue(name)}: it does not read ${describeValue(spelling)} as that name`,
    );
  });
  const texts = meant.texts.map((text, index) => escapeText(text, style, index < spellings.length));
  for (const end of ['', END]) {
    const stored = texts[0] + spellings.map((spelling, index) => spelling + end + texts[index + 1]).join('');
    if (isSame(readString(stored, style), meant)) return stored;
  }
  throw ambiguousPlaceholders(meant.texts.join(''));
}
