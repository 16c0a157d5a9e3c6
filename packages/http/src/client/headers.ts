import { ConfigurationError } from '@wireform/core';
import { phrase, withHint } from '@wireform/core/extend';
import { refuseValue } from '../form/wire-text.js';
import type { CommonHeaders } from './api.js';

/** Refuses a header that would end early, or that `fetch` or the server would change. */
export function checkHeader(name: string, value: string): void {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) refuseValue([name], phrase`is not a valid name for a header`);
  if (/[^\t -~]/.test(value) || value !== value.trim()) {
    const reason = phrase`expected printable ASCII with no white space at an end`;
    refuseValue([name], withHint(reason, 'a header holds other text only in an encoding that the server knows'));
  }
}

/** Copies a client's own headers. The runtime's error for a bad value would quote it, and it may be a credential. */
export function copyHeaders(given: CommonHeaders): Headers {
  if (typeof given !== 'object' || given === null) {
    throw new ConfigurationError('createClient(): expected headers to be an object, or a function that gives one');
  }
  const headers = new Headers();
  for (const [name, value] of Symbol.iterator in given ? (given as Headers) : Object.entries(given)) {
    try {
      if (value !== undefined) headers.set(name, value);
    } catch {
      const shown = /^[\w-]+$/.test(name) ? `the header ${name}` : 'the name of a header';
      throw new ConfigurationError(`createClient(): ${shown} has a character that HTTP does not allow`);
    }
  }
  return headers;
}
