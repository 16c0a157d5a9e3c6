import { createSerializer, type SerializerOptions, type TypeLike, t } from 'wireform';
import type { Contender, Mapper } from '../contender.js';
import { Order, orderConverters, Payment, Profile, Shape, User } from './models.js';

/** wireform on every workload, through `codec`. */
export function codecs(options: SerializerOptions): Contender {
  const mapper = (type: TypeLike, more?: SerializerOptions): Mapper => {
    const codec = createSerializer({ ...options, ...more }).codec(type);
    return { read: (text) => codec.parse(text), write: (value) => codec.stringify(value) };
  };
  return {
    mappers: {
      a: () => mapper(Order, { converters: orderConverters() }),
      b: () => mapper(t.array(Order), { converters: orderConverters() }),
      c: () => mapper(User),
      d: () => mapper(t.array(Shape)),
      e: () => mapper(Profile),
      f: () => mapper(Payment),
    },
    gives: 'instances',
    validates: ['read', 'write'],
  };
}
