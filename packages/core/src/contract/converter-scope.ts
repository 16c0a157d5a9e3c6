import { type Converter, checkConverter } from '../types/converter.js';
import type { Type } from '../types/type.js';
import type { Node, PrimitiveNode } from './node.js';
import type { Resolver, Scope } from './resolver.js';

/** A place where converters may apply. */
export interface ConverterSlot {
  readonly type: Type;
  readonly scope: Scope;
  /** The converter that a scalar type or a class has of its own. It is the last in the chain. */
  readonly own: readonly Converter[];
  /** Set for a class whose subtype tag is handled around the slot. Converters that wrap take no part there. */
  readonly isInsideTag?: boolean;
  /**
   * Gives the node for the end of the chain. `isShadowed` says that a converter before it may do all the work, and
   * `inner` is the scope of what the type holds.
   */
  end(isShadowed: boolean, inner: Scope): Node;
}

/** The part of a converter's implementation that the resolver uses. */
export interface ConverterResolver {
  /** Chains the converters that match a slot in front of its end. */
  resolve(resolver: Resolver, slot: ConverterSlot): Node;
  /** Whether a converter may take a type and leave its look-alikes. */
  mayMatchByIdentity(converter: Converter, type: Type): boolean;
  /** Gives the `steps` of a trusted converter's primitive wire type, whose hints name no other converter. */
  withoutHints(node: PrimitiveNode): object;
}

/** The converters from options and models that are in force in a scope, in order of precedence. */
export function listedConverters(resolver: Resolver, scope: Scope): Converter[] {
  return [...(resolver.call.converters ?? []), ...scope.declared, ...(resolver.serializer.converters ?? [])];
}

/** The scope of what a container holds, which has the container's own `.using()` converters too, unless they stop there. */
export function scopeOfParts(resolver: Resolver, type: Type, scope: Scope): Scope {
  const added = type.converters.filter((converter) => !scope.using.includes(converter));
  const using = [...added, ...scope.using].filter((converter) => !converter.stopsAt?.(type));
  if (using.length === scope.using.length && using.every((converter) => scope.using.includes(converter))) return scope;
  // The key is what the scope holds, so that a recursive type that drops a converter and adds it again comes to an end.
  return resolver.once(['using', scope.declared, scope.wire, ...using], () => ({ ...scope, using }));
}

/** The wire values that converters make a member of a type read as absent; undefined when there are none. */
export function absentValuesOf(
  resolver: Resolver,
  type: Type,
  scope: Scope,
  mayBeAbsent: boolean,
): unknown[] | undefined {
  const converters = [...type.converters, ...listedConverters(resolver, scope)];
  const values = converters.flatMap((converter) => converter.absentValues?.(type, mayBeAbsent) ?? []);
  return values.length > 0 ? values : undefined;
}

/** Lets a node take null, where its type does. */
export function orNull(resolver: Resolver, type: Type, inner: Node): Node {
  return type.isNullable ? resolver.draft({ kind: 'nullable', inner }) : inner;
}

/** Resolves a type behind whatever converters apply to it. */
export function withConverters(resolver: Resolver, slot: Omit<ConverterSlot, 'own'>): Node {
  const { type, scope } = slot;
  const { shape } = type;
  const make =
    shape.form === 'scalar' ? shape.converter : shape.form === 'class' && resolver.model(shape.class).options.converter;
  const own = make ? [resolver.once(['converter', make], () => checkConverter('converter', make()))] : [];
  const any = own[0] ?? type.converters[0] ?? scope.using[0] ?? listedConverters(resolver, scope)[0];
  if (!any) return orNull(resolver, type, slot.end(false, scope));
  return (any.implementation as ConverterResolver).resolve(resolver, { ...slot, own });
}
