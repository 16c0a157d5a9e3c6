// For a package that walks a contract itself, and must choose branches and word issues as the interpreter does.
export { runToEnd } from '../serializer/operations.js';
export { applyChecks } from './checked.js';
export { firstAccepting } from './converted.js';
export { Context } from './converter-context.js';
export { createInterpreter, type Engine, interpretReader, interpretWriter, memoize } from './engine.js';
export { finishInstance, putMember, startInstance } from './instances.js';
export { TEXT } from './output.js';
export { FAIL, Refusal as Refused, Run, type Step } from './run.js';
export { findTag, rememberTag, variantFinder } from './subtypes-reader.js';
export { noVariant, variantOf } from './subtypes-writer.js';
export { branchesOf } from './union.js';
export { findKey } from './wire-keys.js';
