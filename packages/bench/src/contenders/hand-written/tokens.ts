import { Handling, Status } from '../../workloads/order.js';
import { fail } from './checks.js';

const BITS = [Handling.Fragile, Handling.Express, Handling.Insured, Handling.Signature];
const FLAG_TEXTS = Array.from({ length: 16 }, (_, flags) => {
  const names = BITS.filter((bit) => flags & bit).map((bit) => Handling[bit]);
  return names.join(', ') || 'None';
});
const FLAG_VALUES = new Map(FLAG_TEXTS.map((text, flags) => [text, flags]));

function readFlagNames(text: string): Handling {
  return text.split(',').reduce<number>((flags, name) => flags | (FLAG_VALUES.get(name.trim()) ?? fail('a flag')), 0);
}

/** Reads flags, through a table where they are spelt as they are written. */
export function readFlags(text: string): Handling {
  return FLAG_VALUES.get(text) ?? readFlagNames(text);
}

/** Writes flags through a table. */
export function writeFlags(flags: number): string {
  return FLAG_TEXTS[flags] ?? fail('declared flags');
}

/** A checked status. */
export function status(value: unknown): Status {
  const isKnown =
    value === Status.Pending || value === Status.Paid || value === Status.InTransit || value === Status.Delivered;
  return isKnown ? value : fail('a status');
}

/** Reads `Y` or `N`. */
export function readYesNo(wire: unknown): boolean {
  return wire === 'Y' || (wire !== 'N' && fail('Y or N'));
}

/** Writes `Y` or `N`. */
export function writeYesNo(value: boolean): string {
  return value ? 'Y' : 'N';
}
