import type { Class } from '@wireform/core';

/** Whether a class is one of the runtime's own, such as `Object`, `Error` or `URL`. */
export function isBuiltIn(target: Class): boolean {
  return Reflect.get(globalThis, target.name) === target;
}
