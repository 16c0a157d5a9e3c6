import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The text of each JSON file in a folder of the corpus, by its name without the extension. */
export function payloadsOf(source: string): Record<string, string> {
  if (!process.env.CORPUS_DIR) throw new Error('Set CORPUS_DIR to the folder that holds the corpus');
  const folder = join(process.env.CORPUS_DIR, source);
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  if (names.length === 0) throw new Error(`${folder} holds no payload`);
  return Object.fromEntries(names.map((name) => [name.slice(0, -5), readFileSync(join(folder, name), 'utf8')]));
}

/** Parses JSON with each ISO date and time as its instant, so that two spellings of one instant compare equal. */
export function parseWithInstants(text: string): unknown {
  return JSON.parse(text, (_, value) =>
    typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) ? new Date(value) : value,
  );
}
