import { pointerOf } from './place.js';

const TOKEN = /["{}[\],]|\/\/.*|\/\*[\s\S]*?\*\/|[^\s"{}[\],:/]+/g;

/** The offset after the string that opens at `start`. A regular expression would overflow the stack on a long one. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/**
 * Finds where each value of a valid JSON text starts, by its JSON Pointer. A member starts at its key. The parser
 * keeps no offsets, so this runs only when a message needs one. `onDuplicate` gets the path of each repeated key.
 */
export function jsonOffsets(text: string, onDuplicate?: (path: (string | number)[]) => void): Map<string, number> {
  const offsets = new Map<string, number>();
  const open: { pointer: string; keys: Set<string> | undefined; key: string | number }[] = [];
  const tokens = new RegExp(TOKEN);
  let pointer = '';
  let startsEntry = true;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    const parent = open.at(-1);
    if (token === '"') tokens.lastIndex = endOfString(text, match.index);
    if (token.startsWith('/')) continue;
    if (token === ',' || token === '}' || token === ']') {
      startsEntry = token === ',';
      if (!startsEntry) open.pop();
      continue;
    }
    if (startsEntry && parent) {
      parent.key = parent.keys ? JSON.parse(text.slice(match.index, tokens.lastIndex)) : Number(parent.key) + 1;
      if (parent.keys?.has(parent.key as string)) onDuplicate?.(open.map(({ key }) => key));
      parent.keys?.add(parent.key as string);
      pointer = parent.pointer + pointerOf([parent.key]);
    }
    if (startsEntry) offsets.set(pointer, match.index);
    startsEntry = token === '{' || token === '[';
    if (startsEntry) open.push({ pointer, keys: token === '{' ? new Set() : undefined, key: -1 });
  }
  return offsets;
}
