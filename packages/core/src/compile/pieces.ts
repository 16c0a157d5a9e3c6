import { type Code, js } from './code.js';

/** One of two constant texts, as a boolean is. */
interface Choice {
  readonly when: Code;
  readonly yes: string;
  readonly no: string;
}

/** A part of the output: constant text, an expression, or a choice between constants. */
export type Piece = string | Code | Choice;

function isChoice(piece: Piece | undefined): piece is Choice {
  return typeof piece === 'object' && 'when' in piece;
}

/** The expression that joins pieces. Constants are folded into their neighbours, as each `+` costs an allocation. */
export function concatenate(pieces: readonly Piece[]): Code {
  const folded: Piece[] = [];
  for (const piece of pieces) {
    const last = folded.at(-1);
    let merged: Piece | undefined;
    if (typeof piece === 'string' && typeof last === 'string') merged = last + piece;
    else if (typeof piece === 'string' && isChoice(last))
      merged = { ...last, yes: last.yes + piece, no: last.no + piece };
    else if (isChoice(piece) && typeof last === 'string')
      merged = { ...piece, yes: last + piece.yes, no: last + piece.no };
    if (merged === undefined) folded.push(piece);
    else folded[folded.length - 1] = merged;
  }
  // An expression may be a number, so the sum must start with a string.
  if (typeof folded[0] !== 'string' && !isChoice(folded[0])) folded.unshift('');
  return folded
    .map((piece) => (isChoice(piece) ? js`(${piece.when} ? ${piece.yes} : ${piece.no})` : js`${piece}`))
    .reduce((sum, term) => js`${sum} + ${term}`);
}
