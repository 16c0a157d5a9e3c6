/** The types that an override can name. Most are the function of that name in `t` or `temporal`. */
export const OVERRIDE_TYPES = [
  'string',
  'boolean',
  'int',
  'number',
  'bigint',
  'decimal',
  'date',
  'guid',
  'json',
  'bytes',
  'url',
  'instant',
  'zonedDateTime',
  'plainDateTime',
  'plainDate',
  'plainTime',
  'duration',
  'dateOnly',
  'msDate',
  'epochSeconds',
  'epochMilliseconds',
  'timeSpan',
] as const;

/** The name of a type that replaces the one that the generator would choose. */
export type OverrideType = (typeof OVERRIDE_TYPES)[number];

/** What decides the generated module, apart from the input. */
export interface GenerateOptions {
  /** The name of the root type, for samples and for a JSON Schema. */
  readonly name?: string;
  /** The operations, tags or schemas to keep, together with what they need. Without it, all are kept. */
  readonly only?: readonly string[];
  /** Prints decorated classes in the place of interfaces. */
  readonly classes?: boolean;
  /** Prints plain JavaScript: the models and operations without their TypeScript types. It excludes `classes`. */
  readonly javascript?: boolean;
  /** Reads exactly what the description says, constraints included. */
  readonly strict?: boolean;
  /** Gives every object extension data. */
  readonly keepUnknown?: boolean;
  /** Overrides by `format`, as in `{ int64: 'string' }`. */
  readonly formats?: Readonly<Record<string, OverrideType>>;
  /** Overrides by schema name and wire name, as in `{ 'Order.total': 'decimal' }`. They outrank `formats`. */
  readonly members?: Readonly<Record<string, OverrideType>>;
}
