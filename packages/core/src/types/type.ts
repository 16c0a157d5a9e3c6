import { hasBrand } from '../errors/brand.js';
import { checkOptions } from '../errors/check-options.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import type { IssuePath } from '../errors/issue.js';
import type { Wording } from '../errors/phrase.js';
import { refusePromise } from '../errors/promises.js';
import { withFound } from '../errors/wording.js';
import { type Converter, checkConverter } from './converter.js';
import { type DefaultMaker, defaultMaker } from './default-value.js';
import type { Shape } from './shape.js';

/** A class whose instances are `T`. It may be abstract, or have a private constructor. */
// biome-ignore lint/complexity/noBannedTypes: no construct signature admits a private constructor
export type Class<T = unknown> = Function & { readonly prototype: T };

/** A type, or a class standing for one. */
export type TypeLike<T = unknown> = Type<T> | Class<T>;

/** The in-memory type that a wireform type or a class describes. */
export type Infer<T> = T extends { readonly '~type': { readonly value: infer V } }
  ? V
  : T extends { readonly prototype: infer V }
    ? V
    : never;

/** The mark that `.brand()` adds to a type. It exists only for the compiler. */
export interface Brand<Name extends string> {
  readonly '~brand': { readonly [Key in Name]: true };
}

type Present<T> = Exclude<T, undefined>;

/** What a collection holds, or the type itself. */
type Held<T> = [T] extends [readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>]
  ? NonNullable<Item>
  : string extends keyof T
    ? NonNullable<T[keyof T]>
    : T;

/** A test on an in-memory value. */
export interface Check {
  readonly test: (value: never) => unknown;
  /** It comes from the model, so it is shown also under `secret`. */
  readonly message: Wording;
  /** The user's `message`, which takes the place of the usual one and of the value that was found. */
  readonly ownMessage?: string;
  /** The member names and indices that lead from the value to the part that gets the issue. */
  readonly path?: IssuePath;
  /** Whether the test was added to a type that was already nullable. */
  readonly seesNull?: boolean;
  /** The JSON Schema keyword and value that say the same. */
  readonly keyword?: readonly [name: string, value: unknown];
  /** Checks with equal keys behave alike, and so share a cached contract. One with no key counts by identity. */
  readonly key?: readonly unknown[];
}

/** A key of `T`, or of any branch of a union. */
type KeyOf<T> = T extends readonly unknown[]
  ? number
  : T extends ReadonlyMap<unknown, unknown>
    ? string
    : keyof T & (string | number);

/** The options of `.refine()`. */
export interface RefineOptions<T = Record<string, unknown>> {
  /** The `detail` of the issue. */
  readonly message?: string;
  /**
   * The member that gets the issue, or the member names and indices that lead to it. On reading, the issue has their
   * wire names, without the keys of `wrappedIn` or the columns of `positional`.
   */
  readonly path?: KeyOf<T> | readonly [KeyOf<T>, ...IssuePath];
}

/** What the methods of a type change. */
export interface Modifiers {
  readonly isNullable: boolean;
  readonly isOptional: boolean;
  /** @internal Makes the value that absence reads as. */
  readonly makeDefault: DefaultMaker | undefined;
  /** @internal Those given to `.using()`, the newest first. */
  readonly converters: readonly Converter[];
  /** @internal */
  readonly checks: readonly Check[];
  readonly description: string | undefined;
}

/** A frozen description of values of `T`. Each method returns a new type. */
export interface Type<out T = unknown> extends Modifiers {
  /** For the compiler alone; absent at run time. */
  readonly '~type': { readonly value: T };
  /** The name of the `t` function that made the type: `'string'`, `'date'`, `'enum'`, `'array'`, `'class'`. */
  readonly kind: string;
  /** The class, where `kind` is `'class'`. */
  readonly class: Class | undefined;
  /** @internal What the type is made of, such as an array's item type. */
  readonly shape: Shape;
  /** @internal The type whose method made this one. */
  readonly parent: Type | undefined;
  /** Allows null. */
  nullable(): Type<T | null>;
  /** Allows a member to be absent. */
  optional(): Type<T | undefined>;
  /**
   * Reads an absent member as a deep copy of this value, or as what this function returns.
   *
   * An instance of a class is copied by writing it and reading it back, which runs its constructor or converter. If
   * that does not give the same data, its properties are copied. All results share an instance that is frozen, or
   * whose `#private` state cannot be copied. For such a class, pass a function: `.default(() => new Basket())`.
   */
  default<V>(this: Type<V>, value: NoInfer<Present<V> | (() => Present<V>)>): Type<Present<V>>;
  /** Gives the type, or what it holds, a converter that outranks all others. */
  using<V>(this: Type<V>, converter: NoInfer<Converter<NonNullable<V>> | Converter<Held<NonNullable<V>>>>): Type<V>;
  /** Adds a test that values must pass, on reading and on writing. */
  refine<V>(
    this: Type<V>,
    test: (value: NoInfer<Present<V>>) => boolean,
    message?: string | NoInfer<RefineOptions<NonNullable<V>>>,
  ): Type<V>;
  /** Adds a description for generated schemas. */
  describe(text: string): Type<T>;
  /** Makes the type nominal, so that the compiler takes no other value for it. Nothing changes at run time. */
  brand<Name extends string>(): Type<(T & Brand<Name>) | (T & null) | (T & undefined)>;
}

const BRAND = Symbol.for('wireform.Type');
const NONE: readonly never[] = Object.freeze([]);

class FrozenType<T> implements Type<T> {
  declare readonly '~type': { readonly value: T };
  readonly isNullable: boolean;
  readonly isOptional: boolean;
  readonly makeDefault: DefaultMaker | undefined;
  readonly converters: readonly Converter[];
  readonly checks: readonly Check[];
  readonly description: string | undefined;

  constructor(
    readonly kind: string,
    readonly shape: Shape,
    readonly parent: Type | undefined,
    changes: Partial<Modifiers>,
  ) {
    this.isNullable = changes.isNullable ?? parent?.isNullable ?? false;
    this.isOptional = changes.isOptional ?? parent?.isOptional ?? false;
    this.makeDefault = changes.makeDefault ?? parent?.makeDefault;
    this.converters = Object.freeze(changes.converters ?? parent?.converters ?? NONE);
    this.checks = Object.freeze(changes.checks ?? parent?.checks ?? NONE);
    this.description = changes.description ?? parent?.description;
    Object.freeze(this);
  }

  get class(): Class | undefined {
    return this.shape.form === 'class' ? this.shape.class : undefined;
  }

  nullable(): Type<T | null> {
    return deriveType(this, { isNullable: true });
  }

  optional(): Type<T | undefined> {
    return deriveType(this, { isOptional: true });
  }

  default<V>(value: unknown): Type<V> {
    return deriveType(this, { makeDefault: defaultMaker(value) });
  }

  using<V>(converter: Converter): Type<V> {
    return deriveType(this, { converters: [checkConverter('using()', converter), ...this.converters] });
  }

  refine<V>(test: (value: never) => boolean, given: string | { message?: string; path?: unknown } = {}): Type<V> {
    const options = typeof given === 'string' ? { message: given } : given;
    checkOptions('refine()', options, { message: ['<string>'], path: ['<string>', '<number>', '<array>'] });
    const { message = 'expected a value that passes its refine() test', path = [] } = options;
    const check: Check = {
      test: (value) => refusePromise(test(value), 'the test of refine()'),
      message,
      path: [path].flat() as IssuePath,
      seesNull: this.isNullable,
    };
    return deriveType(this, { checks: [...this.checks, check] });
  }

  describe(description: string): Type<T> {
    return deriveType(this, { description });
  }

  brand(): Type<never> {
    return this as Type as Type<never>;
  }
}

Object.defineProperty(FrozenType.prototype, BRAND, { value: true });

/** Makes a type from its shape. */
export function createType<T>(kind: string, shape: Shape, modifiers: Partial<Modifiers> = {}): Type<T> {
  return new FrozenType(kind, Object.freeze(shape), undefined, modifiers);
}

/** Makes a type that differs from another in some modifiers. */
export function deriveType<T>(parent: Type, changes: Partial<Modifiers>): Type<T> {
  return new FrozenType(parent.kind, parent.shape, parent, changes);
}

/** Whether a value is a type, of this build or the other. */
export function isType(value: unknown): value is Type {
  return hasBrand(value, BRAND);
}

/** The type that a class stands for; a type as it is. `owner` names the caller in the error for anything else. */
export function toType<T>(type: TypeLike<T>, owner = 'type'): Type<T> {
  if (isType(type)) return type as Type<T>;
  if (typeof type === 'function' && type.prototype) return createType('class', { form: 'class', class: type });
  let hint = 'a type comes from t, such as t.enum(E) or t.object({ … }), and goes before the value';
  if (Array.isArray(type)) hint = 't.array(Class) is an array type';
  else if (type === undefined || typeof type === 'function')
    hint = 'for a class defined later, use t.lazy(() => Class)';
  throw new ConfigurationError(withFound(`${owner}: expected a type or a class`, type, hint));
}
