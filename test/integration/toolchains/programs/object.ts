import { boolFromString, createSerializer, msDate, t } from 'wireform';

const Order = t.object({ id: t.bigint(), placedAt: t.date(), giftWrap: t.boolean() });

const legacy = createSerializer({
  naming: 'PascalCase',
  converters: [msDate(), boolFromString({ true: 'Y', false: 'N' })],
});

const order = legacy.parse(Order, '{"Id":9007199254740993,"PlacedAt":"/Date(1767607200000)/","GiftWrap":"Y"}');

export const report = `order ${order.id} of ${order.placedAt.toISOString()}, wrapped: ${order.giftWrap}`;
