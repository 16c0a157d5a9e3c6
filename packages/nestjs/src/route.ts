import type { Logger } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { type Codec, ConfigurationError } from '@wireform/core';
import { declaredResponses } from './declared-responses.js';
import type { Models } from './models.js';
import { type Handler, parametersOf, resultUseOf, statusOf } from './nest-internals.js';
import { ParameterReader } from './parameter-reader.js';

/** What all routes of an application share. */
export interface Application {
  readonly models: Models;
  readonly adapter: AbstractHttpAdapter;
  readonly logger: Pick<Logger, 'warn' | 'error'>;
}

const WITHOUT_BODY = [204, 205, 304];

function isSuccess(status: number | undefined): status is number {
  return status !== undefined && status >= 200 && status < 300;
}

/** A handler with the codecs of its parameters and responses. Making one raises any mistake in their models. */
export class Route {
  /** The handler's name, for messages. */
  readonly name: string;
  /** One for each parameter that has a model. */
  readonly readers: readonly ParameterReader[];
  readonly resultUse: ReturnType<typeof resultUseOf>;
  /** The codecs that `@Returns` names, by status. The key of one that gives no status is undefined. */
  readonly responses: ReadonlyMap<number | undefined, Codec>;
  /** The codec of the class that the compiler has recorded as the result. It records none for a promise. */
  readonly reflectedResponse: Codec | undefined;
  /** The status that NestJS would answer with. */
  readonly usualStatus: number;
  /** The status of a response for which the handler sets none. */
  readonly status: number;
  /** Whether the application has no interceptor of its own here, so that a result can be written straight to text. */
  writesDirectly = false;

  constructor(
    readonly handler: Handler,
    readonly application: Application,
  ) {
    this.name = `${handler.controller.name}.${handler.key}`;
    this.resultUse = resultUseOf(handler);
    try {
      this.readers = parametersOf(handler).flatMap((parameter) => ParameterReader.for(parameter, application) ?? []);
      const declared = [...declaredResponses(handler.method)];
      this.responses = new Map(declared.map(([status, type]) => [status, application.models.responseCodec(type)]));
      const returned: unknown = Reflect.getMetadata('design:returntype', handler.controller.prototype, handler.key);
      const isBody = this.resultUse === 'body' && application.models.isModel(returned);
      this.reflectedResponse = isBody ? application.models.responseCodec(returned) : undefined;
    } catch (cause) {
      throw cause instanceof ConfigurationError ? new ConfigurationError(`${this.name}: ${cause.message}`) : cause;
    }
    const { status, isExplicit } = statusOf(handler);
    const keepsStatus = isExplicit || this.responses.has(undefined) || this.responses.has(status);
    this.usualStatus = status;
    this.status = keepsStatus ? status : ([...this.responses.keys()].find(isSuccess) ?? status);
  }

  /** Whether a parameter or a response of the handler is declared with a model. */
  get hasModel(): boolean {
    return this.readers.length > 0 || this.responses.size > 0 || this.reflectedResponse !== undefined;
  }

  /** The codec that `@Returns` names for a status. */
  codecFor(status: number): Codec | undefined {
    if (WITHOUT_BODY.includes(status)) return undefined;
    const takesDefault = status === this.status || isSuccess(status);
    return this.responses.get(status) ?? (takesDefault ? this.responses.get(undefined) : undefined);
  }

  /** The codec that writes a result. A declared class also writes an object with no model, such as a database row. */
  codecForResult(status: number, result: unknown): Codec | undefined {
    const isRow =
      this.reflectedResponse !== undefined &&
      typeof result === 'object' &&
      result !== null &&
      !this.application.models.codecOfInstance(result);
    return isRow ? this.documentedCodecFor(status) : this.codecFor(status);
  }

  /** The codec that describes the responses of a status. */
  documentedCodecFor(status: number): Codec | undefined {
    const takesReflected = status === this.status && !WITHOUT_BODY.includes(status);
    return this.codecFor(status) ?? (takesReflected ? this.reflectedResponse : undefined);
  }
}
