import {
  ConfigurationError,
  type Converter,
  checkOptions,
  defineConverter,
  defineConverterFactory,
  type Type,
} from '@wireform/core';

/** The numbers that stand for true and false: 1 and 0 by default. */
export interface BoolFromNumberOptions {
  readonly true?: number;
  readonly false?: number;
}

const RULES = { true: ['<number>'], false: ['<number>'] };

function numberConverter(type: Type<boolean>, yes: number, no: number): Converter<boolean> {
  const yesText = `${yes}`;
  const noText = `${no}`;
  return defineConverter(type, {
    trusted: true,
    read(raw, ctx) {
      if (raw === yes || raw === true) return true;
      if (raw === no || raw === false) return false;
      const hint = typeof raw === 'string' ? 'boolFromString() reads booleans in strings' : undefined;
      return ctx.fail(`expected ${yesText} or ${noText}`, hint);
    },
    write: (value) => (value ? yes : no),
    writeText: (value) => (value ? yesText : noText),
    schema: { type: Number.isInteger(yes) && Number.isInteger(no) ? 'integer' : 'number', enum: [yes, no] },
  });
}

/** Writes booleans as 1 and 0, or as two other numbers. JSON's own `true` and `false` are read too. */
export function boolFromNumber(options: BoolFromNumberOptions = {}): Converter<boolean> {
  checkOptions('boolFromNumber()', options, RULES);
  const { true: yes = 1, false: no = 0 } = options;
  if (yes === no || !(Math.max(Math.abs(yes), Math.abs(no)) <= Number.MAX_SAFE_INTEGER)) {
    throw new ConfigurationError(
      `boolFromNumber(): expected two different numbers in the safe range, found true: ${yes} and false: ${no}`,
    );
  }
  return defineConverterFactory(
    (type) => (type.kind === 'boolean' ? numberConverter(type as Type<boolean>, yes, no) : undefined),
    { key: ['boolFromNumber', yes, no] },
  );
}
