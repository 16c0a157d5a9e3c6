import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createSerializer, type Infer, type SerializerOptions, type TypeLike } from 'wireform';
import { Temporal } from 'wireform/temporal';

/** A `DateTime` or `DateTimeOffset`, as the vectors describe it. */
export interface DotnetDate {
  readonly kind: 'Utc' | 'Local' | 'Unspecified' | 'Offset';
  readonly clock: string;
  readonly offsetMinutes: number | null;
  readonly epochMs: number;
  readonly subMsTicks: number;
}

/** What .NET gave, or the exception that it threw. */
export type Outcome<T> = T | { readonly error: string };

/** The value of an outcome; undefined where .NET threw. */
export function valueIn<T>(outcome: Outcome<T> | null | undefined): T | undefined {
  return outcome === null || (typeof outcome === 'object' && 'error' in outcome) ? undefined : (outcome as T);
}

/** The cases of a vector file by operation. An operation that `ops` leaves out is an error, so that none is skipped. */
export function loadCases<Cases>(
  name: string,
  ops: readonly (keyof Cases & string)[],
): { [Op in keyof Cases]: Cases[Op][] } {
  const { cases } = JSON.parse(readFileSync(new URL(`../vectors/${name}.json`, import.meta.url), 'utf8'));
  const found = new Set<string>(cases.map((one: { op: string }) => one.op));
  expect([...found].sort()).toEqual([...ops].sort());
  return Object.fromEntries(ops.map((op) => [op, cases.filter((one: { op: string }) => one.op === op)])) as never;
}

/** Runs a suite with the process in each of three time zones. */
export function inEachZone(suite: (minutesAhead: number) => void): void {
  describe.each([
    ['UTC', 0],
    ['Asia/Kolkata', 330],
    ['America/St_Johns', -210],
  ])('under TZ=%s', (zone, minutesAhead) => {
    const before = process.env.TZ;
    beforeAll(() => {
      process.env.TZ = zone;
    });
    afterAll(() => {
      if (before === undefined) delete process.env.TZ;
      else process.env.TZ = before;
    });
    test('the process is in that zone', () => {
      expect(new Date(2024, 0, 15).getTime()).toBe(Date.UTC(2024, 0, 15) - minutesAhead * 60_000);
    });
    suite(minutesAhead);
  });
}

/** A serializer with no options. */
export const json = createSerializer();

/** What JSON text reads as; undefined where it is refused. */
export function tryParse<T extends TypeLike>(type: T, text: string, options?: SerializerOptions): Infer<T> | undefined {
  const result = json.safeParse(type, text, options);
  return result.ok ? result.value : undefined;
}

/** What a string reads as; undefined where it is refused. */
export function tryRead<T extends TypeLike>(type: T, text: string): Infer<T> | undefined {
  return tryParse(type, JSON.stringify(text));
}

/** The nanoseconds since 1970 of a .NET date. */
export function nanosecondsOf(date: DotnetDate): bigint {
  return BigInt(date.epochMs) * 1_000_000n + BigInt(date.subMsTicks) * 100n;
}

/** A .NET date as Temporal holds it, with the offset 0 where it has none. */
export function zonedOf(date: DotnetDate): Temporal.ZonedDateTime {
  const minutes = date.offsetMinutes ?? 0;
  const size = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return new Temporal.ZonedDateTime(nanosecondsOf(date), (minutes < 0 ? '-' : '+') + size);
}

/** The length of a duration in .NET's ticks of 100 ns, with a day as 24 hours. */
export function ticksOf(duration: Temporal.Duration): string {
  const balanced = duration.round({ largestUnit: 'hours' });
  return String(new Temporal.Instant(0n).add(balanced).epochNanoseconds / 100n);
}

/** The duration of a count of ticks. */
export function durationOf(ticks: string): Temporal.Duration {
  const end = new Temporal.Instant(BigInt(ticks) * 100n);
  return new Temporal.Instant(0n).until(end, { largestUnit: 'hours' });
}

/** A place where wireform reads otherwise than .NET on purpose: the texts that it covers, and what they read as. */
export interface Departure<T> {
  readonly rule: string;
  readonly texts: RegExp;
  /** Left out, the texts are refused. */
  readonly gives?: (text: string) => T;
}

/** Holds each text to .NET's result, or else to a named departure. A departure that no text needs fails too. */
export function testReads<T>(
  name: string,
  cases: readonly (readonly [text: string, dotnet: T | undefined])[],
  read: (text: string) => T | undefined,
  departures: readonly Departure<T>[],
): void {
  const departureOf = (text: string): Departure<T> | undefined => departures.find(({ texts }) => texts.test(text));
  test(`${name}: reads and refuses what .NET does`, () => {
    const common = cases.filter(([text]) => !departureOf(text));
    expect(common.length).toBeGreaterThan(0);
    expect(common.map(([text]) => [text, read(text)])).toEqual(common);
  });
  for (const departure of departures) {
    test(`${name}: ${departure.rule}`, () => {
      const own = cases.filter(([text]) => departureOf(text) === departure);
      const expected = own.map(([text]) => [text, departure.gives?.(text)]);
      expect(own.map(([text]) => [text, read(text)])).toEqual(expected);
      expect(expected).not.toEqual(own);
    });
  }
}
