import type { DeclaredKeys } from '../errors/hide-values.js';
import type { Precision } from '../text/parse-native.js';
import { unwrapLazy } from '../types/lazy.js';
import type { ContractOptions } from '../types/options.js';
import type { Type } from '../types/type.js';
import type { Node } from './node.js';
import { ROOT_SCOPE, resolveType } from './resolve-type.js';
import { type Evaluator, Resolver } from './resolver.js';

/** One type under one set of options, with every name, converter and subtype settled. It is data, and runs nothing. */
export class Contract {
  /** The call's options over the serializer's, without their defaults. */
  readonly options: ContractOptions;
  readonly references: NonNullable<ContractOptions['references']>;
  /** The names of its members, and which of them are secret. A converter may add more, through its `ctx`. */
  readonly keys: DeclaredKeys;
  /** Makes the value that an absent document reads as. */
  readonly makeDefault: (() => unknown) | undefined;

  /** `type` says whether the document may be absent. A contract for a part of another has none. */
  constructor(
    private readonly resolver: Resolver,
    readonly node: Node,
    readonly type?: Type,
  ) {
    this.options = resolver.options;
    this.references = resolver.options.references ?? 'error';
    this.keys = resolver.keys;
    this.makeDefault = resolver.bindDefault(type?.makeDefault, node);
    Object.freeze(this);
  }

  /** Whether a converter may look at the issues that it catches, so that their paths must be right. */
  get showsPaths(): boolean {
    return this.resolver.showsPaths;
  }

  /** How exactly numbers must be parsed. It can rise, when a converter first asks for a type through its `ctx`. */
  get precision(): Precision {
    return this.resolver.precision;
  }

  /** Whether a `@subtype` has been declared since the contract was resolved. */
  isStale(): boolean {
    for (const { subtypes, count } of this.resolver.watched) if (subtypes.length !== count) return true;
    return false;
  }

  /** The contract of one of this one's nodes. */
  at(node: Node): Contract {
    return new Contract(this.resolver, node);
  }
}

/** Resolves a type under a serializer's and a call's options, and raises any mistake in it as a `ConfigurationError`. */
export function resolveContract(
  type: Type,
  serializer: ContractOptions,
  call: ContractOptions,
  evaluator: Evaluator,
): Contract {
  const resolver = new Resolver(serializer, call, evaluator);
  const node = resolver.complete(() => resolveType(resolver, type, ROOT_SCOPE));
  return new Contract(resolver, node, unwrapLazy(type));
}
