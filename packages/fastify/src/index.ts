export { isValidationError, type WireformValidationError } from './bad-request.js';
export { type WireformPluginOptions, type WireformTypeProvider, wireform } from './plugin.js';
export { swaggerTransforms } from './swagger.js';
