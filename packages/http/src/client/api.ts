import type { Infer, MiniSerializer, WriteInput } from '@wireform/core';
import type { Operation, RequestPart, StatusRange } from '../operation.js';

/** Headers for every request. One whose value is undefined is not sent. */
export type CommonHeaders = Headers | Readonly<Record<string, string | undefined>>;

/** The options of `createClient`. */
export interface ClientOptions {
  /** What stands in front of each operation's path. In a browser it may be a path itself, such as `'/api'`, or `''`. */
  readonly baseUrl: string | URL;
  /** Sends a request, in place of the global `fetch`. Retries and authentication belong here. */
  readonly fetch?: (url: string, init: RequestInit & { readonly headers: Headers }) => Promise<Response>;
  /** Headers for every request, or a function that is asked for them before each. */
  readonly headers?: CommonHeaders | (() => CommonHeaders | Promise<CommonHeaders>);
  /** Reads and writes the values. By default it is that of `wireform/mini`, with no options. */
  readonly serializer?: MiniSerializer;
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Key> = Key extends number ? Key : Key extends `${infer Status extends number}` ? Status : never;
type Hundred<First extends string> = ToNumber<`${First}${Digit}${Digit}`>;

/** The statuses that the keys such as `'4XX'` among some keys stand for. */
type InRange<Key> = Key extends `${infer First}XX` ? Hundred<First> : never;

/** The statuses that a key of `responses` stands for: those that no more exact key among `All` has taken. */
type StatusOf<Key, All> = Key extends 'default'
  ? Exclude<InRange<Exclude<StatusRange, All>>, ToNumber<All>>
  : Key extends StatusRange
    ? Exclude<InRange<Key>, ToNumber<All>>
    : ToNumber<Key>;

type BodyOf<Declared> = Declared extends null ? undefined : Infer<Declared>;

type ReplyFor<Responses, Key extends keyof Responses = keyof Responses> = Key extends unknown
  ? {
      readonly status: StatusOf<Key, keyof Responses>;
      readonly body: BodyOf<Responses[Key]>;
      /** The response, whose own body has been used up. */
      readonly response: Response;
    }
  : never;

/** What `send` gives for an operation. A test of its `status` narrows its `body`. */
export type Reply<Of extends Operation> = ReplyFor<Of['responses']>;

type SuccessKey<Key> = Key extends string | number ? (`${Key}` extends `2${string}` ? Key : never) : never;

/** What `call` gives: the body of a declared success, or that of `default` where no success is declared. */
export type SuccessBody<Responses> = number extends keyof Responses
  ? unknown
  : [SuccessKey<keyof Responses>] extends [never]
    ? 'default' extends keyof Responses
      ? BodyOf<Responses['default']>
      : undefined
    : BodyOf<Responses[SuccessKey<keyof Responses>]>;

/** Whether a part of a request may be left out. A body is then undefined, and any other part is `{}`. */
type IsOptional<Part, Value> = undefined extends Value
  ? true
  : Part extends 'body'
    ? false
    : Record<never, never> extends Value
      ? true
      : false;

type PartsWhere<Of, Optional> = {
  [Part in keyof Of & RequestPart]: IsOptional<Part, Infer<Of[Part]>> extends Optional ? Part : never;
}[keyof Of & RequestPart];

/** The same members as one object. The empty intersection makes editors show its members and not this name. */
type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The values for one request. A part may be left out if nothing in it is required. */
export type CallInput<Of extends Operation> = Flat<
  { readonly [Part in PartsWhere<Of, false>]: WriteInput<Infer<Of[Part]>> } & {
    readonly [Part in PartsWhere<Of, true>]?: WriteInput<Infer<Of[Part]>> | undefined;
  } & {
    /** Aborts the request, and the reading of its response. */
    readonly signal?: AbortSignal | undefined;
  }
>;

type CallArguments<Of extends Operation> = [PartsWhere<Of, false>] extends [never]
  ? [input?: CallInput<Of>]
  : [input: CallInput<Of>];

/** Runs operations against one server. Its methods need no `this`. */
export interface Client {
  /** Gives the body of a successful response, and throws an `HttpError` for any other status. */
  call<Of extends Operation>(operation: Of, ...input: CallArguments<Of>): Promise<SuccessBody<Of['responses']>>;
  /** Gives the status and the body of any response that the operation declares, and throws an `HttpError` for others. */
  send<Of extends Operation>(operation: Of, ...input: CallArguments<Of>): Promise<Reply<Of>>;
}
