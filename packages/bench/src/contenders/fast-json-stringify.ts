import build, { type Schema } from 'fast-json-stringify';
import Type from 'typebox';
import { contender, type Mapper } from './contender.js';
import { orderWire, profile, shapes, user } from './json-schemas.js';
import { each, knownMembers, orderFromWire, orderToWire } from './mappings.js';

type Mapping = (value: never) => unknown;

const same: Mapping = (value) => value;

// The `unsafe` format skips escaping, which the conversions' output never needs.
const order = orderWire(Type.String({ format: 'unsafe' }));

// `anyOf` would run Ajv on each item. One object with the members of every subtype writes the same text.
const shape = {
  type: 'object',
  properties: Object.assign({}, ...shapes.map(({ properties }) => properties), {
    type: Type.String({ format: 'unsafe' }),
  }),
  required: ['type', 'id', 'layer'],
};

function mapper(schema: object, fromWire = same, toWire = same): Mapper {
  const stringify = build(JSON.parse(JSON.stringify(schema)) as Schema);
  return { read: (text) => fromWire(JSON.parse(text) as never), write: (value) => stringify(toWire(value)) };
}

/** fast-json-stringify, which only writes, and coerces a value of the wrong type. */
export const prepare = contender({
  mappers: {
    a: () => mapper(order, orderFromWire, orderToWire),
    b: () => mapper({ type: 'array', items: order }, each(orderFromWire), each(orderToWire)),
    c: () => mapper(user),
    d: () => mapper({ type: 'array', items: shape }),
    e: () => mapper(profile, knownMembers),
  },
  gives: 'objects',
  validates: [],
});
