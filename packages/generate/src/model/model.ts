import type { JsonValue } from '@wireform/core';
import type { Place } from '../load/place.js';
import type { Note } from '../report.js';
import type { ObjectSchema, Schema } from './schema.js';

/**
 * An API in one form, whatever dialect or samples it came from. Normalising makes it, weighing the evidence changes it
 * in place, and printing turns it into a module.
 */
export interface Model {
  /** The title and version of the API, for the head of the module. */
  title?: string;
  /**
   * Whether every object and operation has the tolerant converters: an optional member reads null as absent, numbers
   * and booleans are also read from strings, and strings from numbers. None of them changes what is written.
   */
  tolerant: boolean;
  /** The named schemas by id, in the order in which they are printed. */
  schemas: Map<string, NamedSchema>;
  operations: Operation[];
  /** The description's own examples. */
  examples: Example[];
  notes: Note[];
}

/** A schema that the module exports. */
export interface NamedSchema {
  /** What references call it. For a schema that the description names, it is that name. */
  id: string;
  /** The words for its name in the module, where those are not the id. The printer makes a unique identifier of them. */
  name?: string;
  schema: Schema;
  description?: string;
  deprecated?: boolean;
}

/** An HTTP operation. */
export interface Operation {
  /** Its `operationId`, where it has one. */
  id?: string;
  /** The name of its export, where that is not made from its id or its path. */
  name?: string;
  /** In upper case. */
  method: string;
  /** As the description spells it. */
  path: string;
  /** The path as the client takes it, where that differs: `/files/{+path}` for `/files/{**path}`. */
  template?: string;
  tags: string[];
  description?: string;
  deprecated?: boolean;
  params?: ObjectSchema;
  query?: ObjectSchema;
  headers?: ObjectSchema;
  body?: RequestBody;
  responses: OperationResponse[];
  place: Place;
}

/** What an operation sends. */
export interface RequestBody {
  schema: Schema;
  required: boolean;
  /** Left out for `application/json`. */
  contentType?: string;
}

/** What an operation answers with one status. */
export interface OperationResponse {
  /** A code such as `200`, a range such as `4XX`, or `default`. */
  status: string;
  /** Left out where there is no body. */
  schema?: Schema;
}

/** A value that the description gives as an example. */
export interface Example {
  /** The very object in the model that it is an example of: a named schema's, a member's, a body's or a response's. */
  schema: Schema;
  value: JsonValue;
  place: Place;
}

/** Makes a model with nothing in it. */
export function emptyModel(tolerant: boolean): Model {
  return { tolerant, schemas: new Map(), operations: [], examples: [], notes: [] };
}
