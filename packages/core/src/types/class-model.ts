import type { OptionRule } from '../errors/check-options.js';
import type { Converter } from './converter.js';
import { NAMING_RULE, type Naming } from './naming.js';
import type { ContractOptions } from './options.js';
import type { Class, Type, TypeLike } from './type.js';

/** The data members of `T`: everything but its methods. */
export type Members<T> = {
  -readonly [Key in keyof T as 0 extends 1 & T[Key]
    ? Key
    : T[Key] extends (...args: never) => unknown
      ? never
      : Key]: T[Key];
};

/** Which values are left out on writing, beside undefined. */
export type OmitRule = 'undefined' | 'null' | 'default';

/** What a wire key that no member claims leads to. */
export type UnknownMembers = 'ignore' | 'error';

/** The options of one member. */
export interface MemberOptions {
  /** The wire name, which `naming` leaves alone. */
  readonly name?: string;
  /** Other wire names to read. */
  readonly aliases?: readonly string[];
  /** Lower numbers are written first. The default is 0, and ties keep the order of declaration. */
  readonly order?: number;
  /** The member is read and written only when one of these groups is active. */
  readonly groups?: readonly string[];
  /** `'read'`: parsed, never written. `'write'`: the reverse. `'both'` hands a getter's wire value to `create`. */
  readonly direction?: 'read' | 'write' | 'both';
  readonly omit?: OmitRule;
  /** `false`: absence keeps the class's initial value. */
  readonly required?: boolean;
  /**
   * No error shows the member's value, or any part of it. It is read and written as usual.
   *
   * A secret can turn up outside its member, so a model that has one anywhere also hides:
   * - every syntax error, apart from its line and column;
   * - an issue about a value that can hold members, such as an object or the whole document;
   * - what a constructor, a getter, a setter, a refinement or a migration throws;
   * - the issues of any other member with the same name.
   *
   * If a path can lead into the secret without naming it, every issue is hidden. That is so for a flattened member
   * that takes unclaimed keys, and for an object or a list in a `positional()` row.
   */
  readonly secret?: boolean;
  /**
   * Puts the members of this object among those of its parent. A record takes the keys that no member claims.
   * `order`, `groups` and `direction` apply to all of its keys. A patch removes it by setting all of them to null.
   *
   * It cannot be combined with `name` or `aliases`, with a type that a converter writes, or with a nullable type that
   * is also optional or has a default. Only one member may take the unclaimed keys, as a record or as extension data.
   * Generated schemas show a record's type as `additionalProperties`, without its bounds on size.
   */
  readonly flatten?: boolean;
}

/** What `@field`, the builder and `t.object` take for a member: its options, with a `name` that may be a path. */
export interface FieldOptions extends Omit<MemberOptions, 'name'> {
  /**
   * The wire name, or the keys that lead to the value through nested objects. `naming` leaves them alone.
   *
   * `caseInsensitive` applies to every key of a path, and `aliases` to the last. A patch that sets a prefix to null
   * sets each member under it to null. A prefix cannot also be a member's name or the discriminator's first key.
   */
  readonly name?: string | readonly string[];
}

/** The options of a class. */
// biome-ignore lint/suspicious/noExplicitAny: a decorator's argument cannot infer the class that it decorates
export interface ModelOptions<T = any> {
  readonly naming?: Naming;
  readonly unknownMembers?: UnknownMembers;
  readonly omit?: OmitRule;
  /** Converters for the members that this class and its subclasses declare. */
  readonly converters?: readonly Converter[];
  /** The converter for values of this class itself. */
  readonly converter?: () => Converter;
  /** Makes an instance from the members that were read. Those that it does not look at are assigned afterwards. */
  readonly create?: (members: Members<T>) => T;
  /** Treats the class as `t.runtime(Class)` wherever it is declared. */
  readonly runtime?: boolean;
  /** The wire name of the subtype tag, or the path to it. */
  readonly discriminator?: string | readonly string[];
  /** The class to read when the tag is unknown. */
  readonly fallbackSubtype?: () => Class;
  /** Reads and writes the base itself without a tag. */
  readonly untagged?: boolean;
  /** The name and description in generated schemas. */
  readonly name?: string;
  readonly description?: string;
}

/** A tag whose wire form goes through a type's converters, as that of a .NET type name does. */
export interface TypedTag {
  readonly type: Type;
  readonly value: string;
}

/** What selects a subtype. With a declared discriminator member, it is that member's in-memory value. */
export type SubtypeTag = string | number | TypedTag;

/** How to reach a member that is no ordinary property, such as a `#private` field or a computed member. */
export interface MemberAccess {
  readonly get?: (instance: never) => unknown;
  readonly set?: (instance: never, value: never) => void;
}

/** Where a hook reads: the wire key, the wire object that has it, and the object that members are put into. */
export interface ReadSite {
  readonly key: string;
  readonly wire: object;
  readonly target: object;
  /** Reads a value as the member's type. Bad input leaves the hook by a throw. */
  next(value: unknown): unknown;
}

/** For a front end whose members depend on the whole object. Unlike `access`, hooks stand only on the way to the wire. */
export interface MemberHooks {
  /** The value to store, or undefined for none. It also sees absence, as undefined, except in a partial or a patch. */
  read(value: unknown, site: ReadSite): unknown;
  /** The value to write, or undefined for none. */
  write(instance: object): unknown;
}

/** One statement about a member. A later one for the same key replaces it; one without a `type` only adjusts it. */
export type MemberModel =
  | {
      readonly role: 'field';
      /** The property name. A `#private` one keeps its `#`, which the wire name drops. */
      readonly key: string;
      readonly type?: TypeLike;
      readonly options: FieldOptions;
      readonly access?: MemberAccess;
      readonly hooks?: MemberHooks;
    }
  | { readonly role: 'ignore'; readonly key: string }
  | {
      readonly role: 'extension';
      readonly key: string;
      readonly access?: MemberAccess;
      /** With these two, the entries are the instance's own properties, each of this type and read through the hook. */
      readonly type?: Type;
      readonly hooks?: MemberHooks;
    };

/** A class and the tags that select it. */
export interface SubtypeModel {
  readonly class: Class;
  /** The tag that is written. */
  readonly tag: SubtypeTag;
  /** Other tags that are read. */
  readonly otherTags?: readonly SubtypeTag[];
}

/** What one front end says about one class, without what it inherits. */
export interface ClassModel {
  /** @internal `CLASS_MODELS`, the code that merges class models and makes instances. */
  readonly implementation: object;
  /** @internal */
  readonly options: ModelOptions;
  /** @internal */
  readonly members: readonly MemberModel[];
  /** @internal The tagged classes among this class and all its descendants. A later entry for a class replaces an earlier one. */
  readonly subtypes: readonly SubtypeModel[];
  /**
   * @internal
   * `POLYMORPHISM`, which a model with `subtypes` or a `fallbackSubtype` must have. It is the code that resolves, reads
   * and writes subtypes, and comes this way so that a bundle with none does not hold it.
   */
  readonly polymorphism?: object;
  /** @internal On a class made by `PickType` and its relatives, the `Derivation` that gives the members it starts with. */
  readonly derivation?: object;
}

/** A front end, as the registry sees it. It is asked about each class in a chain, and equal options get equal answers. */
export type ModelSource = (target: Class, options: ContractOptions) => ClassModel | undefined;

/** The rules of the options that serializers, classes and `t.object` all have. */
export const SHARED_OPTION_RULES = {
  naming: NAMING_RULE,
  unknownMembers: ['ignore', 'error'],
  omit: ['undefined', 'null', 'default'],
  converters: ['<array>'],
} as const satisfies Record<string, OptionRule>;

/** A class and its ancestors, the most distant first. */
export function classChain(target: Class): Class[] {
  const parent: unknown = Object.getPrototypeOf(target);
  return typeof parent === 'function' && parent.prototype ? [...classChain(parent), target] : [target];
}

/** Whether a class is `base` or descends from it. */
export function extendsClass(target: Class, base: Class): boolean {
  return target === base || Object.prototype.isPrototypeOf.call(base, target);
}
