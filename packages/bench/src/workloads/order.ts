import type { Random } from './random.js';
import { instance, type Sample } from './sample.js';

/** A string enum. */
export enum Status {
  Pending = 'pending',
  Paid = 'paid',
  InTransit = 'in-transit',
  Delivered = 'delivered',
}

/** Flags. */
export enum Handling {
  None = 0,
  Fragile = 1,
  Express = 2,
  Insured = 4,
  Signature = 8,
}

/** Who placed an order. */
export class Customer {
  customerId!: number;
  fullName!: string;
  email!: string;
  city!: string;
}

/** One product in an order. */
export class Line {
  sku!: string;
  productName!: string;
  quantity!: number;
  unitPrice!: number;
  taxRate!: number;
}

/** About 1 KB on the wire, with snake_case names and seven converted members. */
export class Order {
  id!: string;
  orderNumber!: string;
  status!: Status;
  handling!: Handling;
  createdAt!: Date;
  paidAt!: Date;
  dueAt!: Date;
  isGift!: boolean;
  note!: string | null;
  total!: number;
  customer!: Customer;
  lines!: Line[];
}

/** An order as `JSON.parse` gives it. */
export interface OrderWire {
  id: string;
  order_number: string;
  status: Status;
  handling: string;
  created_at: string;
  paid_at: number;
  due_at: string;
  is_gift: string;
  note: string | null;
  total: number;
  customer: { customer_id: number; full_name: string; email: string; city: string };
  lines: { sku: string; product_name: string; quantity: number; unit_price: number; tax_rate: number }[];
}

/** Wire members of the right JSON kind that must still be refused. */
export const BAD_ORDER_MEMBERS: Readonly<Record<string, unknown>> = {
  id: 'g123456789abcdef0123456789abcdef',
  status: 'lost',
  handling: 'Fragile, Gentle',
  created_at: '2023-02-30T00:00:00.000Z',
  paid_at: 1_641_974_376_000,
  due_at: '/Date(12x)/',
  is_gift: 'maybe',
};

/** Members of the right JavaScript type that must still not be written. */
export const BAD_ORDER_VALUES: Readonly<Record<string, unknown>> = {
  id: 'g1234567-89ab-cdef-0123-456789abcdef',
  status: 'lost',
  handling: 64,
  createdAt: new Date(Number.NaN),
  paidAt: new Date(Number.NaN),
  dueAt: new Date(Number.NaN),
  total: Number.NaN,
};

function snakeCased(value: object): object {
  const rename = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [rename(key), member]));
}

/** Makes the next order. */
export function orderSample(random: Random): Sample<Order> {
  const value = instance(Order, {
    id: [8, 4, 4, 4, 12].map((length) => random.digits(length, 16)).join('-'),
    orderNumber: `SO-${random.digits(9)}`,
    status: random.pick(Object.values(Status)),
    handling: random.int(0, 15),
    createdAt: random.date(1),
    paidAt: random.date(1000),
    dueAt: random.date(1),
    isGift: random.oneIn(2),
    note: random.oneIn(2) ? null : random.words(6),
    total: random.price(),
    customer: instance(Customer, {
      customerId: random.int(1, 9_999_999),
      fullName: random.name(),
      email: random.email(),
      city: random.pick(['Amsterdam', 'Lisbon', 'Nairobi', 'Osaka', 'San Francisco', 'Toronto']),
    }),
    lines: Array.from({ length: 5 }, () =>
      instance(Line, {
        sku: `SKU-${random.digits(8)}`,
        productName: random.words(4),
        quantity: random.int(1, 20),
        unitPrice: random.price(),
        taxRate: random.pick([0.07, 0.19, 0.21]),
      }),
    ),
  });
  const flags = [1, 2, 4, 8].filter((bit) => value.handling & bit).map((bit) => Handling[bit]);
  const wire = {
    ...snakeCased(value),
    id: value.id.replaceAll('-', ''),
    handling: flags.join(', ') || 'None',
    created_at: value.createdAt.toISOString(),
    paid_at: value.paidAt.getTime() / 1000,
    due_at: `/Date(${value.dueAt.getTime()})/`,
    is_gift: value.isGift ? 'Y' : 'N',
    customer: snakeCased(value.customer),
    lines: value.lines.map(snakeCased),
  };
  // .NET escapes the slashes of its dates.
  return { text: JSON.stringify(wire).replaceAll('/', '\\/'), value };
}
