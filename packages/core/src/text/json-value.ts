import { isRawNumber, type RawNumber } from './raw-number.js';

/** Any JSON value. A number that a double cannot hold is a `bigint` or a {@link RawNumber}. */
export type JsonValue = null | boolean | number | bigint | RawNumber | string | JsonValue[] | JsonObject;

/** A JSON object. */
export type JsonObject = { [key: string]: JsonValue };

/** The kinds of value that JSON has. */
export type JsonKind = 'null' | 'boolean' | 'number' | 'string' | 'array' | 'object';

/** The JSON kind of a value, or undefined for a function, a symbol or undefined. */
export function jsonKindOf(value: unknown): JsonKind | undefined {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean') return type;
  if (type === 'bigint' || isRawNumber(value)) return 'number';
  if (type !== 'object') return undefined;
  return value === null ? 'null' : Array.isArray(value) ? 'array' : 'object';
}

/** Whether a value is an object literal or has no prototype. Objects from another realm count. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a value keeps its data in properties: a plain object or a class instance, but no array, Map or Date. */
export function hasProperties(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (value.constructor === Object) return true;
  return isPlainObject(value) || (Object.prototype.toString.call(value) === '[object Object]' && !isRawNumber(value));
}

/** Sets an own property, also for the key `__proto__`, which assignment would take for the prototype. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (target as Record<string, unknown>)[key] = value;
  }
}

/** An own property's value; never an inherited one. */
export function getOwn(source: object, key: string): unknown {
  return Object.hasOwn(source, key) ? (source as Record<string, unknown>)[key] : undefined;
}
