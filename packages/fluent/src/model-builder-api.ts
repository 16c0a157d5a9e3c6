import type {
  Class,
  Direction,
  ExtensionMisfit,
  FitOptions,
  Infer,
  MemberOptions,
  Misfit,
  ModelOptions,
  Refusal,
  SubtypeTag,
  TypeLike,
  Uncalled,
  Writable,
} from '@wireform/core';

/** The public members of `T` that are not functions. */
type DataKey<T> = string &
  {
    [Key in keyof T]-?: 0 extends 1 & T[Key]
      ? Key
      : [NonNullable<T[Key]>] extends [never]
        ? Key
        : NonNullable<T[Key]> extends (...args: never) => unknown
          ? never
          : Key;
  }[keyof T];

/** A member that a decorator may have declared: a public one, or a `#private` one. */
type DeclaredKey<T> = DataKey<T> | `#${string}`;

/** Puts a sentence where the compiler expects an argument, so that its error gives the reason. */
type Unless<Key extends string, Fault> = [Fault] extends [never]
  ? unknown
  : Refusal<`The member ${Key} ${Fault & string}`>;

type DescendantIn<Export, T> = Export extends Class<T> ? (0 extends 1 & Export['prototype'] ? never : Export) : never;

type Narrower<Classes, T> = Classes extends unknown ? ([T] extends [Infer<Classes>] ? never : Classes) : never;

/** Leaves out the base, which may lack the static members of its subclasses, unless nothing tells it from them. */
type WithoutBase<Classes, T> = [Narrower<Classes, T>] extends [never] ? Classes : Narrower<Classes, T>;

/** Describes one class. Each method returns a new builder. `Done` lists the members that the chain has dealt with. */
export interface ModelBuilder<T, Done extends string = never> {
  /** Changes some options of a member that is already declared, and keeps its type and its other options. */
  field<Key extends DeclaredKey<T>>(
    key: Key,
    options: MemberOptions & { readonly '~type'?: never; readonly prototype?: never },
  ): ModelBuilder<T, Done | Key>;
  /** Declares a member, in place of any earlier declaration. A type that does not fit the member fails to compile. */
  field<
    Key extends DataKey<T>,
    Member extends TypeLike,
    Required extends boolean = true,
    Way extends Direction = 'both',
  >(
    key: Key,
    type: Member & NoInfer<Unless<Key, Uncalled<Member> | Misfit<Infer<Member>, T[Key & keyof T], Required, Way>>>,
    options?: FitOptions<Required, Way>,
  ): ModelBuilder<T, Done | Key>;
  /** Adds a member that is written from a function of the instance, and never read. */
  computed<Name extends string, Member extends TypeLike>(
    name: Name,
    type: Member,
    get: (value: T) => Writable<Infer<Member>>,
    options?: Omit<MemberOptions, 'direction' | 'required'>,
  ): ModelBuilder<T, Done | Name>;
  /** Drops a member. Its wire name is skipped on reading, and is not an unknown member. */
  ignore<Key extends DeclaredKey<T>>(key: Key): ModelBuilder<T, Done | Key>;
  /** Names the plain object that takes unknown members on reading, and gives them back on writing. */
  extensionData<Key extends DataKey<T>>(
    key: Key & NoInfer<Unless<Key, ExtensionMisfit<T[Key & keyof T]>>>,
  ): ModelBuilder<T, Done | Key>;
  /** Lays options over those that the class has. The newer `converters` go first. */
  options(options: ModelOptions<T>): ModelBuilder<T, Done>;
  /** Registers a subclass, or the class itself, under a tag. */
  subtype(target: Class<T>, tag: SubtypeTag): ModelBuilder<T, Done>;
  /** Registers each subclass among a module's exports. Where `tagOf` gives undefined, the class is passed over. */
  subtypesFrom<Exports extends object>(
    moduleExports: Exports,
    tagOf: (target: WithoutBase<DescendantIn<Exports[keyof Exports], T>, T>) => SubtypeTag | undefined,
  ): ModelBuilder<T, Done>;
  /** Fails to compile, naming them, while public data members are neither declared nor ignored in this chain. */
  exhaustive(
    this: [Exclude<DataKey<T>, Done>] extends [never]
      ? unknown
      : `The member ${Exclude<DataKey<T>, Done>} is neither declared nor ignored`,
  ): ModelBuilder<T, Done>;
}
