import { ConfigurationError, SerializationError } from '@wireform/core';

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
