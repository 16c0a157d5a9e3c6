import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile, installSources, ROOT } from './compile.js';
import { type Example, type Page, parsePage } from './page.js';

// DOCS=docs/a.md,docs/b.md limits the run to those pages. DOCS_SOURCE=1 uses the sources in place of dist/.
const useSources = process.env.DOCS_SOURCE === '1';
const paths = process.env.DOCS?.split(/[, ]+/) ?? [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];

const readPage = (path: string): Page => parsePage(readFileSync(join(ROOT, path), 'utf8'));
const pages = paths.map((path) => ({ path, ...readPage(path) }));

const errors = new Map<string, string[]>();
let folder = '';

function fileOf(path: string, example: Example): string {
  return join(folder, `${path.replace(/\W/g, '-')}-${example.line}.mts`);
}

function resolves(path: string, link: string): boolean {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? join(dirname(path), file) : path;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith('.md') || readPage(target).anchors.includes(anchor);
}

beforeAll(async () => {
  if (!useSources && !existsSync(join(ROOT, 'dist/index.js'))) {
    throw new Error('dist/ is missing: run `npm run build`, or set DOCS_SOURCE=1');
  }
  // Here the examples find wireform and the frameworks, and no other tool finds the examples.
  folder = mkdtempSync(join(ROOT, 'test/node_modules/.docs-'));
  const code = pages.flatMap(({ examples }) => examples.map((example) => example.code));
  if (useSources) await installSources(folder, code.join('\n'));
  for (const isLegacy of [false, true]) {
    const files = pages.flatMap(({ path, examples }) =>
      examples
        .filter(({ flags }) => flags.includes('legacy') === isLegacy)
        .map((example) => {
          writeFileSync(fileOf(path, example), example.code);
          return fileOf(path, example);
        }),
    );
    if (files.length > 0) for (const [file, found] of compile(files, isLegacy, useSources)) errors.set(file, found);
  }
});

afterAll(() => {
  if (folder) rmSync(folder, { recursive: true });
});

describe.each(pages)('$path', ({ path, examples, links }) => {
  test('has no broken link', () => {
    expect(links.filter((link) => !resolves(path, link))).toEqual([]);
  });

  test.concurrent.for(examples)('has a working example at line $line', async (example, { expect }) => {
    expect(example.flags.filter((flag) => !['legacy', 'check', 'continued'].includes(flag))).toEqual([]);
    const file = fileOf(path, example);
    expect(errors.get(file)).toEqual([]);
    if (example.flags.includes('check')) {
      expect(example.output, 'an example that is not run cannot promise output').toEqual([]);
      return;
    }
    const env = { ...process.env, FORCE_COLOR: '0' };
    const { stdout } = await promisify(execFile)(process.execPath, [file.replace(/ts$/, 'js')], {
      env,
      timeout: 120_000,
    });
    expect(stdout).toBe(example.output.map((line) => `${line}\n`).join(''));
  });
});
