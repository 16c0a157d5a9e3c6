// A converter gets raw JSON with ordinary numbers, so `1.50` reaches it as 1.5. When it passes such a number on through
// `ctx.next` or `ctx.decode`, a decimal still needs the scale. This file finds the spelling again.

import { getOwn, isPlainObject } from '../text/json-value.js';
import { exactValue, numberText } from '../text/number-literal.js';
import { isRawNumber, scannedNumber } from '../text/raw-number.js';
import { UNKNOWN_SCALE } from './numbers.js';

type Container = Record<string, unknown>;

function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
}

/** Copies a container. Deep or cyclic values stop at `levels`, and are refused when they are read. */
function mapEntries(container: Container, map: (entry: unknown, key: string) => unknown): unknown {
  if (Array.isArray(container)) return container.map((item, index) => map(item, `${index}`));
  return Object.fromEntries(Object.entries(container).map(([key, entry]) => [key, map(entry, key)]));
}

/** A wire value as a converter gets it. */
function asGiven(wire: unknown): unknown {
  return isRawNumber(wire) ? exactValue(wire) : wire;
}

/** The double that is `steps` further from zero than a number. */
function nearbyDouble(value: number, steps: number): number {
  const bits = new BigUint64Array(Float64Array.of(value).buffer);
  bits[0] = (bits[0] as bigint) + BigInt(steps);
  return new Float64Array(bits.buffer)[0] as number;
}

/** How the numbers in one converter's input were spelled. */
export class Spellings {
  /** The distinct spellings of each value, by their text. */
  private readonly byValue = new Map<unknown, Map<string, unknown>>();
  /** What each marker of `marked()` stands for. */
  private readonly markers = new Map<unknown, unknown>();
  private isIndexed = false;

  /** `originals` tells, for an array or object that the converter was given, which part of `wire` it was copied from. */
  constructor(
    private readonly wire: unknown,
    private readonly originals: ReadonlyMap<unknown, object> | undefined,
    private readonly maxDepth: number,
  ) {}

  private spellingsOf(value: unknown): Map<string, unknown> | undefined {
    if (!this.isIndexed) {
      this.isIndexed = true;
      const pending = new Set([this.wire]);
      for (const part of pending) {
        if (isContainer(part)) for (const entry of Object.values(part)) pending.add(entry);
        else if (isRawNumber(part)) this.note(exactValue(part), part.text, part);
        else if (typeof part === 'number') this.note(part, numberText(part), part);
      }
    }
    return this.byValue.get(value);
  }

  private note(value: unknown, text: string, spelled: unknown): void {
    this.byValue.set(value, (this.byValue.get(value) ?? new Map()).set(text, spelled));
  }

  /** The wire container whose numbers a container still has in the same places. */
  private originalOf(container: Container): object | undefined {
    const original = this.originals?.get(container);
    if (!original) return undefined;
    const texts = new Map<unknown, string>();
    const isInPlace = ([key, entry]: [string, unknown]): boolean => {
      if (isContainer(entry)) return true;
      const value = asGiven(entry);
      if (typeof value !== 'number') return true;
      // An array can be reordered in place, which equal values with different spellings would not show.
      const text = isRawNumber(entry) ? entry.text : numberText(value);
      if (Array.isArray(original) && (texts.get(value) ?? text) !== text) return false;
      texts.set(value, text);
      return container[key] === value;
    };
    return Object.entries(original).every(isInPlace) ? original : undefined;
  }

  /**
   * Copies what a converter passes on, with its numbers as the input spelled them. A value with one spelling is known
   * wherever it has moved. For one with several, `traced` gives what the converter passes on for the `marked()` input.
   */
  restore(value: unknown, traced: () => unknown, levels = this.maxDepth): unknown {
    if (isContainer(value) && levels > 0) {
      const original = this.originalOf(value);
      return mapEntries(value, (entry, key) => {
        const inPlace = original && getOwn(original, key);
        if (typeof entry === 'number' && asGiven(inPlace) === entry) return inPlace;
        return typeof entry === 'string' ? entry : this.restore(entry, () => getOwn(Object(traced()), key), levels - 1);
      });
    }
    if (typeof value !== 'number') return value;
    const spellings = this.spellingsOf(value);
    if (!spellings) return value;
    if (spellings.size === 1) return [...spellings.values()][0];
    const seen = traced();
    const spelled = seen === value ? spellings.get(numberText(value)) : this.markers.get(seen);
    return asGiven(spelled) === value
      ? spelled
      : Object.assign(scannedNumber(numberText(value)), { [UNKNOWN_SCALE]: true });
  }

  /**
   * The input, in which each unusual spelling of a value that has several is replaced by a marker: a neighbouring
   * double, which a converter treats like the value itself.
   */
  marked(): unknown {
    const markerOf = new Map<string, number>();
    const mark = (part: unknown): unknown => {
      if (isContainer(part)) return mapEntries(part, mark);
      if (!isRawNumber(part)) return part;
      const value = exactValue(part);
      if (typeof value !== 'number' || this.spellingsOf(value)?.size === 1 || part.text === numberText(value))
        return part;
      let marker = markerOf.get(part.text);
      for (let steps = 1; marker === undefined; steps++) {
        const near = nearbyDouble(value, steps);
        if (!this.markers.has(near) && !this.byValue.has(near)) marker = near;
      }
      markerOf.set(part.text, marker);
      this.markers.set(marker, part);
      return marker;
    };
    return mark(this.wire);
  }

  /** Replaces the markers in a value with the numbers that they stand for. */
  unmarked(value: unknown, levels = this.maxDepth): unknown {
    if (!isContainer(value) || levels === 0) return this.markers.get(value) ?? value;
    return mapEntries(value, (entry) => this.unmarked(entry, levels - 1));
  }
}
