// This side knows the server only through the module that main.ts generates.
import { createClient } from 'wireform/http';
import { findOrders, getOrder, placeOrder } from './generated/shop.js';
export async function shop(baseUrl) {
  const api = createClient({ baseUrl });
  const customerId = 9007199254740993n;
  const placed = await api.call(placeOrder, { body: { customerId, total: '12345678901234567.80' } });
  console.log(`placed: order ${placed.orderId}`);
  const order = await api.call(getOrder, { params: { id: placed.orderId } });
  console.log(`read:   customer ${order.customerId} owes ${order.total}`);
  for (const is of [order.total, '12345678901234567.81']) {
    const found = await api.call(findOrders, { query: { customerIds: [customerId], total: { is } } });
    console.log(`found:  ${found.length} for ${is}`);
  }
  const reply = await api.send(getOrder, { params: { id: placed.orderId - 1n } });
  if (reply.status === 404) console.log(`404:    ${reply.body.title}`);
}
