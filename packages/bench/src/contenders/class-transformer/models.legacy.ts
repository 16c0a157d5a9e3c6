import 'reflect-metadata';
import { Expose, Transform, TransformationType, Type } from 'class-transformer';
import type { Handling, Status } from '../../workloads/order.js';
import { readEpoch, readIso, readMsDate, writeEpoch, writeIso, writeMsDate } from '../hand-written/dates.js';
import { readGuid, writeGuid } from '../hand-written/guid.js';
import { readFlags, readYesNo, writeFlags, writeYesNo } from '../hand-written/tokens.js';

function Convert(read: (wire: never) => unknown, write: (value: never) => unknown): PropertyDecorator {
  return Transform(({ value, type }) => (type === TransformationType.PLAIN_TO_CLASS ? read : write)(value as never));
}

class Customer {
  @Expose({ name: 'customer_id' }) customerId!: number;
  @Expose({ name: 'full_name' }) fullName!: string;
  email!: string;
  city!: string;
}

class Line {
  sku!: string;
  @Expose({ name: 'product_name' }) productName!: string;
  quantity!: number;
  @Expose({ name: 'unit_price' }) unitPrice!: number;
  @Expose({ name: 'tax_rate' }) taxRate!: number;
}

/** The model of (a) and (b). */
export class Order {
  @Convert(readGuid, writeGuid) id!: string;
  @Expose({ name: 'order_number' }) orderNumber!: string;
  status!: Status;
  @Convert(readFlags, writeFlags) handling!: Handling;
  @Expose({ name: 'created_at' }) @Convert(readIso, writeIso) createdAt!: Date;
  @Expose({ name: 'paid_at' }) @Convert(readEpoch, writeEpoch) paidAt!: Date;
  @Expose({ name: 'due_at' }) @Convert(readMsDate, writeMsDate) dueAt!: Date;
  @Expose({ name: 'is_gift' }) @Convert(readYesNo, writeYesNo) isGift!: boolean;
  note!: string | null;
  total!: number;
  @Type(() => Customer) customer!: Customer;
  @Type(() => Line) lines!: Line[];
}

/** The model of (c). */
export class User {
  @Expose() id!: number;
  @Expose() name!: string;
  @Expose() email!: string;
  @Expose() active!: boolean;
  @Expose() score!: number;
}

abstract class Shape {
  id!: number;
  layer!: string;
}

class Circle extends Shape {
  radius!: number;
}

class Box extends Shape {
  width!: number;
  height!: number;
}

class Label extends Shape {
  text!: string;
  bold!: boolean;
}

class Star extends Shape {
  points!: number;
  size!: number;
  filled!: boolean;
}

const subTypes = [
  { name: 'circle', value: Circle },
  { name: 'box', value: Box },
  { name: 'label', value: Label },
  { name: 'star', value: Star },
];

/** The model of (d). A discriminator needs a member to stand on. */
export class Drawing {
  @Type(() => Shape, { discriminator: { property: 'type', subTypes } }) shapes!: Shape[];
}

/** The model of (e). */
export class Profile {
  @Expose() id!: number;
  @Expose() login!: string;
  @Expose() email!: string;
  @Expose() active!: boolean;
  @Expose() name?: string;
  @Expose() company?: string;
  @Expose() location?: string;
  @Expose() bio?: string;
  @Expose() followers?: number;
  @Expose() following?: number;
  @Expose() rating?: number;
  @Expose() verified?: boolean;
}
