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
});
