import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ROOT } from './docs/compile.js';

const LAYERS: Record<string, string[]> = {
  core: [],
  converters: ['core'],
  decorators: ['core'],
  fluent: ['core'],
  dotnet: ['core', 'converters'],
  stream: ['core'],
  store: ['core'],
  paths: ['core'],
  template: ['core'],
  schema: ['core'],
  'class-transformer': ['core', 'converters'],
  fastify: ['core', 'schema'],
};
const MAY_IMPORT: Record<string, string[]> = { ...LAYERS, wireform: Object.keys(LAYERS) };

/** What published source may import from outside the workspace. No `node:` module is among them. */
const LIBRARIES: Record<string, string[]> = {
  converters: ['ipaddr.js', 'temporal-polyfill'],
  schema: ['typebox'],
  'class-transformer': ['class-transformer'],
  fastify: ['fastify'],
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
  expect(Object.keys({ ...dependencies, ...peerDependencies }).sort()).toEqual(Object.values(LIBRARIES).flat().sort());
});

test.each(folders)('%s has no relative import that leaves it', (name) => {
  const leaving = importsOf(name)
    .filter(isRelative)
    .filter(({ file, specifier }) => !posix.join(dirname(file), specifier).startsWith(`packages/${name}/`));
  expect(leaving).toEqual([]);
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
