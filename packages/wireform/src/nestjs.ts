export {
  documentRoutes,
  Returns,
  type ReturnsOptions,
  readAs,
  WireformModule,
  type WireformModuleAsyncOptions,
  type WireformModuleOptions,
} from '@wireform/nestjs';
