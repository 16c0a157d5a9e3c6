import type { Contract } from '../contract/contract.js';
import { hasBrand } from '../errors/brand.js';
import { diff, patch } from '../patch/operations.js';
import type { TypeLike } from '../types/type.js';
import type { Serializer } from './api.js';
import { createCodec } from './codec.js';
import { type CallContext, emptyContext, extendContext, type Settings } from './context.js';
import { bindOperations, type Operation, safely } from './operations.js';
import { mergeOptions, type SerializerOptions } from './options.js';

const OPTIONS = Symbol.for('wireform.serializer');

function serializerOf(context: CallContext, own: SerializerOptions): Serializer {
  function bind(operation: Operation) {
    // The interface gives each method its result from its type argument, which no function body can prove.
    return (type: TypeLike, input: unknown, options?: SerializerOptions): never => {
      const { contracts, settings } = extendContext(context, options);
      return operation(contracts.get(type), input, settings) as never;
    };
  }

  function bindPair(operation: (contract: Contract, first: unknown, second: unknown, settings: Settings) => unknown) {
    return (type: TypeLike, first: unknown, second: unknown, options?: SerializerOptions): never => {
      // A merge patch is a tree: it has no way to say `$ref`.
      const { contracts, settings } = extendContext(extendContext(context, options), { references: 'error' });
      return operation(contracts.get(type), first, second, settings) as never;
    };
  }

  const serializer: Serializer = {
    ...bindOperations(bind),
    codec: (type, options) => createCodec(extendContext(context, options), ({ contracts }) => contracts.get(type)),
    with: (options) => serializerOf(extendContext(context, options, 'serializer'), mergeOptions(own, options)),
    patch: bindPair(patch),
    safePatch: bindPair(safely(patch)),
    diff: bindPair(diff),
  };
  return Object.freeze(Object.defineProperty(serializer, OPTIONS, { value: Object.freeze(own) }));
}

/**
 * Makes a serializer.
 *
 * @example
 * const json = createSerializer({ naming: 'snake_case' });
 * const order = json.parse(Order, text);
 */
export function createSerializer(options: SerializerOptions = {}): Serializer {
  return serializerOf(emptyContext(), {}).with(options);
}

/** Whether a value is a serializer, of this build or the other. */
export function isSerializer(value: unknown): value is Serializer {
  return hasBrand(value, OPTIONS);
}

/** The options that a serializer was made with. */
export function optionsOf(serializer: Serializer): SerializerOptions {
  return (serializer as unknown as Record<symbol, SerializerOptions>)[OPTIONS] as SerializerOptions;
}
