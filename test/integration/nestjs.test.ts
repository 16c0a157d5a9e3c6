// The tests of the NestJS module, on the packed package, in projects that are set up as NestJS's own command sets them up.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../docs/compile.js';
import { install, pack, run, temporaryFolder } from '../packaging/project.js';
import { installTool } from './tools.js';

const NESTJS = ['common', 'core', 'microservices', 'platform-express', 'platform-fastify', 'swagger', 'testing'];
const LIBRARIES = [
  '@fastify/multipart@10',
  'class-transformer@0.5.1',
  'class-validator@0.14',
  'reflect-metadata@0.2',
  'rxjs@7',
];
const TOOLS = ['@swc/core@1', '@swc/jest@0.2', '@types/node@20', 'jest@30', 'ts-jest@29', 'typescript@5.9'];

const COMPILER_OPTIONS = {
  module: 'nodenext',
  target: 'ES2023',
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  strict: true,
  skipLibCheck: true,
};

const SWC_OPTIONS = {
  jsc: {
    target: 'es2021',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: true },
    keepClassNames: true,
  },
  module: { type: 'commonjs' },
};

const COMPILERS = [
  { compiler: 'tsc', transformer: ['ts-jest', { tsconfig: COMPILER_OPTIONS }] },
  { compiler: 'SWC', transformer: ['@swc/jest', SWC_OPTIONS] },
];

/** Serves the shop, and generates a client from the document that it serves. */
const SERVER = `
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { createSerializer } from 'wireform';
import { documentRoutes, WireformModule } from 'wireform/nestjs';
import { Shop } from './shop.legacy.js';

const serializer = createSerializer({ naming: 'snake_case' });
@Module({ imports: [WireformModule.forRoot({ serializer })], controllers: [Shop] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['warn', 'error'] });
const config = new DocumentBuilder().build();
SwaggerModule.setup('docs', app, () => documentRoutes(app, SwaggerModule.createDocument(app, config)));
await app.listen(0, '127.0.0.1');
const url = await app.getUrl();

const run = promisify(execFile);
await run('node_modules/.bin/wireform', ['generate', url + '/docs-json', '--out', 'shop/api.ts']);
await run('node_modules/.bin/tsc', ['-p', 'shop/client.json']).catch((error) => Promise.reject(error.stdout));
console.log((await run(process.execPath, ['shop/client.js', url])).stdout);
await app.close();
`;

const CLIENT = `
import { createClient } from 'wireform/http';
import { shopCreate, shopCreateMany, shopFind, shopList, shopRemove } from './api.js';

const api = createClient({ baseUrl: process.argv[2] });
const orderId = 9007199254740993n;
const order = { orderId, total: '19.90', placedAt: new Date(0), cardNumber: '4242' };

console.log(JSON.stringify(Object.entries(await api.call(shopCreate, { body: order })).map(String)));
console.log((await api.call(shopCreateMany, { body: [order, order] })).length);
const listed = await api.call(shopList, { query: { pageSize: 1, ids: [orderId, 2n], placed: { from: new Date(1000) } } });
console.log(listed.map((found) => found.orderId + ' ' + found.placedAt.toISOString()).join());
console.log((await api.call(shopFind, { params: { id: orderId } })).total);
const missing = await api.send(shopFind, { params: { id: 1n } });
console.log(missing.status, missing.status === 404 && missing.body.errorCode);
console.log((await api.send(shopRemove, { params: { orderId, line: 2 } })).status);
`;

describe.each([
  { version: 11, mappedTypes: 2, project: temporaryFolder() },
  { version: 12, mappedTypes: 12, project: temporaryFolder() },
])('NestJS $version', ({ version, mappedTypes, project }) => {
  beforeAll(async () => {
    const nestjs = [...NESTJS.map((name) => `@nestjs/${name}@${version}`), `@nestjs/mapped-types@${mappedTypes}`];
    await install(project, await pack(project), ...nestjs, ...LIBRARIES, ...TOOLS);
    cpSync(join(ROOT, 'test/frameworks/nestjs-module'), join(project, 'src'), { recursive: true });
  });

  test.each(COMPILERS)('passes under Jest in CommonJS, compiled with $compiler', async ({ transformer }) => {
    const config = {
      roots: ['src'],
      transform: { '\\.ts$': transformer },
      moduleNameMapper: { '^vitest$': '<rootDir>/globals.js', '^(\\./.*\\.legacy|\\./serve)\\.js$': '$1' },
      testPathIgnorePatterns: ['valid-document'],
      cacheDirectory: join(project, '.jest'),
      testTimeout: 120_000,
    };
    writeFileSync(join(project, 'globals.js'), 'module.exports = globalThis;\n');
    // NestJS 12 is ESM only, and Jest can require ESM only from Node 24.9 on, with this flag.
    const [node, flags] =
      version === 11 ? [process.execPath, []] : [await installTool('node', '24.21.0'), ['--experimental-vm-modules']];
    const jest = ['node_modules/jest/bin/jest.js', '--json', '--no-watchman', '--runInBand'];
    const { stdout } = await run(node, [...flags, ...jest, '--config', JSON.stringify(config)], project);
    expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTestSuites: 6, numPendingTests: 0 });
  });

  test('a client that is generated from the OpenAPI document calls the application, both as ES modules', async () => {
    const folder = join(project, 'shop');
    const tsconfig = (file: string) => JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: [file] });
    const files = {
      'package.json': '{ "type": "module" }',
      'server.ts': SERVER,
      'server.json': tsconfig('server.ts'),
      'client.ts': CLIENT,
      'client.json': tsconfig('client.ts'),
    };
    for (const name of ['models.legacy.ts', 'shop.legacy.ts']) cpSync(join(project, 'src', name), join(folder, name));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

    await run('node_modules/.bin/tsc', ['-p', 'shop/server.json'], project);
    const { stdout } = await run(process.execPath, ['shop/server.js'], project, { TZ: 'UTC' });
    expect(stdout.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/^\["orderId,9007199254740993","total,19\.90","placedAt,Thu Jan 01 1970 00:00:00[^"]*"\]$/),
      '2',
      '9007199254740993 1970-01-01T00:00:01.000Z',
      '19.90',
      '404 7',
      '204',
    ]);
  });
});
