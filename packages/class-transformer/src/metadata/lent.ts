import type { Type } from '@wireform/core';
import type { TransformFunction } from './class-rules.js';

/** The key under which a transform of `@TransformWith` holds its type. */
export const LENT = Symbol.for('wireform.TransformWith');

/** Whether `@TransformWith` made a transform. */
export function isLent(transform: TransformFunction): boolean {
  return LENT in transform;
}

/** The type that a transform lends, unless it brings a serializer of its own. */
export function lentType(transform: TransformFunction): Type | undefined {
  return Reflect.get(transform, LENT);
}
