import { boolFromString, type Converter, epochDate, field, guidFormat, model, msDate, subtype, t } from 'wireform';
import { Handling, Status } from '../../workloads/order.js';

/** The converters that an order needs besides those on its members. Each call makes new ones. */
export function orderConverters(): Converter[] {
  return [guidFormat('N'), boolFromString({ true: 'Y', false: 'N' })];
}

@model({ naming: 'snake_case' })
class Customer {
  @field(t.int()) customerId!: number;
  @field(t.string()) fullName!: string;
  @field(t.string()) email!: string;
  @field(t.string()) city!: string;
}

@model({ naming: 'snake_case' })
class Line {
  @field(t.string()) sku!: string;
  @field(t.string()) productName!: string;
  @field(t.int()) quantity!: number;
  @field(t.number()) unitPrice!: number;
  @field(t.number()) taxRate!: number;
}

/** The model of (a) and (b). */
@model({ naming: 'snake_case' })
export class Order {
  @field(t.guid()) id!: string;
  @field(t.string()) orderNumber!: string;
  @field(t.enum(Status)) status!: Status;
  @field(t.flags(Handling)) handling!: Handling;
  @field(t.date()) createdAt!: Date;
  @field(t.date().using(epochDate())) paidAt!: Date;
  @field(t.date().using(msDate())) dueAt!: Date;
  @field(t.boolean()) isGift!: boolean;
  @field(t.string().nullable()) note!: string | null;
  @field(t.number()) total!: number;
  @field(Customer) customer!: Customer;
  @field(t.array(Line)) lines!: Line[];
}

/** The model of (c). */
export class User {
  @field(t.int()) id!: number;
  @field(t.string()) name!: string;
  @field(t.string()) email!: string;
  @field(t.boolean()) active!: boolean;
  @field(t.number()) score!: number;
}

/** The model of (d). */
@model({ discriminator: 'type' })
export abstract class Shape {
  @field(t.int()) id!: number;
  @field(t.string()) layer!: string;
}

/** A subtype in (d). */
@subtype('circle')
export class Circle extends Shape {
  @field(t.number()) radius!: number;
}

/** A subtype in (d). */
@subtype('box')
export class Box extends Shape {
  @field(t.number()) width!: number;
  @field(t.number()) height!: number;
}

/** A subtype in (d). */
@subtype('label')
export class Label extends Shape {
  @field(t.string()) text!: string;
  @field(t.boolean()) bold!: boolean;
}

/** A subtype in (d). */
@subtype('star')
export class Star extends Shape {
  @field(t.int()) points!: number;
  @field(t.number()) size!: number;
  @field(t.boolean()) filled!: boolean;
}

/** The model of (e). */
export class Profile {
  @field(t.int()) id!: number;
  @field(t.string()) login!: string;
  @field(t.string()) email!: string;
  @field(t.boolean()) active!: boolean;
  @field(t.string().optional()) name?: string;
  @field(t.string().optional()) company?: string;
  @field(t.string().optional()) location?: string;
  @field(t.string().optional()) bio?: string;
  @field(t.int().optional()) followers?: number;
  @field(t.int().optional()) following?: number;
  @field(t.number().optional()) rating?: number;
  @field(t.boolean().optional()) verified?: boolean;
}

class Posting {
  @field(t.bigint()) id!: bigint;
  @field(t.decimal()) amount!: string;
  @field(t.string()) memo!: string;
}

/** The model of (f). */
export class Payment {
  @field(t.bigint()) id!: bigint;
  @field(t.bigint()) accountId!: bigint;
  @field(t.string()) reference!: string;
  @field(t.string()) currency!: string;
  @field(t.decimal()) amount!: string;
  @field(t.decimal()) rate!: string;
  @field(t.boolean()) settled!: boolean;
  @field(t.array(Posting)) postings!: Posting[];
}
