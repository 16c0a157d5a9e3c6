import { bytesOf, type Codec, type JsonInput, type SerializationError } from '@wireform/core';
import { callStep, checkResult, withRemark } from './issues.js';

/** Reads a format from before JSON into a value of today's type, or gives undefined for bytes that are not its own. */
export type LegacyReader<T> = (bytes: Uint8Array) => T | undefined;

/** Offers input that the parser refused with `error` to each reader in turn. */
export function readLegacy<T>(
  input: JsonInput,
  error: SerializationError,
  readers: readonly LegacyReader<T>[],
  codec: Codec,
): T {
  // JSON that breaks a limit is JSON all the same.
  const isJson = error.issues.some(({ code }) => code !== 'syntax' && code !== 'encoding');
  if (isJson || readers.length === 0) throw error;
  const bytes = bytesOf(input) ?? new TextEncoder().encode(input as string);
  for (const [index, reader] of readers.entries()) {
    const name = `legacy reader ${index}`;
    const value = callStep(name, reader, bytes);
    if (value === undefined) continue;
    // No decoding has vouched for this value, and it is about to be written back.
    checkResult(name, () => codec.stringify(value));
    return value as T;
  }
  throw withRemark(error.issues, 'and no legacy reader knows the format');
}
