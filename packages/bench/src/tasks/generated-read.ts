import assert from 'node:assert/strict';
import { createSerializer, type Type, t } from 'wireform';
import type { Task } from '../harness/job.js';
import { type Timing, takeTurns } from '../harness/turns.js';

/** The parameters of the job that reads with a generated model. */
export interface GeneratedReadJob extends Timing {
  /** The URL of the module that was generated from `shopDescription`, as JavaScript. */
  readonly module: string;
  readonly documents: number;
}

const Line = t.object({ sku: t.string(), quantity: t.int(), weight: t.number() }, { naming: 'PascalCase' });

/** What a person would write for the same schema: no tolerant converters, and a closed enum. */
const HandWritten = t.object(
  {
    id: t.bigint(),
    reference: t.string(),
    status: t.enum(['open', 'shipped', 'closed']),
    placedAt: t.date(),
    isPaid: t.boolean(),
    lines: t.array(Line),
    note: t.string().optional(),
  },
  { naming: 'PascalCase' },
);

function orderRow(id: number): object {
  return {
    Id: 5_000_000_000 + id,
    Reference: `PO-${id}`,
    Status: id % 3 === 0 ? 'open' : 'shipped',
    PlacedAt: new Date(1_700_000_000_000 + id * 61_001).toISOString(),
    IsPaid: id % 2 === 0,
    Lines: Array.from({ length: 1 + (id % 4) }, (_, n) => ({ Sku: `A-${id + n}`, Quantity: n + 1, Weight: id / 8 })),
    Note: id % 5 === 0 ? 'Leave it at the door' : undefined,
  };
}

/** For compact and for indented text, a function that reads it with each of the two models. */
async function readersOf(module: string, documents: number): Promise<Record<'byHand' | 'generated', () => unknown>[]> {
  const generated: { Order: Type } = await import(module);
  const rows = Array.from({ length: documents }, (_, id) => orderRow(id));
  return [0, 2].map((indent) => {
    const text = Buffer.from(JSON.stringify(rows, null, indent)).toString();
    const readerOf = (type: Type): (() => unknown) => {
      const codec = createSerializer().codec(t.array(type));
      return () => codec.parse(text);
    };
    return { byHand: readerOf(HandWritten), generated: readerOf(generated.Order) };
  });
}

/** Measures reading with the generated model, as a multiple of the hand-written one's time. */
export function prepare({ module, documents, ...timing }: GeneratedReadJob): Task {
  const cases = readersOf(module, documents);
  return {
    async verify() {
      for (const readers of await cases) assert.deepEqual(readers.generated(), readers.byHand());
    },
    run: async (): Promise<number[]> =>
      (await cases).map((readers) => {
        const times = takeTurns(readers, timing);
        return (times.generated as number) / (times.byHand as number);
      }),
  };
}
