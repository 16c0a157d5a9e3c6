// Hono takes a codec as it is, through Standard Schema.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { createSerializer, field, numberAsString, t } from 'wireform';

class Order {
  // Hono parses bodies with JSON.parse, so a 64-bit id travels in a string.
  @field(t.bigint().using(numberAsString())) orderId!: bigint;
  @field(t.date()) placedAt!: Date;
  @field(t.int({ minimum: 1 })) quantity!: number;
}

const orders = createSerializer({ naming: 'snake_case' }).codec(Order);

const app = new Hono().post('/orders', sValidator('json', orders), (c) => {
  const order = c.req.valid('json');
  order.orderId += 1n;
  return c.body(orders.stringify(order), 201, { 'content-type': 'application/json' });
});

const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/orders`;

for (const body of [
  '{"order_id":"9007199254740992","placed_at":"2024-05-01","quantity":2}',
  '{"order_id":"1","placed_at":"2023-02-30","quantity":0}',
]) {
  const response = await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  console.log(response.status, await response.text());
}
server.close();
