import { ConfigurationError, SerializationError } from '@wireform/core';

/**
 * Names the operation for a failure of the network, which `fetch` reports as a `TypeError`. That error's own message is not
 * repeated, since some runtimes put the URL in it. Any other error is the caller's own, and is given as it is.
 */
export function nameNetworkError(thrown: unknown, operationName: string): unknown {
  return thrown instanceof TypeError ? new TypeError(`${operationName}: fetch failed`, { cause: thrown }) : thrown;
}

/**
 * Puts the operation in front of the message of an error from a codec, and gives any other error as it is. `subject` says
 * what was being read or written.
 */
export function nameError(thrown: unknown, operationName: string, subject: string): unknown {
  if (thrown instanceof ConfigurationError) {
    return new ConfigurationError(`${operationName}: ${subject}: ${thrown.message}`, { cause: thrown });
  }
  if (!(thrown instanceof SerializationError)) return thrown;
  const { message, stack } = thrown;
  const named = `${operationName}: invalid ${subject}\n${message}`;
  // The stack has been formatted already, and it is what Node prints.
  return Object.assign(thrown, { message: named, stack: stack?.replace(message, () => named) });
}
