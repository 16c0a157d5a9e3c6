// The bundling step of scripts/build.mjs, which cleans dist/ before it and completes the declarations after it.
import { readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { licenceNotices } from './scripts/build/licence-notices.js';
import { typesNamespace } from './scripts/build/types-namespace.js';

const manifest: { exports: Record<string, unknown> } = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = Object.fromEntries(
  Object.keys(manifest.exports)
    .filter((subpath) => !subpath.endsWith('.json'))
    .map((subpath) => (subpath === '.' ? 'index' : subpath.slice(2)))
    .map((name) => [name, `packages/wireform/src/${name}.ts`]),
);

const shared: Options = {
  tsconfig: 'tsconfig.build.json',
  target: 'es2022',
  platform: 'neutral',
  // Without splitting, each CJS entry would hold its own copy of the core.
  splitting: true,
  // This sends each file through rollup. It drops the bare imports between chunks, which users' bundlers warn of, and
  // it writes CJS without touching the syntax. Otherwise sucrase would: it renames classes and turns `?.` into calls.
  treeshake: { moduleSideEffects: false },
  // For the constants that it inlines, on which the scanner's speed depends. Names and layout stay.
  minifySyntax: true,
  silent: true,
};

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    // A bundler can drop ipaddr.js only together with the file that imports it. An entry makes that file a chunk apart.
    entry: { ...entries, ip: 'packages/converters/src/ip/index.ts' },
    // It is CJS only, and importing any CJS module makes Node start a lexer, which costs as much as all of wireform.
    noExternal: ['ipaddr.js'],
    esbuildPlugins: [licenceNotices('dist/THIRD-PARTY-NOTICES-esm.txt', '.js'), typesNamespace()],
  },
  {
    ...shared,
    format: 'cjs',
    entry: entries,
    // These two are ESM only, and Jest in CJS mode cannot require ESM.
    noExternal: ['typebox', 'temporal-polyfill'],
    esbuildPlugins: [licenceNotices('dist/THIRD-PARTY-NOTICES-cjs.txt', '.cjs')],
    // `npm test` checks the types. To do it here as well would double the time of a build.
    // What the packages share among themselves is marked `@internal`, and stays out of the declarations.
    dts: { compilerOptions: { noCheck: true, stripInternal: true } },
  },
  {
    // The command is one file of its own, so that it changes no entry's chunks, and no entry can load `yaml`.
    ...shared,
    format: 'esm',
    platform: 'node',
    splitting: false,
    removeNodeProtocol: false,
    entry: { command: 'packages/generate/src/command/main.ts' },
  },
]);
