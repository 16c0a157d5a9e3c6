import {
  type Codec,
  ConfigurationError,
  inspectCodec,
  isCodec,
  type Result,
  SerializationError,
  withFound,
} from '@wireform/core';
import type { FastifySchemaCompiler, FastifySerializerCompiler } from 'fastify';
import { badRequest } from './bad-request.js';
import { parameterReader } from './parameters.js';

function codecOf(schema: unknown, part: string): Codec {
  if (isCodec(schema)) return schema;
  const hint = 'serializer.codec(Type) makes one, and fromTypeBox() makes a type of a JSON Schema';
  throw new ConfigurationError(withFound(`${part}: expected a codec`, schema, hint));
}

/** Fastify gives null for a request with no body. The parser has refused a JSON null that the codec does not read. */
function bodyReader(codec: Codec): (body: unknown) => Result<unknown> {
  const { type } = inspectCodec(codec, 'body').contract();
  const mayBeAbsent = type !== undefined && !type.isNullable && (type.isOptional || type.makeDefault !== undefined);
  return (body) => {
    if (body !== null) return codec.safeDecode(body);
    const asNull = mayBeAbsent ? undefined : codec.safeDecode(null);
    return asNull?.ok ? asNull : codec.safeDecode(undefined);
  };
}

function parametersReader(codec: Codec, part: string): (parameters: unknown) => Result<unknown> {
  const convert = parameterReader(inspectCodec(codec, part), part !== 'querystring');
  return (parameters) => codec.safeDecode(convert(parameters));
}

/** Header names have no case, and a request has many headers that no model lists. */
function headersReader(codec: Codec): (headers: unknown) => Result<unknown> {
  const lenient = inspectCodec(codec, 'headers').with({ caseInsensitive: true, unknownMembers: 'ignore' });
  const read = parametersReader(lenient, 'headers');
  return (headers) => {
    const result = read(headers);
    if (!result.ok) return result;
    // Fastify's types put the keys of `request.headers` in lower case.
    const entries = Object.entries(Object(result.value)).map(([key, value]) => [key.toLowerCase(), value]);
    return { ok: true, value: Object.fromEntries(entries) };
  };
}

/** Reads one part of a request with its codec. */
export const compileValidator: FastifySchemaCompiler<unknown> = ({ schema, httpPart: part = 'body' }) => {
  const codec = codecOf(schema, part);
  const read =
    part === 'body' ? bodyReader(codec) : part === 'headers' ? headersReader(codec) : parametersReader(codec, part);
  return (input) => {
    const result = read(input);
    return result.ok ? { value: result.value } : { error: badRequest(part, result.issues) };
  };
};

/** Writes a response with its codec. */
export const compileSerializer: FastifySerializerCompiler<unknown> = ({ schema, httpStatus }) => {
  const codec = codecOf(schema, `response ${httpStatus}`);
  return (value) => {
    try {
      return codec.stringify(value);
    } catch (cause) {
      if (!(cause instanceof SerializationError)) throw cause;
      // Fastify sends the message to the client, and the issues quote values. The log has them, through `cause`.
      throw Object.assign(new Error('the response does not fit its codec', { cause }), { statusCode: 500 });
    }
  };
};
