// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON escapes them
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** Refuses a value. */
export function fail(expected: string): never {
  throw new TypeError(`expected ${expected}`);
}

/** A checked object. */
export function object(value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) fail('an object');
  return value as Record<string, unknown>;
}

/** A checked array. */
export function array(value: unknown): unknown[] {
  return Array.isArray(value) ? value : fail('an array');
}

/** A checked string. */
export function string(value: unknown): string {
  return typeof value === 'string' ? value : fail('a string');
}

/** A checked boolean. */
export function boolean(value: unknown): boolean {
  return typeof value === 'boolean' ? value : fail('a boolean');
}

/** A checked finite number. */
export function number(value: unknown): number {
  return Number.isFinite(value) ? (value as number) : fail('a number');
}

/** A checked safe integer. */
export function int(value: unknown): number {
  return Number.isSafeInteger(value) ? (value as number) : fail('an integer');
}

/** A checked string as it stands between JSON's quotes, which the caller folds into its constants. */
export function escaped(value: unknown): string {
  if (typeof value !== 'string') fail('a string');
  return NEEDS_ESCAPE.test(value) ? JSON.stringify(value).slice(1, -1) : value;
}

/** Reads a long array. */
export function readList<T>(wire: unknown, read: (item: unknown) => T): T[] {
  const items = array(wire);
  const values = new Array<T>(items.length);
  for (let index = 0; index < items.length; index++) values[index] = read(items[index]);
  return values;
}

/** Writes a long array. Flattening every 8 KB lets the rope's many nodes die young. */
export function writeList(value: unknown, write: (item: unknown) => string): string {
  const items = array(value);
  let done = '[';
  let piece = '';
  for (let index = 0; index < items.length; index++) {
    if (index > 0) piece += ',';
    piece += write(items[index]);
    if (piece.length > 8192) {
      // V8 flattens a string to convert it to a number, and this call is never optimised away.
      Number.parseInt(piece, 10);
      done += piece;
      piece = '';
    }
  }
  return `${done}${piece}]`;
}
