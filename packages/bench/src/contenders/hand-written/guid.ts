import { fail } from './checks.js';

const DIGITS = /^[\da-f]{32}$/;
const HYPHENATED = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;

function lowerCased(text: string, form: RegExp): string {
  if (form.test(text)) return text;
  const lower = text.toLowerCase();
  return form.test(lower) ? lower : fail('a GUID');
}

/** Reads a GUID in the N format, in any case. One `fromCharCode` gives a flat string, where slices give a rope. */
export function readGuid(wire: string): string {
  const text = lowerCased(wire, DIGITS);
  // biome-ignore format: one line for each argument would hide the pattern
  return String.fromCharCode(
    text.charCodeAt(0), text.charCodeAt(1), text.charCodeAt(2), text.charCodeAt(3), text.charCodeAt(4),
    text.charCodeAt(5), text.charCodeAt(6), text.charCodeAt(7), 45, text.charCodeAt(8),
    text.charCodeAt(9), text.charCodeAt(10), text.charCodeAt(11), 45, text.charCodeAt(12),
    text.charCodeAt(13), text.charCodeAt(14), text.charCodeAt(15), 45, text.charCodeAt(16),
    text.charCodeAt(17), text.charCodeAt(18), text.charCodeAt(19), 45, text.charCodeAt(20),
    text.charCodeAt(21), text.charCodeAt(22), text.charCodeAt(23), text.charCodeAt(24), text.charCodeAt(25),
    text.charCodeAt(26), text.charCodeAt(27), text.charCodeAt(28), text.charCodeAt(29), text.charCodeAt(30),
    text.charCodeAt(31),
  );
}

/** Writes a GUID in the N format. */
export function writeGuid(value: string): string {
  const text = lowerCased(value, HYPHENATED);
  // biome-ignore format: one line for each argument would hide the pattern
  return String.fromCharCode(
    text.charCodeAt(0), text.charCodeAt(1), text.charCodeAt(2), text.charCodeAt(3), text.charCodeAt(4),
    text.charCodeAt(5), text.charCodeAt(6), text.charCodeAt(7), text.charCodeAt(9), text.charCodeAt(10),
    text.charCodeAt(11), text.charCodeAt(12), text.charCodeAt(14), text.charCodeAt(15), text.charCodeAt(16),
    text.charCodeAt(17), text.charCodeAt(19), text.charCodeAt(20), text.charCodeAt(21), text.charCodeAt(22),
    text.charCodeAt(24), text.charCodeAt(25), text.charCodeAt(26), text.charCodeAt(27), text.charCodeAt(28),
    text.charCodeAt(29), text.charCodeAt(30), text.charCodeAt(31), text.charCodeAt(32), text.charCodeAt(33),
    text.charCodeAt(34), text.charCodeAt(35),
  );
}
