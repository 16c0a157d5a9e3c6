export type { ModelBuilder } from './model-builder-api.js';
export { configure, type SerializerBuilder } from './serializer-builder.js';
