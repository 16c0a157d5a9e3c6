import { type Converter, type ConverterContext, defineConverter } from '@wireform/core';
import { checkDotnetMoment, checkNoZone, type Moment, type TemporalValue, timeConverter } from './moment.js';
import { checkPattern, type Token, tokenize } from './pattern-syntax.js';
import { patternReader, patternSource } from './read-pattern.js';
import { patternWriter } from './write-pattern.js';

const KINDS = ['date', 'instant', 'zonedDateTime', 'plainDateTime', 'plainDate', 'plainTime'] as const;

/** Whether a pattern asks only for what a kind of type holds, and keeps the offset of one that has its own. */
function fits(kind: string, tokens: readonly Token[]): boolean {
  const has = (letters: RegExp): boolean => tokens.some(({ letter, text }) => letter && letters.test(text));
  if (kind === 'zonedDateTime') return has(/zzz|K/);
  if (kind === 'plainDateTime') return !has(/z/);
  if (kind === 'plainDate') return !has(/[hHmsfFtzK]/);
  return kind !== 'plainTime' || !has(/[yMdgzK]/);
}

/** Makes a function that reads a wire value by a .NET pattern, or reports it. */
export function formatReader(pattern: string): (wire: unknown, ctx: ConverterContext) => Moment {
  const read = patternReader(tokenize(pattern));
  const expected = `expected a date in the format ${JSON.stringify(pattern)}`;
  const advice = /YY|DD/.test(pattern) ? '.NET patterns spell the year yyyy and the day dd' : undefined;
  return (wire, ctx) => {
    const result = typeof wire === 'string' ? read(wire) : 'shape';
    if (typeof result === 'object') return result;
    return ctx.fail(expected, result === 'value' ? 'there is no such day or time' : advice);
  };
}

/**
 * Reads and writes a date by a .NET custom or standard pattern, in the invariant culture. A text is UTC unless it has
 * an offset. Of Temporal types, it serves those that hold what the pattern asks for.
 *
 * @example
 * t.date().using(dateFormat('dd/MM/yyyy HH:mm'));
 */
export function dateFormat(
  pattern: string,
): Converter<Date | TemporalValue<'Instant' | 'ZonedDateTime' | 'PlainDateTime' | 'PlainDate' | 'PlainTime'>> {
  checkPattern(pattern);
  return timeConverter(['dateFormat', pattern], KINDS, (type, form) => {
    const tokens = tokenize(pattern);
    if (!fits(type.kind, tokens)) return undefined;
    const read = formatReader(pattern);
    const write = patternWriter(tokens, type.kind === 'zonedDateTime');
    const isPlain = type.kind === 'plainDateTime';
    return defineConverter(type, {
      trusted: true,
      read: (wire, ctx) => form.fromMoment(isPlain ? checkNoZone(read(wire, ctx), ctx) : read(wire, ctx)),
      write: (value, ctx) => write(checkDotnetMoment(form.toMoment(value), ctx)),
      schema: (direction) => ({ type: 'string', pattern: patternSource(tokens, direction) }),
    });
  });
}
