export { type FromTypeBoxOptions, fromTypeBox } from './from-typebox/from-typebox.js';
export type { JsonSchema } from './json-schema.js';
export { type StandardCodec, standardSchema } from './standard-schema.js';
export { type JsonSchemaOptions, toJsonSchema } from './to-json-schema.js';
export { type OpenApiDocument, type OpenApiOptions, toOpenApi } from './to-open-api.js';
export { type TypeBoxOptions, toTypeBox } from './to-typebox.js';
