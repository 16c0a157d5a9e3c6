import { type Infer, SerializationError, type TypeLike } from '@wireform/core';
import { brandClass } from '@wireform/core/extend';

/** For each error of a client, a function that reads the bytes of its body as a type. */
const bodyReaders = new WeakMap<HttpError, (type: TypeLike) => unknown>();

/** Gives an error what its `bodyAs` needs. */
export function withBodyReader(error: HttpError, read: (type: TypeLike) => unknown): HttpError {
  bodyReaders.set(error, read);
  return error;
}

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

  /**
   * Reads the body as a type, with the client's serializer, whatever the operation declares for this status. Gives
   * undefined if the body does not fit or could not be downloaded, and for an error that no client threw.
   *
   * @example
   * const message = error.bodyAs(Problem)?.title ?? error.message;
   */
  bodyAs<Of extends TypeLike>(type: Of): Infer<Of> | undefined {
    try {
      // The reader has checked the value against this very type.
      return bodyReaders.get(this)?.(type) as Infer<Of> | undefined;
    } catch (thrown) {
      if (thrown instanceof SerializationError) return undefined;
      throw thrown;
    }
  }
}

brandClass(HttpError, Symbol.for('wireform.HttpError'));
