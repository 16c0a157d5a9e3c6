import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../docs/compile.js';
import { expectLegacyOrder, LEGACY_ORDER } from '../packaging/expected-output.js';
import { addProgram, install, installedFiles, MANIFEST, run, temporaryFolder } from '../packaging/project.js';

const project = temporaryFolder();

// npm clones the commit, installs its development dependencies and runs `prepare`. Uncommitted changes play no part.
beforeAll(async () => {
  const { stdout: commit } = await run('git', ['rev-parse', 'HEAD'], ROOT);
  await install(project, `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${commit.trim()}`);
  addProgram(project, LEGACY_ORDER);
});

test.each(['legacy-order.mjs', 'legacy-order.cjs'])('installed from git, the package runs %s', async (file) => {
  expectLegacyOrder((await run(process.execPath, [file], project)).stdout);
});

test('installed from git, the package has the code and the declarations of every entry', () => {
  const promised = JSON.stringify(MANIFEST.exports).match(/dist\/[^"]+/g) ?? [];
  expect(promised).toContain('dist/index.d.ts');
  expect(installedFiles(project)).toEqual(expect.arrayContaining(promised));
});
