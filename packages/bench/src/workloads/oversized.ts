/** The inputs that must be refused, each with its full size. */
export const OVERSIZED = {
  arrays: { size: 100_000, title: 'nested arrays into `t.json()`' },
  objects: { size: 100_000, title: 'nested objects into a recursive model' },
  writtenArrays: { size: 100_000, title: 'nested arrays written as `t.json()`' },
  writtenObjects: { size: 100_000, title: 'nested objects written as a recursive model' },
  number: { size: 10_000_000, title: 'digits into `t.number()`' },
  bigint: { size: 10_000_000, title: 'digits into `t.bigint()`' },
  decimal: { size: 10_000_000, title: 'digits into `t.decimal()`' },
  json: { size: 10_000_000, title: 'digits into `t.json()`' },
  items: { size: 1_000_000, title: 'bad items read' },
  writtenItems: { size: 1_000_000, title: 'bad items written' },
} as const;

/** The name of an oversized input. */
export type Oversized = keyof typeof OVERSIZED;
