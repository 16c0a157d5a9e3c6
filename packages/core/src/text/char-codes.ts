// The code units that JSON text is scanned for. They stand first in a file with no imports, where the build can inline
// them: any other constant is a variable once bundled, and costs a load in every loop.
export const QUOTE = 34;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const NINE = 57;
export const COLON = 58;
export const OPEN_ARRAY = 91;
export const BACKSLASH = 92;
export const CLOSE_ARRAY = 93;
export const OPEN_OBJECT = 123;
export const CLOSE_OBJECT = 125;

/** The code unit at an index, or -1 outside the text. One read out of bounds would slow its call site for good in V8. */
export function codeAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? text.charCodeAt(at) : -1;
}

/** Whether a code unit is 0 to 9. */
export function isDigit(char: number): boolean {
  return char >= ZERO && char <= NINE;
}

/** Whether a code unit is `e` or `E`. */
export function isExponent(char: number): boolean {
  return (char | 32) === 101;
}

/** The first index from `at` on that holds no digit. A `step` of -1 goes backwards. */
export function skipDigits(text: string, at: number, step: 1 | -1): number {
  let index = at;
  while (isDigit(codeAt(text, index))) index += step;
  return index;
}
