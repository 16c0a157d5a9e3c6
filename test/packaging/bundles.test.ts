import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectLegacyOrder, LEGACY_ORDER } from './expected-output.js';
import { addProgram, ENTRIES, install, PROGRAMS, pack, run, temporaryFolder } from './project.js';

const project = temporaryFolder();

beforeAll(async () => {
  await install(project, await pack(project));
  addProgram(project, LEGACY_ORDER);
  addProgram(project, join(PROGRAMS, 'few-types.ts'));
});

interface Bundle {
  readonly code: string;
  readonly warnings: readonly string[];
}

async function withEsbuild(file: string): Promise<Bundle> {
  const { outputFiles, warnings } = await build({
    entryPoints: [join(project, file)],
    // esbuild keeps quiet about what is under node_modules, but for a bare import that it drops.
    logOverride: { 'ignored-bare-import': 'warning' },
    logLevel: 'silent',
    bundle: true,
    format: 'esm',
    write: false,
  });
  return { code: outputFiles[0]?.text ?? '', warnings: warnings.map(({ text }) => text) };
}

async function withRollup(file: string): Promise<Bundle> {
  const warnings: string[] = [];
  const bundle = await rollup({
    input: join(project, file),
    plugins: [nodeResolve({ browser: true }), commonjs()],
    onwarn: ({ message, id }) => {
      // Rollup objects to the `this` in the helpers that TypeScript writes into the user's own file.
      if (id !== join(project, file)) warnings.push(message);
    },
  });
  const { output } = await bundle.generate({ format: 'es' });
  return { code: output[0].code, warnings };
}

/** A piece of text for each part that a bundle should hold only when it is used. */
const OPTIONAL_PARTS = [
  'ipaddr',
  ...['ipAddress', 'ipEndpoint', 'ipNetwork', 'bytes', 'guid', 'url', 'version', 'enumType', 'flags'].map(declaration),
  ...['boolFromNumber', 'boolFromString', 'bytesAs', 'dateFormat', 'emptyAsNull', 'epochDate'].map(declaration),
  ...['enumAsNumber', 'enumAsString', 'flagsAsArray', 'guidFormat', 'mapAsKeyValue', 'mapAsPairs'].map(declaration),
  ...['msDate', 'namedFloats', 'numberAsString', 'configure', 'subtype'].map(declaration),
];

/** For each kind of container, the declaration of its implementation, and a type that uses it. */
const CONTAINERS = {
  array: [' ARRAY = {', 't.array(t.int())'],
  set: [' SET = {', 't.set(t.int())'],
  tuple: [' TUPLE = {', 't.tuple([t.int()])'],
  record: [' RECORD = {', 't.record(t.int())'],
  map: [' MAP = {', 't.map(t.int(), t.int())'],
  union: [' UNION = {', 't.union([t.int(), t.string()])'],
};

function declaration(name: string): string {
  return `function ${name}(`;
}

describe.each([
  ['esbuild', withEsbuild],
  ['rollup', withRollup],
])('a bundle by %s', (name, bundle) => {
  async function outputOf({ code }: Bundle): Promise<string> {
    writeFileSync(join(project, `${name}-bundle.mjs`), code);
    return (await run(process.execPath, [`${name}-bundle.mjs`], project)).stdout;
  }

  test('of a model with few types holds neither ipaddr.js nor unused converters', async () => {
    const few = await bundle('few-types.mjs');
    expect(few.warnings).toEqual([]);
    expect(OPTIONAL_PARTS.filter((part) => few.code.includes(part))).toEqual([]);
    expect(await outputOf(few)).toBe('{"name":"Ada","scores":[1,2]}\n');
  });

  test('of the whole main entry holds every one of those parts', async () => {
    writeFileSync(join(project, 'whole.mjs'), `export * from 'wireform';`);
    const whole = await bundle('whole.mjs');
    expect(whole.warnings).toEqual([]);
    expect(OPTIONAL_PARTS.filter((part) => !whole.code.includes(part))).toEqual([]);
  });

  const usingMini = (members: string): Promise<Bundle> => {
    const program = `
      import { createSerializer } from 'wireform/mini';
      import * as t from 'wireform/types';
      console.log(createSerializer().parse(t.object({ id: t.int(), ${members} }), '{"id":7}').id);`;
    writeFileSync(join(project, 'mini.mjs'), program);
    return bundle('mini.mjs');
  };

  test('with wireform/mini holds no container, class, compiler or patch code', async () => {
    const mini = await usingMini('');
    expect(await outputOf(mini)).toBe('7\n');
    const parts = [...Object.values(CONTAINERS).map(([part]) => part), 'new Function', 'function patchObject('];
    parts.push(...['mergeClassModel', 'parseNative', 'matchConverter', 'resolvePartial'].map(declaration));
    expect(parts.filter((part) => mini.code.includes(part))).toEqual([]);
  });

  test.each(Object.entries(CONTAINERS))('with t.%s holds that container alone', async (_, [part, type]) => {
    const { code } = await usingMini(`other: ${type}`);
    expect(Object.values(CONTAINERS).flatMap(([one]) => (code.includes(one) ? one : []))).toEqual([part]);
  });

  test('with a client holds neither the full serializer, nor the form reader, nor an unused operation', async () => {
    const operations = `
      import { blob, operation } from 'wireform/http';
      import * as t from 'wireform/types';
      export const used = /* @__PURE__ */ (() => operation({ method: 'GET', path: '/used', responses: { 200: t.int() } }))();
      export const unused = /* @__PURE__ */ (() =>
        operation({ method: 'PUT', path: '/unused', body: blob(), responses: { 200: t.set(t.guid()) } }))();`;
    const program = `
      import { createClient } from 'wireform/http';
      import { used } from './operations.mjs';
      console.log(await createClient({ baseUrl: '/', fetch: async () => new Response('7') }).call(used));`;
    writeFileSync(join(project, 'operations.mjs'), operations);
    writeFileSync(join(project, 'client.mjs'), program);
    const client = await bundle('client.mjs');
    expect(await outputOf(client)).toBe('7\n');
    const parts = [...Object.values(CONTAINERS).map(([part]) => part), '/unused', 'new Function', 'FormTextConverter'];
    parts.push(...['patchObject', 'parseNative', 'mergeClassModel', 'guid', 'blob', 'nestFields'].map(declaration));
    expect(parts.filter((part) => client.code.includes(part))).toEqual([]);
  });

  test('of the main example runs', async () => {
    const example = await bundle('legacy-order.mjs');
    expect(example.warnings).toEqual([]);
    expectLegacyOrder(await outputOf(example));
  });
});

test("Rollup drops the members of the main entry's t that a program does not use", async () => {
  const program = `
    import { createSerializer, t } from 'wireform';
    console.log(createSerializer().parse(t.object({ id: t.int() }), '{"id":7}').id);`;
  writeFileSync(join(project, 'main-t.mjs'), program);
  const { code, warnings } = await withRollup('main-t.mjs');
  expect(warnings).toEqual([]);
  expect(OPTIONAL_PARTS.filter((part) => code.includes(part))).toEqual([]);
});

test('a two-member object with wireform/mini is at most 26,000 bytes, minified and gzipped', async () => {
  const contents = `
    import { createSerializer } from 'wireform/mini';
    import * as t from 'wireform/types';
    const User = t.object({ id: t.int(), name: t.string() });
    const json = createSerializer();
    console.log(json.stringify(User, json.parse(User, '{"id":7,"name":"Ada"}')));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    platform: 'browser',
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  expect(gzipSync(outputFiles[0]?.contents as Uint8Array, { level: 9 }).length).toBeLessThanOrEqual(26_000);
});

/** The packages and built-in modules that an entry loads, or has the code of. */
async function librariesOf(contents: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    platform: 'node',
    external: [
      '@nestjs/*',
      'class-transformer',
      'fastify',
      'rxjs',
      'ipaddr.js',
      'reflect-metadata',
      'temporal-polyfill',
      'typebox',
    ],
    bundle: true,
    metafile: true,
    write: false,
  });
  const found = Object.entries(metafile.inputs).flatMap(([file, { imports }]) => {
    const code = file === '<stdin>' ? '' : readFileSync(join(project, file), 'utf8');
    // esbuild heads each module that it has bundled with a comment that gives its path.
    const bundled = [...code.matchAll(/^\/\/ .*node_modules\/(temporal-polyfill|typebox)\//gm)].map(([, name]) => name);
    return [...bundled, ...imports.filter(({ external }) => external).map(({ path }) => path.split('/')[0])];
  });
  return [...new Set(found as string[])].filter((name) => name !== '<runtime>').sort();
}

/** Besides ipaddr.js, which is small enough to come along with any scalar type. */
const LIBRARIES: Record<string, string[]> = {
  'wireform/temporal': ['temporal-polyfill'],
  'wireform/schema': ['typebox'],
  'wireform/nestjs': ['@nestjs', 'rxjs'],
  'wireform/class-transformer': ['class-transformer'],
};

describe.each([
  ['import', (entry: string) => `export * from '${entry}';`],
  ['require', (entry: string) => `module.exports = require('${entry}');`],
])('under %s', (_, loader) => {
  test.each(ENTRIES)('%s loads no library or built-in module that it does not need', async (entry) => {
    const libraries = await librariesOf(loader(entry));
    expect(libraries.filter((name) => name !== 'ipaddr.js')).toEqual(LIBRARIES[entry] ?? []);
  });
});
