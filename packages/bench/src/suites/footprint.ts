import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { BuildOptions } from 'esbuild';
import type { Bundler } from '../harness/bundler.js';
import { atMost, figure, type Report, type Target, table } from '../harness/report.js';
import { median, type Runner } from '../harness/runner.js';

const DOCUMENT = '{"id":7,"name":"Ada","tags":["a"],"joined":"2024-02-29T12:00:00.000Z"}';

const MODELS = {
  '`t.object`': `
    import { createSerializer } from 'wireform';
    const User = t.object({ id: t.int(), name: t.string(), tags: t.array(t.string()), joined: t.date() });`,
  'a decorated class': `
    import { createSerializer, field } from 'wireform';
    class User {
      @field(t.int()) id;
      @field(t.string()) name;
      @field(t.array(t.string())) tags;
      @field(t.date()) joined;
    }`,
};

const UNUSED = `boolFromNumber boolFromString bytesAs dateFormat emptyAsNull enumAsNumber enumAsString epochDate
  flagsAsArray guidFormat ipAddress mapAsKeyValue mapAsPairs msDate namedFloats numberAsString`.split(/\s+/);

const BROWSER: BuildOptions = { platform: 'browser', legalComments: 'none' };

/** Those of the unused converters that a program's bundle still defines. */
async function leftOver(bundler: Bundler, program: string): Promise<string[]> {
  const code = readFileSync(await bundler.bundle('readable.mjs', program, BROWSER), 'utf8');
  return UNUSED.filter((name) => new RegExp(`(?:function|var) ${name}\\d*\\b`).test(code));
}

async function bundleOf(bundler: Bundler, model: string): Promise<{ kilobytes: number; unused: string[] }> {
  const program = `
    import * as t from 'wireform/types';
    ${model}
    const json = createSerializer();
    console.log(json.stringify(User, json.parse(User, ${JSON.stringify(DOCUMENT)})));`;
  const script = await bundler.bundle('minified.mjs', program, { ...BROWSER, minify: true });
  assert.equal(execFileSync(process.execPath, [script], { encoding: 'utf8' }).trim(), DOCUMENT);
  const kilobytes = gzipSync(readFileSync(script), { level: 9 }).length / 1000;
  return { kilobytes, unused: await leftOver(bundler, program) };
}

async function importMs(runner: Runner, format: 'esm' | 'cjs'): Promise<number> {
  const { bundler, options } = runner;
  let specifier = 'wireform';
  if (bundler.fromSource) {
    const name = format === 'esm' ? 'wireform.mjs' : 'wireform.cjs';
    const file = await bundler.bundle(name, "export * from 'wireform';", { format, packages: 'external' });
    specifier = format === 'esm' ? pathToFileURL(file).href : file;
  }
  const job = { label: 'import', file: 'tasks/import.ts', parameters: { format, specifier } };
  const times: number[] = [];
  while (times.length < options.processes * options.rounds) times.push((await runner.once(job))?.cpuMs ?? Number.NaN);
  return median(times);
}

/** The size of a small program's bundle, and the cost of loading the package. */
export async function footprint(runner: Runner): Promise<Report> {
  // An absence counts only if the search finds every converter in a bundle that has them all.
  assert.deepEqual(await leftOver(runner.bundler, "export * from 'wireform';"), UNUSED);
  const bundles: string[][] = [];
  const imports: string[][] = [];
  const targets: Target[] = [];
  for (const [name, model] of Object.entries(MODELS)) {
    const { kilobytes, unused } = await bundleOf(runner.bundler, model);
    runner.verified++;
    bundles.push([name, figure(kilobytes), unused.join(', ') || 'none']);
    targets.push(
      atMost(`Bundle with ${name}: gzipped size`, kilobytes, 18, ' KB'),
      atMost(`Bundle with ${name}: unused converters`, unused.length, 0, ''),
    );
  }
  for (const format of ['esm', 'cjs'] as const) {
    const time = await importMs(runner, format);
    imports.push([format.toUpperCase(), figure(time)]);
    targets.push(atMost(`Importing \`wireform\` as ${format.toUpperCase()}: CPU time`, time, 40, ' ms'));
  }
  return {
    title: 'Footprint',
    blocks: [
      'A program that reads and writes four members, with types from `wireform/types`, minified by esbuild.',
      table(['Model', 'Gzipped, KB of 1,000 bytes', 'Unused converters in it'], bundles),
      table(['Importing `wireform`', 'CPU time, ms'], imports),
    ],
    targets,
  };
}
