/** A bound on a figure. A figure that is NaN, because its process ran out of heap, meets none. */
export interface Target {
  readonly name: string;
  readonly measured: number;
  readonly relation: 'at most' | 'at least';
  readonly bound: number;
  readonly unit: string;
}

/** What a suite found. */
export interface Report {
  readonly title: string;
  /** Markdown paragraphs and tables. */
  readonly blocks: readonly string[];
  readonly targets: readonly Target[];
}

/** The target that a figure stays at or under a bound. */
export function atMost(name: string, measured: number, bound: number, unit = '×'): Target {
  return { name, measured, relation: 'at most', bound, unit };
}

/** The target that a figure reaches a bound. */
export function atLeast(name: string, measured: number, bound: number, unit = '×'): Target {
  return { name, measured, relation: 'at least', bound, unit };
}

/** A number to about three digits, or a dash where there is none. */
export function figure(value: number | undefined): string {
  if (value === undefined || Number.isNaN(value)) return '–';
  const size = Math.abs(value);
  return value.toFixed(size >= 100 ? 0 : size >= 10 ? 1 : 2);
}

/** The ratio of two labelled figures; NaN if either is missing. */
export function ratio(figures: ReadonlyMap<string, number>, label: string, base: string): number {
  return (figures.get(label) ?? Number.NaN) / (figures.get(base) ?? Number.NaN);
}

/** A Markdown table whose columns also line up in a terminal. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** Each target with its figure and its verdict. */
export function targetTable(targets: readonly Target[]): string {
  const rows = targets.map(({ name, measured, relation, bound, unit }) => [
    name,
    `${relation} ${Number(bound.toFixed(2))}${unit}`,
    Number.isNaN(measured) ? 'out of heap' : `${figure(measured)}${unit}`,
    (relation === 'at most' ? measured <= bound : measured >= bound) ? 'met' : 'NOT MET',
  ]);
  return table(['Target', 'Bound', 'Measured', 'Verdict'], rows);
}
