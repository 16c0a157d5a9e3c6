import type { Located } from '../load/input.js';
import { isObject } from '../model/is-object.js';
import type { Operation, OperationResponse } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { resolve } from '../model/walk.js';
import { addExamples, MULTIPART, preferredMediaType, rawBodyOf, requestBodyOf, URL_ENCODED } from './bodies.js';
import type { Context } from './context.js';
import { entriesAt, isSet, nodeAt, textAt, textsAt } from './keywords.js';
import { addParameters, membersOfParameter, readParameters } from './parameters.js';
import { readSchema } from './schemas.js';

const METHODS = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']);

/** A body in the one media type that the operation uses. */
interface Content {
  readonly mediaType: string;
  readonly schema: Schema | undefined;
  /** The media type object of OpenAPI 3, which holds the examples. */
  readonly media?: Located;
}

/** The media type that Swagger 2.0 gives an operation under `consumes` or `produces`. */
function declaredMediaType(context: Context, operation: Located, key: string): string | undefined {
  return preferredMediaType(textsAt(nodeAt(operation, key) ? operation : context.description.root, key));
}

/** The content of a request body or a response. `given` is the reference to it, where it is shared. */
function readContent(
  context: Context,
  given: Located,
  node: Located,
  suffix: string,
  declared?: string,
): Content | undefined {
  const media = new Map(entriesAt(node, 'content'));
  const mediaType = preferredMediaType([...media.keys()]);
  const chosen = mediaType === undefined ? undefined : media.get(mediaType);
  const definition = nodeAt(chosen ?? node, 'schema');
  if (!chosen && !definition) return undefined;
  const schema = definition && readSchema(context, definition);
  if (schema && given !== node) {
    const name = String(node.place.path.at(-1) ?? '');
    schema.name ??= name.endsWith(suffix) ? name : `${name}${suffix}`;
  }
  return { mediaType: mediaType ?? declared ?? 'application/json', schema, ...(chosen && { media: chosen }) };
}

/** The examples that Swagger 2.0 has for a response: its own, and those in the files of `x-ms-examples`. */
function swaggerExamples(context: Context, operation: Located, response: Located, status: string): Located[] {
  const own = entriesAt(response, 'examples').flatMap(([type, example]) => (type.includes('json') ? [example] : []));
  const external = entriesAt(operation, 'x-ms-examples').flatMap(([, entry]) => {
    const ref = textAt(entry, '$ref');
    // These files are often not published with the description, which is no reason for a warning.
    const example = ref === undefined ? entry : context.description.resolve(ref, entry.place);
    return 'problem' in example ? [] : (nodeAt(nodeAt(nodeAt(example, 'responses'), status), 'body') ?? []);
  });
  return [...own, ...external];
}

/** Reads a response, and gives the function that completes it. */
function readResponse(context: Context, operation: Located, status: string, given: Located): () => OperationResponse {
  const { model } = context;
  const node = context.follow(given);
  if (!node) return () => ({ status, schema: { kind: 'json', isFallback: true } });
  const content = readContent(context, given, node, 'Response', declaredMediaType(context, operation, 'produces'));

  return () => {
    if (!content) return { status };
    const { mediaType, media } = content;
    // One `produces` serves all responses, so an error beside a download still has the JSON of its schema.
    const isStructured = content.schema && ['object', 'union', 'array'].includes(resolve(model, content.schema).kind);
    const isJson = !media && isStructured && !mediaType.includes('xml');
    const schema = (isJson ? undefined : rawBodyOf(model, content.schema, mediaType)) ??
      content.schema ?? { kind: 'json' };
    addExamples(context, schema, media);
    if (schema.kind !== 'raw') {
      for (const example of swaggerExamples(context, operation, node, status))
        model.examples.push({ schema, ...example });
    }
    return { status, schema };
  };
}

function readOperation(
  context: Context,
  path: string,
  pathItem: Located,
  method: string,
  node: Located,
): () => Operation {
  const { model } = context;
  const id = textAt(node, 'operationId');
  const texts = [textAt(node, 'summary'), textAt(node, 'description')].flatMap((text) => text?.trim() || []);
  const description = (texts[1]?.startsWith(texts[0] as string) ? texts.slice(1) : texts).join('\n\n');
  const parameters = readParameters(context, pathItem, node);
  const givenBody = nodeAt(node, 'requestBody');
  const bodyNode = givenBody && context.follow(givenBody);
  const content = givenBody && bodyNode && readContent(context, givenBody, bodyNode, 'Body');
  const responses = entriesAt(node, 'responses').flatMap(([key, response]) => {
    const status = key === 'default' ? key : key.toUpperCase();
    if (/^(?:[1-5](?:\d\d|XX)|default)$/.test(status)) return [readResponse(context, node, status, response)];
    if (!key.startsWith('x-')) context.warn(response.place, 'the response is left out, since its key is no status');
    return [];
  });

  return () => {
    const operation: Operation = {
      ...(id && { id }),
      method: method.toUpperCase(),
      path,
      tags: textsAt(node, 'tags'),
      ...(description && { description }),
      ...(isSet(node, 'deprecated') && { deprecated: true }),
      responses: [...new Map(responses.map((complete) => complete()).map((one) => [one.status, one])).values()],
      place: node.place,
    };
    addParameters(context, operation, parameters);
    const body = parameters.find(({ location }) => location === 'body')?.member;
    const fields = parameters.filter(({ location }) => location === 'formData');
    const consumes = declaredMediaType(context, node, 'consumes');
    if (content) {
      operation.body = requestBodyOf(model, content.schema, content.mediaType, isSet(bodyNode, 'required'));
      addExamples(context, operation.body.schema, content.media);
    } else if (body) {
      operation.body = requestBodyOf(model, body.schema, consumes ?? 'application/json', body.required);
    } else if (fields.length > 0) {
      const members = fields.flatMap((field) => membersOfParameter(context, field));
      const isMultipart = consumes === MULTIPART || members.some(({ schema }) => schema.format === 'binary');
      const isRequired = members.some(({ required }) => required);
      operation.body = requestBodyOf(
        model,
        { kind: 'object', members },
        isMultipart ? MULTIPART : URL_ENCODED,
        isRequired,
      );
    }
    if (operation.body && (method === 'get' || method === 'head')) {
      context.warn(node.place, `it has a body, which the standard fetch refuses to send with ${operation.method}`);
    }
    return operation;
  };
}

/**
 * Reads the schemas of every operation, and gives for each a function that completes it. Call those when the named
 * schemas are read too, since the wire form of a body or a parameter depends on what its references lead to.
 */
export function readOperations(context: Context): (() => Operation)[] {
  const { root } = context.description;
  return [...entriesAt(root, 'paths'), ...entriesAt(root, 'x-ms-paths')].flatMap(([path, given]) => {
    const pathItem = path.startsWith('x-') ? undefined : context.follow(given);
    if (!pathItem || !isObject(pathItem.value)) return [];
    return Object.keys(pathItem.value).flatMap((method) => {
      const entry = METHODS.has(method) ? nodeAt(pathItem, method) : undefined;
      const node = entry && context.follow(entry);
      return node && isObject(node.value) ? [readOperation(context, path, pathItem, method, node)] : [];
    });
  });
}
