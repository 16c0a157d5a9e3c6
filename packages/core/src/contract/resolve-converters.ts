import { ConfigurationError } from '../errors/configuration-error.js';
import { type Match, matchConverter } from '../registry/match-converter.js';
import type { Converter } from '../types/converter.js';
import { unwrapLazy } from '../types/lazy.js';
import { partsOf } from '../types/shape.js';
import { type Type, type TypeLike, toType } from '../types/type.js';
import { valueTestOf } from '../types/value-test.js';
import { typeKey } from './cache-keys.js';
import {
  type ConverterResolver,
  type ConverterSlot,
  listedConverters,
  orNull,
  scopeOfParts,
} from './converter-scope.js';
import type { ConvertedNode, Node } from './node.js';
import { wireKinds } from './node-facts.js';
import { rereadDefault } from './reread-default.js';
import { isLeafSubtype } from './resolve-class.js';
import { ROOT_SCOPE, resolveType } from './resolve-type.js';
import type { Resolver, Scope } from './resolver.js';

/** Where a converter that makes its own node is to stand. */
export interface ChainPlace extends Pick<ConvertedNode, 'type' | 'next' | 'part'> {
  readonly resolver: Resolver;
  /** Whether the converter comes from a `converters` list. */
  readonly isListed: boolean;
}

function isExcluded(converter: Converter, { wire }: Scope): boolean {
  return wire !== undefined && (wire.excluded.includes(converter) || isExcluded(converter, wire.outer));
}

function reaches(converter: Converter, type: Type, seen = new Set<unknown>()): boolean {
  if (seen.has(type.shape)) return false;
  seen.add(type.shape);
  const unwrapped = unwrapLazy(type);
  return (
    matchConverter(converter, unwrapped).length > 0 ||
    partsOf(unwrapped.shape).some((part) => reaches(converter, part, seen))
  );
}

/** The converters that apply in a slot, in order of precedence. */
function converterChainOf(resolver: Resolver, { type, scope, own, isInsideTag }: ConverterSlot): Match[] {
  for (const converter of [...type.converters, ...own]) {
    // A member judges a converter that reads absence. At the root there is none to do so.
    if (converter.absentValues) {
      if (scope === ROOT_SCOPE) converter.absentValues(type, false);
    } else if (!reaches(converter, type)) {
      const name = type.class?.name ?? `t.${type.kind}()`;
      throw new ConfigurationError(`${name} was given a converter that does not apply to it`);
    }
  }
  const explicit = [...type.converters, ...scope.using];
  const matches = [...new Set([...explicit, ...listedConverters(resolver, scope), ...own])]
    .filter((converter) => !isExcluded(converter, scope))
    .flatMap((converter) => matchConverter(converter, type, converter, explicit.includes(converter)));
  // A subtype's tag goes around its converters. Only the wrapping and the explicit ones stand outside it.
  const isOutsideTag = !isInsideTag && type.class !== undefined && isLeafSubtype(resolver.model(type.class));
  const wrapping = isInsideTag ? [] : matches.filter((one) => one.listed.wraps);
  return [...wrapping, ...matches.filter((one) => !one.listed.wraps && (!isOutsideTag || one.isExplicit))];
}

function keepsKind({ rule }: Match, type: Type): boolean {
  const wire = 'conversion' in rule ? rule.conversion.wire : undefined;
  return wire !== undefined && toType(wire).kind === type.kind;
}

/** Whether a converter may take a type and leave its look-alikes. A factory with a key goes by what a type is. */
export function mayMatchByIdentity(converter: Converter, type: Type): boolean {
  return !(converter.key && converter.rule.form === 'factory') && matchConverter(converter, type).length > 0;
}

/** Chains the converters that match a slot in front of its end. */
export function resolveConverters(resolver: Resolver, slot: ConverterSlot): Node {
  const { type, scope } = slot;
  const chain = converterChainOf(resolver, slot);
  resolver.instanceMaker ??= { rereadDefault };

  const parts = new WeakMap<TypeLike, Node>();
  const part = (held: TypeLike): Node => {
    let node = parts.get(held);
    if (!node) {
      const partType = toType(held, 'ctx.decode() or ctx.encode()');
      const key = ['part', scope, ...typeKey(partType, listedConverters(resolver, scope))];
      node = resolver.once(key, () => resolver.complete(() => resolveType(resolver, partType, scope)));
      parts.set(held, node);
    }
    return node;
  };

  const resolveWire = (wire: Type, listed: Converter, trusted: boolean | undefined): Node => {
    if (trusted && wire.shape.form === 'primitive' && wire.checks.length + wire.converters.length === 0) {
      if (wire.kind !== 'string' && wire.kind !== 'boolean' && wire.kind !== 'number') resolver.needs('spelling');
      const node = { kind: 'primitive', type: wire.shape.kind, steps: wire.shape.steps } as const;
      return resolver.draft({ ...node, steps: (listed.implementation as ConverterResolver).withoutHints(node) });
    }
    const outer = scopeOfParts(resolver, type, scope);
    // Converters that map a type onto itself compete for one job, so the losers do not get in through the winner's wire.
    const competing =
      wire.kind === type.kind ? chain.filter((one) => keepsKind(one, type)).map((one) => one.listed) : [];
    const excluded = [listed, ...competing];
    return resolveType(resolver, wire, { ...outer, wire: { excluded, parts: partsOf(type.shape), outer } });
  };

  const prepend = (next: Node, { listed, rule }: Match): Node => {
    const { implementation } = listed;
    if (!('form' in rule)) {
      const alternatives = rule.map((one) => prepend(next, one)) as [Node, ...Node[]];
      return resolver.draft({ kind: 'firstOf', implementation, alternatives });
    }
    if (rule.form === 'next') return next;
    let { conversion } = rule;
    if (conversion.prepend) {
      const place: ChainPlace = {
        resolver,
        type,
        next,
        part,
        isListed: listedConverters(resolver, scope).includes(listed),
      };
      return conversion.prepend(place as never) as Node;
    }
    const end = next.kind === 'nullable' ? next.inner : next;
    const ordinary = conversion.ordinary && end.kind === 'primitive' ? wireKinds(end)?.[0] : undefined;
    if (ordinary && conversion.ordinary === 'both')
      conversion = { ...conversion, write: undefined, writeText: undefined };
    if (!conversion.trusted) resolver.showsPaths = true;
    if (!conversion.wire && conversion.read && ordinary !== 'number')
      resolver.needs(conversion.trusted ? 'integer' : 'spelling');
    const wire = conversion.wire && resolveWire(toType(conversion.wire, 'wire'), listed, conversion.trusted);
    const node = resolver.draft({
      kind: 'converted',
      implementation,
      type,
      conversion,
      wraps: listed.wraps === true,
      wire,
      next,
      part,
      value: valueTestOf(type),
      ordinary,
    });
    return conversion.handlesNull ? node : orNull(resolver, type, node);
  };

  const isShadowed = chain.some((one) => !one.listed.wraps);
  const end = slot.end(isShadowed, scopeOfParts(resolver, type, scope));
  return chain.reduceRight(prepend, orNull(resolver, type, end));
}
