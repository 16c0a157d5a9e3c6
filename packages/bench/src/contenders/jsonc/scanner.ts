import { createScanner } from 'jsonc-parser';
import { contender } from '../contender.js';

// `SyntaxKind.EOF`, which is an ambient const enum and so cannot be imported.
const END = 17;

function countTokens(text: string): number {
  const scanner = createScanner(text, true);
  let count = 0;
  while (scanner.scan() !== END) count++;
  return count;
}

/** jsonc-parser's scanner, building nothing: the floor for any parser on top of it. */
export const prepare = contender({
  mappers: { f: () => ({ read: countTokens }) },
  gives: (text) => text.match(/"(?:[^"\\]|\\.)*"|[\w.]+|[{}[\]:,]/g)?.length,
  validates: [],
});
