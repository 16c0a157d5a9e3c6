export { documentRoutes } from './document-routes.js';
export { readAs } from './read-as.js';
export { Returns, type ReturnsOptions } from './returns.js';
export { WireformModule, type WireformModuleAsyncOptions, type WireformModuleOptions } from './wireform-module.js';
