import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ESM_ONLY_IMPORT = /^.*(?:from |import\(?\s?)['"](?:typebox|temporal-polyfill)(?:\/[^'"]*)?['"].*$/gm;

function edit(file, change) {
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

/**
 * Under `module: node16`, TypeScript finds the types of an ESM-only package for a CJS file, and then objects that
 * `require` cannot load it. Nothing requires it. A copy of its types would not be the types that the user has.
 */
function allowEsmOnlyImports(text) {
  return text.replace(ESM_ONLY_IMPORT, '// @ts-ignore The CJS build holds the code of this ESM-only package.\n$&');
}

/**
 * Completes the `.d.cts` files in a folder, and writes for each entry a `.d.ts` that re-exports its `.d.cts`.
 * So the two formats have the very same types, as they have the same brands at run time.
 */
export function completeDeclarations(folder, entries) {
  for (const file of readdirSync(folder)) if (file.endsWith('.d.cts')) edit(join(folder, file), allowEsmOnlyImports);

  for (const entry of entries) {
    // A user's declarations can name `Type` or `Codec` only while the entry that exports them is in the program.
    const importMain = (extension) => (entry === 'index' ? '' : `import './index.${extension}';\n`);
    edit(join(folder, `${entry}.d.cts`), (text) => importMain('cjs') + text);
    writeFileSync(join(folder, `${entry}.d.ts`), `${importMain('js')}export * from './${entry}.cjs';\n`);
  }
}
