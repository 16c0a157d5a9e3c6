import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { Note } from '../report.js';
import { type Request, UsageError } from './request.js';

/** Whether the name of the output file asks for plain JavaScript. It refuses what such a file cannot hold. */
export function wantsJavaScript({ out = '', classes }: Request): boolean {
  if (out.endsWith('.cjs')) throw new UsageError(`${out} would be CommonJS, but the output is an ES module; use .mjs`);
  const isJavaScript = /\.m?js$/.test(out);
  if (isJavaScript && classes) throw new UsageError(`--classes needs a TypeScript file, but ${out} is JavaScript`);
  return isJavaScript;
}

/** Whether a folder is in a package that declares CommonJS and has no compiler, as after `npm init -y`. */
function isPlainCommonJs(folder: string): boolean {
  if (['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(join(folder, name)))) return false;
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return dirname(folder) !== folder && isPlainCommonJs(dirname(folder));
  try {
    return JSON.parse(readFileSync(manifest, 'utf8')).type === 'commonjs';
  } catch {
    // A broken package.json is for Node and npm to report.
    return false;
  }
}

/** A warning if Node would take the output file for CommonJS, and so fail on its first import. */
export function checkModuleKind(out: string | undefined): Note[] {
  if (out === undefined || !/\.[jt]s$/.test(out) || !isPlainCommonJs(dirname(resolve(out)))) return [];
  const name = basename(out, extname(out)) + extname(out).replace('.', '.m');
  const message = `Node cannot load ${out}, since package.json has "type": "commonjs"; name the file ${name}`;
  return [{ kind: 'warning', message }];
}
