import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { EVERY_ENTRY, expectEveryEntry, expectLegacyOrder, LEGACY_ORDER } from '../packaging/expected-output.js';
import { addProgram, install, PORTABLE_ENTRIES, pack, run, temporaryFolder } from '../packaging/project.js';
import { answerClient, expectHttpClient, HTTP_CLIENT } from './http-server.js';
import { installTool } from './tools.js';

const project = temporaryFolder();

beforeAll(async () => {
  await install(project, await pack(project), 'class-transformer@0.5.1');
  addProgram(project, LEGACY_ORDER);
  addProgram(project, EVERY_ENTRY);
  addProgram(project, HTTP_CLIENT);
});

const QUIET = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(project, '.deno'), DO_NOT_TRACK: '1' };

// Bun and Deno also take the TypeScript source, and lower its decorators in their own way.
describe.each([
  { name: 'node', version: '20.20.2', args: [], extensions: ['mjs', 'cjs'] },
  { name: 'node', version: '22.23.3', args: [], extensions: ['mjs', 'cjs'] },
  { name: 'node', version: '24.21.0', args: [], extensions: ['mjs', 'cjs'] },
  { name: 'node', version: '26.10.0', args: [], extensions: ['mjs', 'cjs'] },
  { name: 'bun', version: '1.4.4', args: ['--no-install'], extensions: ['mjs', 'cjs', 'mts'] },
  {
    name: 'deno',
    version: '2.9.6',
    args: ['run', '--allow-read=.', '--allow-net=127.0.0.1'],
    extensions: ['mjs', 'cjs', 'mts'],
  },
])('$name $version', ({ name, version, args, extensions }) => {
  let command = '';
  const outputOf = async (...program: string[]) => (await run(command, [...args, ...program], project, QUIET)).stdout;

  beforeAll(async () => {
    command = await installTool(name, version);
    expect((await run(command, ['--version'], project, QUIET)).stdout).toContain(version);
  });

  test.each(extensions)('runs the main example as .%s', async (extension) => {
    expectLegacyOrder(await outputOf(`legacy-order.${extension}`));
  });

  test.each(extensions)('uses every entry from .%s', async (extension) => {
    expectEveryEntry(await outputOf(`every-entry.${extension}`));
  });

  test('calls a server with wireform/http', async () => {
    const server = createServer(answerClient).listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    expectHttpClient(await outputOf('http-client.mjs', `http://127.0.0.1:${(server.address() as AddressInfo).port}`));
  });
});

const JEST_SUITE = `
const { writeFileSync } = require('node:fs');
const { format } = require('node:util');

test('cannot require ESM', () => {
  expect(() => require('typebox')).toThrow();
});

test.each(${JSON.stringify(PORTABLE_ENTRIES)})('requires %s', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

test.each(['legacy-order', 'every-entry'])('runs %s', async (program) => {
  const lines = [];
  jest.spyOn(console, 'log').mockImplementation((...parts) => lines.push(format(...parts)));
  await require('./' + program + '.cjs').finished;
  writeFileSync(program + '.txt', lines.join('\\n'));
});
`;

test('Jest in CJS mode requires every entry and runs the programs', async () => {
  writeFileSync(join(project, 'package.test.js'), JEST_SUITE);
  const config = JSON.stringify({ transform: {}, cacheDirectory: join(project, '.jest') });
  const { stdout } = await run(
    await installTool('jest', '30.5.2'),
    ['--json', '--no-watchman', '--config', config],
    project,
  );
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: PORTABLE_ENTRIES.length + 3 });
  expectLegacyOrder(readFileSync(join(project, 'legacy-order.txt'), 'utf8'));
  expectEveryEntry(readFileSync(join(project, 'every-entry.txt'), 'utf8'));
});
