// What a package needs to add a scalar type, a converter or a front end, and to check its own options.
export { KeyedCache } from './contract/keyed-cache.js';
export { brandClass } from './errors/brand.js';
export { checkOptions, type OptionRule } from './errors/check-options.js';
export { createIssue, formatPath, type IssueDetails, moveIssue, rewordIssue } from './errors/issue.js';
export { mapPhrase, phrase, toPhrase, type Wording } from './errors/phrase.js';
export { ignoreRejection, isThenable, refusePromise } from './errors/promises.js';
export {
  choicesPhrase,
  describeChoices,
  describeThrown,
  describeValue,
  foundPhrase,
  HINTED,
  nameValue,
  quoted,
  thrownPhrase,
  withFound,
  withHint,
} from './errors/wording.js';
export { CLASS_MODELS, modelDraft } from './interpret/class-models.js';
export { POLYMORPHISM } from './interpret/polymorphism.js';
export { converterError } from './interpret/run.js';
export { decoratedModel, type ModelDraft, subtypeDraft } from './registry/decorator-metadata.js';
export { copyKeys } from './registry/derived-model.js';
export { initialValuesOf } from './registry/initial-values.js';
export { declareMappedClass, type Mapping } from './registry/mapped-class-model.js';
export { matchConverter } from './registry/match-converter.js';
export type {
  CompileError,
  Direction,
  ExtensionMismatchReason,
  InferredMemberOptions,
  MismatchReason,
  UncalledFunctionReason,
} from './registry/member-fit.js';
export { mergeClassModel } from './registry/merge-model.js';
export { isSerializer, optionsOf } from './serializer/base-serializer.js';
export {
  type ClassModel,
  classChain,
  extendsClass,
  type MemberAccess,
  type MemberHooks,
  type MemberModel,
  type ModelSource,
  type ReadSite,
  type SubtypeModel,
} from './types/class-model.js';
export type { Conversion, SchemaFragment } from './types/converter.js';
export { isFixedDefault } from './types/default-value.js';
export type { KeyOf, OmittableKey, Omitted, Optional, Overlaid, Picked } from './types/derived-types.js';
export { unwrapLazy } from './types/lazy.js';
export { applyNaming, NAMING_RULE } from './types/naming.js';
export { type ContractOptions, type IssueOptions, mergeOptions } from './types/options.js';
export { defineScalar } from './types/primitives.js';
export { type LiteralValue, type PrimitiveKind, partsOf, type ScalarShape } from './types/shape.js';
export { type Check, deriveType, isType, toType } from './types/type.js';
export { isModelValue } from './types/value-test.js';
