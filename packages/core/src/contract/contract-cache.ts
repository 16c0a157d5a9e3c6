import { type ContractOptions, mergeOptions } from '../serializer/options.js';
import { type TypeLike, toType } from '../types/type.js';
import { contractOptionsOf, optionsKey, typeKey } from './cache-keys.js';
import { type Contract, resolveContract } from './contract.js';
import { KeyedCache } from './keyed-cache.js';

/** Options and types can be made without end, so each cache starts again when it has this many branches. */
const CAPACITY = 2048;

const isStale = (contract: Contract): boolean => contract.isStale();

/** The contracts under one set of serializer options and one set of call options. */
export class ContractCache {
  private readonly byIdentity = new WeakMap<TypeLike, Contract>();
  private readonly byStructure = new KeyedCache<Contract>(CAPACITY);
  private readonly variants = new KeyedCache<ContractCache>(CAPACITY);

  constructor(
    private readonly serializer: ContractOptions,
    private readonly call: ContractOptions,
  ) {}

  /** The contract of a type. */
  get(declared: TypeLike): Contract {
    const known = this.byIdentity.get(declared);
    if (known && !known.isStale()) return known;
    const { serializer, call } = this;
    const type = toType(declared);
    const key = typeKey(type, [...(call.converters ?? []), ...(serializer.converters ?? [])]);
    const contract = this.byStructure.obtain(key, () => resolveContract(type, serializer, call), isStale);
    this.byIdentity.set(declared, contract);
    return contract;
  }

  /** The cache under further options, which rank as the call's or as the serializer's. Equal options share one. */
  under(rank: 'call' | 'serializer', options: ContractOptions): ContractCache {
    const key = optionsKey(options);
    if (key.length === 0) return this;
    key.push(rank);
    return this.variants.obtain(key, () => {
      const merged = mergeOptions(this[rank], contractOptionsOf(options));
      return rank === 'call' ? new ContractCache(this.serializer, merged) : new ContractCache(merged, this.call);
    });
  }
}
