import type { Order, OrderWire } from '../workloads/order.js';
import type { Profile } from '../workloads/profile.js';
import type { Mapper } from './contender.js';
import { fail } from './hand-written/checks.js';
import { readEpoch, readIso, readMsDate, writeEpoch, writeIso, writeMsDate } from './hand-written/dates.js';
import { readGuid, writeGuid } from './hand-written/guid.js';
import { readFlags, readYesNo, writeFlags, writeYesNo } from './hand-written/tokens.js';

// Some peers compile their checks but not their conversions, or have none. They are fastest with these beside them.

/** Renames and converts an order whose JSON kinds have been checked. */
export function orderFromWire(wire: OrderWire): Order {
  const { customer } = wire;
  return {
    id: readGuid(wire.id),
    orderNumber: wire.order_number,
    status: wire.status,
    handling: readFlags(wire.handling),
    createdAt: readIso(wire.created_at),
    paidAt: readEpoch(wire.paid_at),
    dueAt: readMsDate(wire.due_at),
    isGift: readYesNo(wire.is_gift),
    note: wire.note,
    total: wire.total,
    customer: {
      customerId: customer.customer_id,
      fullName: customer.full_name,
      email: customer.email,
      city: customer.city,
    },
    lines: wire.lines.map((line) => ({
      sku: line.sku,
      productName: line.product_name,
      quantity: line.quantity,
      unitPrice: line.unit_price,
      taxRate: line.tax_rate,
    })),
  };
}

/** The reverse of {@link orderFromWire}. */
export function orderToWire(order: Order): OrderWire {
  const { customer } = order;
  return {
    id: writeGuid(order.id),
    order_number: order.orderNumber,
    status: order.status,
    handling: writeFlags(order.handling),
    created_at: writeIso(order.createdAt),
    paid_at: writeEpoch(order.paidAt),
    due_at: writeMsDate(order.dueAt),
    is_gift: writeYesNo(order.isGift),
    note: order.note,
    total: order.total,
    customer: {
      customer_id: customer.customerId,
      full_name: customer.fullName,
      email: customer.email,
      city: customer.city,
    },
    lines: order.lines.map((line) => ({
      sku: line.sku,
      product_name: line.productName,
      quantity: line.quantity,
      unit_price: line.unitPrice,
      tax_rate: line.taxRate,
    })),
  };
}

/** Drops the unknown members of a profile. */
export function knownMembers(wire: Profile): Profile {
  const { id, login, email, active, name, company, location, bio, followers, following, rating, verified } = wire;
  return { id, login, email, active, name, company, location, bio, followers, following, rating, verified };
}

type Check = (value: unknown) => boolean;
type Mapping = (value: never) => unknown;

const same: Mapping = (value) => value;

/** A compiled check before each mapping, and native JSON around them. */
export function checkedMapper(isWire: Check, fromWire = same, isValue = isWire, toWire = same): Mapper {
  return {
    read(text) {
      const wire = JSON.parse(text) as never;
      return isWire(wire) ? fromWire(wire) : fail('a valid document');
    },
    write: (value) => (isValue(value) ? JSON.stringify(toWire(value)) : fail('a valid value')),
  };
}

/** A mapping for an array of what `map` takes. */
export function each<From, To>(map: (item: From) => To): (items: From[]) => To[] {
  return (items) => items.map(map);
}
