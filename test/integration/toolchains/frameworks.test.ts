// The rows of the set-up table in docs/getting-started.md for the tools that build a whole application. Each project has
// the compiler options that the tool's own template gives it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type App, appWith, type Program, REPORT } from './app.js';

const read = (app: App, path: string): string => readFileSync(join(app.folder, path), 'utf8');

describe('Vite', () => {
  const app = appWith('vite@8.4.5', 'typescript@7.1.2');
  const compilerOptions = {
    target: 'es2023',
    module: 'esnext',
    lib: ['ES2023', 'DOM'],
    types: ['vite/client'],
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    skipLibCheck: true,
    verbatimModuleSyntax: true,
    erasableSyntaxOnly: true,
    noUnusedLocals: true,
    noEmit: true,
  };

  /** Builds the page, and runs its script in Node. `config` is the file that has the compiler options. */
  async function build(program: Program, options = {}, config = 'tsconfig.json'): Promise<string> {
    app.use(program);
    app.write({
      'index.html': '<!doctype html><script type="module" src="/src/main.ts"></script>',
      'src/main.ts': "import { report } from './order'; console.log(report);",
      'tsconfig.json': { files: [], references: [{ path: `./${config}` }] },
      [config]: { compilerOptions: { ...compilerOptions, ...options }, include: ['src'] },
      // Vite puts a polyfill for preloading at the top of the script, which asks the document whether it is needed.
      'document.mjs': 'globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };',
    });
    await app.run(`tsc -p ${config}`);
    await app.run('vite build');
    const [script] = read(app, 'dist/index.html').match(/assets\/[^"]+\.js/) ?? [];
    return (await app.run(`node --import ./document.mjs dist/${script}`)).trim();
  }

  test('builds t.object with no setting', async () => {
    expect(await build('object')).toBe(REPORT);
  });

  test('leaves decorators in the bundle by default', async () => {
    await expect(build('decorated')).rejects.toThrow('SyntaxError: Invalid or unexpected token');
  });

  // The templates for React and Vue keep their options in the second file.
  test.each(['tsconfig.json', 'tsconfig.app.json'])('builds them with experimentalDecorators in %s', async (config) => {
    expect(await build('decorated', { experimentalDecorators: true }, config)).toBe(REPORT);
  });
});

describe('Next.js', () => {
  const app = appWith(
    ...['next@16.5.3', 'react@19.3.1', 'react-dom@19.3.1'],
    ...['typescript@5.9.3', '@types/react@19.3.4', '@types/node@24.19.3'],
  );
  const compilerOptions = {
    target: 'ES2017',
    lib: ['dom', 'dom.iterable', 'esnext'],
    module: 'esnext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    strict: true,
    skipLibCheck: true,
    isolatedModules: true,
    esModuleInterop: true,
    noEmit: true,
  };

  /** Builds a page that uses the program in a server component and in a client component, and gives its HTML. */
  async function build(program: Program, options = {}): Promise<string> {
    app.use(program);
    app.write({
      'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options }, include: ['next-env.d.ts', 'app'] },
      'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
        return <html lang="en"><body>{children}</body></html>;
      }`,
      'app/client.tsx': `'use client';
        import { report } from '../src/order';
        export const Client = () => <i>{report}</i>;`,
      'app/page.tsx': `import { report } from '../src/order';
        import { Client } from './client';
        export default function Page() { return <main><b>{report}</b><Client /></main>; }`,
    });
    await app.run('next build');
    return read(app, '.next/server/app/index.html');
  }

  const RENDERED = `<b>${REPORT}</b><i>${REPORT}</i>`;

  test('builds t.object with no setting', async () => {
    expect(await build('object')).toContain(RENDERED);
  });

  test('follows the proposal of 2018 by default, and the error names the setting', async () => {
    await expect(build('decorated')).rejects.toThrow(/@field\(\) on id: .*"experimentalDecorators": true/);
  });

  test('builds decorators with that setting', async () => {
    expect(await build('decorated', { experimentalDecorators: true })).toContain(RENDERED);
  });
});

describe('Angular', () => {
  const app = appWith(
    ...['core', 'common', 'compiler', 'compiler-cli', 'platform-browser'].map((name) => `@angular/${name}@22.3.4`),
    ...['@angular/build@22.3.1', '@angular/cli@22.3.1', 'typescript@6.0.3', 'rxjs@7.8.2', 'tslib@2.9.1'],
  );
  const compilerOptions = {
    target: 'ES2022',
    module: 'preserve',
    types: [],
    experimentalDecorators: true,
    importHelpers: true,
    isolatedModules: true,
    skipLibCheck: true,
    noImplicitOverride: true,
    noPropertyAccessFromIndexSignature: true,
  };

  // A build takes long, so one holds both programs. It is optimized, as `ng build` is by default.
  test('builds t.object and decorators with no setting, and warns of nothing', async () => {
    app.use('object');
    app.write({ 'src/object.ts': read(app, 'src/order.ts') });
    app.use('decorated');
    const options = { browser: 'src/main.ts', tsConfig: 'tsconfig.json', index: false, optimization: true };
    const architect = { build: { builder: '@angular/build:application', options } };
    app.write({
      'angular.json': { version: 1, projects: { app: { projectType: 'application', root: '', architect } } },
      'tsconfig.json': { compilerOptions, include: ['src'] },
      'src/main.ts': `import { Injectable, Injector } from '@angular/core';
        import * as object from './object';
        import { report } from './order';
        @Injectable() class Orders { readonly reports = [object.report, report]; }
        console.log(Injector.create({ providers: [Orders] }).get(Orders).reports.join('\\n'));`,
    });
    expect(await app.run('ng build')).not.toMatch(/warning/i);
    expect(await app.run('node dist/app/browser/main.js')).toBe(`${REPORT}\n${REPORT}\n`);
  });
});
