import * as z from 'zod';
import { Status } from '../workloads/order.js';
import { contender } from './contender.js';
import { checkedMapper, each, knownMembers, orderFromWire, orderToWire } from './mappings.js';

const [string, int, number, boolean] = [z.string(), z.int(), z.number(), z.boolean()];

const orderWire = z.object({
  id: string,
  order_number: string,
  status: z.enum(Status),
  handling: string,
  created_at: string,
  paid_at: number,
  due_at: string,
  is_gift: string,
  note: string.nullable(),
  total: number,
  customer: z.object({ customer_id: int, full_name: string, email: string, city: string }),
  lines: z.array(z.object({ sku: string, product_name: string, quantity: int, unit_price: number, tax_rate: number })),
});

// The dates are left to their conversions, which check them.
const order = z.object({
  id: string,
  orderNumber: string,
  status: z.enum(Status),
  handling: int,
  isGift: boolean,
  note: string.nullable(),
  total: number,
  customer: z.object({ customerId: int, fullName: string, email: string, city: string }),
  lines: z.array(z.object({ sku: string, productName: string, quantity: int, unitPrice: number, taxRate: number })),
});

const user = z.object({ id: int, name: string, email: string, active: boolean, score: number });

const shape = z.discriminatedUnion('type', [
  z.object({ type: z.literal('circle'), id: int, layer: string, radius: number }),
  z.object({ type: z.literal('box'), id: int, layer: string, width: number, height: number }),
  z.object({ type: z.literal('label'), id: int, layer: string, text: string, bold: boolean }),
  z.object({ type: z.literal('star'), id: int, layer: string, points: int, size: number, filled: boolean }),
]);

const profile = z.object({
  id: int,
  login: string,
  email: string,
  active: boolean,
  name: string.optional(),
  company: string.optional(),
  location: string.optional(),
  bio: string.optional(),
  followers: int.optional(),
  following: int.optional(),
  rating: number.optional(),
  verified: boolean.optional(),
});

/** `strict` throws where zod would fall back to its interpreter, and `validate` builds no copy. */
function check(schema: z.ZodType): (value: unknown) => boolean {
  const compiled = z.compile(schema, { strict: true });
  return (value) => z.validate(compiled, value);
}

/** zod with `z.compile`. Its codecs are not used: encoding is not compiled, and each transform allocates a context. */
export const prepare = contender({
  mappers: {
    a: () => checkedMapper(check(orderWire), orderFromWire, check(order), orderToWire),
    b: () => checkedMapper(check(z.array(orderWire)), each(orderFromWire), check(z.array(order)), each(orderToWire)),
    c: () => checkedMapper(check(user)),
    d: () => checkedMapper(check(z.array(shape))),
    e: () => checkedMapper(check(profile), knownMembers),
  },
  gives: 'objects',
  validates: ['read', 'write'],
});
