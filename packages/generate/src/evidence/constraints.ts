import { array, createSerializer, decimal, type JsonValue, json, record, string, type Type } from '@wireform/core';
import type { Constraints } from '../model/schema.js';
import { kindOf } from './values.js';

const serializer = createSerializer({ compile: false });

function typeWith(name: keyof Constraints, constraints: Constraints, value: JsonValue): Type<unknown> | undefined {
  const only = { [name]: constraints[name] };
  const kind = kindOf(value);
  if (/Length$|^pattern$/.test(name)) return kind === 'string' ? string(only) : undefined;
  if (name.endsWith('Items')) return kind === 'array' ? array(json(), only) : undefined;
  if (name.endsWith('Properties')) return kind === 'object' ? record(json(), only) : undefined;
  return kind === 'number' ? decimal(only) : undefined;
}

/** The names of the constraints that a value breaks. */
export function brokenConstraints(constraints: Constraints, value: JsonValue): (keyof Constraints)[] {
  return (Object.keys(constraints) as (keyof Constraints)[]).filter((name) => {
    const type = typeWith(name, constraints, value);
    return type !== undefined && !serializer.safeDecode(type, value).ok;
  });
}
