import { describe } from 'vitest';
import { createSerializer, SerializationError } from 'wireform';

/** Runs a suite with generated code and with the interpreter. */
export function describeEngines(title, suite) {
  describe.each([true, false])(`${title} (compile: %s)`, (compile) => suite(createSerializer({ compile })));
}

/** The issues of a call that must fail. */
export function issuesOf(call) {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    if (error instanceof SerializationError) return error.issues;
    throw error;
  }
  throw new Error('expected a SerializationError', { cause: result });
}

/** The messages of a call that must fail. */
export function messagesOf(call) {
  return issuesOf(call).map((issue) => issue.message);
}
