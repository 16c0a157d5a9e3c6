import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { atMost, figure, type Report, table } from '../harness/report.js';
import { median, type Runner } from '../harness/runner.js';
import type { GeneratedReadJob } from '../tasks/generated-read.js';
import { shopDescription } from '../workloads/shop-description.js';

const COMMAND = fileURLToPath(new URL('../../../../dist/command.js', import.meta.url));

/** A module that makes a process print its peak memory, in KiB, as it ends. */
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

type Part = Omit<Report, 'title'>;

/** Runs the built command, as a user does. */
function generate(input: string, out: string, ...flags: string[]): { seconds: number; megabytes: number } {
  rmSync(out, { force: true });
  const args = ['--import', PRINT_PEAK, COMMAND, 'generate', input, '--out', out, ...flags];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  const seconds = (performance.now() - start) / 1000;
  assert.equal(status, 0, stderr);
  return { seconds, megabytes: (Number(stdout) * 1024) / 1e6 };
}

function writeShop({ bundler }: Runner, resources: number): string {
  const file = join(bundler.folder, `shop-${resources}.json`);
  writeFileSync(file, JSON.stringify(shopDescription(resources), null, 2));
  return file;
}

/** The largest JSON and the largest YAML description in `$CORPUS_DIR/apis`, if that folder exists. */
function largestDescriptions(): string[] {
  const folder = join(process.env.CORPUS_DIR ?? '', 'apis');
  if (!process.env.CORPUS_DIR || !existsSync(folder)) return [];
  return ['description.json', 'description.yaml'].flatMap((name) =>
    readdirSync(folder)
      .map((api) => join(folder, api, name))
      .filter((file) => existsSync(file))
      .sort((a, b) => statSync(b).size - statSync(a).size)
      .slice(0, 1),
  );
}

function commandCost(runner: Runner, shop: string): Part {
  const out = join(runner.bundler.folder, 'largest.ts');
  const measured = [shop, ...largestDescriptions()].map((file) => {
    const runs = Array.from({ length: runner.options.processes }, () => generate(file, out));
    runner.verified++;
    return {
      name: file === shop ? 'Synthetic' : `${basename(dirname(file))}/${basename(file)}`,
      size: statSync(file).size / 1e6,
      seconds: median(runs.map(({ seconds }) => seconds)),
      megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
    };
  });
  const rows = measured.map(({ name, size, seconds, megabytes }) => [name, ...[size, seconds, megabytes].map(figure)]);
  const worst = (key: 'seconds' | 'megabytes'): number => Math.max(...measured.map((row) => row[key]));
  return {
    blocks: [table(['Description', 'Size, MB', 'The whole command, s', 'Peak memory, MB'], rows)],
    targets: [
      atMost('Generating from the largest descriptions: time', worst('seconds'), 5, ' s'),
      atMost('Generating from the largest descriptions: memory', worst('megabytes'), 512, ' MB'),
    ],
  };
}

/** Bundles one operation out of the whole module, and out of a module that has nothing else. */
async function bundleSize(runner: Runner, shop: string): Promise<Part> {
  const { bundler } = runner;
  const bundleOf = async (imported: string, ...flags: string[]): Promise<string> => {
    const module = join(bundler.folder, 'shop.ts');
    generate(shop, module, ...flags);
    const program = `export ${imported} from ${JSON.stringify(module)};`;
    return readFileSync(await bundler.bundle('operation.mjs', program, { platform: 'browser', minify: true }), 'utf8');
  };
  const all = await bundleOf('*');
  const one = await bundleOf('{ getOrder }');
  const alone = await bundleOf('{ getOrder }', '--only', 'getOrder');
  const strangersIn = (code: string): number => new Set(code.match(/\b(?:[Nn]ote|closed|orders)\d+/g)).size;
  // An absence counts only if the search finds the other resources in a bundle that has them.
  assert(strangersIn(all) > 0 && one.includes('/orders/{id}'));
  runner.verified++;
  const rows = Object.entries({ 'Every export': all, 'One operation': one, 'One operation, with `--only`': alone });
  return {
    blocks: [
      table(
        ['Bundle of the synthetic description', 'Minified, KB'],
        rows.map(([name, code]) => [name, figure(code.length / 1000)]),
      ),
    ],
    targets: [
      atMost('Bundle of one operation: names from other resources', strangersIn(one), 0, ''),
      atMost('Bundle of one operation against a module with no other', one.length / alone.length, 1.01),
    ],
  };
}

async function readSpeed(runner: Runner): Promise<Part> {
  const { bundler, options } = runner;
  const source = join(bundler.folder, 'order.ts');
  generate(writeShop(runner, 1), source);
  const program = `export { Order } from ${JSON.stringify(source)};`;
  const module = pathToFileURL(await bundler.bundle('order.mjs', program, { packages: 'external' })).href;
  const { documents, processes, rounds, warmMs, roundMs } = options;
  const parameters: GeneratedReadJob = { module, documents: documents / 10, rounds, warmMs, roundMs };
  const runs = await runner.repeat<number[]>({ label: 'read', file: 'tasks/generated-read.ts', parameters }, processes);
  const ratios = [0, 1].map((index) => median(runs.map(({ result }) => result[index] ?? Number.NaN)));
  return {
    blocks: [
      table(['CPU time of reading', 'Compact', 'Indented'], [['Against a hand-written model', ...ratios.map(figure)]]),
    ],
    targets: [atMost('Reading with a generated model against a hand-written one', Math.max(...ratios), 1.15)],
  };
}

/** What the command costs, and what its output costs. It always runs the command in `dist/`. */
export async function generator(runner: Runner): Promise<Report> {
  const shop = writeShop(runner, runner.options.check ? 5 : 600);
  const parts = [commandCost(runner, shop), await bundleSize(runner, shop), await readSpeed(runner)];
  return {
    title: 'The generator',
    blocks: parts.flatMap(({ blocks }) => blocks),
    targets: parts.flatMap(({ targets }) => targets),
  };
}
