import { ConfigurationError } from './configuration-error.js';

/** Whether `await` would wait for a value: a promise of any realm or library. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';
}

/**
 * Gives up on a value that may be a promise. Nobody will wait for it, and its rejection would otherwise end the
 * process. Other thenables are left alone, because to call their `then` may start work, as it does on a query builder.
 */
export function ignoreRejection(value: unknown): void {
  if (isThenable(value) && Object.prototype.toString.call(value) === '[object Promise]') value.then(null, () => {});
}

/** Gives back the result of a user's callback, and refuses a promise. `callback` names it for the message. */
export function refusePromise<T>(result: T, callback: string): T {
  if (!isThenable(result)) return result;
  ignoreRejection(result);
  throw new ConfigurationError(`${callback} gave a promise, which wireform cannot await: make it synchronous`);
}
