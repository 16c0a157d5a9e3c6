// What the framework adapters need. It is an entry of its own because the index leads to TypeBox, which is slow to load.

export { type DocumentEntry, describeComponents, fullVersion } from './emit/components.js';
export { listParameters, type Parameter, parameterSchema } from './emit/parameters.js';
export { type JsonSchema, mapValues } from './json-schema.js';
