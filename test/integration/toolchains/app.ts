import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll } from 'vitest';
import { pack, run, temporaryFolder } from '../../packaging/project.js';
import { installTool } from '../tools.js';

/** What both programs report. The date is 1767607200 seconds after 1970. */
export const REPORT = 'order 9007199254740993 of 2026-01-05T10:00:00.000Z, wrapped: true';

/** `object` describes its model with `t.object`, and `decorated` with decorators. Each exports its `report`. */
export type Program = 'object' | 'decorated';

const NO_TELEMETRY = { DO_NOT_TRACK: '1', NEXT_TELEMETRY_DISABLED: '1', NG_CLI_ANALYTICS: 'false', CI: '1' };

/** A user's project, with the packed package and a toolchain. */
export interface App {
  readonly folder: string;
  /** Writes files by their paths. An object is written as JSON. */
  write(files: Record<string, string | object>): void;
  /** Copies a program to `src/order.ts`. */
  use(program: Program): void;
  /** Runs `node`, or a command that the project has installed, and gives all that it printed. */
  run(commandLine: string): Promise<string>;
}

/** Sets up a project before the tests of a suite. It runs on Node 24, which the newest toolchains need. */
export function appWith(...packages: string[]): App {
  const folder = temporaryFolder();
  const env = { ...NO_TELEMETRY, PATH: '', NODE_ENV: undefined };
  const app: App = {
    folder,
    write(files) {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
      }
    },
    use(program) {
      cpSync(fileURLToPath(new URL(`programs/${program}.ts`, import.meta.url)), join(folder, 'src/order.ts'));
    },
    async run(commandLine) {
      const [command = '', ...args] = commandLine.split(' ');
      const { stdout, stderr } = await run(command, args, folder, env);
      return stdout + stderr;
    },
  };

  beforeAll(async () => {
    const node = await installTool('node', '24.21.0');
    env.PATH = [join(folder, 'node_modules/.bin'), dirname(node), process.env.PATH].join(delimiter);
    app.write({ 'package.json': { name: 'app', private: true, type: 'module' } });
    const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
    await run('npm', ['install', ...flags, await pack(folder), ...packages], folder, env);
  });
  return app;
}
