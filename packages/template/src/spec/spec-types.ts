import type { Members, RawNumber } from '@wireform/core';
import type { Instance } from './instance.js';
import type { Variable } from './variable.js';

type Leaf = string | number | boolean | bigint | null | undefined | Date | URL | Uint8Array | RawNumber;

/** The members of `T`, each of which may hold variables. */
export type MemberSpecs<T> = { readonly [Key in keyof Members<T>]?: Spec<Members<T>[Key]> };

interface ArraySpec<Item> extends ReadonlyArray<Spec<Item>> {}

type Structure<T> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? number extends T['length']
      ? ArraySpec<Item>
      : { readonly [Index in keyof T]: Spec<T[Index]> }
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<Key, Spec<Value>> | readonly (readonly [Key, Spec<Value>])[]
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<Spec<Item>> | ArraySpec<Item>
        : T | MemberSpecs<T> | Instance<T>;

/** A value of `T` in which a variable may stand in any place. A Set may be given as an array, and a Map as pairs. */
export type Spec<T> = Variable<string | undefined, T> | Structure<T>;

/** The members of the branches of `T` that a spec can be. */
type MemberOf<T, Given, Key> = T extends Leaf | readonly unknown[]
  ? unknown extends T
    ? unknown
    : never
  : Given extends Structure<T>
    ? Key extends keyof T
      ? T[Key]
      : string extends keyof T
        ? T[string & keyof T]
        : never
    : never;

type ItemOf<T, Index> = T extends readonly (infer Item)[]
  ? Index extends keyof T
    ? T[Index]
    : Item
  : T extends ReadonlyMap<infer Key, infer Value>
    ? [Key, Value]
    : T extends ReadonlySet<infer Item>
      ? Item
      : never;

/** One variable in one place. As a parameter, the types of several places infer as their intersection. */
interface Use<Name, Value> {
  readonly name: Name;
  readonly take: (value: Value) => void;
}

/** A key of a spec that its type lacks. */
interface Stray<Key> {
  readonly stray: Key;
}

/** The types of constants may be recursive, so the search ends this far down. */
type Levels = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/** The union of the uses and strays in a spec. `Name` is that of the member, for a variable that has none. */
type Findings<T, Given, Name = never, Left = Levels> = 0 extends 1 & Given
  ? never
  : Given extends Variable<infer Own, infer Value>
    ? Use<Own extends string ? Own : Name, [Value] extends [never] ? T : Value>
    : Given extends Leaf | ((...args: never) => unknown)
      ? never
      : Left extends [0, ...infer Rest]
        ? Given extends Instance<infer Subtype, infer Held>
          ? Findings<Subtype, Held, never, Rest>
          : Given extends readonly unknown[]
            ? { [Index in keyof Given]: Findings<ItemOf<T, Index>, Given[Index], never, Rest> }[number]
            : Given extends ReadonlyMap<infer Key, infer Value>
              ? Findings<ItemOf<T, number>, [Key, Value], never, Rest>
              : Given extends ReadonlySet<infer Item>
                ? Findings<ItemOf<T, number>, Item, never, Rest>
                : { [Key in keyof Given]-?: MemberFindings<T, Given, Key, Rest> }[keyof Given]
        : never;

type MemberFindings<T, Given, Key extends keyof Given, Left> = [MemberOf<T, Given, Key>] extends [never]
  ? Given extends Structure<T>
    ? Given[Key] extends Variable<string | undefined, unknown>
      ? Stray<Key>
      : Given extends T
        ? never
        : Stray<Key>
    : never
  : Findings<MemberOf<T, Given, Key>, Given[Key], `${Key & (string | number)}`, Left>;

type NamesIn<Found> = Found extends { readonly name: infer Name extends string } ? Name : never;

type TakersOf<Found, Name> = Found extends { readonly name: Name; readonly take: infer Take } ? Take : never;

type Taken<Takers> = [Takers] extends [(value: infer Value) => void] ? Value : never;

/** Makes messages and editors show an object's members, in place of the name of the type that made it. */
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/** The values that the variables in a spec take, by name. */
export type VariablesOf<T, Given, Found = Findings<T, Given>> = Flat<{
  [Name in NamesIn<Found>]: Taken<TakersOf<Found, Name>>;
}>;

/** Those of the expression form. An optional one must be given too, if only as undefined. */
export type AllRequired<Variables> = Flat<{ [Name in keyof Required<Variables>]: Variables[Name] }>;

/** Nothing more for a spec whose keys `T` has, and else a sentence that no spec is. */
export type CheckedSpec<T, Given> =
  Extract<Findings<T, Given>, Stray<unknown>> extends infer Strays
    ? [Strays] extends [never]
      ? unknown
      : { readonly error: `The model has no member ${Strays[keyof Strays] & string}` }
    : never;
