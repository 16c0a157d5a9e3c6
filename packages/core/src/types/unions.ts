import { ConfigurationError } from '../errors/configuration-error.js';
import { createType, type Infer, type Type, type TypeLike, toType } from './type.js';

function unionOf<T>(kind: string, types: readonly TypeLike[], keys?: readonly string[]): Type<T> {
  if (types.length === 0) throw new ConfigurationError(`t.${kind}(): expected at least one branch`);
  const branches = Object.freeze(types.map((type) => toType(type, `t.${kind}()`)));
  const isNullable = branches.some((branch) => branch.isNullable);
  const isOptional = branches.some((branch) => branch.isOptional);
  return createType(kind, { form: 'union', branches, keys }, { isNullable, isOptional });
}

/** One of several types, chosen by JSON kind and then by a literal member. Scalars of one kind are tried in order. */
export function union<const Branches extends readonly TypeLike[]>(branches: Branches): Type<Infer<Branches[number]>> {
  return unionOf('union', branches);
}

/**
 * One of several object types: the first whose wire key is present.
 *
 * @example
 * t.unionByKey({ data: Success, error: Failure });
 */
export function unionByKey<Branches extends Readonly<Record<string, TypeLike>>>(
  branches: Branches,
): Type<Infer<Branches[keyof Branches]>> {
  return unionOf('unionByKey', Object.values(branches), Object.keys(branches));
}
