import {
  configure,
  enumAsString,
  field,
  model,
  namedFloats,
  numberAsString,
  type Serializer,
  type SerializerOptions,
  t,
  type Version,
} from 'wireform';
import {
  aspNetCore,
  dataContract,
  dotnetTypeName,
  javaScriptSerializer,
  newtonsoft,
  systemTextJson,
} from 'wireform/dotnet';
import { type Temporal, temporal } from 'wireform/temporal';

enum OrderStatus {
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

const text = t.string().nullable();

class Line {
  @field(text, { name: 'SKU' }) sku!: string | null;
  @field(t.int()) quantity!: number;
  @field(t.decimal()) unitPrice!: string;
}

class Order {
  @field(t.bigint()) orderID!: bigint;
  @field(t.guid()) key!: string;
  @field(text) customer!: string | null;
  @field(temporal.instant()) createdUtc!: Temporal.Instant;
  @field(temporal.zonedDateTime()) shipBy!: Temporal.ZonedDateTime;
  @field(temporal.instant().nullable()) cancelledAt!: Temporal.Instant | null;
  @field(temporal.duration()) window!: Temporal.Duration;
  @field(t.enum(OrderStatus)) status!: OrderStatus;
  @field(t.flags(Handling)) handling!: Handling;
  @field(t.decimal()) total!: string;
  @field(t.number()) weightKg!: number;
  @field(t.bytes().nullable()) signature!: Uint8Array | null;
  @field(t.url().nullable()) trackingURL!: URL | null;
  @field(t.array(Line).nullable()) lines!: Line[] | null;
  @field(t.record(text).nullable()) tags!: Record<string, string | null> | null;
}

class Lookup {
  @field(t.record(t.int()).nullable()) byName!: Record<string, number> | null;
  @field(t.map(t.int(), text).nullable()) byId!: Map<number, string | null> | null;
  @field(t.map(t.guid(), t.boolean()).nullable()) byKey!: Map<string, boolean> | null;
  @field(t.map(t.enum(OrderStatus), t.decimal()).nullable()) byStatus!: Map<OrderStatus, string> | null;
  @field(t.map(temporal.instant(), t.bigint()).nullable()) byTime!: Map<Temporal.Instant, bigint> | null;
}

class Reading {
  @field(t.number()) value!: number;
  @field(t.array(t.number())) samples!: number[];
  @field(t.bigint()) count!: bigint;
  @field(t.decimal()) cost!: string;
  @field(t.string({ minLength: 1, maxLength: 1 })) grade!: string;
  @field(t.bytes()) raw!: Uint8Array;
}

@model({ untagged: true })
class Shape {
  @field(text) name!: string | null;
}

class Circle extends Shape {
  @field(t.number()) radius!: number;
}

class Rect extends Shape {
  @field(t.int()) width!: number;
  @field(t.int()) height!: number;
}

class Drawing {
  @field(Shape) main!: Shape;
  @field(t.array(Shape)) shapes!: Shape[];
}

const employee = t.lazy(() => Employee);

class Employee {
  @field(text) name!: string | null;
  @field(employee.nullable()) manager!: Employee | null;
  @field(t.array(employee).nullable()) reports!: Employee[] | null;
  @field(t.array(employee).nullable()) mentors!: Employee[] | null;
}

class Release {
  @field(t.version().nullable()) version!: Version | null;
  @field(temporal.plainDateTime()) wall!: Temporal.PlainDateTime;
  @field(t.set(t.int()).nullable()) builds!: Set<number> | null;
  @field(t.record(t.record(temporal.duration()))) timings!: Record<string, Record<string, Temporal.Duration>>;
}

class Slot {
  @field(temporal.plainDate()) day!: Temporal.PlainDate;
  @field(temporal.plainTime()) at!: Temporal.PlainTime;
}

/** The counterparts of the C# models in the vectors and fixtures. */
export const MODELS = { Order, Lookup, Reading, Drawing, Employee, Release, Slot };

function withShortTags(options: SerializerOptions): Serializer {
  return configure(options)
    .model(Shape, (m) => m.subtype(Circle, 'circle').subtype(Rect, 'rect'))
    .build();
}

function withTypeNames(options: SerializerOptions): Serializer {
  const tag = (name: string) => dotnetTypeName(`Shop.${name}`, { assembly: 'Gen' });
  return configure(options)
    .model(Shape, (m) => m.subtype(Circle, tag('Circle')).subtype(Rect, tag('Rect')))
    .build();
}

/** The preset and options that match each .NET configuration. */
export const SERIALIZERS = {
  stj: withShortTags(systemTextJson()),
  stjWeb: withShortTags(aspNetCore()),
  stjWebRelaxed: withShortTags(aspNetCore()),
  stjSnake: withShortTags(
    systemTextJson({ naming: 'snake_case', omit: 'null', converters: [enumAsString({ naming: 'snake_case' })] }),
  ),
  stjPreserve: withShortTags(systemTextJson({ references: 'preserve' })),
  stjIgnoreCycles: withShortTags(systemTextJson({ references: 'ignoreCycles' })),
  stjNumbersAsStrings: withShortTags(systemTextJson({ converters: [numberAsString(), namedFloats()] })),
  newtonsoft: withTypeNames(newtonsoft()),
  newtonsoftCamel: withTypeNames(newtonsoft({ naming: 'camelCase', converters: [enumAsString()] })),
  newtonsoftMsDate: withTypeNames(newtonsoft()),
  newtonsoftTypeAuto: withTypeNames(newtonsoft()),
  newtonsoftTypeAll: withTypeNames(newtonsoft()),
  newtonsoftPreserveObjects: withTypeNames(newtonsoft({ references: 'preserve' })),
  newtonsoftPreserveAll: withTypeNames(newtonsoft({ references: 'preserve' })),
  dcjs: withTypeNames(dataContract()),
  dcjsSimpleDictionary: withTypeNames(dataContract()),
  dcjsTypeAlways: withTypeNames(dataContract()),
  jss: withTypeNames(javaScriptSerializer()),
  jssTypes: withTypeNames(javaScriptSerializer()),
};
