// A library that leaves the types of its exports to inference, so that its declarations must name wireform's.
import Schema from 'typebox';
import {
  configure,
  createSerializer,
  defineConverter,
  defineConverterFactory,
  enumAsString,
  epochDate,
  extensionData,
  field,
  firstOf,
  type Infer,
  isoDate,
  type JsonObject,
  model,
  msDate,
  stringConverter,
  subtype,
  type TypeLike,
  t,
} from 'wireform';
import { aspNetCore, dotnetTypeName } from 'wireform/dotnet';
import { createClient, operation } from 'wireform/http';
import { exclude, get, JsonDocument, merge, replace } from 'wireform/paths';
import { fromTypeBox, standardSchema, toOpenApi, toTypeBox } from 'wireform/schema';
import { versioned } from 'wireform/store';
import { parseStream, stringifyStream } from 'wireform/stream';
import { instance, type PlaceholderStyle, parseTemplate, template, variable } from 'wireform/template';
import { Temporal, temporal, timeSpan } from 'wireform/temporal';

export enum Status {
  Pending,
  Shipped,
}

export class Money {
  static parse(text: string): Money {
    return new Money(text);
  }
  constructor(readonly text: string) {}
}

export const guidField = field(t.guid(), { name: 'Key' });
export const snakeCase = model({ naming: 'snake_case' });
export const tag = dotnetTypeName('Shop.Order');

@snakeCase
@subtype(tag)
export class Order {
  @guidField key!: string;
  @field(t.enum(Status)) status!: Status;
  @field(temporal.instant().optional()) paidAt?: Temporal.Instant;
  @extensionData() rest: JsonObject = {};
}

export const Line = t.object({ sku: t.string(), note: t.string().optional(), version: t.version(), rest: t.json() });
export const OpenStatus = t.enum(Status, { open: true });
export const Reply = t.unionByKey({ sku: Line, key: Order });
export const Changes = t.partial(Order);
export const Peers = t.map(t.ipAddress(), t.tuple([t.ipEndpoint(), t.bytes(), t.url()]));
export const Page = <Item extends TypeLike>(item: Item) => t.object({ items: t.array(item), total: t.int() });
export const Window = temporal.duration().using(timeSpan());
export const Point = fromTypeBox(Schema.Object({ x: Schema.Number() }));

export const money = stringConverter(Money);
export const cents = defineConverter(Money, { wire: t.int(), read: (wire) => new Money(`${wire / 100}`) });
export const none = defineConverterFactory(() => undefined);
export const dates = firstOf<Date>(isoDate(), msDate());
export const converters = [epochDate(), enumAsString(), money];

export const preset = aspNetCore();
export const builder = configure(preset).use(...converters);
export const moneyModel = (m: Parameters<Parameters<typeof builder.model<typeof Money>>[1]>[0]) => m.ignore('text');
export const json = createSerializer(preset);
export const orders = json.codec(Order);
export const lines = json.codec(Page(Line));
export const result = orders.safeParse('{}');
export const { parse, stringify } = json;
export const codecOf = <T extends TypeLike>(type: T) => json.codec(type);

export const stored = versioned(orders, { version: 1 });
export const incoming = parseStream(orders, '[]');
export const outgoing = stringifyStream(orders, []);
export const document = new JsonDocument('{}');
export const merged = merge([{ a: 1 }, { b: '' }]);
export const mergeAll = <Values extends readonly object[]>(...values: Values) => merge(values);
export const redact = <T extends object>(value: T) => exclude(value, 'password');
export const [readAt, replaceIn] = [document.get.bind(document), document.replace.bind(document)];
export const [excludeIn, replaceAll] = [exclude<Order>, replace<Order>];
export const standard = standardSchema(orders);
export const typeBox = toTypeBox(orders);
export const openApi = toOpenApi({ Order: orders });

const People = json.codec(t.object({ name: t.string(), age: t.int() }));
export const years = variable('years').as<number>();
export const greeting = template(People, { name: 'Santa', age: variable('years') });
export const reusing = template(People, { name: variable(), age: years });
export const expression = template(People, (vars: { years: number }) => ({ name: 'Santa', age: vars.years }));
export const { stringify: storeGreeting } = greeting;
export const someMoney = instance(Money, { text: variable() });
const style: PlaceholderStyle = { format: (name) => `<${name}>`, pattern: /<(\w+)>/ };
export const styled = { style };
export const parsed = parseTemplate('{}');
export const parsedTyped = parseTemplate('{}', { codec: People });

// A declaration that does not resolve becomes `any`, which would pass all of the above.
// @ts-expect-error
export const notAnOrder: number = orders.parse('{}');
// @ts-expect-error
export const notAnInstant: number = json.parse(temporal.instant(), '""');
// @ts-expect-error
export const notADuration: number = Temporal.Duration.from('PT1S');
// @ts-expect-error
export const notAPoint: Infer<typeof Point> = { x: '' };
// @ts-expect-error
export const notASchema: number = typeBox;
// @ts-expect-error
export const notANumber: string = get({ a: [1] }, 'a[0]');
// @ts-expect-error
export const notAnAge = greeting.fill({ years: '' });

export const getOrder = operation({
  method: 'GET',
  path: '/orders/{id}',
  params: t.object({ id: t.bigint() }),
  responses: { 200: Order, '4XX': null },
});
export const api = createClient({ baseUrl: '/api', fetch });
export const reply = api.send(getOrder, { params: { id: 1n } });
