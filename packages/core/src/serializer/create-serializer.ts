import { References } from '../interpret/references.js';
import type { SerializerOptions } from '../types/options.js';
import type { TypeLike } from '../types/type.js';
import type { Serializer } from './api.js';
import { makeSerializer } from './base-serializer.js';
import { type CallContext, extendContext } from './context.js';
import { fastParse } from './fast-parse.js';
import { finishing, type Operation, safely } from './operations.js';
import { diff, patch } from './patch-operations.js';
import type { Features } from './prepared-contract.js';
import { beginCall, tryCompiled } from './use-compiler.js';

const FEATURES: Features = {
  beginCall,
  tryCompiled,
  fastParse,
  trackReferences: (document) => new References(document),
};

function patchMethods(context: CallContext): Pick<Serializer, 'patch' | 'safePatch' | 'diff'> {
  function bind(operation: Operation) {
    // The interface gives each method its result from its type argument, which no function body can prove.
    return (type: TypeLike, first: unknown, second: unknown, options?: SerializerOptions): never => {
      // A merge patch is a tree: it has no way to say `$ref`.
      const { contracts, settings } = extendContext(extendContext(context, options), { references: 'error' });
      return operation(contracts.get(type), first, settings, second) as never;
    };
  }
  return { patch: bind(finishing(patch)), safePatch: bind(safely(finishing(patch))), diff: bind(finishing(diff)) };
}

/**
 * Makes a serializer.
 *
 * @example
 * const json = createSerializer({ naming: 'snake_case' });
 * const order = json.parse(Order, text);
 */
export function createSerializer(options: SerializerOptions = {}): Serializer {
  return makeSerializer(options, FEATURES, patchMethods);
}
