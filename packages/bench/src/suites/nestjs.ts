import { atLeast, figure, type Report, ratio, type Target, table } from '../harness/report.js';
import type { Runner } from '../harness/runner.js';

const FILE = 'tasks/nestjs/application.legacy.ts';
const REQUESTS = 50;
const RIVAL = 'class-validator and class-transformer';

const APPLICATIONS = {
  'No checks': { library: 'none', hasGlobals: false },
  [RIVAL]: { library: 'class-validator', hasGlobals: true },
  wireform: { library: 'wireform', hasGlobals: false },
  'wireform, with the pipe and the interceptor left in': { library: 'wireform', hasGlobals: true },
};

/** A NestJS application that reads an order of 1 KB and writes it back. */
export async function nestjs(runner: Runner): Promise<Report> {
  const rows: string[][] = [];
  const targets: Target[] = [];
  for (const platform of ['Express', 'Fastify']) {
    const jobs = Object.entries(APPLICATIONS).map(([label, application]) => ({
      label,
      file: FILE,
      parameters: { ...application, platform, requests: REQUESTS },
    }));
    // A framework has far more code to warm up than a serializer.
    const times = await runner.compare(jobs, 4);
    for (const [label, milliseconds] of times) {
      rows.push([platform, label, figure((REQUESTS * 1000) / milliseconds), figure(ratio(times, RIVAL, label))]);
    }
    targets.push(atLeast(`NestJS on ${platform}: lead over ValidationPipe`, ratio(times, RIVAL, 'wireform'), 1.5));
  }
  return {
    title: 'NestJS',
    blocks: [
      'An order of 1 KB is read and written back over a socket. The rival is `ValidationPipe` with `transform` and ' +
        '`whitelist`, and `ClassSerializerInterceptor`. The time includes that of a minimal client in the same process.',
      table(['Platform', 'Application', 'Requests per CPU second', 'Times the rival'], rows),
    ],
    targets,
  };
}
