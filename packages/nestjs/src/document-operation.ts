import type { Codec } from '@wireform/core';
import { declaredOf, inspectCodec } from '@wireform/core/contract';
import { objectBranches } from '@wireform/http';
import { type DocumentEntry, type JsonSchema, listParameters, parameterSchema } from '@wireform/schema/components';
import { consumedMediaTypes } from './nest-internals.js';
import type { ParameterReader } from './parameter-reader.js';
import type { Route } from './route.js';

type Content = Record<string, { schema?: JsonSchema }>;

interface ParameterObject {
  readonly name: string;
  readonly in: string;
  readonly description?: string;
}

/** The parts of an OpenAPI operation that a model decides. */
export interface Operation {
  parameters?: ParameterObject[];
  requestBody?: { required?: boolean; content?: Content };
  responses?: Record<string, { description?: string; content?: Content }>;
}

type Components = Record<string, JsonSchema>;

/** Fills in a part of an operation, once the schemas and their names are known. */
type Completion = (schemaOf: (entry: DocumentEntry) => JsonSchema, components: Components) => void;

const JSON_MEDIA_TYPE = 'application/json';

/** The names by which Swagger may have listed the members of a parameter: their wire names and their property names. */
function memberNames({ codec, parameter }: ParameterReader): string[] {
  if (parameter.name !== undefined) return [parameter.name];
  const nodes = objectBranches(inspectCodec(codec, 'documentRoutes()').contract().node);
  const wireNames = nodes.flatMap((node) => node.members.map(({ name }) => name));
  return [...wireNames, ...nodes.flatMap((node) => declaredOf(node).members.map(({ key }) => key))];
}

/** The file fields that `@ApiBody()` has declared for a multipart form, which no model knows of. */
function fileFields(schema: JsonSchema | undefined): JsonSchema[] {
  const properties = Object.entries((schema?.properties ?? {}) as Record<string, JsonSchema>);
  const files = properties.filter(([, field]) => ((field.items ?? field) as JsonSchema).format === 'binary');
  if (files.length === 0) return [];
  const required = ((schema?.required ?? []) as string[]).filter((name) => files.some(([file]) => file === name));
  return [{ type: 'object', properties: Object.fromEntries(files), ...(required.length > 0 && { required }) }];
}

/**
 * Rewrites one operation in two steps, because components are named for the whole document at once. Making the draft
 * removes what Swagger has guessed, and lists the codecs to describe. `complete` puts their schemas in.
 */
export class OperationDraft {
  readonly entries: DocumentEntry[] = [];
  private readonly completions: Completion[] = [];

  constructor(
    private readonly path: string,
    private readonly operation: Operation,
    private readonly route: Route,
  ) {
    const bodies = route.readers.filter(({ parameter }) => parameter.part === 'body');
    for (const reader of route.readers) if (!bodies.includes(reader)) this.draftParameters(reader);
    if (bodies.length > 0) this.draftBody(bodies);
    if (route.resultUse !== 'events') this.draftResponses();
  }

  complete(schemaOf: (entry: DocumentEntry) => JsonSchema, components: Components): void {
    for (const completion of this.completions) completion(schemaOf, components);
  }

  private addEntry(codec: Codec, direction: DocumentEntry['direction'], isInline = false): DocumentEntry {
    const entry = { codec, direction, isInline };
    this.entries.push(entry);
    return entry;
  }

  private draftParameters(reader: ParameterReader): void {
    const { operation, path } = this;
    const place = reader.parameter.part === 'param' ? 'path' : 'query';
    const names = memberNames(reader);
    const replaced = (operation.parameters ?? []).filter((given) => given.in === place && names.includes(given.name));
    operation.parameters = (operation.parameters ?? []).filter((given) => !replaced.includes(given));

    const entry = this.addEntry(reader.codec, 'read', true);
    this.completions.push((schemaOf, components) => {
      for (const [name, parameter] of listParameters(schemaOf(entry), components) ?? []) {
        const isListed = operation.parameters?.some((given) => given.in === place && given.name === name);
        if (isListed || (place === 'path' && !path.includes(`{${name}}`))) continue;
        const schema = parameterSchema(parameter);
        const isNested = place === 'query' && listParameters(schema, components) !== undefined;
        const description = replaced.find((given) => given.name === name)?.description ?? schema.description;
        operation.parameters?.push({
          name,
          in: place,
          ...(typeof description === 'string' && { description }),
          ...{ required: place === 'path' || parameter.isRequired, schema },
          ...(isNested && { style: 'deepObject', explode: true }),
        });
      }
    });
  }

  private draftBody(readers: readonly ParameterReader[]): void {
    const { requestBody } = this.operation;
    const consumed = consumedMediaTypes(this.route.handler);
    const content: Content = {};
    const entries = readers.map(({ codec }) => this.addEntry(codec, 'read'));
    for (const mediaType of consumed.length > 0 ? consumed : [JSON_MEDIA_TYPE]) {
      const { schema, ...media } = requestBody?.content?.[mediaType] ?? {};
      content[mediaType] = media;
      this.completions.push((schemaOf) => {
        const parts = [...entries.map(schemaOf), ...fileFields(schema)];
        content[mediaType] = { ...media, schema: parts.length === 1 ? parts[0] : { allOf: parts } };
      });
    }
    const required = readers.some((reader) => reader.isRequired);
    this.operation.requestBody = { ...requestBody, required, content };
  }

  private draftResponses(): void {
    const { operation, route } = this;
    const responses = { ...operation.responses };
    operation.responses = responses;
    if (route.status !== route.usualStatus) delete responses[route.usualStatus];
    for (const status of new Set([route.status, ...route.responses.keys()])) {
      const codec = status && route.documentedCodecFor(status);
      if (!codec) continue;
      const { schema: _, ...media } = responses[status]?.content?.[JSON_MEDIA_TYPE] ?? {};
      const content = { ...responses[status]?.content, [JSON_MEDIA_TYPE]: media };
      responses[status] = { description: '', ...responses[status], content };
      const entry = this.addEntry(codec, 'write');
      this.completions.push((schemaOf) => Object.assign(media, { schema: schemaOf(entry) }));
    }
  }
}
