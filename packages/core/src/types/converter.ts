import { hasBrand } from '../errors/brand.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import type { Phrase } from '../errors/phrase.js';
import { withFound } from '../errors/wording.js';
import type { JsonValue } from '../text/json-value.js';
import type { Infer, Type, TypeLike } from './type.js';

/** What a converter's `read` and `write` can ask of the serializer. `Next` is what `next` gives. */
export interface ConverterContext<Next = unknown> {
  /**
   * Reports the value as an issue: `fail('expected a postcode')` gives `$.zip: expected a postcode, found "x"`.
   * A string may quote the value, so under `secret` it gives way to "is not valid". A phrase is kept.
   */
  fail(message: string | Phrase, hint?: string | Phrase): never;
  /** Runs the next converter in the chain: on a wire value when reading, on an in-memory value when writing. */
  next(value: unknown): Next;
  /** Reads a part of the wire value under the current options. */
  decode<Part extends TypeLike>(type: Part, wire: unknown): Infer<Part>;
  /** Writes a part of the value under the current options. */
  encode<Part extends TypeLike>(type: Part, value: Infer<Part>): JsonValue;
  /** A key for a `Map` or `Set` that is the same for duplicates of an in-memory part, such as two equal Dates. */
  identify<Part extends TypeLike>(type: Part, value: Infer<Part>): unknown;
}

/** A JSON Schema, as plain data. */
export type SchemaFragment = Readonly<Record<string, unknown>>;

/** How a converter maps values of `T` onto a wire type. `Null` is null when it has `handlesNull`. */
export interface Conversion<T = unknown, Wire = JsonValue, Null = never> {
  /** Validates the wire value in both directions and supplies the schema. Without it, `read` gets raw JSON. */
  readonly wire?: TypeLike<Wire>;
  /** If it is left out, the next converter in the chain reads the value. */
  read?(wire: Wire | Null, ctx: ConverterContext<T>): T | null;
  /** If it is left out, the next converter in the chain writes the value. */
  write?(value: T | Null, ctx: ConverterContext<Wire>): Wire | Null;
  /** `true`: the converter gets null, also for a required member that is absent. `'sent'`: only a null that is there. */
  readonly handlesNull?: boolean | 'sent';
  /**
   * The JSON Schema of the wire form, in place of that of `wire`. `next` is the schema that the next converter in the chain
   * would give. Null is added for a nullable type, unless the converter has `handlesNull`.
   */
  readonly schema?: SchemaFragment | ((direction: 'read' | 'write', next: () => SchemaFragment) => SchemaFragment);
  /**
   * For speed: the converter answers for its own results, so they are not validated again. No other converter applies
   * to a primitive `wire`. Without a `wire`, a number in the safe range arrives as the nearest double, or as a
   * `RawNumber` where that would round a fraction to an integer.
   */
  readonly trusted?: boolean;
  /**
   * For speed: what `read` would give for a string, from the text between its quotes with the escapes still in it.
   * Undefined leaves the string to `read`. `parse` may use it, and then checks neither `wire` nor the result. To keep
   * the text would keep the whole input.
   */
  readText?(text: string): T | undefined;
  /** For speed: the JSON text of what `write` gives, which `stringify` then uses unchecked. */
  writeText?(value: T | Null, ctx: ConverterContext<Wire>): string;
  /**
   * @internal
   * For speed, on a string, boolean or number type: the converter reads that type's own JSON form as the type does
   * with no converter, and with `'both'` it also writes so. Where no other converter follows, it is then passed by.
   */
  readonly ordinary?: 'read' | 'both';
  /** @internal Makes the converter's node in place of the resolver. It is given a `ChainPlace`. */
  readonly prepend?: (place: never) => object;
  /**
   * @internal
   * A `ConverterSteps`, with which a package that knows the engines bypasses `read` and `write`.
   */
  readonly steps?: object;
}

/** What a converter does, as the resolver sees it. */
export type ConverterRule =
  | { readonly form: 'conversion'; readonly target: Type; readonly conversion: Conversion<unknown, unknown, null> }
  | { readonly form: 'factory'; readonly create: (type: Type, next: Converter<unknown>) => Converter | undefined }
  | { readonly form: 'firstOf'; readonly converters: readonly Converter[] }
  | { readonly form: 'next' };

/** Options for a converter that is made anew in many calls, or that wraps others. */
export interface ConverterOptions {
  /**
   * Converters with equal keys must behave alike; per-call options then reuse their contract, however often the
   * converter is made. Objects in a key are compared by identity.
   */
  readonly key?: readonly unknown[];
  /** Puts the converter ahead of all that do not wrap, wherever it is listed. It reaches the winner by `ctx.next`. */
  readonly wraps?: boolean;
}

/** Says how values of `T` look on the wire. Plain `Converter` is a converter for any type. */
export interface Converter<T = never> extends ConverterOptions {
  /** For the compiler alone; absent at run time. */
  readonly '~converts': (value: T) => void;
  /** @internal */
  readonly rule: ConverterRule;
  /** @internal The code that resolves and runs converters. Each brings it along, so a bundle with none does not hold it. */
  readonly implementation: object;
  /** @internal Whether `.using()` takes the converter no further than a type, and so not to what that holds. */
  readonly stopsAt?: (type: Type) => boolean;
  /** @internal The wire values that count as absence for a member of a type. It refuses a `.using()` that is in vain. */
  readonly absentValues?: (type: Type, mayBeAbsent: boolean) => readonly (string | boolean | null)[];
}

const BRAND = Symbol.for('wireform.Converter');

/** Makes a frozen converter. */
export function createConverter<T>(
  rule: ConverterRule,
  implementation: object,
  options?: ConverterOptions,
): Converter<T> {
  // The compiler's own member has no value.
  const key = options?.key && [...options.key];
  return Object.freeze({ rule, implementation, key, wraps: options?.wraps, [BRAND]: true }) as unknown as Converter<T>;
}

/** Gives a converter back, and refuses anything else. */
export function checkConverter(owner: string, converter: Converter): Converter {
  if (hasBrand(converter, BRAND)) return converter;
  const hint = typeof converter === 'function' ? 'call it, as in epochDate()' : undefined;
  throw new ConfigurationError(withFound(`${owner}: expected a converter`, converter, hint));
}
