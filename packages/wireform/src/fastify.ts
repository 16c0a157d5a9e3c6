export {
  isValidationError,
  swaggerTransforms,
  type WireformPluginOptions,
  type WireformTypeProvider,
  type WireformValidationError,
  wireform,
} from '@wireform/fastify';
