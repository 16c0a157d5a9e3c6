import { InternalServerErrorException } from '@nestjs/common';
import { markEncoded } from '@wireform/class-transformer/detect';
import { type Codec, SerializationError } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { isRawNumber } from '@wireform/core/text';
import { KEEP, replaceValues } from './replace-values.js';
import type { Route } from './route.js';

/** Starts each string that stands for a piece of text. It is random and never sent, so no data can pose as one. */
const MARK = /* @__PURE__ */ crypto.randomUUID();
const PLACEHOLDER = /* @__PURE__ */ new RegExp(`"${MARK}(\\d+)"`, 'g');

/** Turns a result that does not fit its model into a 500. NestJS logs no `HttpException`, so the issues are logged here. */
function failing<T>(route: Route, write: () => T): T {
  try {
    return write();
  } catch (cause) {
    if (!(cause instanceof SerializationError)) throw cause;
    route.application.logger.error(`${route.name}: the response does not fit its model: ${cause.message}`);
    throw new InternalServerErrorException(undefined, { cause, description: 'Internal Server Error' });
  }
}

function isAllowedAbsence(codec: Codec, value: unknown): boolean {
  return value === undefined && inspectCodec(codec, '@Returns()').contract().type?.isOptional === true;
}

/** Gives a result its wire form as plain values: by `codec`, or else each instance in it by its class. */
export function encodeResult(route: Route, result: unknown, codec?: Codec): unknown {
  return failing(route, () => {
    if (codec) return isAllowedAbsence(codec, result) ? undefined : markEncoded(codec.encode(result));
    return replaceValues(result, (value) => {
      const own = route.application.models.codecOfInstance(value);
      return own ? markEncoded(own.encode(value)) : KEEP;
    });
  });
}

/** As `JSON.stringify`, with instances written by their class and exact numbers by their digits. */
function stringifyMixed(route: Route, result: unknown, isRequired: boolean): string | undefined {
  const pieces: string[] = [];
  const marked = replaceValues(result, (value) => {
    const piece = isRawNumber(value) ? value.text : route.application.models.codecOfInstance(value)?.stringify(value);
    return piece === undefined ? KEEP : `${MARK}${pieces.push(piece) - 1}`;
  });
  if (pieces.length === 0) return isRequired ? JSON.stringify(result) : undefined;
  if (typeof marked === 'string') return pieces[0];
  return JSON.stringify(marked).replace(PLACEHOLDER, (_, index) => pieces[index] as string);
}

/**
 * Writes a result as JSON text, by `codec` if there is one. Otherwise it gives undefined for a result with no instance
 * and no exact number, which is left to the platform, unless the text `isRequired`.
 */
export function stringifyResult(route: Route, result: unknown, codec?: Codec, isRequired = false): string | undefined {
  return failing(route, () => {
    if (codec && isAllowedAbsence(codec, result)) return undefined;
    const text = codec ? codec.stringify(result) : stringifyMixed(route, result, isRequired);
    return text && route.application.models.format(text);
  });
}
