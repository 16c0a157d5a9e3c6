import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config';
import { plainExports } from './test/setup/plain-exports.js';

const source = (path: string): string => fileURLToPath(new URL(`./packages/${path}`, import.meta.url));

/** Vite's transformer cannot lower standard decorators, so files with decorators go through TypeScript. */
function decorators(legacyProject: boolean): Plugin {
  return {
    name: 'decorators',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/^\s*@\w|\) @\w|\{ @\w/m.test(code)) return;
      const legacy = legacyProject || id.includes('.legacy.');
      const { outputText, sourceMapText } = ts.transpileModule(code, {
        fileName: id,
        compilerOptions: {
          target: ts.ScriptTarget.ES2022,
          module: ts.ModuleKind.ESNext,
          sourceMap: true,
          experimentalDecorators: legacy,
          emitDecoratorMetadata: legacy,
        },
      });
      return { code: outputText.replace(/^\/\/# sourceMappingURL=.*/m, ''), map: sourceMapText };
    },
  };
}

function testFilesIn(folder: string): string[] {
  return readdirSync(new URL(folder, import.meta.url), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return ['node_modules', 'fixtures'].includes(entry.name) ? [] : testFilesIn(path);
    return path.endsWith('.test.ts') ? [path] : [];
  });
}

/** The test files that replace modules or globals, or set flags of V8, and so could spoil a process for other files. */
const needOwnProcess = ['packages', 'test'].flatMap(testFilesIn).filter((path) => {
  const code = readFileSync(new URL(path, import.meta.url), 'utf8');
  return /\bvi\.(?:mock|doMock|resetModules|stubGlobal)\(|\bsetFlagsFromString\(/.test(code);
});

const NESTJS_MODULE = 'test/frameworks/nestjs-module/*.test.ts';
const NOT_STANDARD = ['**/*.legacy.test.ts', 'test/corpus/**', 'test/integration/**'];

function project(name: string, include: string[], exclude: string[] = []): TestProjectInlineConfiguration {
  return {
    plugins: [decorators(name.startsWith('legacy')), plainExports()],
    resolve: {
      alias: [
        { find: /^wireform$/, replacement: source('wireform/src/index.ts') },
        { find: /^wireform\/(.+)$/, replacement: source('wireform/src/$1.ts') },
        { find: /^@wireform\/test\/(.+)$/, replacement: source('../test/$1.ts') },
        { find: /^@wireform\/([^/]+)$/, replacement: source('$1/src/index.ts') },
      ],
    },
    test: {
      name,
      include,
      exclude: ['**/node_modules/**', 'test/fixtures/**', ...exclude],
      // To start a process, load the sources and warm up the JIT for each file takes longer than most files' tests.
      isolate: name !== 'standard' && name !== 'legacy-both',
      setupFiles: ['test/setup/cached-stack-frames.ts'],
      // The properties make much short-lived garbage, which a larger young generation collects in far less time.
      execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=128'],
      // The toolchains come after the other tests, so that their builds do not run beside that of the install from git.
      sequence: { groupOrder: name === 'toolchains' ? 1 : 0 },
      // The timeouts only stop a hung test. No test asserts a duration.
      testTimeout: 300_000,
      hookTimeout: 600_000,
    },
  };
}

/** The tests of the NestJS module, with every import of NestJS led to the version that a folder has installed. */
function nestjsProject(name: string, folder: string): TestProjectInlineConfiguration {
  const importer = fileURLToPath(new URL(`${folder}/package.json`, import.meta.url));
  const version: Plugin = {
    name: 'nestjs-version',
    enforce: 'pre',
    resolveId(id) {
      return id.startsWith('@nestjs/') ? this.resolve(id, importer) : undefined;
    },
  };
  const { plugins = [], resolve, test } = project(name, [NESTJS_MODULE]);
  return { plugins: [version, ...plugins], resolve, test: { ...test, isolate: false } };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      project('standard', ['**/*.test.ts'], [...NOT_STANDARD, ...needOwnProcess]),
      project('isolated', needOwnProcess, NOT_STANDARD),
      // A `.both.test.ts` file runs twice: under standard decorators, and here under experimentalDecorators.
      project('legacy-both', ['**/*.both.test.ts'], ['test/corpus/**', 'test/integration/**']),
      // These files do not share a process, because reflect-metadata and class-transformer keep global state.
      project('legacy', ['**/*.legacy.test.ts'], [NESTJS_MODULE, 'test/corpus/**', 'test/integration/**']),
      nestjsProject('nestjs-11', 'test'),
      nestjsProject('nestjs-12', 'test/frameworks/nestjs-12'),
      project('corpus', ['test/corpus/**/*.test.ts']),
      project('integration', ['test/integration/*.test.ts']),
      project('toolchains', ['test/integration/toolchains/*.test.ts']),
    ],
  },
});
