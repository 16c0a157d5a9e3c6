import { type Class, ConfigurationError, type MiniSerializer } from '@wireform/core';
import { isSerializer, KeyedCache, optionsOf, withFound } from '@wireform/core/extend';
import { DEFAULT_TEXT_SETTINGS } from '@wireform/core/text';
import type { ClassConstructor, ClassTransformOptions } from 'class-transformer';
import { checkTransformOptions, mergeOptions, OPTION_RULES, optionsKey } from '../metadata/options.js';
import { bridgeIn, classTransformerModels } from '../models/source.js';
import { Filling } from './filling.js';
import { Plans } from './plans.js';
import { Reading } from './reading.js';
import { Writing } from './writing.js';

// biome-ignore lint/suspicious/noExplicitAny: class-transformer's own result type, which callers index freely
type Plain = Record<string, any>;

/** class-transformer's functions, with its signatures. They need no `this`. */
export interface TransformerPackage {
  /** Makes an instance from a plain object, or an array of them from an array. */
  plainToInstance<T, V>(cls: ClassConstructor<T>, plain: V[], options?: ClassTransformOptions): T[];
  plainToInstance<T, V>(cls: ClassConstructor<T>, plain: V, options?: ClassTransformOptions): T;
  /** Reads a plain object into an existing object, which it changes and returns. An array gives a new array. */
  plainToClassFromExist<T, V>(existing: T[], plain: V[], options?: ClassTransformOptions): T[];
  plainToClassFromExist<T, V>(existing: T, plain: V, options?: ClassTransformOptions): T;
  /** Makes a plain object from an instance, or an array of them from an array. */
  instanceToPlain<T>(object: T, options?: ClassTransformOptions): Plain;
  instanceToPlain<T>(object: T[], options?: ClassTransformOptions): Plain[];
  /** The older name of `plainToInstance`. */
  readonly plainToClass: TransformerPackage['plainToInstance'];
  /** The older name of `instanceToPlain`, which NestJS calls. */
  readonly classToPlain: TransformerPackage['instanceToPlain'];
}

/**
 * `ClassSerializerInterceptor` passes on its own options and all that `@SerializeOptions` holds. In NestJS 12 that
 * includes the options of `StandardSchemaSerializerInterceptor`, whose schema may be a function.
 */
const CALL_RULES = {
  ...OPTION_RULES,
  type: ['<function>'],
  transformerPackage: ['<object>'],
  schema: ['<object>', '<function>'],
  validateOptions: ['<object>'],
};

function checkCallOptions(owner: string, options?: ClassTransformOptions | null): ClassTransformOptions | undefined {
  return options === undefined || options === null ? undefined : checkTransformOptions(owner, options, CALL_RULES);
}

/** There is no bound on the number of different options, so their cache is emptied when it reaches this size. */
const CAPACITY = 1024;

/**
 * Gives class-transformer's functions. Classes that are still on class-transformer get its results, and wireform
 * classes go through the serializer. Bad input is a `SerializationError` with `statusCode` 400.
 *
 * @example
 * app.useGlobalPipes(new ValidationPipe({ transform: true, transformerPackage: transformerPackage(json) }));
 */
export function transformerPackage(serializer: MiniSerializer): TransformerPackage {
  if (!isSerializer(serializer)) {
    throw new ConfigurationError(withFound('transformerPackage(): expected a serializer', serializer));
  }
  const own = optionsOf(serializer);
  const { store, options: defaults } = bridgeIn(own);
  const limits = { ...DEFAULT_TEXT_SETTINGS.limits, ...own.limits };

  function makePlans(given: ClassTransformOptions): Record<'read' | 'write', Plans> {
    const options = mergeOptions(defaults, given);
    // A call that turns `enableCircularCheck` off must also undo the setting that the default gave the serializer.
    const undoesCheck = defaults.enableCircularCheck && own.references === 'ignoreCycles';
    const derived = serializer.with({
      ...(undoesCheck && { references: 'error' }),
      ...classTransformerModels(store, options),
    });
    const contract = optionsOf(derived);
    return {
      read: new Plans(store, 'read', options, derived, contract),
      write: new Plans(store, 'write', options, derived, contract),
    };
  }

  const defaultPlans = makePlans({});
  const variants = new KeyedCache<typeof defaultPlans>(CAPACITY);

  function plansFor(options: ClassTransformOptions | undefined): typeof defaultPlans {
    if (options === undefined) return defaultPlans;
    return variants.obtain(optionsKey(options), () => makePlans(options));
  }

  // The overloads give each function its result from its arguments, which no function body can prove.
  function plainToInstance(cls: Class, plain: unknown, options?: ClassTransformOptions): never {
    if (typeof cls !== 'function' || !cls.prototype) {
      throw new ConfigurationError(withFound('plainToInstance(): expected a class', cls));
    }
    const given = checkCallOptions('plainToInstance()', options);
    const plans = plansFor(given).read;
    return new Reading(plans, limits, given).run(plain, plans.of(cls)) as never;
  }

  function plainToClassFromExist(existing: unknown, plain: unknown, options?: ClassTransformOptions): never {
    const given = checkCallOptions('plainToClassFromExist()', options);
    return new Filling(plansFor(given).read, limits, given).fill(existing, plain) as never;
  }

  function instanceToPlain(object: unknown, options?: ClassTransformOptions | number): never {
    // An array method passes an index here, as in `users.map(instanceToPlain)`.
    const given = typeof options === 'number' ? undefined : checkCallOptions('instanceToPlain()', options);
    return new Writing(plansFor(given).write, limits, given).run(object, undefined) as never;
  }

  return Object.freeze({
    plainToInstance,
    plainToClass: plainToInstance,
    plainToClassFromExist,
    instanceToPlain,
    classToPlain: instanceToPlain,
  });
}
