// Payment events from a webhook: one endpoint, several classes, and event types that nobody has heard of yet.
import { createSerializer, epochDate, extensionData, field, type JsonObject, model, subtype, t } from 'wireform';

@model({ discriminator: 'type', naming: 'snake_case', fallbackSubtype: () => UnknownEvent })
abstract class PaymentEvent {
  @field(t.date().using(epochDate())) sentAt!: Date;

  abstract summary(): string;
}

@subtype('payment.captured')
class Captured extends PaymentEvent {
  @field(t.decimal()) amount!: string;

  summary(): string {
    return `captured ${this.amount}`;
  }
}

@subtype('payment.failed')
class Failed extends PaymentEvent {
  @field(t.string()) reasonCode!: string;

  summary(): string {
    return `failed: ${this.reasonCode}`;
  }
}

class UnknownEvent extends PaymentEvent {
  @extensionData() rest: JsonObject = {};

  summary(): string {
    return `not understood, with ${Object.keys(this.rest).join(' and ')}`;
  }
}

const events = createSerializer().codec(t.array(PaymentEvent));
const text = `[
  { "sent_at": 1767225600, "amount": 19.90, "type": "payment.captured" },
  { "type": "payment.failed", "sent_at": 1767225660, "reason_code": "card_expired" },
  { "type": "payment.refunded", "sent_at": 1767225720, "amount": 5, "refund_id": 9007199254740993 }
]`;

function print(list: readonly PaymentEvent[]): void {
  for (const event of list) console.log(`  ${event.sentAt.toISOString()} ${event.constructor.name} ${event.summary()}`);
}

console.log('Each tag selects a class:');
const received = events.parse(text);
print(received);
console.log(`  ${received.filter((event) => event instanceof Failed).length} of ${received.length} failed`);

console.log('\nThe unknown event is written back with its tag and its members:');
console.log(`  ${events.stringify(received.slice(2))}`);

// A plug-in may add a subtype after the codec has been used.
@subtype('payment.refunded')
class Refunded extends Captured {
  @field(t.bigint()) refundId!: bigint;

  override summary(): string {
    return `refunded ${this.amount} as ${this.refundId}`;
  }
}

console.log('\nWith one more subtype:');
print(events.parse(text).filter((event) => event instanceof Refunded));

console.log('\nA bad event is checked against the class that its tag names:');
const result = events.safeParse('[{ "type": "payment.failed", "sent_at": 0, "reason_code": 51 }, { "sent_at": 0 }]');
if (!result.ok) for (const issue of result.issues) console.log(`  ${issue.message}`);
