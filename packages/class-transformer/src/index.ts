export { classTransformerModels } from './models/source.js';
export { TransformWith } from './transform-with.js';
export { type TransformerPackage, transformerPackage } from './transformer/transformer-package.js';
