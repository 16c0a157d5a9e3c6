/** Finds a character that JSON escapes, or a surrogate, which it escapes when alone. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON must escape them
export const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** A string as JSON text, just as `JSON.stringify` writes it: a lone surrogate is escaped, a pair is not. */
export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** A key as JSON text, with its colon. */
export function keyText(name: string): string {
  return `${quote(name)}:`;
}
