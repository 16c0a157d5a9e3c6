import type { Class } from '@wireform/core';

/** The class of an object, or undefined for a plain object of any realm. An own `constructor` property is ignored. */
export function classOf(value: object): Class | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return undefined;
  const { constructor: found } = prototype;
  return typeof found === 'function' && found.prototype && Object.getPrototypeOf(found.prototype) ? found : undefined;
}
