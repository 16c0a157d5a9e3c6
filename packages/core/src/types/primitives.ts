import { ConfigurationError } from '../errors/configuration-error.js';
import type { JsonValue } from '../text/json-value.js';
import { type NumberConstraints, numberChecks, type StringConstraints, stringChecks } from './constraints.js';
import type { LiteralValue, PrimitiveKind, ScalarShape } from './shape.js';
import { type Check, createType, type Type } from './type.js';

function primitive<T>(kind: PrimitiveKind, checks?: Check[]): Type<T> {
  return createType(kind, { form: 'primitive', kind }, { checks });
}

/** A string. */
export function string(constraints?: StringConstraints): Type<string> {
  return primitive('string', constraints && stringChecks(constraints));
}

/** A boolean. */
export function boolean(): Type<boolean> {
  return primitive('boolean');
}

/** A finite number: the double nearest to the wire's. An integer that would come back changed is refused. */
export function number(constraints?: NumberConstraints): Type<number> {
  return primitive('number', constraints && numberChecks('number', constraints));
}

/** A safe integer. */
export function int(constraints?: NumberConstraints): Type<number> {
  return primitive('int', constraints && numberChecks('int', constraints));
}

/** An integer of any size. On the wire it is a bare number with every digit kept. */
export function bigint(constraints?: NumberConstraints<bigint | number>): Type<bigint> {
  return primitive('bigint', constraints && numberChecks('bigint', constraints));
}

/** An exact decimal, held as text with its scale: `'1.50'`. On the wire it is a bare number. */
export function decimal(constraints?: NumberConstraints<string | number>): Type<string> {
  return primitive('decimal', constraints && numberChecks('decimal', constraints));
}

/** Any JSON value, with its numbers exact. */
export function json(): Type<JsonValue> {
  return createType('json', { form: 'primitive', kind: 'json' }, { isNullable: true });
}

/** One of the given values. */
export function literal<const Values extends readonly LiteralValue[]>(...values: Values): Type<Values[number]> {
  const isLiteral = (value: unknown): boolean =>
    value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (values.length === 0 || !values.every(isLiteral)) {
    throw new ConfigurationError('t.literal(): expected one or more strings, finite numbers, booleans or null');
  }
  return createType(
    'literal',
    { form: 'literal', values: Object.freeze(values) },
    { isNullable: values.includes(null) },
  );
}

/** Makes a type that the core knows only through its test and its default converter. */
export function defineScalar<T, Data = unknown>(kind: string, scalar: Omit<ScalarShape<Data>, 'form'>): Type<T> {
  return createType(kind, { form: 'scalar', ...scalar });
}
