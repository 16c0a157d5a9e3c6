// Reads an order from a WCF service, and passes it on to an ASP.NET Core API and a Newtonsoft.Json client.
import { createSerializer, enumAsString, field, subtype, t } from 'wireform';
import { aspNetCore, dataContract, dotnetTypeName, newtonsoft } from 'wireform/dotnet';
import { type Temporal, temporal } from 'wireform/temporal';

enum Status {
  Pending,
  InTransit,
}

abstract class Payment {
  @field(t.decimal()) amount!: string;
}

@subtype(dotnetTypeName('Shop.CardPayment', { assembly: 'Shop' }))
class CardPayment extends Payment {
  @field(t.string()) lastDigits!: string;
}

class Order {
  @field(t.bigint()) id!: bigint;
  @field(t.enum(Status)) status!: Status;
  @field(t.date()) createdUtc!: Date;
  @field(temporal.zonedDateTime()) shipBy!: Temporal.ZonedDateTime;
  @field(temporal.duration()) window!: Temporal.Duration;
  @field(t.record(t.string())) tags!: Record<string, string>;
  @field(Payment) payment!: Payment;
}

const fromWcf = String.raw`{
  "Id": 9007199254740993,
  "Status": 1,
  "CreatedUtc": "\/Date(1718454645000)\/",
  "ShipBy": { "DateTime": "\/Date(1718883000000)\/", "OffsetMinutes": -210 },
  "Window": "P1DT2H30M",
  "Tags": [{ "Key": "GiftNote", "Value": "For Ada" }],
  "Payment": { "__type": "CardPayment:#Shop", "Amount": 19.50, "LastDigits": "4242" }
}`;

const wcf = createSerializer(dataContract());
const order = wcf.parse(Order, fromWcf);

console.log('id:      ', order.id);
console.log('ship by: ', order.shipBy.toString());
console.log('window:  ', order.window.total('hours'), 'hours');
console.log('by card: ', order.payment instanceof CardPayment);

const api = createSerializer(aspNetCore({ converters: [enumAsString()] }));
console.log('\nASP.NET Core:   ', api.stringify(Order, order));
console.log('\nNewtonsoft.Json:', createSerializer(newtonsoft()).stringify(Order, order));
console.log('\nBack to WCF:    ', wcf.stringify(Order, order));
