import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../docs/compile.js';
import { EVERY_ENTRY, expectEveryEntry, expectLegacyOrder, LEGACY_ORDER } from '../packaging/expected-output.js';
import { expectCommandWorks } from '../packaging/installed-command.js';
import {
  addProgram,
  brokenLinks,
  ENTRIES,
  install,
  installedFiles,
  MANIFEST,
  pack,
  run,
  temporaryFolder,
} from '../packaging/project.js';

const project = temporaryFolder();
const withPeers = temporaryFolder();
let tarball = '';
let warnings: string[][];

beforeAll(async () => {
  tarball = await pack(project);
  warnings = await Promise.all([install(project, tarball), install(withPeers, tarball, 'class-transformer@0.5.1')]);
  addProgram(project, LEGACY_ORDER);
  addProgram(withPeers, EVERY_ENTRY);
});

const read = (path: string): string => readFileSync(join(project, 'node_modules/wireform', path), 'utf8');

describe.each([
  { way: 'import', extension: 'mjs', flags: [] },
  { way: 'require', extension: 'cjs', flags: [] },
  { way: 'import, with eval banned', extension: 'mjs', flags: ['--disallow-code-generation-from-strings'] },
  { way: 'require, with eval banned', extension: 'cjs', flags: ['--disallow-code-generation-from-strings'] },
])('under $way', ({ extension, flags }) => {
  // Newer versions of Node can require ESM, which would hide that the CJS build depends on it.
  const strictCjs = process.features.require_module ? ['--no-experimental-require-module'] : [];
  const node = (stem: string, cwd: string) =>
    run(process.execPath, [...strictCjs, ...flags, `${stem}.${extension}`], cwd);

  test('the main example runs', async () => {
    const { stdout, stderr } = await node('legacy-order', project);
    expectLegacyOrder(stdout);
    expect(stderr).toBe('');
  });

  test('every entry works', async () => {
    const { stdout, stderr } = await node('every-entry', withPeers);
    expectEveryEntry(stdout);
    expect(stderr).toBe('');
  });
});

test('only the bridge and the NestJS module need the optional peers, and both formats export the same', async () => {
  const program = `
    import { createRequire } from 'node:module';
    const namesOf = (load) => load().then((module) => Object.keys(module).sort(), (error) => error.message);
    const found = {};
    for (const entry of ${JSON.stringify(ENTRIES)}) {
      found[entry] = [await namesOf(() => import(entry)), await namesOf(async () => createRequire(import.meta.url)(entry))];
    }
    console.log(JSON.stringify(found));`;
  writeFileSync(join(project, 'exports.mjs'), program);
  const found = JSON.parse((await run(process.execPath, ['exports.mjs'], project)).stdout);
  const missingPeers: Record<string, unknown> = {
    'wireform/class-transformer': expect.stringMatching(/Cannot find \w+ 'class-transformer/),
    'wireform/nestjs': expect.stringMatching(/Cannot find \w+ '@nestjs\/common/),
  };
  for (const entry of ENTRIES) {
    const names = expect.arrayContaining([expect.any(String)]);
    const [imported, required] = found[entry];
    expect(imported, entry).toEqual(missingPeers[entry] ?? names);
    expect(required, entry).toEqual(missingPeers[entry] ?? imported);
  }
});

test('installing the tarball gives no warning', () => {
  expect(warnings.flat()).toEqual([]);
});

const isOfManual = (file: string): boolean => /^(?:docs\/|examples\/|CONTRIBUTING\.md$)/.test(file);

test('the tarball has every page of the docs, and no link in them is broken', () => {
  const pages = readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`);
  expect(installedFiles(project)).toEqual(expect.arrayContaining(pages));
  expect(brokenLinks(project)).toEqual([]);
});

test('the tarball has the sources of the examples, without their builds and dependencies', () => {
  const examples = installedFiles(project).filter((file) => file.startsWith('examples/'));
  expect(examples).toContain('examples/legacy-order.ts');
  expect(examples.filter((file) => /\/(?:dist|node_modules)\/|\/package\.json$/.test(file))).toEqual([]);
});

test('besides those, the tarball has the build, the README and the licence, and nothing else', () => {
  const files = installedFiles(project).filter((file) => !isOfManual(file));
  expect(files.filter((file) => !/^dist\/[\w-]+\.(?:js|cjs|d\.ts|d\.cts)$/.test(file))).toEqual([
    'LICENSE',
    'README.md',
    'dist/THIRD-PARTY-NOTICES-cjs.txt',
    'dist/THIRD-PARTY-NOTICES-esm.txt',
    'package.json',
  ]);

  const mentions = files.map(read).join('\n');
  const isUsed = (file: string): boolean =>
    file === MANIFEST.bin.wireform ||
    mentions.includes(`./${file}`) ||
    mentions.includes(`./${file.slice('dist/'.length).replace('.d.cts', '.cjs')}'`);
  expect(files.filter((file) => /[jt]s$/.test(file) && !isUsed(file))).toEqual([]);
});

test('the command generates a module that runs', () => expectCommandWorks(project));

test('only the command loads yaml or a module of Node', () => {
  const loads = /(?:from |import |import\(|require\()['"](?:yaml|node:\w+)['"]/;
  const code = installedFiles(project).filter((file) => /\.c?js$/.test(file));
  expect(code.filter((file) => loads.test(read(file)))).toEqual(['dist/command.js']);
  expect(code.filter((file) => read(file).includes('./command.js'))).toEqual([]);
});

test('no built file names a workspace package', () => {
  const files = installedFiles(project).filter((file) => !isOfManual(file));
  expect(files.filter((file) => read(file).includes('@wireform/'))).toEqual([]);
});

test.each([
  ['esm', '.js', ['ipaddr.js/LICENSE']],
  ['cjs', '.cjs', ['temporal-polyfill/LICENSE', 'temporal-utils/LICENSE', 'typebox/license']],
])('the %s build carries the licence of each package whose code it holds', (format, extension, licences) => {
  const texts = installedFiles(project).flatMap((file) => (file.endsWith(extension) ? [read(file)] : []));
  const headings = texts.flatMap((text) => [...text.matchAll(/^\/\/ .*node_modules\/([^/]+)\//gm)]);
  expect([...new Set(headings.map(([, name]) => name))].sort()).toEqual(licences.map((file) => file.split('/')[0]));
  const notices = read(`dist/THIRD-PARTY-NOTICES-${format}.txt`);
  for (const licence of licences) {
    expect(notices).toContain(`===== ${licence.split('/')[0]} `);
    expect(notices).toContain(read(`../${licence}`).match(/^Copyright.*\S/m)?.[0]);
  }
});

test('publint has nothing to say', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  expect(messages).toEqual([]);
});

test('attw finds no problem', async () => {
  const attw = join(ROOT, 'test/node_modules/@arethetypeswrong/cli/dist/index.js');
  const { stdout } = await run(process.execPath, [attw, tarball, '--no-definitely-typed', '--no-emoji'], project);
  expect(stdout).toContain('No problems found');
});
