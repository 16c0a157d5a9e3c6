import { createSerializer, type JsonValue } from '../../wireform/src/index.js';
import { descriptionOf } from '../src/load/description.js';
import { formatPlace } from '../src/load/place.js';
import { select } from '../src/model/select.js';
import { normalise } from '../src/normalise/normalise.js';
import type { GenerateOptions } from '../src/options.js';
import { print } from '../src/print/print.js';
import { resolveExports, runModule } from './generated-module.js';

/** A module that was generated from a description alone, and has been run and resolved. */
export interface Described {
  readonly code: string;
  readonly exports: ReturnType<typeof runModule>;
  /** Each as its place and its message. */
  readonly warnings: string[];
  // biome-ignore lint/suspicious/noExplicitAny: only the test knows the type
  parse(name: string, text: string): any;
  reads(name: string, text: string): boolean;
  /** Reads a text with an exported type, and writes the value. */
  rewrite(name: string, text: string): string;
}

/** Generates a module from a description, with no evidence, and runs it. */
export function described(description: object, options: GenerateOptions = {}): Described {
  const model = normalise(descriptionOf(description as JsonValue), options);
  if (options.only) select(model, options.only);
  const { code } = print(model, options);
  const exports = runModule(code);
  resolveExports(exports);
  const json = createSerializer();
  return {
    code,
    exports,
    warnings: model.notes.map(({ place, message }) => `${place && formatPlace(place)}: ${message}`),
    parse: (name, text) => json.parse(exports[name], text),
    reads: (name, text) => json.safeParse(exports[name], text).ok,
    rewrite: (name, text) => json.stringify(exports[name], json.parse(exports[name], text)),
  };
}

/** An OpenAPI 3.0 description with some schemas and paths. */
export function openApi(schemas: object, paths: object = {}): object {
  return { openapi: '3.0.3', paths, components: { schemas } };
}

/** A reference to a schema of {@link openApi}. */
export function ref(name: string): object {
  return { $ref: `#/components/schemas/${name}` };
}

/** The schema of an object. */
export function object(properties: object, ...required: string[]): object {
  return { type: 'object', properties, required };
}
