import { ConfigurationError, isCodec, isPlainObject } from '@wireform/core';
import {
  type DocumentEntry,
  describeComponents,
  fullVersion,
  type JsonSchema,
  mapValues,
} from '@wireform/schema/components';
import type { FastifySchema } from 'fastify';

const OWNER = 'swaggerTransforms';
const MARK = 'x-wireform';
const PARAMETERS = ['params', 'querystring', 'headers', 'cookies'];

/** The schema of a codec, or of one of its properties, that is still to be put in the document. */
interface Place extends DocumentEntry {
  readonly property?: string;
}

interface Document {
  readonly openapi?: string;
  readonly paths?: object;
  readonly components?: { readonly schemas?: object };
}

/**
 * Names are settled for the whole document at once, and @fastify/swagger rewrites the schemas that it is given. So
 * a route gets marks, which `transformObject` replaces. A function is what survives the copying in between.
 */
function mark(place: Place, description: unknown): JsonSchema {
  return { [MARK]: () => place, ...(description !== undefined && { description }) };
}

/** What the plugin needs to know of a schema before its mark is replaced. */
function preview(entry: DocumentEntry): JsonSchema {
  return describeComponents(OWNER, [{ ...entry, isInline: true }], '3.1').roots[0] as JsonSchema;
}

/** The schema of a body or a response, which may have one for each media type. */
function markContent(schema: unknown, direction: DocumentEntry['direction']): unknown {
  if (isCodec(schema)) {
    const { type, description } = preview({ codec: schema, direction });
    // The plugin takes this for a response with no content.
    if (type === 'null' && direction === 'write') return { type, description };
    return mark({ codec: schema, direction }, description);
  }
  if (!isPlainObject(schema) || !isPlainObject(schema.content)) return schema;
  const content = mapValues(schema.content, (media) => ({
    ...Object(media),
    schema: markContent(Object(media).schema, direction),
  }));
  return { ...schema, content };
}

function markParameters(codec: unknown): unknown {
  if (!isCodec(codec)) return codec;
  const entry = { codec, direction: 'read', isInline: true } as const;
  const { properties = {}, required } = preview(entry);
  return {
    type: 'object',
    properties: mapValues(properties as Record<string, JsonSchema>, ({ description }, property) =>
      mark({ ...entry, property }, description),
    ),
    required,
  };
}

function documentOf(given: object): Document {
  if ('openapiObject' in given) return given.openapiObject as Document;
  throw new ConfigurationError(`${OWNER}: Swagger 2.0 cannot be written: give @fastify/swagger its openapi option`);
}

/** Copies a part of a document with its marks replaced. */
function replaceMarks(value: unknown, replace: (place: Place) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => replaceMarks(item, replace));
  if (!isPlainObject(value)) return value;
  const place = value[MARK];
  return typeof place === 'function' ? replace(place()) : mapValues(value, (held) => replaceMarks(held, replace));
}

function transform(route: { readonly schema?: FastifySchema; readonly url: string }): {
  schema: FastifySchema;
  url: string;
} {
  documentOf(route);
  const schema = mapValues({ ...route.schema }, (part, name) => {
    if (PARAMETERS.includes(name)) return markParameters(part);
    if (name === 'response' && part) return mapValues(part as JsonSchema, (held) => markContent(held, 'write'));
    return name === 'body' ? markContent(part, 'read') : part;
  });
  return { schema, url: route.url };
}

function transformObject(given: object): object {
  const document = documentOf(given);
  const { paths = {}, components } = document;
  const places = new Set<Place>();
  // Sorted, so that no name depends on the order of the routes.
  for (const [, item] of Object.entries(paths).sort(([a], [b]) => (a < b ? -1 : 1))) {
    replaceMarks(item, (place) => places.add(place));
  }
  const version = fullVersion(OWNER, document.openapi);
  const { roots, schemas } = describeComponents(OWNER, [...places], version, Object.keys(components?.schemas ?? {}));
  const described = new Map([...places].map((place, index) => [place, roots[index] as JsonSchema]));
  const schemaAt = (place: Place): unknown => {
    const root = described.get(place) as JsonSchema;
    return structuredClone(place.property === undefined ? root : (root.properties as JsonSchema)[place.property]);
  };
  return {
    ...document,
    components: { ...components, schemas: { ...components?.schemas, ...schemas } },
    paths: replaceMarks(paths, schemaAt),
  };
}

/**
 * The two options that make @fastify/swagger describe codecs: requests as they are read, responses as they are written.
 *
 * @example
 * await app.register(swagger, { openapi: { openapi: '3.1.0' }, ...swaggerTransforms });
 */
export const swaggerTransforms = { transform, transformObject };
