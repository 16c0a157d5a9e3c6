import { UnsupportedMediaTypeException } from '@nestjs/common';
import { type Codec, object, type Result, SerializationError, type Type } from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { createIssue, isType, phrase, toType } from '@wireform/core/extend';
import { createFormReader, mediaTypeOf } from '@wireform/http';
import { badRequest } from './bad-request.js';
import { exchangeOf, type HttpRequest } from './exchange.js';
import type { Parameter } from './nest-internals.js';
import { typeNamedBy } from './read-as.js';
import type { Application } from './route.js';

const JSON_MEDIA_TYPE = /^application\/(?:[\w.-]+\+)?json$/;
const FORM_MEDIA_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];

function typeOf({ pipes, reflected, hasSchema }: Parameter, { models }: Application): Type | undefined {
  const named = pipes.map(typeNamedBy).findLast((type) => type !== undefined);
  if (named || hasSchema) return named;
  // Where a `const Order = t.object(…)` shares its name with the parameter's type, SWC records that value.
  if (isType(reflected)) return reflected;
  return models.isModel(reflected) ? toType(reflected) : undefined;
}

function hasContent({ headers }: HttpRequest): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
}

/** Reads one parameter of a handler from a request. */
export class ParameterReader {
  /** Reads the whole part. For a parameter with a name, it reads an object with that one member. */
  readonly codec: Codec;
  private readonly readForm: (fields: unknown) => Result<unknown>;
  private hasWarned = false;

  /** Makes the reader of a parameter, if it has a model. */
  static for(parameter: Parameter, application: Application): ParameterReader | undefined {
    const type = typeOf(parameter, application);
    return type && new ParameterReader(parameter, type, application);
  }

  private constructor(
    readonly parameter: Parameter,
    private readonly type: Type,
    private readonly application: Application,
  ) {
    const { name, part } = parameter;
    const whole =
      name === undefined ? type : object({ value: type }, { members: { value: { name } }, unknownMembers: 'ignore' });
    this.codec = application.models.serializer.codec(whole);
    this.readForm = createFormReader(this.codec, part === 'param' ? 'comma' : 'repeat');
  }

  /** Whether a request must have the parameter. */
  get isRequired(): boolean {
    return !this.type.isOptional && this.type.makeDefault === undefined;
  }

  /** Gives the parameter's value, or throws the exception that answers the request. */
  read(request: HttpRequest): unknown {
    const { name, part } = this.parameter;
    const result =
      part === 'body' ? this.readBody(request) : this.readForm(part === 'query' ? request.query : request.params);
    if (!result.ok) throw badRequest(part, result.error);
    return name === undefined ? result.value : (result.value as { value?: unknown }).value;
  }

  private readBody(request: HttpRequest): Result<unknown> {
    const { bytes } = exchangeOf(request);
    if (bytes ? bytes.length === 0 : request.body === undefined && !hasContent(request)) return this.readAbsent();
    const mediaType = mediaTypeOf(request.headers['content-type']);
    const isJson = JSON_MEDIA_TYPE.test(mediaType);
    if (isJson && bytes) return this.codec.safeParse(bytes);
    if (request.body !== undefined) {
      if (isJson) return this.readParsed(request.body);
      if (FORM_MEDIA_TYPES.includes(mediaType)) return this.readForm(request.body);
    }
    if (!hasContent(request)) return this.readAbsent();
    throw new UnsupportedMediaTypeException('Unsupported Media Type: expected application/json');
  }

  private readAbsent(): Result<unknown> {
    if (this.parameter.name !== undefined) return this.codec.safeDecode({});
    if (!this.isRequired) return this.codec.safeDecode(undefined);
    const { contract, settings } = inspectCodec(this.codec, '@Body()');
    const missing = new SerializationError([createIssue('missing', [], phrase`is required but missing`)]);
    throw badRequest('body', finishError(missing, contract(), settings) as SerializationError);
  }

  /** Reads JSON that a parser which the module cannot observe has handled, such as that of `app.use(json())`. */
  private readParsed(body: unknown): Result<unknown> {
    if (body instanceof Uint8Array) return this.codec.safeParse(body);
    if (!this.hasWarned) {
      this.hasWarned = true;
      this.application.logger.warn(
        'A body was parsed before wireform saw its bytes, so its numbers are those of JSON.parse. ' +
          "Replace app.use(json(…)) with the module's bodyLimit option, or with app.useBodyParser('json', …).",
      );
    }
    return this.codec.safeDecode(body);
  }
}
