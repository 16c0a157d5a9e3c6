// A Fastify application whose codecs also give its OpenAPI document.
import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import { createSerializer, t } from 'wireform';
import { swaggerTransforms, type WireformTypeProvider, wireform } from 'wireform/fastify';

const NewOrder = t.object({ customerId: t.bigint(), total: t.decimal() }, { name: 'NewOrder' });
const Order = t.extend(NewOrder, { orderId: t.bigint() }, { name: 'Order' });
const Problem = t.object({ title: t.string() }, { name: 'Problem' });
const Search = t.object({ customerIds: t.array(t.bigint()), total: t.object({ is: t.decimal() }).optional() });

const { codec } = createSerializer({ naming: 'snake_case' });
const orders: { orderId: bigint; customerId: bigint; total: string }[] = [];

export const app = Fastify().withTypeProvider<WireformTypeProvider>();
await app.register(wireform);
await app.register(swagger, {
  openapi: { openapi: '3.1.0', info: { title: 'Shop', version: '1' } },
  ...swaggerTransforms,
});

app.get('/openapi.json', { schema: { hide: true } }, async () => app.swagger());

app.post(
  '/orders',
  { schema: { operationId: 'placeOrder', body: codec(NewOrder), response: { 201: codec(Order) } } },
  async ({ body }, reply) => {
    const order = { ...body, orderId: 9223372036854775807n - BigInt(orders.length) };
    orders.push(order);
    return reply.code(201).send(order);
  },
);

app.get(
  '/orders',
  { schema: { operationId: 'findOrders', querystring: codec(Search), response: { 200: codec(t.array(Order)) } } },
  async ({ query }) =>
    orders.filter(
      ({ customerId, total }) => query.customerIds.includes(customerId) && total === (query.total?.is ?? total),
    ),
);

app.get(
  '/orders/:id',
  {
    schema: {
      operationId: 'getOrder',
      params: codec(t.object({ id: t.bigint() })),
      response: { 200: codec(Order), 404: codec(Problem) },
    },
  },
  async ({ params }, reply) =>
    orders.find(({ orderId }) => orderId === params.id) ?? reply.code(404).send({ title: `No order ${params.id}` }),
);
