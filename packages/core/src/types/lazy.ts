import { createType, deriveType, type Infer, type Type, type TypeLike, toType } from './type.js';

/** A type that is looked up on first use, for recursion and for classes that are defined later. */
export function lazy<Target extends TypeLike>(get: () => Target): Type<Infer<Target>> {
  let target: Type | undefined;
  return createType('lazy', { form: 'lazy', get: () => (target ??= toType(get(), 't.lazy()')) });
}

/** The type behind any `t.lazy`, with the modifiers of both. */
export function unwrapLazy(type: Type): Type {
  if (type.shape.form !== 'lazy') return type;
  const target = unwrapLazy(toType(type.shape.get()));
  if (!type.parent) return target;
  return deriveType(target, {
    isNullable: type.isNullable || target.isNullable,
    isOptional: type.isOptional || target.isOptional,
    makeDefault: type.makeDefault,
    converters: [...type.converters, ...target.converters],
    checks: [...target.checks, ...type.checks],
    description: type.description,
  });
}
