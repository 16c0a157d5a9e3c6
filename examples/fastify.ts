// Codecs read and write every part of a Fastify route, and document it.
import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import { createSerializer, field, t } from 'wireform';
import { swaggerTransforms, type WireformTypeProvider, wireform } from 'wireform/fastify';

class Order {
  @field(t.bigint(), { direction: 'write' }) orderId!: bigint;
  @field(t.bigint()) customerId!: bigint;
  @field(t.decimal({ minimum: 0 })) total!: string;
}

const json = createSerializer({ naming: 'snake_case' });
const orders = json.codec(Order);

const app = Fastify().withTypeProvider<WireformTypeProvider>();
await app.register(wireform);
await app.register(swagger, { openapi: { openapi: '3.1.0' }, ...swaggerTransforms });

const schema = { params: json.codec(t.object({ id: t.bigint() })), body: orders, response: { 200: orders } };
app.put('/orders/:id', { schema }, async ({ params, body }) => ({ ...body, orderId: params.id }));

const origin = await app.listen({ host: '127.0.0.1', port: 0 });
for (const body of ['{"customer_id":9007199254740993,"total":19.90}', '{"total":-1}']) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${origin}/orders/9223372036854775807`, { method: 'PUT', headers, body });
  console.log(response.status, await response.text());
}
console.log(JSON.stringify(app.swagger().paths, null, 2));
await app.close();
