import type { Codec, ReportedIssue, Result } from '@wireform/core';
import { declaredOf, inspectCodec } from '@wireform/core/contract';
import { createFormReader, objectBranches } from '@wireform/http';
import type { FastifyInstance, FastifySchemaCompiler } from 'fastify';
import { badRequest } from './bad-request.js';
import { FalsyValue, isFormBody, isOldFastify } from './request-hooks.js';
import { requireCodec } from './route-schema.js';

type Reader = (input: unknown) => Result<unknown, ReportedIssue>;

/** Reads a form body as form text, and any other value strictly, as JSON. */
function valueReader(codec: Codec): Reader {
  const readForm = createFormReader(codec, 'repeat');
  return (value) => (isFormBody(value) ? readForm(value) : codec.safeDecode(value));
}

/** Fastify gives null for a request with no body. The parser has refused a JSON null that the codec does not read. */
function bodyReader(codec: Codec): Reader {
  const read = valueReader(codec);
  const { type } = inspectCodec(codec, 'body').contract();
  const mayBeAbsent = type !== undefined && !type.isNullable && (type.isOptional || type.makeDefault !== undefined);
  return (body) => {
    if (body !== null) return read(body);
    const asNull = mayBeAbsent ? undefined : codec.safeDecode(null);
    return asNull?.ok ? asNull : codec.safeDecode(undefined);
  };
}

/** The property names, in lower case, of members that are not read from the header of the same name. */
function renamedMembers(codec: Codec): string[] {
  const objects = objectBranches(inspectCodec(codec, 'headers').contract().node);
  const members = objects.flatMap((node) => node.members);
  const wireNames = members.flatMap((member) => (member.reads ? [member.name, ...member.aliases] : []));
  const checked = new Set(wireNames.map((name) => name.toLowerCase()));
  const declared = objects.flatMap((node) => declaredOf(node).members);
  return declared.map((member) => member.key.toLowerCase()).filter((key) => !checked.has(key));
}

/** Header names are case-insensitive, and a request has many headers that no model lists. */
function headersReader(codec: Codec): Reader {
  const lenient = inspectCodec(codec, 'headers').with({ caseInsensitive: true, unknownMembers: 'ignore' });
  const read = createFormReader(lenient, 'comma');
  const renamed = renamedMembers(lenient);
  return (headers) => {
    const result = read(headers);
    if (!result.ok) return result;
    // Fastify lays the result over the raw headers. If a renamed member is absent, a raw header that has the name of
    // its property would show through and pass for its value, so that header is hidden.
    const hidden = renamed.filter((key) => Object.hasOwn(Object(headers), key)).map((key) => [key, undefined]);
    // Fastify's types put the keys of `request.headers` in lower case.
    const entries = Object.entries(Object(result.value)).map(([key, value]) => [key.toLowerCase(), value]);
    return { ok: true, value: Object.fromEntries([...hidden, ...entries]) };
  };
}

/** The part is null or undefined when a handler passes a codec to `validateInput` or `compileValidationSchema`. */
function readerFor(codec: Codec, part: string | null | undefined): Reader {
  if (!part) return valueReader(codec);
  if (part === 'body') return bodyReader(codec);
  if (part === 'headers') return headersReader(codec);
  return createFormReader(codec, part === 'params' ? 'comma' : 'repeat');
}

/** Makes the compiler of a scope's validators, each of which reads one part of a request with its codec. */
export function validatorCompiler(app: FastifyInstance): FastifySchemaCompiler<unknown> {
  const isOld = isOldFastify(app);
  return ({ schema, httpPart }) => {
    const part = httpPart ?? 'body';
    const read = readerFor(requireCodec(schema, part), httpPart);
    // A failure must be `false`, because `request.validateInput` hands the result to its caller. Fastify then takes
    // `errors`, and if that is an `Error` it uses it as it is.
    function validate(input: unknown): false | { value: unknown } {
      let result: Result<unknown, ReportedIssue>;
      try {
        result = read(input);
      } catch (cause) {
        if (!isOld || !httpPart) throw cause;
        // Early versions do not catch what a validator throws. After an async hook, that would end the process.
        validate.errors = Object.assign(new Error(`the ${part} could not be validated`, { cause }), {
          statusCode: 500,
        });
        return false;
      }
      validate.errors = result.ok ? null : badRequest(part, result.issues);
      if (!result.ok) return false;
      return { value: isOld && httpPart && !result.value ? new FalsyValue(result.value) : result.value };
    }
    validate.errors = null as Error | null;
    // Fastify's types allow only an array in `errors`.
    return validate as (input: unknown) => false | { value: unknown };
  };
}
