import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build } from 'esbuild';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { EVERY_ENTRY, expectEveryEntry, expectLegacyOrder, LEGACY_ORDER } from '../packaging/expected-output.js';
import { addProgram, install, PROGRAMS, pack, temporaryFolder } from '../packaging/project.js';
import { answerClient, expectHttpClient, HTTP_CLIENT } from './http-server.js';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];
const PAGE = '<!doctype html><title>wireform</title><script type="module" src="/page.js"></script>';

const project = temporaryFolder();
const scripts = new Map([['/page.js', readFileSync(join(PROGRAMS, 'page.js'), 'utf8')]]);

beforeAll(async () => {
  await install(project, await pack(project), 'class-transformer@0.5.1');
  addProgram(project, LEGACY_ORDER);
  addProgram(project, EVERY_ENTRY);
  addProgram(project, HTTP_CLIENT);
  for (const name of ['legacy-order', 'every-entry', 'http-client']) {
    const { outputFiles } = await build({
      absWorkingDir: project,
      entryPoints: [`${name}.mjs`],
      // Left alone, a bundler takes class-transformer's esm5 build, whose store the bridge would have to be given.
      mainFields: ['main'],
      platform: 'browser',
      format: 'esm',
      bundle: true,
      write: false,
    });
    scripts.set(`/${name}.js`, outputFiles[0]?.text ?? '');
  }
});

/** What the page posts. */
interface Report {
  /** `'allowed'`, or the name of the error that `new Function` threw. */
  readonly eval: string;
  readonly output: string;
}

/** Serves a page on loopback, and opens it in the `chromium` on the PATH, or in the browser that CHROMIUM names. */
async function visit(program: string, policy: string): Promise<Report> {
  const server = createServer((request, response) => {
    const script = scripts.get(request.url ?? '');
    if (request.url?.startsWith('/api/')) answerClient(request, response);
    else if (request.method === 'POST') json(request).then((report) => server.emit('report', report) && response.end());
    else if (script) response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script);
    else response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy }).end(PAGE);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/?${program}`;
  const profile = `--user-data-dir=${mkdtempSync(join(project, 'profile-'))}`;
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...FLAGS, profile, url], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  browser.stderr.on('data', (chunk) => {
    log += chunk;
  });
  const closed = once(browser, 'close');
  onTestFinished(async () => {
    browser.kill();
    await Promise.allSettled([closed]);
    server.close();
  });

  const endedEarly = closed.then(() => Promise.reject(new Error(`Chromium ended before the page reported:\n${log}`)));
  const [report] = await Promise.race([once(server, 'report'), endedEarly]);
  return report;
}

describe.each([
  { policy: "default-src 'self'", evalResult: 'EvalError' },
  { policy: "default-src 'self' 'unsafe-eval'", evalResult: 'allowed' },
])('in Chromium under $policy', ({ policy, evalResult }) => {
  test.each([
    ['legacy-order', expectLegacyOrder],
    ['every-entry', expectEveryEntry],
  ])(`%s runs, and eval gives ${evalResult}`, async (program, expectOutput) => {
    const report = await visit(program, policy);
    expect(report.eval).toBe(evalResult);
    expectOutput(report.output);
  });
});

test('in Chromium, wireform/http calls a server', async () => {
  expectHttpClient((await visit('http-client', "default-src 'self'")).output);
});
