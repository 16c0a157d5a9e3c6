import type { Node } from '../contract/node.js';
import { rereadDefault } from '../contract/reread-default.js';
import { withEnvelope } from '../contract/resolve-type.js';
import type { Resolver, Scope } from '../contract/resolver.js';
import { accessorsOf } from '../registry/accessors.js';
import { getOrDefine, MODEL, type ModelDraft } from '../registry/decorator-metadata.js';
import { type MergedModel, mergeClassModel } from '../registry/merge-model.js';
import type { Class } from '../types/type.js';
import { finishInstance, startInstance } from './instances.js';
import { readHooked } from './member-hooks.js';
import type { POLYMORPHISM } from './polymorphism.js';
import { RUNTIME_CLASS } from './runtime-class.js';

/** Resolves a class that is written by its runtime class, or that has subtypes. It gives undefined for any other. */
function resolveHierarchy(resolver: Resolver, model: MergedModel, scope: Scope): Node | undefined {
  if (model.options.runtime) return RUNTIME_CLASS.resolve(resolver, model.class as Class, scope);
  if (model.subtypes.size === 0 && !model.ownOptions.fallbackSubtype) return undefined;
  const { resolve } = model.polymorphism as typeof POLYMORPHISM;
  const node = resolver.once(['subtypes', model.class, scope], () => resolve(resolver, model, scope));
  return withEnvelope(resolver, node, true);
}

/**
 * The code that only declared classes need. Every front end puts it into its `ClassModel`, so that a bundle whose
 * models are all made by `t.object` does not hold it.
 */
export const CLASS_MODELS = {
  merge: mergeClassModel,
  accessorsOf,
  resolveHierarchy,
  rereadDefault,
  startInstance,
  finishInstance,
  readHooked,
} as const;

/** Gives the draft that decorators add to. `holder` is the class, or a standard decorator's `context.metadata`. */
export function modelDraft(holder: object): ModelDraft {
  return getOrDefine(holder, MODEL, { implementation: CLASS_MODELS, options: {}, members: [] });
}
