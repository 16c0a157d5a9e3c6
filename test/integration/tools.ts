import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../docs/compile.js';
import { install } from '../packaging/project.js';

/** Installs one version of an npm package in a cache, unless it is there, and gives the command of its name. */
export async function installTool(name: string, version: string): Promise<string> {
  const cache = join(ROOT, 'node_modules/.cache/wireform-tools');
  const folder = join(cache, `${name}@${version}`);
  if (!existsSync(folder)) {
    // Two test files may want one tool at the same time, so each installs it apart, and the first to finish moves it in.
    mkdirSync(cache, { recursive: true });
    const draft = mkdtempSync(join(cache, 'draft-'));
    try {
      await install(draft, `${name}@${version}`);
      renameSync(draft, folder);
    } catch (error) {
      rmSync(draft, { recursive: true, force: true });
      if (!existsSync(folder)) throw error;
    }
  }
  return join(folder, 'node_modules/.bin', name);
}
