import { brandClass } from '@wireform/core/extend';

/** A response had a status that is no success, or that its operation does not declare. */
export class HttpError extends Error {
  override readonly name: string = 'HttpError';
  /** The status of the response. */
  readonly status: number;
  /**
   * The body as the operation declares it for this status. Where it declares none, or the body does not fit, this is the
   * body's text, or undefined if there is none. `cause` then says why it did not fit.
   */
  declare readonly body: unknown;
  /** The response, whose own body has been used up. */
  declare readonly response: Response;

  constructor(
    message: string,
    reply: { readonly response: Response; readonly body?: unknown },
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.status = reply.response.status;
    // These two are not enumerable, so that a log of the error shows no URL, no cookie and nothing that the server echoed.
    Object.defineProperties(this, { body: { value: reply.body }, response: { value: reply.response } });
  }
}

brandClass(HttpError, Symbol.for('wireform.HttpError'));
