import { createSerializer, epochDate, field, SerializationError, t } from 'wireform';
import { jsonText, parseTemplate, template, variable } from 'wireform/template';

class Shipment {
  @field(t.string()) event!: string;
  @field(t.bigint()) orderId!: bigint;
  @field(t.date()) shippedAt!: Date;
  @field(t.decimal()) fee!: string;
  @field(t.array(t.string())) labels!: string[];
}

const codec = createSerializer({ naming: 'snake_case', converters: [epochDate()] }).codec(Shipment);

const webhook = template(codec, {
  event: 'order.shipped',
  orderId: variable(),
  shippedAt: variable('when'),
  fee: '4.50',
  labels: ['express', variable('tenant')],
});
console.log('template:  ', webhook.stringify());

// What is known at set-up goes in now. The result is a template again, and can be kept in a database.
const stored = webhook.render({ tenant: 'acme' }, { partial: true });
console.log('stored:    ', stored);

const reopened = parseTemplate(stored, { codec });
const values = { orderId: 9007199254740993n, when: new Date('2024-05-01T12:00:00Z') };
console.log('payload:   ', reopened.render(values));
console.log('instance:  ', reopened.fill(values) instanceof Shipment);

try {
  reopened.render({ orderId: 1n });
} catch (error) {
  if (!(error instanceof SerializationError)) throw error;
  console.log('missing:   ', error.message);
}

const message = parseTemplate('{"text":"Hi $name!","unread":"$count"}', { style: 'dollar' });
console.log('no model:  ', message.render({ name: 'Ada', count: 3 }));

const comment = '","admin":true';
console.log('jsonText:  ', jsonText`[{"Key":"comment","Value":${comment}}]`);
