import { epochDate, field, OmitType, t } from 'wireform';

export class Customer {
  @field(t.email()) email!: string;
  @field(t.string({ minLength: 6 }), { direction: 'read', secret: true }) password!: string;
}

export class Order {
  @field(t.bigint()) orderId!: bigint;
  @field(t.date().using(epochDate())) placedAt!: Date;
  @field(t.int({ minimum: 1 })) itemCount!: number;
  @field(Customer) customer!: Customer;
}

export class OrderSummary extends OmitType(Order, ['customer']) {}

export class Search {
  @field(t.int({ minimum: 1 }).default(1)) minItems!: number;
}
