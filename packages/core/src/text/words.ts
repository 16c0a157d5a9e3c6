// A word is four Latin-1 characters in one 32-bit integer, the first in its lowest byte. To work on words saves steps,
// and above all the branches that a processor cannot predict.

const ZEROS = 0x30303030;

/** Whether a word has a control character, a quote or a backslash. Only such a byte borrows in its subtraction. */
export function needsEscape(word: number): boolean {
  const borrows = (word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101);
  return (borrows & ~word & 0x80808080) !== 0;
}

/** The four digits of an integer below 10,000, each as a byte from 0 to 9. */
function digitsOf(value: number): number {
  // The multiplications and shifts divide by 100, and then both halves by 10.
  const hundreds = Math.imul(value, 5243) >> 19;
  const halves = hundreds | ((value - hundreds * 100) << 16);
  const tens = (Math.imul(halves, 103) >> 10) & 0x000f000f;
  return tens | ((halves - tens * 10) << 8);
}

/** Writes a safe integer that is not negative, and gives the index after it. Up to three more bytes are overwritten. */
export function putInteger(view: DataView, at: number, value: number): number {
  if (value >= 10_000) {
    const high = Math.floor(value / 10_000);
    const end = putInteger(view, at, high);
    view.setInt32(end, digitsOf((value - high * 10_000) | 0) + ZEROS, true);
    return end + 4;
  }
  const digits = digitsOf(value | 0);
  // The lowest bit that is set lies in the first digit that is no zero, or else in the last.
  const marked = digits | 0x01000000;
  const skipped = (31 - Math.clz32(marked & -marked)) >> 3;
  view.setInt32(at, (digits + ZEROS) >> (skipped * 8), true);
  return at + 4 - skipped;
}

/** Writes from 1 to 9,999 ten-thousandths without their trailing zeros, and gives the index after them. */
export function putFraction(view: DataView, at: number, fraction: number): number {
  const digits = digitsOf(fraction);
  view.setInt32(at, digits + ZEROS, true);
  return at + 4 - (Math.clz32(digits) >> 3);
}
