import { RawNumber } from '@wireform/core';
import { expect, test } from 'vitest';
import { dialectOf } from './dialect.js';

test.each([
  [{ swagger: '2.0' }, 'swagger-2.0'],
  [{ swagger: new RawNumber('2.0') }, 'swagger-2.0'],
  [{ openapi: '3.0.4' }, 'openapi-3.0'],
  [{ openapi: new RawNumber('3.0') }, 'openapi-3.0'],
  [{ openapi: 3.1 }, 'openapi-3.1'],
  [{ openapi: '3.2.0' }, 'openapi-3.1'],
  [{ $schema: 'http://json-schema.org/draft-07/schema#' }, 'json-schema'],
  [{ type: 'object', properties: { id: { type: 'integer' }, any: true } }, 'json-schema'],
  [{ $defs: { Id: { type: 'string' } } }, 'json-schema'],
  [{ oneOf: [{ $ref: 'a.json' }] }, 'json-schema'],
  [{ type: 'array', items: { type: 'string' } }, 'json-schema'],
])('%o is %s', (value, dialect) => {
  expect(dialectOf(value, 'a.json')).toBe(dialect);
});

test.each([
  [[{ openapi: '3.0.0' }]],
  [null],
  [{ type: 'Feature', properties: { owner: { type: 'string' } } }],
  [{ id: 1, properties: { provisioningState: 'Succeeded', identity: { type: 'None' } } }],
  [{ $schema: 'https://example.com/order.json', id: 1 }],
  [{ openapi: 'https://example.com/openapi.json' }],
  [{ type: 'string', value: 'a' }],
])('%j is a sample', (value) => {
  expect(dialectOf(value, 'a.json')).toBeUndefined();
});

test.each([
  [{ openapi: '4.0.0', info: {}, paths: {} }, 'a.json#/openapi: expected version 2.0 or 3.x, found "4.0.0"'],
  [{ info: {}, paths: {} }, 'it has no "openapi" or "swagger"'],
  [{ swaggerVersion: '1.2', apis: [] }, 'found Swagger 1'],
  [{ asyncapi: '3.0.0', info: {} }, 'found AsyncAPI'],
  [{ info: { _postman_id: 'a' } }, 'found a Postman collection'],
])('%j is refused', (value, message) => {
  expect(() => dialectOf(value, 'a.json')).toThrow(message);
});
