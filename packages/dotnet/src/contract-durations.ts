import { readTimeSpan, ticksOf, timeConverter } from '@wireform/converters';
import { type Converter, defineConverter } from '@wireform/core';

/** Durations in ISO 8601, balanced into days and less: .NET refuses weeks, and guesses the length of a month. */
export function contractDurations(): Converter {
  return timeConverter(['contractDurations'], ['duration'], (type, form) =>
    defineConverter(type, {
      trusted: true,
      read: (wire, ctx) =>
        typeof wire === 'string' && wire.includes(':')
          ? form.fromNanoseconds(readTimeSpan(wire, ctx) * 100n)
          : ctx.next(wire),
      write: (value, ctx) => ctx.next(form.fromNanoseconds(ticksOf(value, form, ctx) * 100n)),
      schema: (_, next) => next(),
    }),
  );
}
