// What the NestJS module shares with the bridge. It is an entry of its own because the index loads class-transformer.
export { classOf } from './metadata/class-of.js';
export { lostModelOf } from './metadata/mapped-types.js';
export { hasWireformModel } from './metadata/wireform-models.js';
export { markEncoded } from './transformer/nestjs.js';
