import type { MemberOptions, ModelOptions } from '../registry/class-model.js';
import type { Converter } from '../registry/converter.js';
import type { Class, Type, TypeLike } from './type.js';

/** A value that `t.literal` can name. */
export type LiteralValue = string | number | boolean | null;

/** The types that JSON has a form for, so that they need no converter. */
export type PrimitiveKind = 'string' | 'boolean' | 'number' | 'int' | 'bigint' | 'decimal' | 'json';

/** A type that the core knows only through its test and its converter: a date, a GUID, an enum. */
export interface ScalarShape<Data = unknown> {
  readonly form: 'scalar';
  /** What the in-memory value is, for messages: `'a valid Date'`. */
  readonly expected: string;
  /** Whether an in-memory value is valid. */
  readonly is: (value: unknown) => boolean;
  /** The converter that is last in line. */
  readonly converter: () => Converter;
  /** Tells types of one kind apart as converter targets, as the enum object does for an enum. */
  readonly identity?: object;
  /** Whatever the type's converters need to know of it. */
  readonly data?: Data;
}

/** The options of `t.object`: those of a class model that need no class, and options for single members. */
export interface ObjectOptions<Key extends PropertyKey = string>
  extends Pick<ModelOptions, 'naming' | 'unknownMembers' | 'omit' | 'converters' | 'name' | 'description'> {
  /** What `@field` takes as its second argument, by member. */
  readonly members?: { readonly [K in Key]?: MemberOptions };
}

/** What a type is made of, apart from its modifiers. */
export type Shape =
  | { readonly form: 'primitive'; readonly kind: PrimitiveKind }
  | { readonly form: 'literal'; readonly values: readonly LiteralValue[] }
  | ScalarShape
  | { readonly form: 'object'; readonly members: Readonly<Record<string, Type>>; readonly options: ObjectOptions }
  | { readonly form: 'class'; readonly class: Class }
  | { readonly form: 'runtime'; readonly class: Class }
  | { readonly form: 'array'; readonly item: Type }
  | { readonly form: 'set'; readonly item: Type }
  | { readonly form: 'tuple'; readonly items: readonly Type[] }
  | { readonly form: 'record'; readonly value: Type }
  | { readonly form: 'map'; readonly key: Type; readonly value: Type }
  | { readonly form: 'union'; readonly branches: readonly Type[]; readonly keys?: readonly string[] }
  | { readonly form: 'partial'; readonly of: Type }
  | { readonly form: 'lazy'; readonly get: () => TypeLike };

/** The types that a collection or union holds directly. An object's members do not count: it is a model of its own. */
export function partsOf(shape: Shape): readonly Type[] {
  switch (shape.form) {
    case 'array':
    case 'set':
      return [shape.item];
    case 'tuple':
      return shape.items;
    case 'record':
      return [shape.value];
    case 'map':
      return [shape.key, shape.value];
    case 'union':
      return shape.branches;
    default:
      return [];
  }
}
