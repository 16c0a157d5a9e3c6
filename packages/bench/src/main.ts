import { availableParallelism, cpus } from 'node:os';
import { CONTENDERS } from './contenders/index.js';
import { Bundler } from './harness/bundler.js';
import { type Options, readOptions, usage } from './harness/options.js';
import { type Report, type Target, targetTable } from './harness/report.js';
import { Runner } from './harness/runner.js';
import { bridge } from './suites/bridge.js';
import { corpus } from './suites/corpus.js';
import { footprint } from './suites/footprint.js';
import { generator } from './suites/generator.js';
import { growth } from './suites/growth.js';
import { habits } from './suites/habits.js';
import { limits } from './suites/limits.js';
import { nestjs } from './suites/nestjs.js';
import { paths } from './suites/paths.js';
import { perCall } from './suites/per-call.js';
import { scaling } from './suites/scaling.js';
import { streams } from './suites/streams.js';
import { throughput } from './suites/throughput.js';
import { types } from './suites/types.js';
import { DIRECTIONS, WORKLOADS } from './workloads/index.js';

const SUITES: Readonly<Record<string, (runner: Runner) => Promise<Report>>> = {
  corpus,
  throughput,
  'per-call': perCall,
  habits,
  scaling,
  growth,
  footprint,
  limits,
  streams,
  paths,
  bridge,
  nestjs,
  generator,
  types,
};

const CHOICES = {
  suite: Object.keys(SUITES),
  workloads: Object.keys(WORKLOADS),
  direction: DIRECTIONS,
  contenders: Object.keys(CONTENDERS),
};

function conditions({ runtime, options: { source, processes, rounds } }: Runner): string {
  const machine = `${runtime} on ${cpus()[0]?.model.trim()} (using ${availableParallelism()} of ${cpus().length} cores)`;
  const method = `Processes for each contender: ${processes}, of ${rounds} rounds each`;
  return `${machine}, with wireform from ${source ? 'its sources' : 'dist/'}. ${method}.`;
}

async function run(options: Options): Promise<void> {
  const bundler = new Bundler(options.source);
  process.on('exit', () => bundler.remove());
  process.on('SIGINT', () => process.exit(130));
  const targets: Target[] = [];
  for (const [name, suite] of Object.entries(SUITES).filter(([name]) => options.suite.includes(name))) {
    const runner = new Runner(options, bundler);
    try {
      console.error(`Running ${name}…`);
      const report = await suite(runner);
      targets.push(...report.targets);
      if (options.check) console.log(`${name}: ${runner.verified} cases verified`);
      else console.log(`## ${report.title}\n\n${report.blocks.join('\n\n')}\n`);
    } catch (error) {
      // One wrong output should not cost the figures of the other suites.
      console.log(`## ${name} FAILED\n\n${error instanceof Error ? error.message : error}\n`);
      process.exitCode = 1;
    }
  }
  if (!options.check)
    console.log(`## Targets\n\n${targetTable(targets)}\n\n${conditions(new Runner(options, bundler))}`);
}

try {
  const options = readOptions(process.argv.slice(2), CHOICES);
  if (options.help) console.log(usage(CHOICES));
  else await run(options);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n\n${usage(CHOICES)}`);
  process.exitCode = 2;
}
