export type { ModelBuilder } from './model-builder.js';
export { configure, type SerializerBuilder } from './serializer-builder.js';
