import { atMost, figure, type Report, ratio, type Target, table } from '../harness/report.js';
import type { Runner } from '../harness/runner.js';

const PEERS = { get: 'lodash', flatten: 'flat', unflatten: 'flat' };

/** The path functions against the usual libraries, and how a document's edits scale. */
export async function paths(runner: Runner): Promise<Report> {
  const { check, documents } = runner.options;
  const targets: Target[] = [];
  for (const [operation, peer] of Object.entries(PEERS)) {
    const jobs = ['wireform', 'peer'].map((library) => ({
      label: library,
      file: 'tasks/paths.ts',
      parameters: { operation, library, documents },
    }));
    targets.push(atMost(`\`${operation}\` against ${peer}`, ratio(await runner.compare(jobs), 'wireform', 'peer'), 1));
  }
  const few = check ? 20 : 10_000;
  const setting = (label: string, calls: number) => ({ label, file: 'tasks/document-set.ts', parameters: { calls } });
  const times = await runner.compare([setting('few', few), setting('many', 10 * few)], 3);
  targets.push(atMost('100,000 `JsonDocument.set` calls against 10,000', ratio(times, 'many', 'few'), 15));
  const rows = targets.map(({ name, measured }) => [name, figure(measured)]);
  return { title: 'Paths', blocks: [table(['', 'Ratio of CPU time'], rows)], targets };
}
