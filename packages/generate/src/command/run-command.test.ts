import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, serve } from '../../test/files.js';
import { runCommand } from './run-command.js';

const reply = (name) => ({ 200: { description: '', schema: { $ref: `#/definitions/${name}` } } });
const API = {
  swagger: '2.0',
  info: { title: 'Shop', version: '1' },
  paths: {
    '/order': { get: { operationId: 'getOrder', responses: reply('Order') } },
    '/user': { get: { operationId: 'getUser', responses: reply('User') } },
  },
  definitions: {
    Order: { type: 'object', properties: { Id: { type: 'integer', format: 'int64' }, Note: { type: 'string' } } },
    User: { type: 'object', properties: { Name: { type: 'string', maxLength: 7 } } },
  },
};

/** Makes a folder with `api.json` and other files. In arguments and messages, `@/` stands for that folder. */
function project(files = {}) {
  const folder = folderWith({ 'api.json': API, ...files });
  const run = async (line) => {
    let [stdout, stderr] = ['', ''];
    const args = line.split(' ').flatMap((word) => word.replace('@/', `${folder}/`) || []);
    const code = await runCommand(args, {
      version: '1.2.3',
      print: (text) => (stdout += text),
      report: (text) => (stderr += `${text.replaceAll(`${folder}/`, '@/')}\n`),
    });
    return { code, stdout, stderr };
  };
  return { folder, run, path: (name) => join(folder, name), read: (name) => readFileSync(join(folder, name), 'utf8') };
}

describe('arguments', () => {
  test.each(['--help', '-h', 'help', 'generate --help'])('%s prints the usage', async (line) => {
    expect(await project().run(line)).toEqual({ code: 0, stdout: expect.stringContaining('Exit codes'), stderr: '' });
  });

  test('--classes names the compiler setting when it writes the module', async () => {
    const { run } = project();
    const line = 'generate @/api.json --classes --out @/api.ts';
    expect((await run(line)).stderr).toMatch(/^note: .*"experimentalDecorators": true.*\nWrote /);
    expect((await run(line)).stderr).not.toContain('note:');
  });

  test('--version prints the version', async () => {
    expect(await project().run('--version')).toEqual({ code: 0, stdout: '1.2.3\n', stderr: '' });
  });

  test.each([
    ['', 'expected the command generate'],
    ['@/api.json', 'expected the command generate, found @/api.json'],
    ['generate', 'expected a description or samples to read'],
    ['generate @/api.json --output a.ts', 'there is no option --output; did you mean --out?'],
    ['generate @/api.json --constructor', 'there is no option --constructor'],
    ['generate @/api.json --out', '--out needs a value'],
    ['generate @/api.json --out --check', '--out needs a value'],
    ['generate @/api.json --only ,', '--only needs a value'],
    ['generate @/api.json -o @/a.ts -o @/b.ts', '--out is given twice'],
    ['generate @/api.json --strict=false', '--strict takes no value'],
    ['generate @/api.json --sample a.json', '--sample takes NAME=FILE'],
    ['generate @/api.json --check', '--check needs --out'],
    ['generate @/api.json -o @/a.cjs', 'the output is an ES module; use .mjs'],
    ['generate @/api.json -o @/a.mjs --classes', '--classes needs a TypeScript file'],
    ['generate @/api.json --name A', '--name is for samples or a JSON Schema'],
    ['generate @/a.json --name A --strict', '--strict follows a description'],
    ['generate @/a.json', '@/a.json: this is not a Swagger, OpenAPI or JSON Schema description'],
    ['generate --sample A=@/a.json --sample B=@/a.json', 'they are named A and B'],
    ['generate @/a.json @/api.json', 'give a sample as --sample NAME=FILE'],
    ['generate @/api.json @/api.json', 'run the command once for each'],
    ['generate @/none.json', '@/none.json: there is no such file'],
    ['generate @/', 'expected a file, found a folder'],
    ['generate @/api.json --only getOrdr', 'getOrdr'],
    ['generate @/api.json --sample Ordr=@/a.json', 'Ordr'],
  ])('%j is refused', async (line, message) => {
    const result = await project({ 'a.json': { id: 1 } }).run(line);
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test.each([
    ['--only getUser,User', 'getUser', 'getOrder'],
    ['--classes', 'class Order', 'interface Order'],
    ['--strict', 'maxLength: 7', 'nullAsAbsent'],
    ['--keep-unknown', 'extensionData', 'maxLength'],
  ])('%s reaches the generator', async (flag, present, absent) => {
    const { stdout } = await project().run(`generate @/api.json ${flag}`);
    expect(stdout).toContain(present);
    expect(stdout).not.toContain(absent);
  });

  test('a sample that contradicts the description widens the type, and the summary says so', async () => {
    const { run } = project({ 'a.json': { Id: 'A-1' } });
    const { stdout, stderr } = await run('generate @/api.json --sample getOrder=@/a.json');
    expect(stdout).toMatch(/id\?: .*string/);
    expect(stderr).toMatch(/^widened: @\/.*\n.*, 1 type widened\.\n$/);
  });

  test('samples from several files make one type', async () => {
    const { run } = project({ 'a.json': { id: 1 }, 'b.ndjson': '{"id":2}\n{"id":3,"note":"a"}' });
    const { stdout } = await run('generate @/a.json @/b.ndjson --name Order');
    expect(stdout).toMatch(/interface Order \{\s+id: number;\s+note\?: string/);
  });
});

describe('the output file', () => {
  const GENERATE = 'generate @/api.json --out @/src/api.ts';

  test('is written with its folder, and a second run leaves it alone', async () => {
    const { run, read, path } = project();
    const summary = 'Wrote @/src/api.ts: 2 schemas and 2 operations.\n';
    expect(await run(GENERATE)).toEqual({ code: 0, stdout: '', stderr: summary });
    expect(read('src/api.ts')).toBe((await run('generate @/api.json')).stdout);
    const { ino } = statSync(path('src/api.ts'));
    expect((await run(GENERATE)).stderr).toContain('is up to date');
    expect(statSync(path('src/api.ts')).ino).toBe(ino);
    expect(readdirSync(path('src'))).toEqual(['api.ts']);
  });

  test.each(['api.mjs', 'api.js'])('is JavaScript if it is named %s', async (name) => {
    const { run, read } = project();
    await run(`generate @/api.json --out @/${name}`);
    expect(read(name)).toContain('export const Order = ');
    expect(read(name)).not.toMatch(/interface|as const|type /);
  });

  test.each([
    ['src/api.ts', { type: 'commonjs' }, {}, 'api.mts'],
    ['api.js', { type: 'commonjs' }, {}, 'api.mjs'],
    ['api.mts', { type: 'commonjs' }, {}, undefined],
    ['api.ts', { type: 'commonjs' }, { 'tsconfig.json': {} }, undefined],
    ['api.ts', { type: 'module' }, {}, undefined],
    ['api.ts', {}, {}, undefined],
  ])('%s in the package %j beside %j is better named %s', async (out, manifest, files, better) => {
    const { stderr } = await project({ 'package.json': manifest, ...files }).run(`generate @/api.json -o @/${out}`);
    expect(/^warning: Node cannot load .* name the file (.*)$/m.exec(stderr)?.[1]).toBe(better);
  });

  test('has the same bytes however the input is named', async () => {
    const files = { 'api.json': { ...API, definitions: { ...API.definitions, User: { $ref: 'types/user.json' } } } };
    Object.assign(files, { 'types/user.json': { properties: { a: { $ref: 'none.json' } } } });
    const { run, path } = project(files);
    const { origin } = await serve({ '/api.json': files['api.json'], '/types/user.json': files['types/user.json'] });
    const { stdout } = await run('generate @/api.json');
    expect(stdout).toContain('interface User');
    for (const input of [relative('.', path('api.json')), `file://${path('api.json')}`, `${origin}/api.json`]) {
      expect((await run(`generate ${input}`)).stdout).toBe(stdout);
    }
  });

  test('stays as it was when the input is broken', async () => {
    const { run, read, path } = project();
    await run(GENERATE);
    const before = read('src/api.ts');
    writeFileSync(path('api.json'), '{\n  "swagger": "2.0"\n  "paths": {}\n}');
    expect(await run(GENERATE)).toMatchObject({ code: 2, stderr: expect.stringContaining('error: @/api.json:3:3: ') });
    expect(read('src/api.ts')).toBe(before);
  });

  test.each(['mine.ts', 'api.json'])('is not %s, which someone else wrote', async (name) => {
    const { run, read } = project({ 'mine.ts': 'export {};\n// Generated by wireform.\n' });
    const before = read(name);
    const result = await run(`generate @/api.json --out @/${name}`);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('wireform did not write this file') });
    expect(read(name)).toBe(before);
  });

  test.each(['@/', '@/api.json/a.ts'])('cannot be %s', async (out) => {
    const result = await project().run(`generate @/api.json --out ${out}`);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: .*: cannot /) });
  });

  test('may be empty, and keeps its link and its permissions', async () => {
    const { run, read, path } = project({ 'real.ts': '' });
    chmodSync(path('real.ts'), 0o640);
    symlinkSync('real.ts', path('link.ts'));
    await run('generate @/api.json --out @/link.ts');
    expect(read('real.ts')).toContain('interface Order');
    expect([lstatSync(path('link.ts')).isSymbolicLink(), statSync(path('real.ts')).mode & 0o777]).toEqual([
      true,
      0o640,
    ]);
  });

  test('is compared by --check, whatever its line ends, and not written', async () => {
    const { run, read, path, folder } = project();
    expect((await run(`${GENERATE} --check`)).code).toBe(1);
    expect(readdirSync(folder)).toEqual(['api.json']);
    await run(GENERATE);
    const checkedOut = `\ufeff${read('src/api.ts').replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf16le', 'utf8']) {
      writeFileSync(path('src/api.ts'), checkedOut, encoding);
      expect((await run(`${GENERATE} --check`)).code).toBe(0);
    }
    expect((await run(`${GENERATE} --check --strict`)).code).toBe(1);
    expect(read('src/api.ts')).toBe(checkedOut);
  });
});

describe('messages', () => {
  test('a warning has its line, its column and its pointer, and the summary counts it', async () => {
    const { run } = project({ 'a.yaml': 'type: object\nproperties:\n  a:\n    $ref: "#/none"\n  b: { type: string }' });
    const { code, stderr } = await run('generate @/a.yaml --name A');
    expect(code).toBe(0);
    expect(stderr).toMatch(
      /^warning: @\/a\.yaml:[34]:\d: .*#\/none.* \(at \/properties\/a.*\)\n.*1 schema, 1 warning\.\n$/,
    );
  });

  test('a model from samples alone comes with advice on later payloads', async () => {
    const { run } = project({ 'a.json': { id: 1 } });
    expect((await run('generate @/a.json --name A')).stderr).toMatch(/^note: .*add it.*\nnote: .*--keep-unknown\n/);
    expect((await run('generate @/a.json --name A --keep-unknown')).stderr).not.toContain('dropped');
  });

  test('control characters from the input do not reach the terminal', async () => {
    const { run } = project({ 'a.json': '{"\\u001b[2J\\n": 1, "\\u001b[2J\\n": 2}' });
    expect((await run('generate @/a.json --name A')).stderr).toContain('(at /\\u001b[2J\\u000a)');
  });

  test('references that only lead to each other end with a warning', async () => {
    const definitions = { Order: { $ref: '#/definitions/User' }, User: { allOf: [{ $ref: '#/definitions/Order' }] } };
    const result = await project({ 'api.json': { ...API, definitions } }).run('generate @/api.json');
    expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining('warning: @/api.json:') });
  });
});

test('unions that share their branches over many levels do not multiply the work', async () => {
  const ref = (level) => ({ $ref: `#/$defs/S${Math.min(level, 45)}` });
  const levels = Array.from({ length: 45 }, (_, level) => [`S${level}`, { oneOf: [ref(level + 1), ref(level + 2)] }]);
  const $defs = { ...Object.fromEntries(levels), S45: { properties: { id: { type: 'string' } } } };
  const { run } = project({ 'a.json': { $defs }, 'b.json': { id: 'a' } });
  expect(await run('generate @/a.json --sample S0=@/b.json')).toMatchObject({
    code: 0,
    stderr: 'Generated: 46 schemas.\n',
  });
});

describe('--config', () => {
  test('takes paths from its own folder, and flags outrank it', async () => {
    const config = 'input: ../api.json\nout: api.ts\nonly: [getUser]\nkeepUnknown: true\nformats: { int64: decimal }';
    const { run, read } = project({ 'config/wireform.yaml': `${config}\nmembers: { Order.Note: guid }` });
    expect((await run('generate --config @/config/wireform.yaml --only getOrder')).code).toBe(0);
    for (const text of ['getOrder', 'extensionData', 't.decimal()', 't.guid()']) {
      expect(read('config/api.ts')).toContain(text);
    }
    expect(read('config/api.ts')).not.toContain('getUser');
  });

  test.each([
    [[], '@/c.json: expected an object, found an array'],
    [{ output: 'a.ts' }, '@/c.json:2:3: there is no such setting; expected input, out,'],
    [{ strict: 'yes' }, '@/c.json:2:3: expected true or false, found "yes" (at /strict)'],
    [{ only: ['a', 1] }, '@/c.json:4:5: expected a string, found 1 (at /only/1)'],
    [{ only: [] }, 'expected at least one item'],
    [{ samples: { Order: 'none.json' } }, '@/none.json: there is no such file'],
    [{ formats: { money: 'process.exit()' } }, '@/c.json:3:5: expected one of string,'],
  ])('%j is refused', async (config, message) => {
    const result = await project({ 'c.json': config }).run('generate @/api.json --config @/c.json');
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});
