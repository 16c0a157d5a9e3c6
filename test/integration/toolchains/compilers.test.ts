// The rows of the set-up table in docs/getting-started.md for the tools that compile or run one file at a time.
// The row of Bun and Deno is held by ../runtimes.test.ts.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { ROOT } from '../../docs/compile.js';
import { parsePage } from '../../docs/page.js';
import { run } from '../../packaging/project.js';
import { installTool } from '../tools.js';
import { type App, appWith, type Program, REPORT } from './app.js';

/** Each run starts with no output and no settings from the run before it. */
function startClean(app: App): void {
  beforeEach(() => {
    for (const name of ['out', 'tsconfig.json', '.swcrc', 'babel.config.json'])
      rmSync(join(app.folder, name), { recursive: true, force: true });
    app.write({ 'print.mjs': 'console.log((await import(process.argv[2])).report);' });
  });
}

const reportOf = async (app: App, file: string): Promise<string> => (await app.run(`node print.mjs ./${file}`)).trim();

const TYPESCRIPTS = ['5.1.6', '5.9.3', '6.0.3', '7.1.2'];

describe('Node, tsx, tsc, Vitest and SWC', () => {
  const app = appWith(
    ...['tsx@4.23.16', 'vitest@5.1.2', 'vite@8.4.5', '@swc/core@1.16.31', '@swc/cli@0.8.2'],
    ...TYPESCRIPTS.map((version) => `typescript-${version}@npm:typescript@${version}`),
  );
  startClean(app);

  describe.each(['22.23.3', '24.21.0', '26.10.0'])('Node %s, with type stripping', (version) => {
    async function strip(program: Program): Promise<string> {
      app.use(program);
      return (await run(await installTool('node', version), ['print.mjs', './src/order.ts'], app.folder)).stdout.trim();
    }

    test('runs t.object', async () => {
      expect(await strip('object')).toBe(REPORT);
    });

    test('runs the program of the guide, as the guide says', async () => {
      const { examples } = parsePage(readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8'));
      const { code, output } = examples.at(-1);
      app.write({ 'orders.mts': code });
      const { stdout } = await run(await installTool('node', version), ['orders.mts'], app.folder);
      expect(stdout.trimEnd().split('\n')).toEqual(output);
    });

    test('cannot run decorators', async () => {
      await expect(strip('decorated')).rejects.toThrow('SyntaxError: Invalid or unexpected token');
    });
  });

  describe('tsx', () => {
    test.each(['object', 'decorated'])('runs the %s program with no setting', async (program) => {
      app.use(program);
      expect((await app.run('tsx print.mjs ./src/order.ts')).trim()).toBe(REPORT);
    });
  });

  describe.each(TYPESCRIPTS.slice(1))('tsc --init of TypeScript %s', (version) => {
    async function compile(program: Program, options = {}): Promise<string> {
      const tsc = `node node_modules/typescript-${version}/bin/tsc`;
      app.use(program);
      await app.run(`${tsc} --init`);
      const compilerOptions = { rootDir: 'src', outDir: 'out', ...options };
      app.write({ 'build.json': { extends: './tsconfig.json', include: ['src'], compilerOptions } });
      await app.run(`${tsc} -p build.json`);
      return reportOf(app, 'out/order.js');
    }

    test('compiles t.object with no setting', async () => {
      expect(await compile('object')).toBe(REPORT);
    });

    test('leaves decorators in, which Node cannot run', async () => {
      await expect(compile('decorated')).rejects.toThrow('SyntaxError: Invalid or unexpected token');
    });

    test.each([{ experimentalDecorators: true }, { target: 'es2022' }])('compiles them with %j', async (options) => {
      expect(await compile('decorated', options)).toBe(REPORT);
    });
  });

  describe('TypeScript 5.1', () => {
    async function compile(options: object): Promise<string> {
      app.use('decorated');
      const compilerOptions = { target: 'es2022', module: 'nodenext', skipLibCheck: true, outDir: 'out', types: [] };
      app.write({ 'tsconfig.json': { include: ['src'], compilerOptions: { ...compilerOptions, ...options } } });
      await app.run('node node_modules/typescript-5.1.6/bin/tsc');
      return reportOf(app, 'out/order.js');
    }

    test('gives no metadata to standard decorators, and the error names the setting', async () => {
      await expect(compile({})).rejects.toThrow(/ConfigurationError: .*5\.2 or later.*"experimentalDecorators": true/);
    });

    test('compiles them with that setting', async () => {
      expect(await compile({ experimentalDecorators: true })).toBe(REPORT);
    });
  });

  describe('Vitest', () => {
    async function runTest(program: Program): Promise<string> {
      app.use(program);
      const suite = `
        import { test } from 'vitest';
        import { report } from './src/order.js';
        test('reports', () => console.log(report));`;
      app.write({ 'order.test.js': suite });
      return app.run('vitest run --reporter=default');
    }

    test('runs t.object with no setting', async () => {
      expect(await runTest('object')).toContain(REPORT);
    });

    test('runs decorators only with experimentalDecorators, once its cache is cleared', async () => {
      await expect(runTest('decorated')).rejects.toThrow('SyntaxError: Invalid or unexpected token');
      app.write({ 'tsconfig.json': { compilerOptions: { experimentalDecorators: true } } });
      // The cache of compiled files outlives a change to tsconfig.json.
      await expect(runTest('decorated')).rejects.toThrow('SyntaxError: Invalid or unexpected token');
      await app.run('vitest --clearCache');
      expect(await runTest('decorated')).toContain(REPORT);
    });
  });

  describe('SWC', () => {
    async function compile(program: Program, jsc?: object): Promise<string> {
      app.use(program);
      if (jsc) app.write({ '.swcrc': { jsc } });
      await app.run('swc src/order.ts --out-file out/order.js');
      return reportOf(app, 'out/order.js');
    }

    test('compiles t.object with no setting', async () => {
      expect(await compile('object')).toBe(REPORT);
    });

    test('cannot parse decorators by default', async () => {
      await expect(compile('decorated')).rejects.toThrow('Syntax Error');
    });

    test('compiles them when its parser knows of them', async () => {
      expect(await compile('decorated', { parser: { syntax: 'typescript', decorators: true } })).toBe(REPORT);
    });

    test('follows the proposal of 2018 in JavaScript, until it has the setting that the error names', async () => {
      app.use('decorated');
      app.write({
        'plain.js': readFileSync(join(app.folder, 'src/order.ts'), 'utf8').replace(/!: \w+|^export type.*/gm, ''),
      });
      async function compileJavaScript(transform: object): Promise<string> {
        const parser = { syntax: 'ecmascript', decorators: true, decoratorsBeforeExport: true };
        app.write({ '.swcrc': { jsc: { parser, transform } } });
        await app.run('swc plain.js --out-file out/order.js');
        return reportOf(app, 'out/order.js');
      }
      await expect(compileJavaScript({})).rejects.toThrow(/ConfigurationError: .*of 2018.*"legacyDecorator": true/);
      expect(await compileJavaScript({ legacyDecorator: true })).toBe(REPORT);
    });
  });
});

describe.each([
  { core: '7.29.21', preset: '7.29.17', decorators: '7.29.17', drafts: ['2021-12', '2023-01'] },
  { core: '8.1.9', preset: '8.1.8', decorators: '8.1.7', drafts: [] },
])('Babel $core', ({ core, preset, decorators, drafts }) => {
  const app = appWith(
    `@babel/core@${core}`,
    `@babel/preset-typescript@${preset}`,
    `@babel/plugin-proposal-decorators@${decorators}`,
  );
  startClean(app);

  async function compile(program: Program, plugins: unknown[] = []): Promise<string> {
    app.use(program);
    const script = `
      import { mkdirSync, writeFileSync } from 'node:fs';
      import { transformFileAsync } from '@babel/core';
      mkdirSync('out');
      writeFileSync('out/order.js', (await transformFileAsync('src/order.ts')).code);`;
    app.write({ 'compile.mjs': script, 'babel.config.json': { presets: ['@babel/preset-typescript'], plugins } });
    await app.run('node compile.mjs');
    return reportOf(app, 'out/order.js');
  }

  const pluginsFor = (version: string) => [
    '@babel/plugin-transform-typescript',
    ['@babel/plugin-proposal-decorators', { version }],
  ];

  test('compiles t.object with preset-typescript alone', async () => {
    expect(await compile('object')).toBe(REPORT);
  });

  test('cannot parse decorators by default', async () => {
    await expect(compile('decorated')).rejects.toThrow("syntax 'decorators' isn't currently enabled");
  });

  test('compiles them with the two plugins', async () => {
    expect(await compile('decorated', pluginsFor('2023-11'))).toBe(REPORT);
  });

  test('needs the first of them, although the preset holds it too', async () => {
    await expect(compile('decorated', pluginsFor('2023-11').slice(1))).rejects.toThrow('Definitely assigned fields');
  });

  test.each(drafts)('gives no metadata under version %s, and the error names the right one', async (version) => {
    await expect(compile('decorated', pluginsFor(version))).rejects.toThrow(/ConfigurationError: .*"2023-11"/);
  });
});
