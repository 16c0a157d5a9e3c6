// One endpoint's success and error bodies come back as a typed union, with no exception thrown.
import { createSerializer, field, type Infer, t } from 'wireform';

const Payment = t.union([
  t.object({ method: t.literal('card'), last4: t.string() }),
  t.object({ method: t.literal('transfer'), dueAt: t.date() }),
]);

class Receipt {
  @field(t.bigint()) receiptId!: bigint;
  @field(Payment) payment!: Infer<typeof Payment>;
}

class Problem {
  @field(t.string()) title!: string;
  @field(t.int()) status!: number;
}

const replies = createSerializer().codec(t.unionByKey({ receiptId: Receipt, title: Problem }));

function describe(body: string): string {
  const result = replies.safeParse(body);
  if (!result.ok) return `unreadable: ${result.error.message}`;
  const reply = result.value;
  if (reply instanceof Problem) return `refused with ${reply.status}: ${reply.title}`;
  const { payment } = reply;
  const how = payment.method === 'card' ? `card ${payment.last4}` : `transfer, due ${payment.dueAt.toISOString()}`;
  return `receipt ${reply.receiptId}, by ${how}`;
}

console.log(describe('{"ReceiptId":9007199254740993,"Payment":{"Method":"card","Last4":"4242"}}'));
console.log(describe('{"ReceiptId":2,"Payment":{"Method":"transfer","DueAt":"2026-02-01"}}'));
console.log(describe('{"title":"Out of stock","status":409}'));
console.log(describe('{"ReceiptId":3,"Payment":{"Method":"cheque"}}'));
console.log(describe('<html>Bad gateway</html>'));
