import type { ConverterResolver } from '../contract/converter-scope.js';
import type { ConvertedNode, FirstOfNode } from '../contract/node.js';
import { mayMatchByIdentity, resolveConverters } from '../contract/resolve-converters.js';
import { checkOptions } from '../errors/check-options.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { phrase } from '../errors/phrase.js';
import type { JsonValue } from '../text/json-value.js';
import {
  type Conversion,
  type Converter,
  type ConverterContext,
  type ConverterOptions,
  checkConverter,
  createConverter,
} from '../types/converter.js';
import { string } from '../types/primitives.js';
import { type Class, type Infer, type Type, type TypeLike, toType } from '../types/type.js';
import { convertedReader, convertedWriter, firstOfReader } from './converted.js';
import type { NodeSteps } from './engine.js';
import { withoutHints } from './primitive.js';

const IMPLEMENTATION: ConverterResolver & NodeSteps<ConvertedNode | FirstOfNode> = {
  resolve: resolveConverters,
  mayMatchByIdentity,
  withoutHints,
  reader: (node, engine) => (node.kind === 'firstOf' ? firstOfReader(node, engine) : convertedReader(node, engine)),
  writer: (node, engine, output) =>
    node.kind === 'firstOf' ? engine.writer(node.alternatives[0], output) : convertedWriter(node, engine, output),
};

type Value<Target> = NonNullable<Infer<Target>>;

type NullIf<HandlesNull> = HandlesNull extends false ? never : null;

/** The condition makes the compiler settle `Wire` first, so that it infers a tuple or a literal for the result. */
type Writer<T, Wire, Null> = [Wire] extends [unknown] ? Conversion<T, Infer<Wire>, Null>['write'] : never;

/**
 * Makes a converter for a class (not its subclasses), a scalar type (every type of that kind), an enum type (that
 * enum) or any other type (itself).
 *
 * @example
 * defineConverter(Money, {
 *   wire: t.string(),
 *   read: (text, ctx) => Money.parse(text) ?? ctx.fail('expected an amount such as "1.50 EUR"'),
 *   write: (money) => money.toString(),
 * });
 */
export function defineConverter<
  Target extends TypeLike,
  Wire extends TypeLike = Type<JsonValue>,
  HandlesNull extends boolean | 'sent' = false,
>(
  target: Target,
  conversion: Omit<Conversion<Value<Target>, Infer<Wire>, NullIf<HandlesNull>>, 'wire' | 'write'> & {
    readonly wire?: Wire;
    readonly write?: Writer<Value<Target>, Wire, NullIf<HandlesNull>>;
    readonly handlesNull?: HandlesNull;
  },
): Converter<Value<Target>> {
  checkOptions('defineConverter()', conversion, {
    wire: ['<object>', '<function>'],
    read: ['<function>'],
    write: ['<function>'],
    handlesNull: [true, false, 'sent'],
    schema: ['<object>', '<function>'],
    trusted: ['<boolean>'],
    readText: ['<function>'],
    writeText: ['<function>'],
    ordinary: ['read', 'both'],
    steps: ['<object>'],
  });
  return createConverter(
    {
      form: 'conversion',
      target: toType(target, 'defineConverter()'),
      // The resolver hands a conversion only values of its target.
      conversion: Object.freeze({ ...conversion }) as Conversion<unknown, unknown, null>,
    },
    IMPLEMENTATION,
  );
}

/**
 * Makes a converter for a family of types. `create` is asked once for each type, and returns a converter or undefined.
 * `next` stands for the converter that its result would shadow.
 *
 * @example
 * defineConverterFactory((type, next) => (type.kind === 'date' ? firstOf(next, epochDate()) : undefined));
 */
export function defineConverterFactory<T = unknown>(
  create: (type: Type, next: Converter<unknown>) => Converter | undefined,
  options?: ConverterOptions,
): Converter<T> {
  if (typeof create !== 'function') throw new ConfigurationError('defineConverterFactory(): expected a function');
  return createConverter({ form: 'factory', create }, IMPLEMENTATION, options);
}

/** Reads with the first converter that accepts the value, and writes with the first. */
export function firstOf<T>(first: Converter<T>, ...others: Converter<T>[]): Converter<T> {
  const converters = [first, ...others].map((converter) => checkConverter('firstOf()', converter));
  const key = ['firstOf', ...converters.flatMap((one) => (one.key ? [one.key.length, ...one.key] : [one]))];
  if (converters.some((one) => one.absentValues)) {
    throw new ConfigurationError(
      'firstOf(): a converter that reads absence belongs to the member: give it beside firstOf()',
    );
  }
  const stopsAt = (type: Type): boolean => converters.some((one) => one.stopsAt?.(type));
  return Object.freeze({ ...createConverter<T>({ form: 'firstOf', converters }, IMPLEMENTATION, { key }), stopsAt });
}

/** How a value becomes a string and back. `parse` may throw, or return null or undefined, to refuse a text. */
export interface StringForm<T> {
  readonly parse?: (text: string) => T | null | undefined;
  readonly format?: (value: T) => string;
}

/** Makes a converter that writes a value as a string. A class's static `parse` and its `toString` are the defaults. */
export function stringConverter<Target extends TypeLike>(
  target: Target,
  form: StringForm<Value<Target>> = {},
): Converter<Value<Target>> {
  checkOptions('stringConverter()', form, { parse: ['<function>'], format: ['<function>'] });
  const type = toType(target, 'stringConverter()');
  const owner = type.class as (Class & StringForm<Value<Target>>) | undefined;
  const name = owner?.name ?? type.kind;
  const parse = form.parse ?? owner?.parse?.bind(owner);
  const hasToString = owner?.prototype !== undefined && owner.prototype?.toString !== Object.prototype.toString;
  const format = form.format ?? (hasToString ? (value: Value<Target>) => value.toString() : undefined);
  if (!form.parse && !form.format && !(parse && format)) {
    throw new ConfigurationError(
      `stringConverter(${name}): give parse and format, or a class with a static parse and its own toString`,
    );
  }
  const converter = defineConverter(target, {
    wire: string(),
    read:
      parse &&
      ((text: string, ctx: ConverterContext) => parse(text) ?? ctx.fail(phrase`expected the text of a valid ${name}`)),
    write:
      format &&
      ((value, ctx) =>
        // A look-alike plain object would be written as "[object Object]".
        owner && !form.format && !((value as object) instanceof owner)
          ? ctx.fail(phrase`expected an instance of ${name}`)
          : format(value)),
  });
  return createConverter(converter.rule, IMPLEMENTATION, { key: ['stringConverter', target, form.parse, form.format] });
}
