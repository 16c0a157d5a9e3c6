export {
  type FromTypeBoxOptions,
  fromTypeBox,
  type JsonSchema,
  type JsonSchemaOptions,
  type OpenApiDocument,
  type OpenApiOptions,
  type StandardCodec,
  standardSchema,
  type TypeBoxOptions,
  toJsonSchema,
  toOpenApi,
  toTypeBox,
} from '@wireform/schema';
