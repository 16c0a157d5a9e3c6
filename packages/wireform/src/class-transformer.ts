export {
  classTransformerModels,
  type TransformerPackage,
  TransformWith,
  transformerPackage,
} from '@wireform/class-transformer';
