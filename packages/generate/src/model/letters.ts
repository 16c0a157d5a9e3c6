// Each version of Node, of TypeScript and of a bundler knows the letters of another version of Unicode. Names are made
// only of characters that all of them have long known, so that a module is the same, and valid, everywhere.

const KNOWN_RANGES = [
  // ASCII and Latin.
  '\\0-\\u024f\\u1e00-\\u1ef9',
  // Combining accents, Greek, Cyrillic and Armenian.
  '\\u0300-\\u034e\\u0386-\\u03ce\\u0400-\\u04f9\\u0531-\\u0556\\u0561-\\u0587',
  // Hebrew and Arabic.
  '\\u05d0-\\u05ea\\u0621-\\u06d3\\u06f0-\\u06f9',
  // Devanagari, Bengali, Gurmukhi, Gujarati, Tamil, Thai, Georgian and Ethiopic.
  '\\u0901-\\u0977\\u0981-\\u09f1\\u0a01-\\u0aef\\u0b82-\\u0bef\\u0e01-\\u0e59\\u10d0-\\u10f6\\u1200-\\u135a',
  // Japanese, Chinese and Korean.
  '\\u3005\\u3041-\\u30ff\\u3400-\\u4db5\\u4e00-\\u9fa5\\uac00-\\ud7a3',
  // Ligatures, and the forms of full and half width, which normalising turns into the characters above.
  '\\ufb00-\\ufb06\\uff10-\\uff9f',
];

const UNKNOWN = new RegExp(`[^${KNOWN_RANGES.join('')}]`, 'gu');

/** A text with a space in place of each character whose properties may depend on the runtime. */
export function withKnownLetters(text: string): string {
  return text.replace(UNKNOWN, ' ');
}
