import * as converters from '@wireform/converters';
import * as temporals from '@wireform/converters/temporal';
import {
  bigint,
  boolean,
  type Codec,
  type Converter,
  createSerializer,
  decimal,
  email,
  firstOf,
  int,
  type JsonValue,
  number,
  SerializationError,
  string,
  type Type,
} from '@wireform/core';
import { isNumberLiteral, normalizeLiteral } from '@wireform/core/text';
import { type Argument, ConverterCall, type ScalarSchema } from '../model/schema.js';
import { textOf } from './values.js';

const FUNCTIONS: object = {
  ...{ bigint, boolean, decimal, email, firstOf, int, number, string },
  ...converters,
  ...temporals,
  ...temporals.temporal,
};

function call(name: string, args: readonly Argument[]): unknown {
  const values = args.map((argument) =>
    argument instanceof ConverterCall ? call(argument.name, argument.args) : argument,
  );
  return Reflect.apply(Reflect.get(FUNCTIONS, name), undefined, values);
}

const exact = createSerializer({ compile: false });
const tolerant = exact.with({
  converters: [
    converters.numberAsString({ write: false }),
    converters.boolFromString({ write: false }),
    converters.stringFromNumber(),
  ],
});

/** A text that is equal for scalar schemas that read and write alike. */
export function formKey(schema: ScalarSchema): string {
  return JSON.stringify([schema.type, schema.converters ?? []]);
}

const codecs = new Map<string, Codec<unknown>>();

/** The codec that the printed schema would have, so that wireform itself decides what a wire form reads. */
function codecOf(schema: ScalarSchema, isTolerant: boolean): Codec<unknown> {
  const key = `${isTolerant} ${schema.nullable} ${formKey(schema)}`;
  let codec = codecs.get(key);
  if (!codec) {
    // The model holds the names of these functions as text.
    let type = call(schema.type, []) as Type<unknown>;
    if (schema.nullable) type = type.nullable();
    for (const { name, args } of schema.converters ?? []) type = type.using(call(name, args) as Converter<unknown>);
    codec = (isTolerant ? tolerant : exact).codec(type);
    codecs.set(key, codec);
  }
  return codec;
}

/** What a scalar schema writes after it has read a value, or undefined if it cannot do both. */
export function writtenBack(schema: ScalarSchema, value: JsonValue, isTolerant = false): JsonValue | undefined {
  const codec = codecOf(schema, isTolerant);
  const result = codec.safeDecode(value);
  try {
    return result.ok ? (codec.encode(result.value) as JsonValue) : undefined;
  } catch (error) {
    if (error instanceof SerializationError) return undefined;
    throw error;
  }
}

/** One text for all spellings of a scalar's value. A time with no offset counts as UTC, as wireform reads it. */
export function canonicalText(value: JsonValue): string {
  const text = textOf(value);
  if (isNumberLiteral(text)) return normalizeLiteral(text);
  const moment = converters.parseIso(text);
  // wireform itself cuts the digits after the nanosecond, so they are taken from the text.
  if (moment) return `${moment.time} ${/\.\d{3}(\d*?)0*(?!\d)/.exec(text)?.[1] ?? ''} ${moment.offset ?? 0}`;
  return text
    .toLowerCase()
    .replace(/[+-]0000(?=\)\/$)/, '')
    .replace(/(\.\d{0,8}?)0+(?=s?$)/, '$1')
    .replace(/\.(?=s?$)/, '');
}

/** Whether a scalar schema reads a value and writes it back unchanged, apart from its spelling. */
export function keeps(schema: ScalarSchema, value: JsonValue, isTolerant = false): boolean {
  const written = writtenBack(schema, value, isTolerant);
  return written !== undefined && (written === value || canonicalText(written) === canonicalText(value));
}
