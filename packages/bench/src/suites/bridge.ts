import { atLeast, figure, type Report, ratio, type Target, table } from '../harness/report.js';
import type { Runner } from '../harness/runner.js';

const FILES = {
  json: 'contenders/json.ts',
  library: 'contenders/class-transformer/library.legacy.ts',
  bridge: 'contenders/class-transformer/bridge.legacy.ts',
};

/** The same class-transformer models through the library and through wireform's bridge. */
export async function bridge(runner: Runner): Promise<Report> {
  const { documents, workloads } = runner.options;
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const workload of workloads.filter((letter) => 'abcd'.includes(letter))) {
    for (const direction of runner.options.direction) {
      const parameters = { workload, direction, documents };
      const times = await runner.compare(Object.entries(FILES).map(([label, file]) => ({ label, file, parameters })));
      const [library, bridged] = [ratio(times, 'library', 'json'), ratio(times, 'bridge', 'json')];
      rows.push([`(${workload}) ${direction}`, ...[library, bridged, library / bridged].map(figure)]);
      targets.push(atLeast(`Bridge, (${workload}) ${direction}: lead over class-transformer`, library / bridged, 3));
    }
  }
  return {
    title: 'class-transformer bridge',
    blocks: [
      'CPU time as a multiple of bare JSON, from and to text: both pay for `JSON.parse` or `JSON.stringify`.',
      table(['', 'class-transformer', 'Through wireform', 'Times faster'], rows),
    ],
    targets,
  };
}
