import type { SerializationError } from '@wireform/core';
import type { ClassTransformOptions } from 'class-transformer';

/** Whether `ClassSerializerInterceptor` is shaping what a handler returned. Nothing else passes a `type` option. */
export function isResponse(options: ClassTransformOptions | undefined): boolean {
  return typeof (options as { type?: unknown } | undefined)?.type === 'function';
}

/**
 * Whether a result goes to a `JSON.stringify` that cannot write a `RawNumber` such as `1.50`, as that of Node 20 cannot.
 * `ClassSerializerInterceptor` is recognized by its `transformerPackage` option, which it passes on in every call.
 */
export function needsOrdinaryNumbers(options: ClassTransformOptions | undefined): boolean {
  return options !== undefined && 'transformerPackage' in options && !('rawJSON' in JSON);
}

const ENCODED = /* @__PURE__ */ Symbol.for('wireform.nestjs.encoded');

/**
 * Marks the wire form that `wireform/nestjs` has given an instance. A `ClassSerializerInterceptor` with the bridge may
 * meet it where the instance's class is declared, and must not write it a second time.
 */
export function markEncoded<T>(wire: T): T {
  return typeof wire === 'object' && wire !== null && Object.isExtensible(wire)
    ? Object.defineProperty(wire, ENCODED, { value: true })
    : wire;
}

/** Whether `markEncoded` has marked a value. */
export function isEncoded(value: unknown): boolean {
  return typeof value === 'object' && value !== null && ENCODED in value;
}

/**
 * Marks an error as the client's fault, in the way of the http-errors package. NestJS 11 and Express need only
 * `statusCode`. NestJS 12 answers 500 unless an equal `status` and a boolean `expose` stand beside it.
 */
export function asBadRequest(error: SerializationError): SerializationError {
  return Object.assign(error, { statusCode: 400, status: 400, expose: true });
}
