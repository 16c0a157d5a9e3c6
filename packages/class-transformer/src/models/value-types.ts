import {
  array,
  type Class,
  type Converter,
  defineConverter,
  defineConverterFactory,
  formatPhrase,
  json,
  map,
  string,
  type Type,
  type TypeLike,
} from '@wireform/core';
import type { Conversion } from '@wireform/core/extend';
import { hasProperties, isPlainObject, isRawNumber } from '@wireform/core/text';
import { classOf } from '../metadata/class-of.js';
import type { Direction } from '../metadata/class-rules.js';
import { type Discriminator, unknownSubtypeReason, withoutTag } from '../metadata/member-type.js';
import { type Route, routeConversion } from './route.js';
import { type Scalar, scalarsUnder } from './scalars.js';
import type { Translation } from './translation.js';

/** A value together with its route. A hook picks the route when that depends on the object which holds the value. */
export class Routed {
  constructor(
    readonly route: Route,
    readonly value: unknown,
  ) {}
}

/** Gives a type a conversion that does not reach what the type holds. */
export function converted(described: Type, conversion: Conversion<unknown>): Type {
  const converter: Converter<unknown> = defineConverterFactory((type) =>
    type.converters.includes(converter) ? defineConverter(type, conversion as never) : undefined,
  );
  return described.using(converter);
}

/** A type that follows a route. `described` is what a schema shows for it. */
export function routedType(route: Route, described: Type = json(), schema?: Conversion['schema']): Type {
  return converted(described, {
    ...routeConversion((value, direction, current) =>
      value instanceof Routed ? value.route(value.value, direction, current) : route(value, direction, current),
    ),
    schema: schema ?? ((_direction, next) => next()),
  })
    .nullable()
    .optional();
}

/**
 * class-transformer chooses a conversion by the value that it meets, not by the declared type. These routes do the
 * same.
 */
export class ValueTypes {
  readonly scalars: ReadonlyMap<unknown, Scalar>;
  private readonly json = json();
  private readonly routes = new WeakMap<object, Route>();

  constructor(private readonly translation: Translation) {
    this.scalars = scalarsUnder(translation.contract);
  }

  /** The route of values whose `@Type` is a class, or of those that have none. */
  of(target: Class | undefined): Route {
    let route = this.routes.get(target ?? this);
    if (!route) {
      route = this.withCollections(target ? this.declared(target) : this.untyped(), target);
      this.routes.set(target ?? this, route);
    }
    return route;
  }

  /** The route of a member that is declared as a `Map`. */
  mapOf(target: Class | undefined): Route {
    const item = this.of(target);
    const entries = map(string(), routedType(item));
    return (value, direction, current) => {
      if (!hasProperties(value)) return item(value, direction, current);
      return [entries, direction === 'read' ? value : new Map(Object.entries(value))];
    };
  }

  /** The route of a member with a discriminator. An unknown tag reads as `base`. */
  tagged(base: Class | undefined, discriminator: Discriminator): Route {
    const writers = new Map(
      [...discriminator.classes].map(([, subtype]) => [subtype, this.tagWriter(subtype, discriminator)]),
    );
    return this.withCollections((value, direction, current) => {
      if (!hasProperties(value)) return this.of(direction === 'read' ? base : undefined)(value, direction, current);
      const named = discriminator.classes.get(value[discriminator.property]);
      if (direction === 'read') {
        const held =
          hasProperties(current) && value[discriminator.property] === undefined ? classOf(current) : undefined;
        return this.of(named ?? held ?? base)(withoutTag(value, discriminator), direction, current);
      }
      const target = classOf(value) ?? named;
      const writer = target && writers.get(target);
      if (target && !writer) throw new TypeError(formatPhrase(unknownSubtypeReason(value, discriminator)));
      return writer ? [writer, value] : this.of(undefined)(value, direction);
    }, undefined);
  }

  private tagWriter(subtype: Class, { property, tags }: Discriminator): Type {
    const { translation } = this;
    const rules = translation.rules(subtype, 'write');
    const { isExposed, name = property } = rules.member(property);
    const isShown = !rules.hides(property) && !rules.isPrefixed(property) && (rules.copiesUnexposed || isExposed);
    const tag = isShown || translation.isWireformClass(subtype) ? { [name]: tags.get(subtype) as string } : {};
    const modelled = translation.modelledClass(subtype);
    return converted(this.json, {
      write(value, ctx) {
        const plain = ctx.encode(modelled, value);
        return isPlainObject(plain) ? { ...plain, ...tag } : plain;
      },
    })
      .nullable()
      .optional();
  }

  /** Lets a route for single values take arrays, Sets and Maps of them too. */
  private withCollections(single: Route, target: Class | undefined): Route {
    // A wireform class may extend a collection and have a wire form of its own.
    const mayBeCollection = target !== undefined && this.translation.isWireformClass(target);
    const route: Route = (value, direction, current) => {
      if (typeof value !== 'object' || (mayBeCollection && value instanceof target))
        return single(value, direction, current);
      if (Array.isArray(value)) return [list, value];
      if (value instanceof Set) return [list, [...value]];
      return value instanceof Map && direction === 'write' ? [entries, value] : single(value, direction, current);
    };
    const item = routedType(route);
    const list = array(item);
    const entries = map(this.json, item);
    return route;
  }

  private declared(target: Class): Route {
    const scalar = this.scalars.get(target);
    if (scalar)
      return (value, direction) => [scalar.type, direction === 'read' ? scalar.read(value) : scalar.write(value)];
    const { translation } = this;
    const modelled = translation.modelledClass(target);
    const isStrict = translation.isWireformClass(target);
    return (value, direction, current) => {
      if (direction === 'read' && isStrict) return [modelled, value];
      // class-transformer copies a primitive, such as an id, where an object was declared.
      if (typeof value !== 'object' || value === null || isRawNumber(value) || value instanceof Date) {
        return this.of(undefined)(value, direction, current);
      }
      const own = direction === 'write' ? classOf(value) : undefined;
      // If both libraries decorate a chain of classes, only the value's own class knows all that must stay hidden.
      const isMixed =
        own &&
        own !== target &&
        value instanceof target &&
        translation.isWireformClass(own) &&
        (!isStrict || translation.rules(own, 'write').keys.size > 0);
      return [isMixed ? own : modelled, value];
    };
  }

  private untyped(): Route {
    const { translation, scalars } = this;
    const { strategy, excludePrefixes } = translation.options;
    const keepsAll = strategy !== 'excludeAll' && !excludePrefixes?.length;
    return (value, direction: Direction, current): readonly [TypeLike, unknown] => {
      if (typeof value !== 'object' || value === null) return [this.json, value];
      // A patch keeps the class of what it changes.
      const target = classOf(direction === 'read' && hasProperties(current) ? current : value);
      if (target && isRawNumber(value)) return [this.json, value];
      if (target && !translation.isWireformClass(target)) {
        const scalar = scalars.get(value instanceof Date ? Date : target);
        if (scalar) return [scalar.type, direction === 'read' ? scalar.read(value) : value];
      }
      const isJson = !target && direction === 'read' && keepsAll && current === undefined;
      return [isJson ? this.json : translation.modelledClass(target), value];
    };
  }
}
