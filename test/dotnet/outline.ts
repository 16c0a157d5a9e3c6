import { Temporal } from 'wireform/temporal';
import { type DotnetDate, nanosecondsOf, ticksOf, zonedOf } from './vectors.js';

/** A value as plain data in which a C# object and its wireform counterpart are equal. Member names are lower case. */
export type Outline = null | boolean | string | Outline[] | { [key: string]: Outline };

const DOUBLES = ['value', 'samples', 'weightkg', 'radius'];

const numberText = (value: number): string => (Object.is(value, -0) ? '-0' : `${value}`);

/** A record puts integer keys first, so the order of entries is not compared. */
function entries(pairs: Outline[][]): Outline {
  return { entries: pairs.sort(([a], [b]) => (`${a}` < `${b}` ? -1 : 1)) };
}

/** Outlines what wireform read. An object that was met before gives the path where that was. */
export function outlineValue(value: unknown, path = '$', seen = new Map<unknown, string>()): Outline {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (value instanceof Temporal.Instant) return `${value.epochNanoseconds} ns`;
  if (value instanceof Temporal.Duration) return `${ticksOf(value)} ticks`;
  if (value instanceof Temporal.PlainTime) return value.toString({ fractionalSecondDigits: 7 });
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  if (
    typeof value !== 'object' ||
    value instanceof URL ||
    `${Reflect.get(value, Symbol.toStringTag)}`.startsWith('Temporal')
  ) {
    return `${value}`;
  }
  if ('major' in value) return Object.values(value).join('.');
  const sameAs = seen.get(value);
  if (sameAs) return { sameAs };
  seen.set(value, path);
  const inner = (part: unknown, step: string): Outline => outlineValue(part, path + step, seen);
  if (Array.isArray(value) || value instanceof Set) return [...value].map((item, index) => inner(item, `[${index}]`));
  if (value instanceof Map || Object.getPrototypeOf(value) === Object.prototype) {
    const pairs = value instanceof Map ? [...value] : Object.entries(value);
    return entries(pairs.map((pair) => pair.map((part) => inner(part, '[]'))));
  }
  const members = Object.entries(value).map(([key, part]) => [key.toLowerCase(), inner(part, `.${key.toLowerCase()}`)]);
  return { class: value.constructor.name, ...Object.fromEntries(members) };
}

/** Outlines the description that .NET gave of a value. */
// biome-ignore lint/suspicious/noExplicitAny: a description has any shape, and is told apart here by its keys
export function outlineDotnet(value: any, member = ''): Outline {
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value !== 'object') return DOUBLES.includes(member) ? numberText(Number(value)) : `${value}`;
  if (Array.isArray(value)) return value.map((item) => outlineDotnet(item, member));
  if ('sameAs' in value) return { sameAs: value.sameAs.toLowerCase() };
  if ('entries' in value) return entries(outlineDotnet(value.entries) as Outline[][]);
  if ('hex' in value) return value.hex;
  if ('ticks' in value) return `${value.ticks} ticks`;
  if ('name' in value) return `${value.value}`;
  if ('clock' in value) {
    const date: DotnetDate = value;
    if (member === 'wall') return Temporal.PlainDateTime.from(date.clock).toString();
    return date.kind === 'Offset' ? zonedOf(date).toString() : `${nanosecondsOf(date)} ns`;
  }
  const members = Object.entries(value).map(([key, part]) => [
    key.toLowerCase(),
    outlineDotnet(part, key.toLowerCase()),
  ]);
  return Object.fromEntries(members);
}

/** A description with the dates of the given kinds cut to milliseconds, as `/Date()/` holds them. */
export function cutToMilliseconds(description: unknown, kinds: readonly DotnetDate['kind'][]): unknown {
  return JSON.parse(JSON.stringify(description), (_, value) =>
    kinds.includes(value?.kind) ? { ...value, clock: value.clock.slice(0, 23), subMsTicks: 0 } : value,
  );
}
