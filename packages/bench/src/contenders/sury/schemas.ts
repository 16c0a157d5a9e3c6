import * as S from 'sury';
import { Status } from '../../workloads/order.js';
import type { Contender, Mapper } from '../contender.js';
import { readEpoch, readIso, readMsDate, writeEpoch, writeIso, writeMsDate } from '../hand-written/dates.js';
import { readGuid, writeGuid } from '../hand-written/guid.js';
import { readFlags, readYesNo, writeFlags, writeYesNo } from '../hand-written/tokens.js';

const { string, integer, number, boolean } = S;
const date = S.instance(Date);

const customer = S.object((s) => ({
  customerId: s.field('customer_id', integer),
  fullName: s.field('full_name', string),
  email: s.field('email', string),
  city: s.field('city', string),
}));

const line = S.object((s) => ({
  sku: s.field('sku', string),
  productName: s.field('product_name', string),
  quantity: s.field('quantity', integer),
  unitPrice: s.field('unit_price', number),
  taxRate: s.field('tax_rate', number),
}));

const order = S.object((s) => ({
  id: s.field('id', S.to(string, string, { decode: readGuid, encode: writeGuid })),
  orderNumber: s.field('order_number', string),
  status: s.field('status', S.union(Object.values(Status))),
  handling: s.field('handling', S.to(string, number, { decode: readFlags, encode: writeFlags })),
  createdAt: s.field('created_at', S.to(string, date, { decode: readIso, encode: writeIso })),
  paidAt: s.field('paid_at', S.to(number, date, { decode: readEpoch, encode: writeEpoch })),
  dueAt: s.field('due_at', S.to(string, date, { decode: readMsDate, encode: writeMsDate })),
  isGift: s.field('is_gift', S.to(string, boolean, { decode: readYesNo, encode: writeYesNo })),
  note: s.field('note', S.union([string, null])),
  total: s.field('total', number),
  customer: s.field('customer', customer),
  lines: s.field('lines', S.array(line)),
}));

const user = S.schema({ id: integer, name: string, email: string, active: boolean, score: number });

const shape = S.union([
  { type: 'circle', id: integer, layer: string, radius: number },
  { type: 'box', id: integer, layer: string, width: number, height: number },
  { type: 'label', id: integer, layer: string, text: string, bold: boolean },
  { type: 'star', id: integer, layer: string, points: integer, size: number, filled: boolean },
]);

const profile = S.schema({
  id: integer,
  login: string,
  email: string,
  active: boolean,
  name: S.optional(string),
  company: S.optional(string),
  location: S.optional(string),
  bio: S.optional(string),
  followers: S.optional(integer),
  following: S.optional(integer),
  rating: S.optional(number),
  verified: S.optional(boolean),
});

/** sury's pipelines from and to `jsonString`, each of which it fuses into one function. */
export function suryMappers(
  writer: (schema: S.Schema<unknown, unknown>) => (value: unknown) => string,
): Contender['mappers'] {
  const mapper = (schema: S.Schema<unknown, unknown>): Mapper => ({
    read: S.decodeOrThrow(S.jsonString, schema),
    write: writer(schema),
  });
  return {
    a: () => mapper(order),
    b: () => mapper(S.array(order)),
    c: () => mapper(user),
    d: () => mapper(S.array(shape)),
    e: () => mapper(profile),
  };
}
