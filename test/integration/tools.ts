import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../docs/compile.js';
import { install } from '../packaging/project.js';

/** Installs one version of an npm package in a cache, unless it is there, and gives the command of its name. */
export async function installTool(name: string, version: string): Promise<string> {
  const folder = join(ROOT, 'node_modules/.cache/wireform-tools', `${name}-${version}`);
  const complete = join(folder, 'installed');
  if (!existsSync(complete)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await install(folder, `${name}@${version}`);
    writeFileSync(complete, '');
  }
  return join(folder, 'node_modules/.bin', name);
}
