import type { Loader } from '../load/loader.js';
import type { Place } from '../load/place.js';
import type { Generated, Note } from '../report.js';

/** The kinds of note in the order in which they are printed, so that the most important ones stay on the screen. */
const NOTE_WORDS: Record<Note['kind'], [one: string, many: string]> = {
  guess: ['guess', 'guesses'],
  widened: ['type widened', 'types widened'],
  warning: ['warning', 'warnings'],
};
const NOTE_KINDS = Object.keys(NOTE_WORDS) as Note['kind'][];

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Escapes control characters, so that text from an input can neither steer the terminal nor start a line of its own. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** One line such as `warning: api.json:12:5: … (at /definitions/Order)`. Terminals make a link of such a position. */
export function formatMessage(label: string, message: string, place: Place | undefined, loader: Loader): string {
  if (!place) return printable(`${label}: ${message}`);
  const { position, pointer } = loader.locate(place);
  return printable(`${label}: ${position}: ${message}${pointer && ` (at ${pointer})`}`);
}

/** A line for each note, and then one that starts with `outcome` and counts what the module holds. */
export function formatSummary(outcome: string, generated: Generated, loader: Loader): string[] {
  const { schemaCount, operationCount, notes } = generated;
  const groups = NOTE_KINDS.map((kind) => {
    const lines = notes.flatMap((note) =>
      note.kind === kind ? formatMessage(kind, note.message, note.place, loader) : [],
    );
    return { kind, lines: [...new Set(lines)] };
  }).filter(({ lines }) => lines.length > 0);
  const operations = operationCount > 0 ? ` and ${counted(operationCount, 'operation')}` : '';
  const counts = groups.map(({ kind, lines }) => `, ${counted(lines.length, ...NOTE_WORDS[kind])}`).join('');
  const total = `${outcome}: ${counted(schemaCount, 'schema')}${operations}${counts}.`;
  return [...groups.flatMap(({ lines }) => lines), printable(total)];
}
