import { UseInterceptors } from '@nestjs/common';
import { ConfigurationError, type TypeLike } from '@wireform/core';
import { checkOptions, toType, withFound } from '@wireform/core/extend';
import { declaredResponses, declareResponse } from './declared-responses.js';
import { ENCODING_INTERCEPTOR } from './interceptors.js';

/** The options of {@link Returns}. */
export interface ReturnsOptions {
  /** The status of the responses that have this type. Without it, the type holds for every successful response. */
  readonly status?: number;
}

/**
 * Names the type by which a handler's result is checked, written and documented. Use it once for each status.
 * A plain object will do where the type is a class, and only the members of the type are sent.
 */
export function Returns(type: TypeLike, options: ReturnsOptions = {}): MethodDecorator {
  const named = toType(type, '@Returns()');
  checkOptions('@Returns()', options, { status: ['<number>'] });
  const { status } = options;
  if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 599)) {
    throw new ConfigurationError(withFound('@Returns(): expected a status from 200 to 599', status));
  }
  return (target, key, descriptor) => {
    const handler: unknown = descriptor?.value;
    if (typeof handler !== 'function') throw new ConfigurationError('@Returns(): expected to decorate a method');
    const below = declaredResponses(handler);
    if (below.has(status)) {
      const which = status === undefined ? 'with no status' : `for the status ${status}`;
      throw new ConfigurationError(`${target.constructor.name}.${String(key)}: has two @Returns() ${which}`);
    }
    declareResponse(handler, status, named);
    // Without the module this interceptor fails the request, which would otherwise send every property of the result.
    if (below.size === 0) UseInterceptors(ENCODING_INTERCEPTOR)(target, key, descriptor);
  };
}
