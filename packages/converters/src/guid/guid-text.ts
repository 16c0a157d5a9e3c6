/** The .NET format letters: hyphens, digits alone, braces, parentheses, and C's hexadecimal initializer. */
export type GuidFormat = 'D' | 'N' | 'B' | 'P' | 'X';

const UPPER = 1;
const INVALID = 2;
const HYPHEN = 45;

function hexClasses(): Uint8Array {
  return new Uint8Array(128).fill(INVALID).fill(0, 48, 58).fill(0, 97, 103).fill(UPPER, 65, 71);
}

const HEX_CLASS = /* @__PURE__ */ hexClasses();

/** The classes of the characters in a range, OR-ed together: 0 means lower-case hexadecimal. */
function classify(text: string, start: number, end: number): number {
  let classes = 0;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    classes |= code < 128 ? (HEX_CLASS[code] as number) : INVALID;
  }
  return classes;
}

function classifyHyphenated(text: string): number {
  if (text.charCodeAt(8) !== HYPHEN || text.charCodeAt(13) !== HYPHEN) return INVALID;
  if (text.charCodeAt(18) !== HYPHEN || text.charCodeAt(23) !== HYPHEN) return INVALID;
  const head = classify(text, 0, 8) | classify(text, 9, 13) | classify(text, 14, 18);
  return head | classify(text, 19, 23) | classify(text, 24, 36);
}

/** Whether a value is a hyphenated GUID, in any case. */
export function isGuid(value: unknown): value is string {
  return typeof value === 'string' && value.length === 36 && classifyHyphenated(value) < INVALID;
}

function parseHyphenated(text: string): string | undefined {
  const classes = classifyHyphenated(text);
  return classes === 0 ? text : classes === UPPER ? text.toLowerCase() : undefined;
}

function parseDigits(text: string): string | undefined {
  const classes = classify(text, 0, 32);
  if (classes >= INVALID) return undefined;
  const hex = classes === 0 ? text : text.toLowerCase();
  // One call makes one flat string. Slices would make a rope of ten, which the instance would then keep alive.
  // biome-ignore format: a line for each argument would hide the pattern
  return String.fromCharCode(
    hex.charCodeAt(0), hex.charCodeAt(1), hex.charCodeAt(2), hex.charCodeAt(3), hex.charCodeAt(4),
    hex.charCodeAt(5), hex.charCodeAt(6), hex.charCodeAt(7), 45, hex.charCodeAt(8),
    hex.charCodeAt(9), hex.charCodeAt(10), hex.charCodeAt(11), 45, hex.charCodeAt(12),
    hex.charCodeAt(13), hex.charCodeAt(14), hex.charCodeAt(15), 45, hex.charCodeAt(16),
    hex.charCodeAt(17), hex.charCodeAt(18), hex.charCodeAt(19), 45, hex.charCodeAt(20),
    hex.charCodeAt(21), hex.charCodeAt(22), hex.charCodeAt(23), hex.charCodeAt(24), hex.charCodeAt(25),
    hex.charCodeAt(26), hex.charCodeAt(27), hex.charCodeAt(28), hex.charCodeAt(29), hex.charCodeAt(30),
    hex.charCodeAt(31),
  );
}

const INITIALIZER =
  /^\{ *0x[\da-f]{1,8}(?: *, *0x[\da-f]{1,4}){2} *, *\{ *0x[\da-f]{1,2}(?: *, *0x[\da-f]{1,2}){7} *\} *\}$/i;

function parseInitializer(text: string): string | undefined {
  if (!INITIALIZER.test(text)) return undefined;
  const fields = text.match(/0x[\da-f]+/gi) as string[];
  return parseDigits(fields.map((field, index) => field.slice(2).padStart([8, 4, 4][index] ?? 2, '0')).join(''));
}

/** The lower-case hyphenated form of a GUID in any of the five formats; undefined for any other text. */
export function parseGuid(text: string): string | undefined {
  if (text.length === 36) return parseHyphenated(text);
  if (text.length === 32) return parseDigits(text);
  if (text.length !== 38) return parseInitializer(text);
  const ends = text.charAt(0) + text.charAt(37);
  return ends === '{}' || ends === '()' ? parseHyphenated(text.slice(1, 37)) : undefined;
}

function toDigits(guid: string): string {
  return guid.slice(0, 8) + guid.slice(9, 13) + guid.slice(14, 18) + guid.slice(19, 23) + guid.slice(24);
}

function toInitializer(guid: string): string {
  const bytes = toDigits(guid).slice(16).replace(/../g, ',0x$&').slice(1);
  return `{0x${guid.slice(0, 8)},0x${guid.slice(9, 13)},0x${guid.slice(14, 18)},{${bytes}}}`;
}

/** Spells a hyphenated GUID in each format. */
export const GUID_WRITERS: Readonly<Record<GuidFormat, (guid: string) => string>> = {
  D: (guid) => guid.toLowerCase(),
  N: (guid) => toDigits(guid.toLowerCase()),
  B: (guid) => `{${guid.toLowerCase()}}`,
  P: (guid) => `(${guid.toLowerCase()})`,
  X: (guid) => toInitializer(guid.toLowerCase()),
};
