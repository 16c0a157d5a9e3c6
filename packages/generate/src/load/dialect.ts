import type { JsonObject, JsonValue } from '@wireform/core';
import { isPlainObject, jsonKindOf } from '@wireform/core/text';
import { GenerateError } from '../report.js';
import type { Dialect } from './input.js';

const SUPPORTED = 'Swagger 2.0, OpenAPI 3 or JSON Schema';
const TYPE_NAMES: unknown[] = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const COMBINATORS = ['allOf', 'anyOf', 'oneOf'];
const SCHEMA_MAPS = ['properties', 'patternProperties', 'definitions', '$defs'];
const SCHEMA_KEYWORDS = ['type', '$ref', 'enum', 'const', 'items', ...COMBINATORS, ...SCHEMA_MAPS];

const hasKeyword = (value: unknown): boolean => isPlainObject(value) && SCHEMA_KEYWORDS.some((key) => key in value);

function areSchemas(values: unknown[]): boolean {
  return values.some(hasKeyword) && values.every((value) => typeof value === 'boolean' || isPlainObject(value));
}

/** Whether an object with no `$schema` is a JSON Schema. A payload may have `type` and `properties` too, as GeoJSON does. */
function looksLikeSchema(root: JsonObject): boolean {
  if ('type' in root && ![root.type].flat().every((name) => TYPE_NAMES.includes(name))) return false;
  return (
    SCHEMA_MAPS.some((key) => isPlainObject(root[key]) && areSchemas(Object.values(root[key]))) ||
    COMBINATORS.some((key) => Array.isArray(root[key]) && areSchemas(root[key])) ||
    ('type' in root && (hasKeyword(root.items) || hasKeyword(root.additionalProperties) || Array.isArray(root.enum)))
  );
}

/** The name of a kind of description that the generator does not read, if the object is one. */
function foreignFormatOf(root: JsonObject): string | undefined {
  if ('swaggerVersion' in root && 'apis' in root) return 'Swagger 1';
  if ('asyncapi' in root && 'info' in root) return 'AsyncAPI';
  return isPlainObject(root.info) && '_postman_id' in root.info ? 'a Postman collection' : undefined;
}

/** Tells which kind of description a file holds. It gives undefined for anything else, which may be a sample. */
export function dialectOf(value: JsonValue, file: string): Dialect | undefined {
  if (!isPlainObject(value)) return undefined;
  const root = value as JsonObject;
  const key = 'openapi' in root ? 'openapi' : 'swagger';
  // YAML reads an unquoted `2.0` as a number.
  const version = ['string', 'number'].includes(jsonKindOf(root[key]) ?? '') ? String(root[key]).trim() : '';
  if (/^2(?:\.0)*$/.test(version)) return 'swagger-2.0';
  if (/^3(?:\.0(?!\d)|$)/.test(version)) return 'openapi-3.0';
  if (/^3\.\d/.test(version)) return 'openapi-3.1';
  if (isPlainObject(root.info) && isPlainObject(root.paths)) {
    throw key in root
      ? new GenerateError(`expected version 2.0 or 3.x, found ${JSON.stringify(version)}`, { file, path: [key] })
      : new GenerateError('this looks like a description, but it has no "openapi" or "swagger"', { file, path: [] });
  }
  const foreign = foreignFormatOf(root);
  if (foreign) throw new GenerateError(`expected ${SUPPORTED}, found ${foreign}`, { file, path: [] });
  // A payload may also have a `$schema`, which then names its own schema.
  const namesDraft = typeof root.$schema === 'string' && /^https?:\/\/json-schema\.org\//.test(root.$schema);
  return namesDraft || looksLikeSchema(root) ? 'json-schema' : undefined;
}
