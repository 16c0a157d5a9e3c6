// Builds the published package into dist/, from nothing.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsup';
import { completeDeclarations } from './build/declarations.mjs';
import { unreachedFiles } from './build/unreached-files.mjs';

rmSync('dist', { recursive: true, force: true });
await build({ config: 'tsup.bundle.ts' });

// A public entry has both code and declarations. A chunk has one or the other.
const files = readdirSync('dist');
const entries = files
  .flatMap((file) => file.match(/^.+(?=\.d\.cts$)/) ?? [])
  .filter((name) => files.includes(`${name}.cjs`));

const roots = ['command.js', ...entries.flatMap((entry) => [`${entry}.js`, `${entry}.cjs`])];
for (const file of unreachedFiles('dist', roots)) rmSync(join('dist', file));
completeDeclarations('dist', entries);
