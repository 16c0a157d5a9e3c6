/** The code unit of `"`. */
export const QUOTE = 34;
/** The code unit of `+`. */
export const PLUS = 43;
/** The code unit of `-`. */
export const MINUS = 45;
/** The code unit of `.`. */
export const DOT = 46;
/** The code unit of `0`. */
export const ZERO = 48;
/** The code unit of `9`. */
export const NINE = 57;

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
