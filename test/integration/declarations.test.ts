import { copyFileSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../docs/compile.js';
import { compileConsumer } from '../packaging/consumer.js';
import { ENTRIES, install, PROGRAMS, pack, temporaryFolder } from '../packaging/project.js';

const project = temporaryFolder();
const PEER_ENTRIES = ['wireform/fastify', 'wireform/nestjs', 'wireform/class-transformer'];

/** A program that exports what each function returns, so that a new function is covered as soon as it is exported. */
function everyResult(): string {
  const require = createRequire(join(project, 'package.json'));
  const isFunction = (value: unknown): boolean => typeof value === 'function' && !`${value}`.startsWith('class');
  const parts = ENTRIES.filter((entry) => !PEER_ENTRIES.includes(entry)).flatMap((entry, index) => [
    `import * as entry${index} from '${entry}';`,
    ...Object.entries(require(entry))
      .filter(([, value]) => isFunction(value))
      .map(([name]) => `export const ${name}${index} = resultOf(entry${index}.${name});`),
  ]);
  // A parameter of the form `(...given) => Result` would refuse a generic function that has overloads, such as `t.enum`.
  const resultOf =
    'declare function resultOf<Call extends (...given: any[]) => unknown>(call: Call): ReturnType<Call>;';
  return [resultOf, ...parts].join('\n');
}

beforeAll(async () => {
  await install(project, await pack(project));
  for (const name of ['@types/node', 'class-transformer', 'fastify']) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'node_modules', name)), link, 'junction');
  }
  for (const extension of ['ts', 'mts', 'cts']) {
    for (const stem of ['library', 'server', 'subpaths-only']) {
      copyFileSync(join(PROGRAMS, `${stem}.ts`), join(project, `${stem}.${extension}`));
    }
    writeFileSync(join(project, `results.${extension}`), everyResult());
  }
  // TypeBox is ESM only, so under node16 a user's own CJS file cannot import it either.
  const library = readFileSync(join(project, 'library.cts'), 'utf8');
  writeFileSync(join(project, 'library.cts'), library.replace("import Schema from 'typebox';", '// @ts-ignore\n$&'));
  writeFileSync(
    join(project, 'mixed.mts'),
    `import { parseStream } from 'wireform/stream';
     import { Order, orders } from './library.cjs';
     export const read: AsyncIterable<Order> = parseStream(orders, '[]');`,
  );
});

const bothFormats = (...stems: string[]): string[] => stems.flatMap((stem) => [`${stem}.mts`, `${stem}.cts`]);
const ON_NODE = { lib: ['ES2022'], types: ['node'] };

test.each([
  {
    name: 'node16, in both formats, without the DOM',
    files: [...bothFormats('library', 'server', 'results'), 'mixed.mts'],
    options: { ...ON_NODE, module: 'Node16' },
  },
  {
    name: 'bundler, without the types of Node',
    files: ['library.ts', 'results.ts'],
    options: { module: 'ESNext', moduleResolution: 'Bundler', types: [], exactOptionalPropertyTypes: true },
  },
  {
    name: 'node10, with legacy decorators',
    files: ['library.ts', 'server.ts'],
    options: {
      ...ON_NODE,
      module: 'CommonJS',
      esModuleInterop: true,
      experimentalDecorators: true,
    },
  },
  {
    name: 'node16, with subpaths alone',
    files: bothFormats('subpaths-only'),
    options: { ...ON_NODE, module: 'Node16' },
  },
])('under $name, a consumer type-checks and emits its declarations', ({ files, options }) => {
  const { errors, declarations, checked } = compileConsumer(project, files, options);
  expect(errors).toBe('');
  expect(checked).toContain('index.d.cts');
  expect(declarations).toHaveLength(files.length);

  // TypeScript takes the shortest name that resolves. Where npm has hoisted it, that is temporal-spec.
  const allowed = [...ENTRIES, 'fastify', 'http', 'temporal-spec', 'typebox'];
  const named = [...declarations.join('').matchAll(/import\("([^"]+)"/g)].map(([, specifier]) => specifier as string);
  expect(named.filter((specifier) => !allowed.includes(specifier))).toEqual([]);
  expect(declarations.join('')).not.toContain('/*elided*/');
});
