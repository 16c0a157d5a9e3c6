import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect } from 'vitest';
import { ROOT } from '../docs/compile.js';
import { parsePage } from '../docs/page.js';

/** The manifest of the published package. */
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Each public entry as users import it: `wireform`, `wireform/types` and so on. */
export const ENTRIES = Object.keys(MANIFEST.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `wireform${subpath.slice(1)}`);

/** The entries that work wherever JavaScript does. That of NestJS loads the framework, and has tests of its own. */
export const PORTABLE_ENTRIES = ENTRIES.filter((entry) => entry !== 'wireform/nestjs');

/** Programs that stand for a user's code. */
export const PROGRAMS = join(ROOT, 'test/packaging/programs');

/** Runs a program to its end and gives what it printed. A failure's message has all of its output. */
export function run(command: string, args: readonly string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const { NODE_PATH: _, ...inherited } = process.env; // pnpm's shims set it, and it would lend the workspace's packages.
  const options = { cwd, env: { ...inherited, NO_COLOR: '1', FORCE_COLOR: undefined, ...env }, timeout: 540_000 };
  return new Promise<{ stdout: string; stderr: string }>((resolve, reject) => {
    execFile(command, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });
}

/** Makes an empty folder outside the repository, which goes when the test file ends. Call it outside hooks and tests. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'wireform-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Fails unless the package has been built. */
export function requireBuild(): void {
  if (!statSync(join(ROOT, 'dist/index.d.ts'), { throwIfNoEntry: false })) {
    throw new Error('dist/ is missing: run `npm run build`');
  }
}

/** Runs `npm pack` on the package as it is built now, and gives the path of the tarball. */
export async function pack(destination: string): Promise<string> {
  requireBuild();
  // A copy is packed, in which the build does nothing, since other tests are using dist/.
  const copy = mkdtempSync(join(tmpdir(), 'wireform-'));
  try {
    const topFiles = readdirSync(ROOT, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []));
    const folders = MANIFEST.files.flatMap((pattern: string) => (pattern.startsWith('!') ? [] : pattern.split('/')[0]));
    for (const name of new Set([...topFiles, ...folders, 'scripts']))
      cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    const manifest = `${JSON.stringify({ ...MANIFEST, scripts: { ...MANIFEST.scripts, build: 'exit 0' } }, null, 2)}\n`;
    writeFileSync(join(copy, 'package.json'), manifest);
    await run('npm', ['pack', '--pack-destination', destination], copy);
    expect(readFileSync(join(copy, 'package.json'), 'utf8'), 'packing leaves package.json as it was').toBe(manifest);
  } finally {
    rmSync(copy, { recursive: true });
  }
  return join(destination, `${MANIFEST.name}-${MANIFEST.version}.tgz`);
}

/** Makes a folder a project, installs packages in it with npm, and gives npm's warnings about them. */
export async function install(folder: string, ...packages: string[]): Promise<string[]> {
  // A package from git builds itself, and npm warns of that unless the project has allowed it.
  const allowScripts = Object.fromEntries(packages.filter((one) => one.startsWith('git+')).map((url) => [url, true]));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'consumer', private: true, allowScripts }));
  // `npm run --silent` hands its log level down, which would hide every warning.
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=warn'];
  const { stderr } = await run('npm', ['install', ...flags, ...packages], folder);
  // npm says these of the machine's own settings, and of any package that comes from git.
  const isUnrelated = /Unknown (?:env|user|global) config|skipping integrity check for git dependency/;
  return stderr.split('\n').filter((line) => line !== '' && !isUnrelated.test(line));
}

/** The paths of the files of the installed package. */
export function installedFiles(project: string): string[] {
  const folder = join(project, 'node_modules/wireform');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

/** Copies a TypeScript program into a project, and compiles it there into an `.mjs` and a `.cjs` file of its name. */
export function addProgram(project: string, file: string, compilerOptions: ts.CompilerOptions = {}): void {
  const source = readFileSync(file, 'utf8');
  const stem = join(project, basename(file, '.ts'));
  const compile = (module: ts.ModuleKind): string =>
    ts.transpile(source, { target: ts.ScriptTarget.ES2022, esModuleInterop: true, module, ...compilerOptions });
  writeFileSync(`${stem}.mts`, source);
  writeFileSync(`${stem}.mjs`, compile(ts.ModuleKind.ES2022));
  writeFileSync(`${stem}.cjs`, compile(ts.ModuleKind.CommonJS));
}

/** The links in the installed package's pages that lead to no file of the package. The docs' tests check the anchors. */
export function brokenLinks(project: string): string[] {
  const folder = join(project, 'node_modules/wireform');
  const pages = installedFiles(project).filter((path) => path.endsWith('.md'));
  return pages.flatMap((page) =>
    parsePage(readFileSync(join(folder, page), 'utf8'))
      .links.filter((link) => !existsSync(join(folder, dirname(page), decodeURI(link).split('#')[0] ?? '')))
      .map((link) => `${page}: ${link}`),
  );
}
