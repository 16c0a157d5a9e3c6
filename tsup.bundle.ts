import { existsSync, readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const manifest: { exports: Record<string, unknown> } = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = Object.fromEntries(
  Object.keys(manifest.exports)
    .filter((subpath) => !subpath.endsWith('.json'))
    .map((subpath) => (subpath === '.' ? 'index' : subpath.slice(2)))
    .map((name) => [name, `packages/wireform/src/${name}.ts`])
    .filter(([, file]) => existsSync(file as string)),
);

const shared: Options = {
  // An entry of its own puts the IP types in a chunk of their own, so that a bundle without them has no ipaddr.js.
  entry: { ...entries, ip: 'packages/converters/src/ip/index.ts' },
  tsconfig: 'tsconfig.build.json',
  target: 'es2022',
  platform: 'neutral',
  // Without splitting, each CJS entry would hold its own copy of the core.
  splitting: true,
  silent: true,
};

export default defineConfig([
  { ...shared, format: ['esm'], dts: { entry: entries } },
  // These two are ESM only, and Jest in CJS mode cannot require ESM.
  { ...shared, format: ['cjs'], dts: { entry: entries }, noExternal: ['typebox', 'temporal-polyfill'] },
]);
