import type { Converter } from '../types/converter.js';
import type { ContractOptions } from '../types/options.js';
import { partsOf } from '../types/shape.js';
import type { Check, Type } from '../types/type.js';
import type { ConverterResolver } from './converter-scope.js';

const CONTRACT_OPTIONS: ReadonlySet<string> = new Set([
  'converters',
  'naming',
  'caseInsensitive',
  'unknownMembers',
  'omit',
  'groups',
  'references',
  'discriminator',
  'typeAnnotations',
  'models',
  'compile',
] satisfies (keyof ContractOptions)[]);

/** The options that decide a contract, without the others, which a cached contract must not keep alive. */
export function contractOptionsOf(options: ContractOptions): ContractOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => CONTRACT_OPTIONS.has(name)));
}

// Each list goes in behind its length, so that no two different things give the same key.
function pushList(key: unknown[], list: readonly unknown[]): void {
  key.push(list.length);
  for (const part of list) key.push(part);
}

/** Adds converters or checks: each by its key, or by its identity where it has none. */
function pushKeyed(key: unknown[], list: readonly (Converter | Check)[]): void {
  key.push(list.length);
  for (const one of list) {
    if (one.key) pushList(key, one.key);
    else key.push(one);
  }
}

/** Equal for options that give equal contracts, however often they are written out anew. Empty when none matters. */
export function optionsKey(options: ContractOptions): unknown[] {
  const key: unknown[] = [];
  for (const name in options) {
    const value = options[name as keyof ContractOptions];
    if (value === undefined || !CONTRACT_OPTIONS.has(name)) continue;
    key.push(name);
    if (name === 'converters') pushKeyed(key, value as Converter[]);
    else if (Array.isArray(value)) pushList(key, value);
    else key.push(value);
  }
  return key;
}

/** Beyond this length of key, composite types count by identity. Parts that are shared would multiply it at each level. */
const MAX_STRUCTURE = 1000;

/**
 * Equal for types that are built alike, so that `t.array(Order)` may be written inside a call. A composite type that
 * one of `converters` singles out counts by identity, because its look-alikes are converted differently.
 */
export function typeKey(type: Type, converters: readonly Converter[], key: unknown[] = []): unknown[] {
  const { shape } = type;
  key.push(type.kind, type.isNullable, type.isOptional, type.makeDefault, type.description);
  pushKeyed(key, type.checks);
  pushKeyed(key, type.converters);
  const inScope = [...type.converters, ...converters];
  let parts = shape.form === 'partial' ? [shape.of] : partsOf(shape);
  if (shape.form === 'primitive') return key;
  if (key.length > MAX_STRUCTURE && (parts.length > 0 || shape.form === 'object')) {
    key.push(type);
    return key;
  }
  if (shape.form === 'class' || shape.form === 'runtime') key.push(shape.class);
  else if (shape.form === 'scalar') key.push(shape.is, shape.converter, shape.identity, shape.data);
  else if (
    shape.form === 'lazy' ||
    inScope.some((one) => (one.implementation as ConverterResolver).mayMatchByIdentity(one, type))
  )
    key.push(type);
  else if (shape.form === 'literal') pushList(key, shape.values);
  else if (shape.form !== 'object')
    pushList(key, [parts.length, ...(shape.form === 'container' ? shape.settings : [])]);
  else if (Object.keys(shape.options).length > 0) key.push(shape);
  else {
    pushList(key, Object.keys(shape.members));
    parts = Object.values(shape.members);
  }
  for (const part of parts) typeKey(part, inScope, key);
  return key;
}
