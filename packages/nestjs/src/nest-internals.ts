// All that this package knows of NestJS beyond its public API: the metadata that its decorators leave, how it runs
// interceptors, and how its two adapters set up their body parsers.
// `test/frameworks/nestjs-module/internals.legacy.test.ts` checks each assumption.
import { type ExecutionContext, RequestMethod } from '@nestjs/common';
import type { AbstractHttpAdapter, ExternalContextCreator } from '@nestjs/core';
import type { Class } from '@wireform/core';
import { declaredResponses } from './declared-responses.js';

/** The part of a request that a parameter comes from, in the words that NestJS gives to pipes. */
export type RequestPart = 'body' | 'query' | 'param';

/** A method of a controller that serves HTTP requests. */
export interface Handler {
  readonly controller: Class;
  readonly key: string;
  readonly method: object;
}

/** A `@Body()`, `@Query()` or `@Param()` parameter, as it was declared. */
export interface Parameter {
  readonly index: number;
  readonly part: RequestPart;
  /** The one key that it takes, as in `@Param('id')`. */
  readonly name: string | undefined;
  readonly pipes: readonly unknown[];
  /** Whether it has a Standard Schema, as NestJS 12 allows. */
  readonly hasSchema: boolean;
  /** The class that the compiler has recorded for it. */
  readonly reflected: unknown;
}

/** What a parameter decorator records, under a key that is its number, a colon and the parameter's index. */
interface ArgumentEntry {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: readonly unknown[];
  readonly schema?: unknown;
}

const ARGUMENTS = '__routeArguments__';
const INTERCEPTORS = '__interceptors__';
const PARAMETER_TYPES = 'design:paramtypes';
const SERIALIZE_OPTIONS = 'class_serializer:options';
const SWAGGER_EXTENSIONS = 'swagger/apiExtension';
const PARTS: Readonly<Record<string, RequestPart>> = { 3: 'body', 4: 'query', 5: 'param' };
/** The start of the keys of `@Res()` and `@Next()`. */
const RESPONSE_ARGUMENT = /^[12]:/;
/** Makes a key that of a custom decorator, as `createParamDecorator` makes them. */
const TAKEN_OVER = 'wireform__customRouteArgs__';

function argumentsOf({ controller, key }: Handler): Record<string, ArgumentEntry> {
  return Reflect.getMetadata(ARGUMENTS, controller, key) ?? {};
}

/** The object in a chain of prototypes that has some metadata itself. It must exist. */
function ownerOf(metadataKey: string, target: object, key: string): object {
  return Reflect.hasOwnMetadata(metadataKey, target, key)
    ? target
    : ownerOf(metadataKey, Object.getPrototypeOf(target), key);
}

/** Whether a method has `@Get()` or one of its relatives. */
export function isHttpHandler(method: object): boolean {
  return Reflect.hasMetadata('method', method) && Reflect.hasMetadata('path', method);
}

/** A handler's parameters as they were declared, also where `takeOverParameter` has replaced one. */
export function parametersOf(handler: Handler): Parameter[] {
  const types: unknown[] | undefined = Reflect.getMetadata(PARAMETER_TYPES, handler.controller.prototype, handler.key);
  const parameters = Object.entries(argumentsOf(handler)).flatMap(([key, { index, data, pipes = [], schema }]) => {
    const kind = key.slice(0, key.indexOf(':'));
    if (kind === TAKEN_OVER) return data as Parameter;
    const part = PARTS[kind];
    const name = typeof data === 'string' && data !== '' ? data : undefined;
    return part ? { index, part, name, pipes, hasSchema: schema !== undefined, reflected: types?.[index] } : [];
  });
  return parameters.sort((a, b) => a.index - b.index);
}

/**
 * Turns a parameter into a custom one of no class, whose value `read` gives. There is no public way to keep a global
 * `ValidationPipe` from a parameter, and it would strip or refuse each member that class-validator does not know.
 * A custom parameter is also read after every interceptor, by when a `FileInterceptor` has parsed the body.
 */
export function takeOverParameter(
  handler: Handler,
  parameter: Parameter,
  pipes: readonly unknown[],
  read: (parameter: Parameter, context: ExecutionContext) => unknown,
): void {
  const { controller, key } = handler;
  const { index } = parameter;
  const others = Object.entries(argumentsOf(handler)).filter(([, entry]) => entry.index !== index);
  const entries = Object.fromEntries([
    ...others,
    [`${TAKEN_OVER}:${index}`, { index, factory: read, data: parameter, pipes }],
  ]);
  Reflect.defineMetadata(ARGUMENTS, entries, ownerOf(ARGUMENTS, controller, key), key);

  const types: unknown[] | undefined = Reflect.getMetadata(PARAMETER_TYPES, controller.prototype, key);
  if (!types) return;
  const owner = ownerOf(PARAMETER_TYPES, controller.prototype, key);
  Reflect.defineMetadata(PARAMETER_TYPES, types.with(index, Object), owner, key);
}

/** What becomes of a handler's result: it is the body, it is a stream of events, or the response is made otherwise. */
export function resultUseOf(handler: Handler): 'body' | 'events' | 'none' {
  const { controller, key, method } = handler;
  if (Reflect.getMetadata('__sse__', method)) return 'events';
  if (Reflect.getMetadata('__redirect__', method) || Reflect.getMetadata('__renderTemplate__', method)) return 'none';
  // In NestJS 12 this names a Standard Schema, which expects the result as the handler gave it.
  const hasSchema = [method, controller].some((target) => Reflect.getMetadata(SERIALIZE_OPTIONS, target)?.schema);
  if (hasSchema && declaredResponses(method).size === 0) return 'none';
  const takesResponse = Object.keys(argumentsOf(handler)).some((entry) => RESPONSE_ARGUMENT.test(entry));
  return takesResponse && !Reflect.getMetadata('__responsePassthrough__', controller, key) ? 'none' : 'body';
}

/** The status that NestJS answers with, and whether `@HttpCode()` gave it. */
export function statusOf({ method }: Handler): { status: number; isExplicit: boolean } {
  const explicit: number | undefined = Reflect.getMetadata('__httpCode__', method);
  const usual = Reflect.getMetadata('method', method) === RequestMethod.POST ? 201 : 200;
  return { status: explicit ?? usual, isExplicit: explicit !== undefined };
}

/** The interceptors of a controller or of a method. */
export function interceptorsOf(target: object): readonly unknown[] {
  return Reflect.getMetadata(INTERCEPTORS, target) ?? [];
}

/** Replaces the interceptors of a method. The last one is the nearest to it. */
export function setInterceptors(method: object, interceptors: readonly unknown[]): void {
  Reflect.defineMetadata(INTERCEPTORS, interceptors, method);
}

/** Calls a handler without NestJS's chain of interceptors, or gives undefined to leave the call to that chain. */
export type Shortcut = (
  interceptors: readonly unknown[],
  args: readonly unknown[],
  callHandler: () => Promise<unknown>,
) => Promise<unknown> | undefined;

type Intercept = (
  interceptors: readonly unknown[],
  args: readonly unknown[],
  instance: unknown,
  method: unknown,
  callHandler: () => Promise<unknown>,
  type?: string,
) => unknown;

const withShortcut = /* @__PURE__ */ new WeakSet<object>();

/**
 * Offers each HTTP request to `shortcut` before NestJS builds its chain of interceptors, which costs more than reading
 * and writing a small body. The router's own `InterceptorsConsumer` is out of reach, so this extends their class, once.
 * If a version of NestJS has no such class, nothing is changed and the interceptors run as usual.
 */
export function offerShortcut(creator: ExternalContextCreator, shortcut: Shortcut): void {
  const consumer: { intercept?: Intercept } = Object.getPrototypeOf(Reflect.get(creator, 'interceptorsConsumer') ?? {});
  const { intercept } = consumer;
  if (!intercept || withShortcut.has(consumer)) return;
  withShortcut.add(consumer);
  consumer.intercept = function (...given) {
    const [interceptors, args, , , callHandler, type] = given;
    return (type === 'http' && shortcut(interceptors, args, callHandler)) || intercept.apply(this, given);
  };
}

/** Whether a handler or its controller has `@UsePipes()`. */
export function usesPipes({ controller, method }: Handler): boolean {
  return [controller, method].some((target) => Reflect.getMetadata('__pipes__', target)?.length > 0);
}

/** The type that `@SerializeOptions()` names for a handler's result. */
export function serializedTypeOf({ controller, method }: Handler): unknown {
  return (Reflect.getMetadata(SERIALIZE_OPTIONS, method) ?? Reflect.getMetadata(SERIALIZE_OPTIONS, controller))?.type;
}

/** The type, or the type of the items, that `@ApiResponse()` or one of its relatives names for a status. */
export function swaggerTypeOf({ method }: Handler, status: number): unknown {
  return Reflect.getMetadata('swagger/apiResponse', method)?.[status]?.type;
}

/** Does what `@ApiExtension()` does. `@nestjs/swagger` may not be installed, so it cannot be imported. */
export function addSwaggerExtension({ method }: Handler, name: string, value: unknown): void {
  const extensions = { ...Reflect.getMetadata(SWAGGER_EXTENSIONS, method), [name]: value };
  Reflect.defineMetadata(SWAGGER_EXTENSIONS, extensions, method);
}

/** The media types that `@ApiConsumes()` names for a handler. */
export function consumedMediaTypes({ controller, method }: Handler): string[] {
  return [controller, method].flatMap((target) => Reflect.getMetadata('swagger/apiConsumes', target) ?? []);
}

/** The settings that the module lays over those of the platform's body parsers. */
export interface ParserOptions {
  readonly bodyLimit?: number;
  readonly rawBody?: boolean;
}

/** Is told what the platform's parser does with a body. */
export interface ParserObserver {
  /** The bytes, after any content encoding has been undone. */
  onBytes(request: object, bytes: Uint8Array): void;
  /** The parser found no JSON. The request goes on without a body, so the observer must see to the error. */
  onSyntaxError(request: object, error: Error): void;
}

type Done = (error?: unknown, body?: unknown) => void;
type FastifyParser = (request: object, bytes: Uint8Array, done: Done) => void;

/** What both adapters have. NestJS calls `registerParserMiddleware` in `init()`, unless `bodyParser` is false. */
interface ParsingAdapter {
  useBodyParser(type: unknown, rawBody: boolean, options?: Record<string, unknown>, parser?: FastifyParser): unknown;
  registerParserMiddleware(prefix: string | undefined, rawBody: boolean): unknown;
  use(middleware: unknown): unknown;
  /** On Fastify since NestJS 12, where `useBodyParser` is no longer given the default parser. */
  getDefaultBodyParser?(type: unknown): FastifyParser | undefined;
}

function observeExpress(adapter: ParsingAdapter, settings: ParserOptions, observer: ParserObserver): void {
  const useBodyParser = adapter.useBodyParser.bind(adapter);
  const registerDefaults = adapter.registerParserMiddleware.bind(adapter);
  const limit = settings.bodyLimit !== undefined && { limit: settings.bodyLimit };
  const observed = new WeakSet<object>();

  adapter.useBodyParser = (type, rawBody, options) => {
    const keepsRawBody = rawBody || settings.rawBody === true;
    if (type !== 'json') return useBodyParser(type, keepsRawBody, { ...options, ...limit });
    // NestJS makes `rawBody` with a `verify` function that replaces any other, so this one does both jobs.
    function verify(request: object, response: object, bytes: Uint8Array, charset: string): void {
      if (keepsRawBody) Object.assign(request, { rawBody: bytes });
      else if (typeof options?.verify === 'function') options.verify(request, response, bytes, charset);
      // The parser also takes UTF-7, whose bytes would read as other text.
      if (!/^utf-(?:8|16|32)/.test(charset)) return;
      observed.add(request);
      observer.onBytes(request, bytes);
    }
    useBodyParser(type, false, { ...options, ...limit, verify });
    // Express knows an error handler by its four parameters.
    return adapter.use((error: Error & { type?: string }, request: object, _response: object, next: Done) => {
      if (error?.type !== 'entity.parse.failed' || !observed.delete(request)) return next(error);
      observer.onSyntaxError(request, error);
      next();
    });
  };
  adapter.registerParserMiddleware = (prefix, rawBody) => {
    // NestJS leaves out each default parser of which the application has one already.
    adapter.useBodyParser('json', rawBody);
    if (limit) adapter.useBodyParser('urlencoded', rawBody, { extended: true });
    return registerDefaults(prefix, rawBody || settings.rawBody === true);
  };
}

/** The default parsers are registered through `useBodyParser` too. */
function observeFastify(adapter: ParsingAdapter, settings: ParserOptions, observer: ParserObserver): void {
  const useBodyParser = adapter.useBodyParser.bind(adapter);
  const limit = settings.bodyLimit !== undefined && { bodyLimit: settings.bodyLimit };

  adapter.useBodyParser = (type, rawBody, options, given) => {
    if (Array.isArray(type)) {
      for (const one of type) adapter.useBodyParser(one, rawBody, options, given);
      return;
    }
    const parser = given ?? adapter.getDefaultBodyParser?.(type);
    const observing: FastifyParser = (request, bytes, done) => {
      observer.onBytes(request, bytes);
      if (!parser) return done(null, bytes);
      return parser(request, bytes, (error, body) => {
        if (!/^FST_ERR_CTP_(?:EMPTY|INVALID)_JSON_BODY$/.test(Object(error).code)) return done(error, body);
        observer.onSyntaxError(request, error as Error);
        done(null, undefined);
      });
    };
    return useBodyParser(type, rawBody || settings.rawBody === true, { ...options, ...limit }, observing);
  };
}

/**
 * Observes the body parsers that an adapter is yet to be given, by NestJS or by `app.useBodyParser()`. A parser of this
 * package's own would have to come before all of the application's middleware, and would override its settings.
 */
export function observeBodyParsers(
  adapter: AbstractHttpAdapter,
  settings: ParserOptions,
  observer: ParserObserver,
): void {
  const parsing = adapter as unknown as ParsingAdapter;
  const platform = adapter.getType();
  if (platform === 'express') observeExpress(parsing, settings, observer);
  else if (platform === 'fastify') observeFastify(parsing, settings, observer);
}
