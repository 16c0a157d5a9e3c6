import { isPlainObject } from '../text/json-value.js';

function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (isPlainObject(value)) return Object.fromEntries(copy(Object.entries(value)) as [string, unknown][]);
  if (value instanceof Map) return new Map(copy([...value]) as [unknown, unknown][]);
  if (value instanceof Set) return new Set(copy([...value]) as unknown[]);
  return value instanceof Date || value instanceof Uint8Array ? structuredClone(value) : value;
}

/** Turns the argument of `.default()` into a function. Built-in containers are copied, so that no two values share one. */
export function defaultMaker(value: unknown): () => unknown {
  return typeof value === 'function' ? (value as () => unknown) : Object.assign(() => copy(value), { isFixed: true });
}

/** Whether a default was given as a value, so that it is the same each time and making it has no effect. */
export function isFixedDefault(makeDefault: (() => unknown) | undefined): makeDefault is () => unknown {
  return makeDefault !== undefined && 'isFixed' in makeDefault;
}
