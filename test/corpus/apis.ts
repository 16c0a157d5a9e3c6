import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A published response, with the operation or the schema that it belongs to. */
export interface Response {
  readonly method?: string;
  readonly path?: string;
  readonly status?: string;
  /** A JSON Pointer, in a description that has no operations. */
  readonly schema?: string;
  readonly file: string;
  readonly text: string;
}

/** An API of the corpus. */
export interface Api {
  readonly name: string;
  /** The path of its description. */
  readonly description: string;
  readonly responses: readonly Response[];
}

/** The APIs of the corpus. */
export function corpusApis(): Api[] {
  if (!process.env.CORPUS_DIR) throw new Error('Set CORPUS_DIR to the folder that holds the corpus');
  const root = join(process.env.CORPUS_DIR, 'apis');
  const folders = readdirSync(root, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name }) => {
    const folder = join(root, name);
    const description = readdirSync(folder).find((file) => file.startsWith('description.')) as string;
    const pairsFile = join(folder, 'pairs.json');
    const pairs: Omit<Response, 'text'>[] = existsSync(pairsFile) ? JSON.parse(readFileSync(pairsFile, 'utf8')) : [];
    const responses = pairs.map((pair) => ({ ...pair, text: readFileSync(join(folder, pair.file), 'utf8') }));
    return { name, description: join(folder, description), responses };
  });
}
