// One model gives a serializer, a validator and the API's documentation.
import { createSerializer, epochDate, field, model, subtype, t } from 'wireform';
import { toJsonSchema, toOpenApi } from 'wireform/schema';

@model({ discriminator: 'method', description: 'How an order is paid' })
abstract class Payment {}

@subtype('card')
class Card extends Payment {
  @field(t.string({ pattern: '^\\d{4}$' })) lastDigits = '4242';
}

@subtype('invoice')
export class Invoice extends Payment {
  @field(t.int({ minimum: 1 }).default(30)) dueInDays!: number;
}

class Order {
  @field(t.bigint(), { direction: 'write' }) orderId!: bigint;
  @field(t.date().describe('When it was placed')) placedAt!: Date;
  @field(Payment) payment!: Payment;
}

const orders = createSerializer({ naming: 'snake_case', converters: [epochDate()] }).codec(Order);

console.log(orders.stringify({ orderId: 9007199254740993n, placedAt: new Date('2024-05-01'), payment: new Card() }));

const request = toJsonSchema(orders, { direction: 'read' });
console.log('A request needs', JSON.stringify(request.required));

const document = toOpenApi(
  { Order: orders, NewOrder: { codec: orders, direction: 'read' } },
  { version: '3.1', info: { title: 'Shop', version: '1.0.0' } },
);
console.log(JSON.stringify(document, null, 2));
