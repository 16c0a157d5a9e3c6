import { atMost, figure, type Report, ratio, type Target, table } from '../harness/report.js';
import type { Runner } from '../harness/runner.js';
import type { PerCallCase } from '../tasks/per-call.js';
import type { Direction } from '../workloads/index.js';

/** What it costs to make the converters anew in every call. */
export async function perCall(runner: Runner): Promise<Report> {
  const { check, quick, documents } = runner.options;
  const calls = check ? documents : quick ? 100_000 : 1_000_000;
  const afterCalls = `after ${calls.toLocaleString('en')} calls`;
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const direction of runner.options.direction as Direction[]) {
    const job = (converters: PerCallCase['converters'], calls?: number) => ({
      label: converters,
      file: 'tasks/per-call.ts',
      parameters: { workload: 'a', direction, documents, converters, calls } satisfies PerCallCase,
    });
    const cost = ratio(await runner.compare([job('configured'), job('per call')]), 'per call', 'configured');
    const growth = ((await runner.once<number>(job('per call', calls)))?.result ?? Number.NaN) / 1e6;
    rows.push([direction, figure(cost), figure(growth)]);
    targets.push(
      atMost(`Per-call converters, ${direction}: time against the configured call`, cost, 1.5),
      atMost(`Per-call converters, ${direction}: heap growth ${afterCalls}`, growth, 1, ' MB'),
    );
  }
  return {
    title: 'Per-call converters',
    blocks: [
      "Workload (a), with `guidFormat('N')` and `boolFromString(…)` made anew in every call.",
      table(['', 'Time against the configured call', `Heap growth ${afterCalls}, MB`], rows),
    ],
    targets,
  };
}
