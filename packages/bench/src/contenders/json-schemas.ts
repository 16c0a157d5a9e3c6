import Type from 'typebox';
import { Status } from '../workloads/order.js';

const [string, int, number, boolean] = [Type.String(), Type.Integer(), Type.Number(), Type.Boolean()];
const status = Type.Unsafe({ type: 'string', enum: Object.values(Status) });
const note = Type.Unsafe({ type: ['string', 'null'] });

/** An order on the wire. `converted` describes the strings that the conversions make. */
export function orderWire(converted: Type.TSchema = string): Type.TSchema {
  return Type.Object({
    id: converted,
    order_number: string,
    status,
    handling: converted,
    created_at: converted,
    paid_at: number,
    due_at: converted,
    is_gift: converted,
    note,
    total: number,
    customer: Type.Object({ customer_id: int, full_name: string, email: string, city: string }),
    lines: Type.Array(
      Type.Object({ sku: string, product_name: string, quantity: int, unit_price: number, tax_rate: number }),
    ),
  });
}

/** An order in memory. The dates are left to their conversions, which check them. */
export const order = Type.Object({
  id: string,
  orderNumber: string,
  status,
  handling: int,
  isGift: boolean,
  note,
  total: number,
  customer: Type.Object({ customerId: int, fullName: string, email: string, city: string }),
  lines: Type.Array(
    Type.Object({ sku: string, productName: string, quantity: int, unitPrice: number, taxRate: number }),
  ),
});

/** A user. */
export const user = Type.Object({ id: int, name: string, email: string, active: boolean, score: number });

/** The four subtypes of a shape. */
export const shapes = [
  Type.Object({ type: Type.Literal('circle'), id: int, layer: string, radius: number }),
  Type.Object({ type: Type.Literal('box'), id: int, layer: string, width: number, height: number }),
  Type.Object({ type: Type.Literal('label'), id: int, layer: string, text: string, bold: boolean }),
  Type.Object({ type: Type.Literal('star'), id: int, layer: string, points: int, size: number, filled: boolean }),
];

/** A profile. */
export const profile = Type.Object({
  id: int,
  login: string,
  email: string,
  active: boolean,
  name: Type.Optional(string),
  company: Type.Optional(string),
  location: Type.Optional(string),
  bio: Type.Optional(string),
  followers: Type.Optional(int),
  following: Type.Optional(int),
  rating: Type.Optional(number),
  verified: Type.Optional(boolean),
});
