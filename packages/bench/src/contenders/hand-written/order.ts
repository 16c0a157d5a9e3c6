import { Customer, Line, Order } from '../../workloads/order.js';
import { array, boolean, escaped, int, number, object, string } from './checks.js';
import { millisecondsText, readEpoch, readIso, readMsDate, writeEpoch, writeIso } from './dates.js';
import { readGuid, writeGuid } from './guid.js';
import { readFlags, readYesNo, status, writeFlags } from './tokens.js';

function readCustomer(input: unknown): Customer {
  const wire = object(input);
  const customer = new Customer();
  customer.customerId = int(wire.customer_id);
  customer.fullName = string(wire.full_name);
  customer.email = string(wire.email);
  customer.city = string(wire.city);
  return customer;
}

function readLines(input: unknown): Line[] {
  const items = array(input);
  const lines = new Array<Line>(items.length);
  for (let index = 0; index < items.length; index++) {
    const wire = object(items[index]);
    const line = new Line();
    line.sku = string(wire.sku);
    line.productName = string(wire.product_name);
    line.quantity = int(wire.quantity);
    line.unitPrice = number(wire.unit_price);
    line.taxRate = number(wire.tax_rate);
    lines[index] = line;
  }
  return lines;
}

/** Checks and converts a parsed order. */
export function readOrder(input: unknown): Order {
  const wire = object(input);
  const order = new Order();
  order.id = readGuid(string(wire.id));
  order.orderNumber = string(wire.order_number);
  order.status = status(wire.status);
  order.handling = readFlags(string(wire.handling));
  order.createdAt = readIso(string(wire.created_at));
  order.paidAt = readEpoch(number(wire.paid_at));
  order.dueAt = readMsDate(string(wire.due_at));
  order.isGift = readYesNo(wire.is_gift);
  order.note = wire.note === null ? null : string(wire.note);
  order.total = number(wire.total);
  order.customer = readCustomer(wire.customer);
  order.lines = readLines(wire.lines);
  return order;
}

/** Ends the order too, so that the closing brackets are one piece. */
function writeLines(value: unknown): string {
  const lines = array(value);
  let text = '';
  for (let index = 0; index < lines.length; index++) {
    const line = object(lines[index]);
    text += index === 0 ? '"},"lines":[{"sku":"' : '},{"sku":"';
    text += `${escaped(line.sku)}","product_name":"${escaped(line.productName)}","quantity":${int(line.quantity)}`;
    text += `,"unit_price":${number(line.unitPrice)},"tax_rate":${number(line.taxRate)}`;
  }
  return text === '' ? '"},"lines":[]}' : `${text}}]}`;
}

/** Checks an order and writes its text. */
export function writeOrder(value: unknown): string {
  const order = object(value);
  const customer = object(order.customer);
  let text = `{"id":"${writeGuid(string(order.id))}","order_number":"${escaped(order.orderNumber)}`;
  text += `","status":"${status(order.status)}","handling":"${writeFlags(int(order.handling))}`;
  text += `","created_at":"${writeIso(order.createdAt)}","paid_at":${writeEpoch(order.paidAt)}`;
  text += `,"due_at":"\\/Date(${millisecondsText(order.dueAt)}`;
  text += boolean(order.isGift) ? ')\\/","is_gift":"Y","note":' : ')\\/","is_gift":"N","note":';
  text += order.note === null ? 'null,"total":' : `"${escaped(order.note)}","total":`;
  text += `${number(order.total)},"customer":{"customer_id":${int(customer.customerId)}`;
  text += `,"full_name":"${escaped(customer.fullName)}","email":"${escaped(customer.email)}`;
  return `${text}","city":"${escaped(customer.city)}${writeLines(order.lines)}`;
}
