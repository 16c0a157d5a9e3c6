import { type Converter, defineWrapper, type Wrapper, type WrapperSite } from '@wireform/core';
import { anyOf } from './schema-branches.js';

function create({ type }: WrapperSite): Wrapper {
  return {
    reads: ['string'],
    read: (wire, ctx) => ctx.next(ctx.parse(wire as string)),
    writes: type.isNullable ? ['string', 'null'] : ['string'],
    write(value, ctx) {
      const text = ctx.nextText(value);
      return text === 'null' ? null : text;
    },
    schema(_, ctx) {
      const text = { type: 'string', contentMediaType: 'application/json', contentSchema: ctx.next() };
      return type.isNullable ? anyOf(text, { type: 'null' }) : text;
    },
  };
}

/**
 * Reads and writes a value as a string that holds its JSON. Null is written as a bare `null`.
 *
 * The call's options and limits apply inside the string. Its levels add to those around it for `maxDepth`, while
 * `maxValues` counts each string on its own.
 */
export function jsonInString(): Converter<unknown> {
  return defineWrapper({ name: 'jsonInString', key: [], usingOnly: true, fits: () => true, create });
}
