import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SIBLING_IMPORT = /(?:from |import |require\()['"]\.\/([^'"]+)['"]/g;

/** The JavaScript files in a folder that no root file loads: chunks that came out empty, and entries that only split. */
export function unreachedFiles(folder, roots) {
  const reached = new Set(roots);
  // A set's iterator also visits what is added on the way.
  for (const file of reached) {
    for (const [, sibling] of readFileSync(join(folder, file), 'utf8').matchAll(SIBLING_IMPORT)) reached.add(sibling);
  }
  return readdirSync(folder).filter((file) => /\.c?js$/.test(file) && !reached.has(file));
}
