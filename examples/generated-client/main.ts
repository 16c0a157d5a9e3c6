// From a server's codecs to its OpenAPI document, to a generated client, and back to the server with no digit lost.
// After `npm run build`, run `npx tsx examples/generated-client/main.ts`, and then read generated/shop.ts beside this file.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { app } from './server.js';

const here = (path: string): URL => new URL(path, import.meta.url);
const origin = await app.listen({ host: '127.0.0.1', port: 0 });

try {
  // In your own project this is `npx wireform generate <url> --out generated/shop.ts`.
  const command = fileURLToPath(here('../../dist/command.js'));
  const out = fileURLToPath(here('generated/shop.ts'));
  const { stderr } = await promisify(execFile)(process.execPath, [
    command,
    'generate',
    `${origin}/openapi.json`,
    '--out',
    out,
  ]);
  console.log(stderr.trimEnd());

  // The client imports the generated module, so it can be loaded only now.
  const { shop } = await import(here('client.ts').href);
  await shop(origin);
} finally {
  await app.close();
}
