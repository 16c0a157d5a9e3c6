import type { Place } from '../load/place.js';

/** A call of one of wireform's converter functions, such as `msDate()` or `firstOf(isoDate(), msDate())`. */
export class ConverterCall {
  /** The name under which `wireform`, `wireform/temporal` or `wireform/dotnet` exports the function. */
  readonly name: string;
  readonly args: readonly Argument[];
  /** The name of a constant for it, if it is too long to repeat at every use. */
  readonly alias: string | undefined;

  constructor(name: string, args: readonly Argument[], alias?: string) {
    this.alias = alias;
    this.name = name;
    this.args = args;
  }
}

/** A value that can be printed as an argument in the generated module. */
export type Argument =
  Literal | Date | RegExp | ConverterCall | readonly Argument[] | { readonly [key: string]: Argument | undefined };

/** A value of a literal type or an enum. An integer beyond the safe range is a bigint. */
export type Literal = string | number | bigint | boolean | null;

/** Describes a call of a converter function: `converter('guidFormat', 'N')`. */
export function converter(name: string, ...args: Argument[]): ConverterCall {
  return new ConverterCall(name, args);
}

/** What every kind of schema has. */
interface SchemaBase {
  nullable?: boolean;
  /** Each is printed as a `.using()`, so the last is nearest to the wire. */
  converters?: ConverterCall[];
  /** Only a strict model has constraints. */
  constraints?: Constraints;
  /** Remarks for the reader of the module, such as a guess. They join the comment of the nearest member or schema. */
  remarks?: string[];
  /** The `format` in the description, whether or not it decided the type. */
  format?: string;
  /** Where the description defines it. */
  place?: Place;
  /** Words for its name, in case the printer has to declare it. Without them it is named for where it stands. */
  name?: string;
  /** The user chose this type in an override, so evidence leaves it alone. */
  overridden?: boolean;
}

/** JSON Schema's constraints. The limits of a number are exact decimal text. */
export interface Constraints {
  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
  minimum?: string;
  maximum?: string;
  exclusiveMinimum?: string;
  exclusiveMaximum?: string;
  multipleOf?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

/** The scalar types that are functions of `t`. */
export type PlainScalarType =
  | 'string'
  | 'email'
  | 'boolean'
  | 'number'
  | 'int'
  | 'bigint'
  | 'decimal'
  | 'date'
  | 'guid'
  | 'bytes'
  | 'url'
  | 'version'
  | 'ipAddress'
  | 'ipNetwork'
  | 'ipEndpoint';

/** The scalar types that are functions of `temporal`. */
export type TemporalType = 'instant' | 'zonedDateTime' | 'plainDateTime' | 'plainDate' | 'plainTime' | 'duration';

/** A scalar type, by the name of its function. */
export type ScalarType = PlainScalarType | TemporalType;

/** A single value. Its `converters` give its wire form. */
export interface ScalarSchema extends SchemaBase {
  kind: 'scalar';
  type: ScalarType;
}

/** Any JSON value, null included. */
export interface JsonSchema extends SchemaBase {
  kind: 'json';
  /** The description says more than "any", but in a way that the model cannot express. */
  isFallback?: boolean;
}

/** A body, or a part of a multipart form, that is not JSON. Only an operation holds one. */
export interface RawSchema extends SchemaBase {
  kind: 'raw';
  type: 'blob' | 'text';
}

/** One of some exact values. The tag of a union's branch is a member with this schema. */
export interface LiteralSchema extends SchemaBase {
  kind: 'literal';
  values: Literal[];
}

/**
 * An enum whose values are all strings or all integers. Integers are written by name, as `t.enum` does, unless
 * `converters` has `enumAsNumber()`.
 */
export interface EnumSchema extends SchemaBase {
  kind: 'enum';
  members: EnumMember[];
  /** Undeclared values are kept. */
  open: boolean;
  /** A value is any combination of the members, which are integers. */
  flags?: boolean;
}

/** A value of an enum. */
export interface EnumMember {
  value: string | number | bigint;
  /** For an integer, its name on the wire. For a string, only the name of a constant in the module. */
  name?: string;
  description?: string;
}

/** A JSON array whose items have one schema. */
export interface ArraySchema extends SchemaBase {
  kind: 'array';
  items: Schema;
}

/** A JSON array with a schema for each position. */
export interface TupleSchema extends SchemaBase {
  kind: 'tuple';
  items: Schema[];
}

/** A dictionary: a `t.record`, or a `t.map` if it has a schema for its keys. */
export interface RecordSchema extends SchemaBase {
  kind: 'record';
  values: Schema;
  keys?: Schema;
}

/** A JSON object with known members. */
export interface ObjectSchema extends SchemaBase {
  kind: 'object';
  /** The ids of the named objects whose members it inherits. */
  bases?: string[];
  /** Its own members. One with the wire name of an inherited member replaces that. */
  members: Member[];
  /** The schema of the keys that no member claims, or `false` if they are an error. Without it they are skipped. */
  rest?: Schema | false;
  /**
   * For the fallback of a union, the wire name of the tag. An unknown tag is kept among the unclaimed keys, and its
   * property is typed as undefined, so that the compiler can still narrow the union by it.
   */
  unclaimedTag?: string;
}

/** A member of an object, or a parameter of an operation. The printer chooses its name in memory. */
export interface Member {
  wireName: string;
  schema: Schema;
  required: boolean;
  description?: string;
  deprecated?: boolean;
  /** The server sends it and ignores it in a request, or the reverse. It is only mentioned in the comment. */
  access?: 'readOnly' | 'writeOnly';
  /** The description's default, as JSON text. It is only mentioned in the comment, since the server applies it. */
  defaultText?: string;
}

/**
 * One of several schemas. It becomes a `t.union` where JSON kinds and literal members tell the branches apart, and
 * otherwise a `t.anyOf`, which tries the objects that have more members first.
 */
export interface UnionSchema extends SchemaBase {
  kind: 'union';
  branches: Schema[];
  /** Reads a value that selects no branch. */
  fallback?: Schema;
  /**
   * Set where the branches are references to the subtypes of one named object: the id of that object, and the wire
   * name of the tag. Each branch has a literal member of that name. As classes, they get `@subtype`.
   */
  hierarchy?: { base: string; discriminator: string };
}

/** A use of a named schema. */
export interface ReferenceSchema extends SchemaBase {
  kind: 'reference';
  id: string;
}

/** What a value is, and how it looks on the wire. Schemas form trees: only a reference can share one or close a cycle. */
export type Schema =
  | ScalarSchema
  | JsonSchema
  | RawSchema
  | LiteralSchema
  | EnumSchema
  | ArraySchema
  | TupleSchema
  | RecordSchema
  | ObjectSchema
  | UnionSchema
  | ReferenceSchema;

/** Makes the schema of a scalar: `scalar('date', converter('msDate'))`. */
export function scalar(type: ScalarType, ...converters: ConverterCall[]): ScalarSchema {
  return converters.length > 0 ? { kind: 'scalar', type, converters } : { kind: 'scalar', type };
}
