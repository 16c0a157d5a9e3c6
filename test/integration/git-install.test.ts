import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../docs/compile.js';
import { expectLegacyOrder, LEGACY_ORDER } from '../packaging/expected-output.js';
import { expectCommandWorks } from '../packaging/installed-command.js';
import {
  addProgram,
  brokenLinks,
  install,
  installedFiles,
  MANIFEST,
  run,
  temporaryFolder,
} from '../packaging/project.js';

const project = temporaryFolder();
let warnings: string[];

// npm clones the commit, installs its development dependencies and runs `prepare`. Uncommitted changes play no part.
beforeAll(async () => {
  const { stdout: commit } = await run('git', ['rev-parse', 'HEAD'], ROOT);
  warnings = await install(project, `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${commit.trim()}`);
  addProgram(project, LEGACY_ORDER);
});

test('installing from git gives no warning, once the project allows the build', () => {
  expect(warnings).toEqual([]);
});

test('installed from git, the package has its docs, and no link in them is broken', () => {
  expect(installedFiles(project)).toContain('docs/README.md');
  expect(brokenLinks(project)).toEqual([]);
});

test.each(['legacy-order.mjs', 'legacy-order.cjs'])('installed from git, the package runs %s', async (file) => {
  expectLegacyOrder((await run(process.execPath, [file], project)).stdout);
});

test('installed from git, the command generates a module that runs', () => expectCommandWorks(project));

test('installed from git, the package has the code and the declarations of every entry', () => {
  const promised = JSON.stringify(MANIFEST.exports).match(/dist\/[^"]+/g) ?? [];
  expect(promised).toContain('dist/index.d.ts');
  expect(installedFiles(project)).toEqual(expect.arrayContaining(promised));
});
