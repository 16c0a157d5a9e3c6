import { atLeast, figure, type Report, ratio, type Target, table } from '../harness/report.js';
import type { Runner } from '../harness/runner.js';
import type { StreamCase } from '../tasks/streams/streaming.js';
import type { Direction } from '../workloads/index.js';

const STREAMERS = [
  { name: 'wireform', title: '`wireform/stream`', megabytes: 1000 },
  { name: 'whole', title: '`parse` and `stringify` of 2 MB documents', megabytes: 200 },
  { name: 'stream-json', title: 'stream-json', megabytes: 50, isPeer: true },
  { name: 'streamparser', title: '@streamparser/json', megabytes: 50, isPeer: true, readsOnly: true },
];

/** A gigabyte of orders under a small heap. */
export async function streams(runner: Runner): Promise<Report> {
  const { check, quick, documents } = runner.options;
  const directions = runner.options.direction as Direction[];
  const scale = check ? 1e-4 : quick ? 0.1 : 1;
  const speeds = new Map<string, number>();
  const targets: Target[] = [];
  for (const direction of directions) {
    const streamers = STREAMERS.filter(({ readsOnly }) => direction === 'read' || !readsOnly);
    for (const { name, megabytes } of streamers) {
      const reply = await runner.once<number>({
        label: name,
        file: `tasks/streams/${name}.ts`,
        parameters: { direction, documents, bytes: megabytes * scale * 1e6 } satisfies StreamCase,
        // Only wireform's streams are held to the small heap.
        heapMegabytes: name === 'wireform' ? 128 : undefined,
      });
      if (reply) speeds.set(`${name} ${direction}`, reply.result / 1000 / reply.cpuMs);
    }
    for (const { name, title, isPeer } of streamers.slice(1)) {
      const lead = ratio(speeds, `wireform ${direction}`, `${name} ${direction}`);
      targets.push(atLeast(`Streams, ${direction}: speed against ${title}`, lead, isPeer ? 1 : 0.5));
    }
  }
  const rows = STREAMERS.map(({ name, title, megabytes }) => [
    title,
    figure(megabytes * scale),
    ...directions.map((direction) => figure(speeds.get(`${name} ${direction}`))),
  ]);
  return {
    title: 'Streams',
    blocks: [
      'Orders from and to bytes, in one run each. `wireform/stream` runs under a 128 MB heap. ' +
        'The peers move plain objects, with no checks and no conversions.',
      table(['', 'Size, MB', ...directions.map((direction) => `${direction}, MB per CPU second`)], rows),
    ],
    targets,
  };
}
