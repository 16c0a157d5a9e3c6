import type { ClassConstructor, ClassTransformOptions } from 'class-transformer';
import type { Contender, Mapper } from '../contender.js';
import { Drawing, Order, Profile, User } from './models.legacy.js';

/** The two functions that class-transformer and wireform's bridge share. */
export interface Transformer {
  plainToInstance(type: ClassConstructor<object>, plain: unknown, options?: ClassTransformOptions): unknown;
  instanceToPlain(value: unknown, options?: ClassTransformOptions): unknown;
}

/** class-transformer's models through a transformer. Checking types is left to class-validator, which is not run. */
export function transforming({ plainToInstance, instanceToPlain }: Transformer): Contender {
  const mapper = (type: ClassConstructor<object>, options?: ClassTransformOptions): Mapper => ({
    read: (text) => plainToInstance(type, JSON.parse(text), options),
    write: (value) => JSON.stringify(instanceToPlain(value)),
  });
  return {
    mappers: {
      a: () => mapper(Order),
      b: () => mapper(Order),
      c: () => mapper(User),
      d: () => ({
        read: (text) => (plainToInstance(Drawing, { shapes: JSON.parse(text) }) as Drawing).shapes,
        write: (shapes) =>
          JSON.stringify((instanceToPlain(Object.assign(new Drawing(), { shapes })) as Drawing).shapes),
      }),
      e: () => mapper(Profile, { excludeExtraneousValues: true }),
    },
    gives: 'instances',
    validates: [],
  };
}
