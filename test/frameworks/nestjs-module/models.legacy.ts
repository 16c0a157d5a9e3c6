import 'reflect-metadata';
import { field, t } from 'wireform';

export class Order {
  @field(t.bigint()) orderId!: bigint;
  @field(t.decimal()) total!: string;
  @field(t.date()) placedAt!: Date;
  @field(t.string().optional(), { direction: 'read' }) cardNumber?: string;
}

export class Search {
  @field(t.int({ minimum: 1 }).default(20).describe('Orders on a page')) pageSize!: number;
  @field(t.boolean().optional()) isOpen?: boolean;
  @field(t.array(t.bigint()).optional()) ids?: bigint[];
  @field(t.object({ from: t.date() }).optional()) placed?: { from: Date };
}

export class LineKey {
  @field(t.bigint()) orderId!: bigint;
  @field(t.int()) line!: number;
}

/** An order as a client sends it, and as it is sent back. Its id is 2^53 + 1, which no double holds. */
export const SENT =
  '{"order_id":9007199254740993,"total":19.90,"placed_at":"2026-01-05T10:00:00.000Z","card_number":"4242"}';
export const WRITTEN = '{"order_id":9007199254740993,"total":19.90,"placed_at":"2026-01-05T10:00:00.000Z"}';

/** That order as a plain object, with a column that the model does not have. */
export const ROW = {
  orderId: 9007199254740993n,
  total: '19.90',
  placedAt: new Date('2026-01-05T10:00:00Z'),
  cardNumber: '4242',
  internalNote: 'private',
};

export const anOrder = (): Order => Object.assign(new Order(), ROW);
