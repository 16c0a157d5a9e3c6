// Reads an order from a legacy .NET API, writes it for a modern one, and shows what a broken payload reports.
import {
  boolFromString,
  createSerializer,
  dateFormat,
  defineConverter,
  emptyAsNull,
  enumAsString,
  epochDate,
  field,
  flagsAsArray,
  guidFormat,
  isoDate,
  model,
  msDate,
  t,
} from 'wireform';

enum Status {
  Pending,
  InTransit,
  Delivered,
}

enum Handling {
  None = 0,
  Fragile = 1,
  KeepCold = 2,
  SignedFor = 4,
}

class Line {
  @field(t.string()) sku!: string;
  @field(t.int({ minimum: 1 })) quantity!: number;
  @field(t.decimal()) unitPrice!: string;
}

@model({ converters: [emptyAsNull()] })
class Order {
  @field(t.bigint()) orderId!: bigint;
  @field(t.guid()) customerKey!: string;
  @field(t.enum(Status)) status!: Status;
  @field(t.flags(Handling)) handling!: Handling;
  @field(t.boolean()) giftWrap!: boolean;
  @field(t.date()) createdAt!: Date;
  @field(t.date().nullable()) cancelledAt!: Date | null;
  // `.using()` outranks every other converter, so these two keep their form for both APIs.
  @field(t.date().using(epochDate())) paidAt!: Date;
  @field(t.date().using(dateFormat('yyyy-MM-dd'))) deliverOn!: Date;
  @field(t.array(Line)) lines!: Line[];
}

const legacy = createSerializer({
  naming: 'PascalCase',
  converters: [msDate(), guidFormat('B'), boolFromString({ true: 'Y', false: 'N' })],
});

const payload = String.raw`{
  "OrderId": 9007199254740993,
  "CustomerKey": "{6F9619FF-8B86-D011-B42D-00C04FC964FF}",
  "Status": 1,
  "Handling": "Fragile, SignedFor",
  "GiftWrap": "Y",
  "CreatedAt": "\/Date(1709627289000+0100)\/",
  "CancelledAt": "",
  "PaidAt": 1709627400,
  "DeliverOn": "2024-03-08",
  "Lines": [{ "SKU": "TEA-250", "Quantity": 2, "UnitPrice": 4.50 }]
}`;

const order = legacy.parse(Order, payload);
console.log('Read as typed values:');
console.log(order);

console.log('\nWritten for a modern API, through per-call converters:');
console.log(
  legacy.stringify(Order, order, {
    naming: 'snake_case',
    converters: [
      isoDate(),
      guidFormat('D'),
      flagsAsArray({ naming: 'kebab-case' }),
      enumAsString({ naming: 'kebab-case' }),
      defineConverter(t.boolean(), { write: (value) => value }),
    ],
    indent: 2,
  }),
);

const broken = payload
  .replace('"Status": 1', '"Status": "Lost"')
  .replace('2024-03-08', '2024-02-30')
  .replace('1709627400', '1709627400000')
  .replace('"Quantity": 2', '"Quantity": "2"');

console.log('\nA broken payload:');
const result = legacy.safeParse(Order, broken);
if (!result.ok) for (const issue of result.issues) console.log(`  ${issue.message}`);
