import { DEFAULT_TEXT_SETTINGS, decodeText } from '@wireform/core/text';
import { GenerateError } from '../report.js';
import { fromTextError, looksLikeNdjson, parseJsonFile, parseNdjsonFile } from './parse-json.js';
import { parseYamlFile } from './parse-yaml.js';
import type { ParsedFile } from './parsed-file.js';

/**
 * Reads the bytes of a JSON, NDJSON or YAML file. The content tells the format wherever it can, because a URL often
 * has no extension and a download may have the wrong one. UTF-16 and UTF-32 show in the first bytes.
 */
export function parseFile(bytes: Uint8Array, file: string, encoding?: string): ParsedFile {
  let text: string;
  try {
    text = decodeText(bytes, { ...DEFAULT_TEXT_SETTINGS, encoding });
  } catch (error) {
    throw fromTextError(error, file, 0, '; save the file as UTF-8');
  }
  const start = text.trimStart();
  if (start === '') throw new GenerateError(`${file}: the file is empty`);
  if (/\.(?:ndjson|jsonl)$/i.test(file) || looksLikeNdjson(text)) return parseNdjsonFile(text, file);
  // The JSON parser also has the best words for an HTML page or a Markdown fence.
  if (/^[<`/]/.test(start)) return parseJsonFile(text, file);
  if (/\.ya?ml$/i.test(file)) return parseYamlFile(text, file);
  const startsAsYaml = /^(?:---|%YAML|#|["']?[\w$-]+["']?:\s)/.test(start);
  return startsAsYaml ? parseYamlFile(text, file) : parseJsonFile(text, file);
}
