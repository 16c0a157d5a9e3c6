/** A document with its expected results, which are made from the seed and by no contender. */
export interface Sample<Value = unknown> {
  /** What is read. */
  readonly text: string;
  /** What reading gives. */
  readonly value: Value;
  /** What reading gives without classes, where that is more than `value` without its prototypes. */
  readonly plain?: unknown;
  /** What writing gives, where that is not `text`. */
  readonly written?: string;
}

/** Joins samples into a JSON array. */
export function listOf<Value>(items: readonly Sample<Value>[]): Sample<Value[]> {
  return {
    text: `[${items.map((item) => item.text).join(',')}]`,
    value: items.map((item) => item.value),
    plain: items.map((item) => item.plain ?? item.value),
  };
}

/** A new instance with the given members. */
export function instance<T extends object>(Class: new () => T, members: T): T {
  return Object.assign(new Class(), members);
}
