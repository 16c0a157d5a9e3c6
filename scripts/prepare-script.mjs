// Takes the `prepare` script out of package.json while `npm pack` runs, and puts it back afterwards.
// An install from git needs that script to build the package. A tarball is built already, but npm would still warn of
// the script, and ask the user to approve it.
import { readFileSync, writeFileSync } from 'node:fs';

const path = new URL('../package.json', import.meta.url);
const manifest = JSON.parse(readFileSync(path, 'utf8'));

if (process.argv[2] === 'remove') delete manifest.scripts.prepare;
else manifest.scripts.prepare = 'npm run build';

writeFileSync(path, `${JSON.stringify(manifest, null, 2)}\n`);
