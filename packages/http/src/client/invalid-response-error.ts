import { type Issue, SerializationError } from '@wireform/core';
import { brandClass } from '@wireform/core/extend';

/**
 * The server reported a success, but the body does not fit its type. So the request has had its effect, whereas after any
 * other `SerializationError` from a client nothing was sent.
 */
export class InvalidResponseError extends SerializationError {
  override readonly name: string = 'InvalidResponseError';
  /** The response, whose own body has been used up. */
  declare readonly response: Response;

  constructor(issues: readonly Issue[], response: Response) {
    super(issues);
    // This is not enumerable, so that a log of the error shows no URL and no cookie.
    Object.defineProperty(this, 'response', { value: response });
  }
}

brandClass(InvalidResponseError, Symbol.for('wireform.InvalidResponseError'));
