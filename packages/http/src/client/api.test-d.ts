import { expectTypeOf } from 'vitest';
import { createSerializer, type Type, t } from 'wireform';
import {
  blob,
  type CallInput,
  createClient,
  type HttpError,
  type Operation,
  operation,
  parseForm,
  type Reply,
  text,
} from 'wireform/http';

interface Order {
  id: bigint;
}
declare const Order: Type<Order>;
class Problem {
  title = '';
}
declare const signal: AbortSignal;

const api = createClient({
  baseUrl: '/',
  fetch,
  headers: async () => ({ a: undefined }),
  serializer: createSerializer(),
});
createClient({
  baseUrl: new URL('http://localhost'),
  fetch: (url, init) => fetch(url, { ...init, cache: 'no-store' }),
});

const getOrder = operation({
  method: 'GET',
  path: '/orders/{id}',
  params: t.object({ id: t.bigint() }),
  query: t.object({ full: t.boolean().optional() }),
  responses: { 200: Order, 204: null, 404: Problem, '4XX': text(), default: blob() },
});
const params = { id: 1n };

// `call` gives the successes alone.
expectTypeOf(await api.call(getOrder, { params, signal })).toEqualTypeOf<Order | undefined>();
const withResponses = <const Responses extends Operation['responses']>(responses: Responses) =>
  operation({ method: 'GET', path: '/', responses });
expectTypeOf(await api.call(withResponses({ '200': Order, default: Problem }))).toEqualTypeOf<Order>();
expectTypeOf(await api.call(withResponses({ '2XX': blob(), 201: text() }))).toEqualTypeOf<Blob | string>();
expectTypeOf(await api.call(withResponses({ default: Order }))).toEqualTypeOf<Order>();
expectTypeOf(await api.call(withResponses({ 404: Problem }))).toEqualTypeOf<undefined>();

// A status narrows the body, also beside a range and a default.
const reply = await api.send(getOrder, { params });
expectTypeOf(reply).toEqualTypeOf<Reply<typeof getOrder>>();
if (reply.status === 200) expectTypeOf(reply.body).toEqualTypeOf<Order>();
if (reply.status === 204) expectTypeOf(reply.body).toEqualTypeOf<undefined>();
if (reply.status === 404) expectTypeOf(reply.body).toEqualTypeOf<Problem>();
if (reply.status === 409) expectTypeOf(reply.body).toEqualTypeOf<string>();
if (reply.status === 503) expectTypeOf(reply.body).toEqualTypeOf<Blob>();
if (reply.status !== 200 && reply.status !== 204) expectTypeOf(reply.body).toEqualTypeOf<Problem | string | Blob>();
expectTypeOf((await api.send(withResponses({ '200': Order, 404: null }))).status).toEqualTypeOf<200 | 404>();

declare const error: HttpError;
expectTypeOf(error.bodyAs(Order)).toEqualTypeOf<Order | undefined>();
expectTypeOf(error.bodyAs(Problem)).toEqualTypeOf<Problem | undefined>();

// Only what has a required member is required.
const list = operation({ method: 'GET', path: '/', query: t.object({ top: t.int().optional() }), responses: {} });
await api.call(list);
await api.call(list, { query: { top: 1 } });
// @ts-expect-error: the params are missing
await api.call(getOrder);
// @ts-expect-error: the params are missing
await api.call(getOrder, {});
// @ts-expect-error: a number is no bigint
await api.call(getOrder, { params: { id: 1 } });
// @ts-expect-error: the query has no such member
await api.call(list, { query: { skip: 1 } });
// @ts-expect-error: the operation has no body
await api.call(list, { body: 1 });

const post = <Body extends Type>(body: Body) => operation({ method: 'POST', path: '/', body, responses: {} });
await api.call(post(Order.optional()));
await api.call(post(t.array(t.int())), { body: [1, 2] as const });
// @ts-expect-error: a body is required even if none of its members is
await api.call(post(t.object({ a: t.int().optional() })));
expectTypeOf<CallInput<typeof getOrder>['params']>().toEqualTypeOf<{ id: bigint }>();

// @ts-expect-error: a misspelt key
operation({ method: 'GET', path: '/', qeury: Order, responses: {} });
// @ts-expect-error: a shape is no type
operation({ method: 'GET', path: '/', query: { a: t.int() }, responses: {} });

// A function can take any operation.
export function callTwice<Of extends Operation>(made: Of, input: CallInput<Of>) {
  return Promise.all([api.call(made, input), api.send(made, input)]);
}
declare const anyOperation: Operation;
expectTypeOf(await api.call(anyOperation, { body: 1 })).toEqualTypeOf<unknown>();

expectTypeOf(parseForm(createSerializer().codec(Order), new FormData())).toEqualTypeOf<Order>();
