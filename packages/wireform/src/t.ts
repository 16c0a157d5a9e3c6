import * as types from './types.js';

/**
 * The type functions. `import * as t from 'wireform/types'` has the same, and lets every bundler drop the unused ones.
 *
 * @example
 * const Line = t.object({ sku: t.string(), quantity: t.int({ minimum: 1 }) });
 */
// Spelt out, because a bundler keeps a namespace object and all that it holds even when nothing uses it.
// The ESM build replaces this file: see scripts/build/types-namespace.ts.
export const t = /* @__PURE__ */ Object.freeze({
  anyOf: types.anyOf,
  array: types.array,
  bigint: types.bigint,
  boolean: types.boolean,
  bytes: types.bytes,
  class: types.class,
  date: types.date,
  decimal: types.decimal,
  email: types.email,
  enum: types.enum,
  extend: types.extend,
  flags: types.flags,
  guid: types.guid,
  int: types.int,
  ipAddress: types.ipAddress,
  ipEndpoint: types.ipEndpoint,
  ipNetwork: types.ipNetwork,
  json: types.json,
  lazy: types.lazy,
  literal: types.literal,
  map: types.map,
  number: types.number,
  object: types.object,
  omit: types.omit,
  partial: types.partial,
  pick: types.pick,
  record: types.record,
  required: types.required,
  runtime: types.runtime,
  set: types.set,
  string: types.string,
  transform: types.transform,
  tuple: types.tuple,
  union: types.union,
  unionByKey: types.unionByKey,
  url: types.url,
  version: types.version,
});
