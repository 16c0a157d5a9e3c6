import assert from 'node:assert/strict';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { contender } from './contender.js';
import { order, orderWire, profile, shapes, user } from './json-schemas.js';
import { checkedMapper, each, knownMembers, orderFromWire, orderToWire } from './mappings.js';

function check(schema: Type.TSchema): (value: unknown) => boolean {
  const validator = Compile(schema);
  assert.ok(validator.IsAccelerated());
  return (value) => validator.Check(value);
}

/** TypeBox's compiled `Check`. Its `Decode` and `Encode` are not used: they clone the value and interpret the schema. */
export const prepare = contender({
  mappers: {
    a: () => checkedMapper(check(orderWire()), orderFromWire, check(order), orderToWire),
    b: () =>
      checkedMapper(check(Type.Array(orderWire())), each(orderFromWire), check(Type.Array(order)), each(orderToWire)),
    c: () => checkedMapper(check(user)),
    d: () => checkedMapper(check(Type.Array(Type.Union(shapes)))),
    e: () => checkedMapper(check(profile), knownMembers),
  },
  gives: 'objects',
  validates: ['read', 'write'],
});
