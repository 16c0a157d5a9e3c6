import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import type { Task } from '../harness/job.js';

/** Loads wireform in a process that has not seen it yet. */
export function prepare({ format, specifier }: { format: 'esm' | 'cjs'; specifier: string }): Task {
  const require = createRequire(import.meta.url);
  const load = async (): Promise<typeof import('wireform')> =>
    format === 'esm' ? import(specifier) : require(specifier);
  return {
    async verify() {
      const { createSerializer, t } = await load();
      assert.deepEqual(createSerializer().parse(t.array(t.int()), '[1,2]'), [1, 2]);
    },
    async run() {
      await load();
    },
  };
}
