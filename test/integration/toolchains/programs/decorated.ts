import { boolFromString, createSerializer, field, model, msDate, subtype, t } from 'wireform';

@model({ discriminator: 'Kind' })
class Order {
  @field(t.bigint()) id!: bigint;
  @field(t.date()) placedAt!: Date;
  @field(t.boolean()) giftWrap = false;
}

// Nothing but its decorator refers to this class, so an optimizer must not take it for dead code.
@subtype('gift')
class GiftOrder extends Order {}

export type { GiftOrder };

const legacy = createSerializer({
  naming: 'PascalCase',
  converters: [msDate(), boolFromString({ true: 'Y', false: 'N' })],
});

const order = legacy.parse(
  Order,
  '{"Kind":"gift","Id":9007199254740993,"PlacedAt":"/Date(1767607200000)/","GiftWrap":"Y"}',
);

export const report = `order ${order.id} of ${order.placedAt.toISOString()}, wrapped: ${order.giftWrap}`;
