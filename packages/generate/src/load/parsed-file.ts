import type { JsonValue } from '@wireform/core';
import { GenerateError, type Note } from '../report.js';
import type { Place } from './place.js';

/** The content of one file. */
export interface ParsedFile {
  /** For NDJSON, this is the list of its records. */
  readonly value: JsonValue;
  readonly format: 'json' | 'ndjson' | 'yaml';
  readonly warnings: readonly Note[];
  /** The line and column of a value as `12:5`, or those of the nearest value around it. */
  positionOf(path: Place['path']): string;
}

/** Gives a function that turns an offset in a text into `line:column`, both counted from 1. */
export function positionsIn(text: string): (offset: number) => string {
  let lineStarts: number[] | undefined;
  return (offset) => {
    lineStarts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return `${line + 1}:${offset - (lineStarts[line] as number) + 1}`;
  };
}

/** The error for a fault in a file's text, at a `line:column`. */
export function textFault(file: string, position: string, detail: string): GenerateError {
  return new GenerateError(`${file}:${position}: ${detail}`);
}

/** The warning for a key that an object has twice. */
export function duplicateKeyWarning(place: Place): Note {
  return { kind: 'warning', message: 'this key appears more than once, and only its last value counts', place };
}
