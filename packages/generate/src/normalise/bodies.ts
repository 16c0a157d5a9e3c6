import type { Located } from '../load/input.js';
import type { Model, RequestBody } from '../model/model.js';
import { converter, type RawSchema, type Schema } from '../model/schema.js';
import { copySchema } from '../model/structure.js';
import { alternativesOf } from '../model/unions.js';
import { resolve } from '../model/walk.js';
import type { Context } from './context.js';
import { entriesAt, nodeAt } from './keywords.js';
import { mergeObjects } from './unions.js';

export const MULTIPART = 'multipart/form-data';
export const URL_ENCODED = 'application/x-www-form-urlencoded';

/** A media type without its parameters. */
function essenceOf(mediaType: string): string {
  return (mediaType.split(';')[0] as string).trim().toLowerCase();
}

function isJson(mediaType: string): boolean {
  return /[/+]json$/.test(essenceOf(mediaType));
}

/** Of the media types that a body may have, the one that gives it the most exact type. */
export function preferredMediaType(mediaTypes: readonly string[]): string | undefined {
  const preferences = [
    (type: string) => type === 'application/json',
    (type: string) => essenceOf(type) === 'application/json',
    (type: string) => isJson(type) && !type.includes('*'),
    isJson,
    (type: string) => essenceOf(type) === '*/*',
    (type: string) => essenceOf(type) === URL_ENCODED,
    (type: string) => essenceOf(type) === MULTIPART,
  ];
  return preferences.map((test) => mediaTypes.find(test)).find((type) => type !== undefined) ?? mediaTypes[0];
}

function isFile(schema: Schema): boolean {
  return schema.kind === 'scalar' && /^(?:binary|file|stream)$/i.test(schema.format ?? '');
}

/** The schema of a body that is not JSON, or undefined if it is JSON. */
export function rawBodyOf(model: Model, schema: Schema | undefined, mediaType: string): RawSchema | undefined {
  const essence = essenceOf(mediaType);
  const target = schema && resolve(model, schema);
  if (target && isFile(target)) return { kind: 'raw', type: 'blob' };
  if (isJson(essence)) return undefined;
  if (essence === '*/*' && target) {
    // A framework that names no media type sends a string as it is, and anything else as JSON.
    return target.kind === 'scalar' && target.type === 'string' ? { kind: 'raw', type: 'text' } : undefined;
  }
  return { kind: 'raw', type: /^text\/|[/+](?:xml|yaml)$/.test(essence) ? 'text' : 'blob' };
}

/** The schema of a form: one object, whose parts in a multipart form may be blobs, or JSON if they are objects. */
function formOf(model: Model, schema: Schema, isMultipart: boolean): Schema | undefined {
  const objects = alternativesOf(model, schema).filter((one) => one.kind === 'object');
  if (objects.length === 0) return resolve(model, schema).kind === 'record' ? schema : undefined;
  const form = mergeObjects(model, objects);
  let isChanged = false;
  const isStructured = (part: Schema): boolean =>
    alternativesOf(model, part).some(({ kind }) => kind === 'object' || kind === 'record');
  const partOf = (part: Schema): Schema => {
    const target = resolve(model, part);
    if (target.kind === 'array' && (isFile(resolve(model, target.items)) || isStructured(target.items))) {
      return { ...copySchema(target), items: partOf(target.items) };
    }
    const hasFile = alternativesOf(model, target).some(isFile);
    if (!hasFile && !isStructured(target)) return part;
    isChanged = true;
    return hasFile ? { kind: 'raw', type: 'blob' } : { ...part, converters: [converter('jsonInString')] };
  };
  for (const member of isMultipart ? form.members : []) member.schema = partOf(member.schema);
  return isChanged || resolve(model, schema).kind !== 'object' ? form : schema;
}

/** What an operation sends, from the schema and the media type that the description gives. */
export function requestBodyOf(
  model: Model,
  schema: Schema | undefined,
  mediaType: string,
  required: boolean,
): RequestBody {
  const essence = essenceOf(mediaType);
  if (essence === MULTIPART || essence === URL_ENCODED) {
    const form = schema && formOf(model, schema, essence === MULTIPART);
    const field: Schema = essence === MULTIPART ? { kind: 'raw', type: 'blob' } : { kind: 'scalar', type: 'string' };
    return { schema: form ?? { kind: 'record', values: field }, required, contentType: essence };
  }
  const raw = rawBodyOf(model, schema, mediaType);
  const isImplied = essence.includes('*') || (essence === 'application/json' && (raw || essence === mediaType));
  return { schema: raw ?? schema ?? { kind: 'json' }, required, ...(!isImplied && { contentType: mediaType }) };
}

/** Keeps the examples of an OpenAPI 3 media type or parameter. */
export function addExamples(context: Context, schema: Schema, owner: Located | undefined): void {
  const named = entriesAt(owner, 'examples').map(([, example]) => nodeAt(context.follow(example), 'value'));
  for (const example of [nodeAt(owner, 'example'), ...named]) {
    if (example && schema.kind !== 'raw') context.model.examples.push({ schema, ...example });
  }
}
