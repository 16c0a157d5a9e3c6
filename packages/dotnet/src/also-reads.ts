import { type Converter, type ConverterContext, defineConverter, type JsonValue, type Type } from '@wireform/core';

/**
 * Makes a converter that reads one more form of a type. `read` gives undefined for any other, which then goes to the
 * next converter, as writing and the schema do. Unlike `firstOf`, it leaves one converter to word each error.
 */
export function alsoReads(
  type: Type<object>,
  read: (wire: JsonValue, ctx: ConverterContext) => object | undefined,
): Converter {
  return defineConverter(type, {
    trusted: true,
    read: (wire, ctx) => read(wire, ctx) ?? ctx.next(wire),
    schema: (_, next) => next(),
  });
}
