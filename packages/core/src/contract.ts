// What a package needs to walk a contract, and to choose branches and report issues as the interpreter does.

export { chainOf, modelOf } from './contract/converter-chain.js';
export type {
  CheckedNode,
  ConvertedNode,
  DictionaryNode,
  EnvelopeNode,
  KeyedUnionNode,
  ListNode,
  Member,
  Node,
  ObjectNode,
  Property,
  SubtypesNode,
  TupleNode,
  UnionNode,
  UnionSelector,
  Variant,
} from './contract/node.js';
export { isUntyped, unwrapNode, wireKinds } from './contract/node-facts.js';
export { declaredOf, wireObjectOf } from './contract/wire-object.js';
export { DeclaredKeys } from './errors/hide-values.js';
export { applyChecks } from './interpret/checked.js';
export { kindOf } from './interpret/container-kind.js';
export { type ConverterSteps, firstAccepting } from './interpret/converted.js';
export { Context } from './interpret/converter-context.js';
export { createInterpreter, type Engine, interpretReader, interpretWriter, memoize } from './interpret/engine.js';
export { finishIssue } from './interpret/finish-issue.js';
export { fromFormText, parseScalar, structureOf } from './interpret/form-text.js';
export { finishInstance, getMember, putMember, startInstance } from './interpret/instances.js';
export { TEXT } from './interpret/output.js';
export { FAIL, FailedAttempt, type Outcome, Run, type Step, type Value } from './interpret/run.js';
export { runToEnd } from './interpret/run-to-end.js';
export { allVariants, findTag, rememberTag, variantFinder } from './interpret/subtypes-reader.js';
export { noVariant, variantOf } from './interpret/subtypes-writer.js';
export { findKey } from './interpret/wire-keys.js';
export type { WrapperNode } from './interpret/wrapper-context.js';
export type { WrapperSteps } from './interpret/wrapper-steps.js';
export { arrayNode } from './kinds/array.js';
export { recordNode } from './kinds/record.js';
export { choosing } from './kinds/union/remembered-failures.js';
export type { UnionKind } from './kinds/union.js';
export type { StandardProps } from './serializer/api.js';
export { type CodecInternals, inspectCodec, isCodec } from './serializer/codec.js';
export { finishError } from './serializer/finish-error.js';
