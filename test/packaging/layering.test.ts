import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../docs/compile.js';

const LAYERS: Record<string, string[]> = {
  core: [],
  converters: ['core'],
  decorators: ['core'],
  fluent: ['core'],
  dotnet: ['core', 'converters'],
  stream: ['core'],
  store: ['core'],
  http: ['core'],
  paths: ['core'],
  template: ['core'],
  schema: ['core'],
  'class-transformer': ['core', 'converters'],
  fastify: ['core', 'schema', 'http'],
  nestjs: ['core', 'schema', 'http', 'class-transformer'],
};
const MAY_IMPORT: Record<string, string[]> = {
  ...LAYERS,
  wireform: Object.keys(LAYERS),
  // The command stands apart, so that no entry can load it or its libraries.
  generate: ['core', 'converters'],
};

/** What published source may import from outside the workspace. Only the command may import `node:` modules. */
const LIBRARIES: Record<string, string[]> = {
  converters: ['ipaddr.js', 'temporal-polyfill'],
  schema: ['typebox'],
  generate: ['yaml', 'node:crypto', 'node:fs', 'node:path', 'node:process', 'node:url', 'node:util'],
  'class-transformer': ['class-transformer'],
  fastify: ['fastify'],
  nestjs: ['@nestjs/common', '@nestjs/core', 'rxjs'],
};

interface Import {
  readonly file: string;
  readonly specifier: string;
}

const readManifest = (folder: string) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const packageOf = (specifier: string): string => specifier.match(/^(?:@[^/]+\/)?[^/]+/)?.[0] ?? specifier;
const isRelative = ({ specifier }: Import): boolean => specifier.startsWith('.');
const isPublished = ({ file }: Import): boolean => !/\.test(?:-d)?\.ts$/.test(file);

function importsOf(name: string): Import[] {
  const folder = `packages/${name}/src`;
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => {
      const file = `${folder}/${path.replaceAll('\\', '/')}`;
      const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, file), 'utf8'), true, true);
      return importedFiles.map(({ fileName }) => ({ file, specifier: fileName }));
    });
}

const folders = readdirSync(join(ROOT, 'packages'));

test('every package but the benchmarks has its place in the table', () => {
  expect(folders.filter((name) => name !== 'bench').sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

test('the published manifest names every library that the packages may import', () => {
  const { dependencies, peerDependencies } = readManifest('.');
  const libraries = Object.values(LIBRARIES).flatMap((names) => names.filter((name) => !name.startsWith('node:')));
  expect(Object.keys({ ...dependencies, ...peerDependencies }).sort()).toEqual(libraries.sort());
});

test.each(folders)('%s has no relative import that leaves it', (name) => {
  const leaving = importsOf(name)
    .filter(isRelative)
    .filter(({ file, specifier }) => !posix.join(dirname(file), specifier).startsWith(`packages/${name}/`));
  expect(leaving).toEqual([]);
});

/** The folders of the core. Each imports only from those on the lines above its own, type imports included. */
const CORE_FOLDERS = [
  ['errors'],
  ['text'],
  ['types'],
  ['registry'],
  ['contract'],
  ['interpret'],
  ['kinds'],
  ['compile', 'patch'],
  ['serializer'],
];

describe('the core', () => {
  const source = 'packages/core/src';
  const folderOf = (file: string): string | undefined => file.slice(source.length).match(/^\/([^/]+)\//)?.[1];
  const rankOf = (folder: string | undefined): number =>
    CORE_FOLDERS.findIndex((line) => line.includes(folder as string));

  test('has no folder without a place in the order', () => {
    const entries = readdirSync(join(ROOT, source), { withFileTypes: true }).filter((entry) => entry.isDirectory());
    expect(entries.map(({ name }) => name).sort()).toEqual(CORE_FOLDERS.flat().sort());
  });

  test.each(CORE_FOLDERS.flat())('%s imports only from the folders above it', (folder) => {
    const imports = importsOf('core').filter((found) => isPublished(found) && folderOf(found.file) === folder);
    expect(imports).not.toEqual([]);
    const against = imports.filter(({ file, specifier }) => {
      const target = folderOf(posix.join(dirname(file), specifier));
      return target !== folder && !(target && rankOf(target) < rankOf(folder));
    });
    expect(against).toEqual([]);
  });

  const namesIn = (file: string): string[] =>
    [...readFileSync(join(ROOT, file), 'utf8').matchAll(/\{([^}]*)\} from '(?:\.|@wireform\/core)/g)]
      .flatMap(([, list]) => (list as string).split(','))
      .flatMap((name) => name.match(/^\s*(?:type )?(\w+)/)?.[1] ?? []);

  test('exports from its index only what users get', () => {
    const entries = readdirSync(join(ROOT, 'packages/wireform/src')).filter((file) => !file.includes('.test'));
    const published = entries.flatMap((file) => namesIn(`packages/wireform/src/${file}`));
    expect(namesIn(`${source}/index.ts`).filter((name) => !published.includes(name))).toEqual([]);
  });

  test.each(['text', 'extend', 'contract'])('exports from %s only what another package uses', (entry) => {
    const users = folders.flatMap(importsOf).filter(({ specifier }) => specifier === `@wireform/core/${entry}`);
    const used = users.flatMap(({ file }) => namesIn(file));
    expect(namesIn(`${source}/${entry}.ts`).filter((name) => !used.includes(name))).toEqual([]);
  });
});

describe.each(Object.entries(MAY_IMPORT))('%s', (name, below) => {
  const allowed = [...below.map((lower) => `@wireform/${lower}`), ...(LIBRARIES[name] ?? [])];

  test(`imports nothing but [${allowed.join(', ')}]`, () => {
    const published = importsOf(name).filter(isPublished);
    expect(published).not.toEqual([]);
    expect(published.filter((found) => !isRelative(found) && !allowed.includes(packageOf(found.specifier)))).toEqual(
      [],
    );
  });

  test('depends on nothing else in its manifest', () => {
    const { dependencies = {} } = readManifest(`packages/${name}`);
    expect(Object.keys(dependencies).filter((dependency) => !allowed.includes(dependency))).toEqual([]);
  });
});
