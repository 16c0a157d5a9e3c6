import { ConfigurationError } from '@wireform/core';
import { isCodec } from '@wireform/core/contract';
import { isPlainObject } from '@wireform/core/text';
import {
  type DocumentEntry,
  describeComponents,
  fullVersion,
  type JsonSchema,
  listParameters,
  mapValues,
  type Parameter,
  parameterSchema,
} from '@wireform/schema/components';
import type { FastifySchema } from 'fastify';

const OWNER = 'swaggerTransforms';
const PLACEHOLDER_KEY = 'x-wireform';
const PARAMETER_PARTS = ['params', 'querystring', 'headers', 'cookies'];

/** Stands for the schema of a codec, or of one of its parameters, until the whole document is known. */
interface Placeholder {
  readonly entry: DocumentEntry;
  readonly parameter?: string;
  /** Whether the parameter may be an object. */
  readonly isObject?: boolean;
}

interface Document {
  readonly openapi?: string;
  readonly paths?: object;
  readonly components?: { readonly schemas?: object };
}

/**
 * Component names are chosen for the whole document at once, and `@fastify/swagger` rewrites the schemas that it is
 * given. A route therefore gets placeholders, which `transformObject` replaces. Each is wrapped in a function, because
 * a function keeps its identity when `@fastify/swagger` copies the schema.
 */
function placeholderSchema(placeholder: Placeholder, description: unknown): JsonSchema {
  return { [PLACEHOLDER_KEY]: () => placeholder, ...(description !== undefined && { description }) };
}

/** Describes one codec by itself, for what `@fastify/swagger` must know before the placeholders are replaced. */
function describeAlone(entry: DocumentEntry): { root: JsonSchema; schemas: Record<string, JsonSchema> } {
  const { roots, schemas } = describeComponents(OWNER, [{ ...entry, isInline: true }], '3.1');
  return { root: roots[0] as JsonSchema, schemas };
}

/** Puts placeholders in the schema of a body or a response, which may have a codec for each media type. */
function transformContent(schema: unknown, direction: DocumentEntry['direction']): unknown {
  if (isCodec(schema)) {
    const entry = { codec: schema, direction };
    const { type, description } = describeAlone(entry).root;
    // `@fastify/swagger` takes the type null for a response with no content.
    if (type === 'null' && direction === 'write') return { type, description };
    return placeholderSchema({ entry }, description);
  }
  if (!isPlainObject(schema) || !isPlainObject(schema.content)) return schema;
  const content = mapValues(schema.content, (media) => ({
    ...Object(media),
    schema: transformContent(Object(media).schema, direction),
  }));
  return { ...schema, content };
}

/** Turns a codec into the schema of an object that has a placeholder for each parameter. */
function transformParameters(codec: unknown): unknown {
  if (!isCodec(codec)) return codec;
  const entry = { codec, direction: 'read', isInline: true } as const;
  const { root, schemas } = describeAlone(entry);
  const parameters = [...(listParameters(root, schemas) ?? [])];
  const properties = parameters.map(([name, parameter]) => {
    const description = parameter.schemas.find((schema) => schema.description !== undefined)?.description;
    const isObject = parameter.schemas.some((schema) => listParameters(schema, schemas));
    return [name, placeholderSchema({ entry, parameter: name, isObject }, description)];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: parameters.filter(([, { isRequired }]) => isRequired).map(([name]) => name),
  };
}

function documentOf(given: object): Document {
  if ('openapiObject' in given) return given.openapiObject as Document;
  throw new ConfigurationError(`${OWNER}: Swagger 2.0 cannot be written: give @fastify/swagger its openapi option`);
}

function placeholderOf(schema: unknown): Placeholder | undefined {
  const getPlaceholder = isPlainObject(schema) && schema[PLACEHOLDER_KEY];
  return typeof getPlaceholder === 'function' ? getPlaceholder() : undefined;
}

/** Copies a part of a document with its placeholders replaced. */
function replacePlaceholders(value: unknown, replace: (placeholder: Placeholder) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => replacePlaceholders(item, replace));
  if (!isPlainObject(value)) return value;
  const placeholder = placeholderOf(value);
  if (placeholder) return replace(placeholder);
  // By default a client would send the members of an object as parameters of their own, and not as `a[b]`.
  const isDeep = value.in === 'query' && placeholderOf(value.schema)?.isObject;
  const copy = mapValues(value, (child) => replacePlaceholders(child, replace));
  return isDeep ? { ...copy, style: 'deepObject', explode: true } : copy;
}

function transform(route: { readonly schema?: FastifySchema; readonly url: string }): {
  schema: FastifySchema;
  url: string;
} {
  documentOf(route);
  const schema = mapValues({ ...route.schema }, (part, name) => {
    if (PARAMETER_PARTS.includes(name)) return transformParameters(part);
    if (name === 'response' && part)
      return mapValues(part as JsonSchema, (response) => transformContent(response, 'write'));
    return name === 'body' ? transformContent(part, 'read') : part;
  });
  return { schema, url: route.url };
}

function transformObject(given: object): object {
  const document = documentOf(given);
  const { paths = {}, components } = document;
  const entries = new Set<DocumentEntry>();
  // The paths are sorted so that no component name depends on the order of the routes.
  for (const [, item] of Object.entries(paths).sort(([a], [b]) => (a < b ? -1 : 1))) {
    replacePlaceholders(item, ({ entry }) => entries.add(entry));
  }
  const version = fullVersion(OWNER, document.openapi);
  const { roots, schemas } = describeComponents(OWNER, [...entries], version, Object.keys(components?.schemas ?? {}));
  const described = new Map([...entries].map((entry, index) => [entry, roots[index] as JsonSchema]));
  const schemaOf = ({ entry, parameter }: Placeholder): unknown => {
    const root = described.get(entry) as JsonSchema;
    if (parameter === undefined) return structuredClone(root);
    // The placeholder was made from the parameters of this same codec, so the name is among them.
    return structuredClone(parameterSchema(listParameters(root, schemas)?.get(parameter) as Parameter));
  };
  return {
    ...document,
    components: { ...components, schemas: { ...components?.schemas, ...schemas } },
    paths: replacePlaceholders(paths, schemaOf),
  };
}

/**
 * The two options that make @fastify/swagger describe codecs: requests as they are read, responses as they are written.
 *
 * @example
 * await app.register(swagger, { openapi: { openapi: '3.1.0' }, ...swaggerTransforms });
 */
export const swaggerTransforms = { transform, transformObject };
