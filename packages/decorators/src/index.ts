export { model, subtype } from './class-decorators.js';
export type { DesignTypes } from './design-type.js';
export { createField, extensionData, ignore } from './member-decorators.js';
export type {
  ExtensionDataDecorator,
  FieldDecorator,
  FieldDecoratorFactory,
  InferringDecorator,
  MemberDecorator,
  ModelDecorator,
} from './signatures.js';
