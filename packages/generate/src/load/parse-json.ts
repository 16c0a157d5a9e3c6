import { type JsonValue, SerializationError } from '@wireform/core';
import { DEFAULT_TEXT_SETTINGS, parseExact, type TextSettings } from '@wireform/core/text';
import { GenerateError, type Note } from '../report.js';
import { jsonOffsets } from './json-offsets.js';
import { duplicateKeyWarning, type ParsedFile, positionsIn, textFault } from './parsed-file.js';
import { type Place, pointerOf } from './place.js';

const STRICT: TextSettings = { ...DEFAULT_TEXT_SETTINGS, duplicateKeys: 'error' };
const RELAXED: TextSettings = { ...DEFAULT_TEXT_SETTINGS, syntax: 'relaxed' };

/** A hint, or the end of one, that names an option of the serializer, which the command does not have. */
const OPTION_HINT = / \([^()]*(?:limits\.|syntax:|encoding|parseStream|pass UTF-16).*\)$|; namedFloats.*(?=\)$)/;

/** A line that is blank or a comment. */
const NO_RECORD = /^\s*(?:\/\/.*)?$/;

/** Rewords the core's error about a text in the command's form. `linesBefore` counts the lines before that text. */
export function fromTextError(error: unknown, file: string, linesBefore = 0, hint = ''): GenerateError {
  if (!(error instanceof SerializationError)) throw error;
  const detail = (error.issues[0]?.detail ?? error.message).replace(/ at line \d+, column \d+/, '');
  const position = `${(error.line ?? 1) + linesBefore}:${error.column ?? 1}`;
  return textFault(file, position, detail.replace(OPTION_HINT, '') + hint);
}

function tryParse(text: string, settings: TextSettings): JsonValue | undefined {
  try {
    return parseExact(text, settings) as JsonValue;
  } catch (error) {
    if (error instanceof SerializationError) return undefined;
    throw error;
  }
}

/** Reads one JSON value. Comments, trailing commas and repeated keys are read too, with a warning. */
function parseValue(text: string, { file, path }: Place, linesBefore: number, warnings: Note[]): JsonValue {
  const strict = tryParse(text, STRICT);
  if (strict !== undefined) return strict;
  let value: JsonValue;
  try {
    value = parseExact(text, RELAXED) as JsonValue;
  } catch (error) {
    throw fromTextError(error, file, linesBefore);
  }
  jsonOffsets(text, (inner) => warnings.push(duplicateKeyWarning({ file, path: [...path, ...inner] })));
  if (tryParse(text, DEFAULT_TEXT_SETTINGS) === undefined) {
    const message = "this JSON has comments or trailing commas, which a serializer reads only with syntax: 'relaxed'";
    warnings.push({ kind: 'warning', message, place: { file, path } });
  }
  return value;
}

function offsetOf(offsets: Map<string, number>, path: Place['path']): number {
  return offsets.get(pointerOf(path)) ?? (path.length > 0 ? offsetOf(offsets, path.slice(0, -1)) : 0);
}

/** Reads a JSON file, with every digit of its numbers. */
export function parseJsonFile(text: string, file: string): ParsedFile {
  const warnings: Note[] = [];
  const value = parseValue(text, { file, path: [] }, 0, warnings);
  const position = positionsIn(text);
  let offsets: Map<string, number> | undefined;
  const positionOf = (path: Place['path']): string => {
    offsets ??= jsonOffsets(text);
    return position(offsetOf(offsets, path));
  };
  return { value, format: 'json', warnings, positionOf };
}

/** Reads a file with one JSON value on each line. */
export function parseNdjsonFile(text: string, file: string): ParsedFile {
  const warnings: Note[] = [];
  const lines = text.split(/\r\n?|\n/).flatMap((line, number) => (NO_RECORD.test(line) ? [] : [{ line, number }]));
  if (lines.length === 0) throw new GenerateError(`${file}: the file has no record`);
  if (lines.length > 1 && tryParse(text, RELAXED) !== undefined) {
    throw new GenerateError(`${file}: expected a value on each line, found one that spans them; name the file .json`);
  }
  const value = lines.map(({ line, number }, index) => parseValue(line, { file, path: [index] }, number, warnings));
  const positionOf = ([index = 0, ...path]: Place['path']): string => {
    const { line = '', number = 0 } = lines[Number(index)] ?? {};
    return `${number + 1}:${offsetOf(jsonOffsets(line), path) + 1}`;
  };
  return { value, format: 'ndjson', warnings, positionOf };
}

/** Whether the first line of a text is a whole JSON value, and the next line that is not blank starts another. */
export function looksLikeNdjson(text: string): boolean {
  const trimmed = text.trimStart();
  const end = trimmed.search(/[\r\n]/);
  return end > 0 && /^\s*[[{]/.test(trimmed.slice(end)) && tryParse(trimmed.slice(0, end), RELAXED) !== undefined;
}
