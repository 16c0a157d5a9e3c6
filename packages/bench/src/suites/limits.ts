import { atMost, figure, type Report, type Target, table } from '../harness/report.js';
import type { Runner } from '../harness/runner.js';
import { OVERSIZED } from '../workloads/oversized.js';

/** How soon oversized input is refused. */
export async function limits(runner: Runner): Promise<Report> {
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const [input, { size, title }] of Object.entries(OVERSIZED)) {
    const label = `${size.toLocaleString('en')} ${title}`;
    // 2,000 is past each of the default limits.
    const parameters = { input, size: runner.options.check ? 2000 : size };
    const reply = await runner.once({ label, file: 'tasks/limits.ts', parameters, heapMegabytes: 512 });
    rows.push([label, figure(reply?.cpuMs)]);
    targets.push(atMost(`Limits: ${label}`, reply?.cpuMs ?? Number.NaN, 1000, ' ms'));
  }
  return {
    title: 'Limits',
    blocks: ['One cold call under a 512 MB heap, to its SerializationError.', table(['Input', 'CPU time, ms'], rows)],
    targets,
  };
}
