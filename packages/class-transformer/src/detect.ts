// What the NestJS module needs to know of a class. It is an entry of its own because the index loads class-transformer.
export { classOf } from './metadata/class-of.js';
export { lostModelOf } from './metadata/mapped-types.js';
export { hasWireformModel } from './metadata/wireform-models.js';
