import type { Located } from '../load/input.js';
import { ConverterCall, converter, type ScalarSchema, scalar } from '../model/schema.js';
import type { Context } from './context.js';
import { isSet, lastOf, numberAt, textAt } from './keywords.js';

/** The formats of integers that may be too large for a double. */
const WIDE_INTEGER = /^(?:u?int(?:64|128)|u?long|s?fixed64|sint64|big-?int(?:eger)?)$/;
const NARROW_INTEGER = /^(?:u?int(?:8|16|32)?|integer)$/;
const DECIMAL = /^(?:decimal(?:128)?|big-?decimal|money|currency)$/;

/** The `format` of a schema. JSON Schema 2019 moved those of encoded bytes to `contentEncoding`. */
export function formatOf(nodes: readonly Located[]): string | undefined {
  const encoding = lastOf(nodes, (node) => textAt(node, 'contentEncoding'));
  const isFile = nodes.some((node) => textAt(node, 'contentMediaType') === 'application/octet-stream');
  return lastOf(nodes, (node) => textAt(node, 'format')) ?? encoding ?? (isFile ? 'binary' : undefined);
}

/**
 * Whether a format names a type parameter or a JSON tree of .NET. A producer that finds no schema for a type calls it a
 * string, and gives the type's name as the format.
 */
export function isAnyJsonFormat(format: string | undefined): boolean {
  return /^(?:T|T[A-Z][a-z]+|J(?:Object|Token|Array)|Json(?:Element|Node|Object))$/.test(format ?? '');
}

/** The JSON type that a format implies, for a schema that names none. */
export function typeOfFormat(format: string): string | undefined {
  if (WIDE_INTEGER.test(format) || NARROW_INTEGER.test(format)) return 'integer';
  if (DECIMAL.test(format) || format === 'double' || format === 'float') return 'number';
  return ['date', 'date-time', 'uuid', 'guid', 'byte', 'binary', 'uri', 'email'].includes(format)
    ? 'string'
    : undefined;
}

/** The type of an `integer` or a `number`. */
export function numberSchema(nodes: readonly Located[], isInteger: boolean): ScalarSchema {
  const format = formatOf(nodes)?.toLowerCase() ?? '';
  if (WIDE_INTEGER.test(format)) return scalar('bigint');
  if (isInteger || NARROW_INTEGER.test(format)) {
    const limits = nodes.flatMap((node) => [numberAt(node, 'minimum'), numberAt(node, 'maximum')]);
    return scalar(limits.some((limit) => Math.abs(Number(limit)) > Number.MAX_SAFE_INTEGER) ? 'bigint' : 'int');
  }
  return scalar(DECIMAL.test(format) || nodes.some((node) => isSet(node, 'x-is-money')) ? 'decimal' : 'number');
}

/** How servers spell the time of a date that has none. */
const MIDNIGHTS = ['T00:00:00', 'T00:00:00Z', 'T00:00:00.000Z', 'T00:00:00+00:00'];

/**
 * A calendar date. Servers that have no type for one send midnight with it. Only the date is written, so any other time
 * is refused: it would be lost, and one with an offset could come back as another day.
 */
export function calendarDate({ options }: Pick<Context, 'options'>): ScalarSchema {
  const date = converter('dateFormat', 'yyyy-MM-dd');
  const midnights = MIDNIGHTS.map((time) => converter('dateFormat', `yyyy-MM-dd'${time}'`));
  return scalar('date', options.strict ? date : new ConverterCall('firstOf', [date, ...midnights], 'dateOnly'));
}

/** The type of a `string`. A URI stays a string, since `URL` would respell it and refuse a relative one. */
export function stringSchema(context: Context, nodes: readonly Located[]): ScalarSchema {
  const { strict, keepUnknown } = context.options;
  // A Date drops the digits after the millisecond, so a value that is to be written back needs an instant.
  const moment = keepUnknown ? 'instant' : 'date';
  if (nodes.some((node) => isSet(node, 'x-is-msdate', 'x-is-msdate-time'))) {
    return scalar(moment, new ConverterCall('firstOf', [converter('msDate'), converter('isoDate')], 'msOrIsoDate'));
  }
  if (nodes.some((node) => isSet(node, 'x-is-datetime'))) return scalar(moment);
  const format = formatOf(nodes)?.toLowerCase() ?? '';
  if (WIDE_INTEGER.test(format)) return scalar('bigint', converter('numberAsString'));
  if (format.startsWith('decimal')) return scalar('decimal', converter('numberAsString'));
  switch (format) {
    case 'date-time':
    case 'datetime':
      return scalar(moment);
    case 'date':
      return calendarDate(context);
    case 'date-time-rfc1123':
    case 'date-time-rfc7231':
    case 'http-date':
      return scalar('date', converter('dateFormat', 'r'));
    case 'time-span':
    case 'date-span':
    case 'timespan':
      return scalar('duration', converter('timeSpan'));
    case 'uuid':
    case 'guid':
      return scalar('guid');
    case 'byte':
    case 'base64':
      return scalar('bytes');
    case 'base64url':
      return scalar('bytes', converter('bytesAs', 'base64url'));
    default:
      return scalar(strict && format === 'email' ? 'email' : 'string');
  }
}
