import { type Class, ConfigurationError, type ModelOptions, type SubtypeTag } from '@wireform/core';
import { CLASS_MODELS, classChain, modelDraft, POLYMORPHISM, subtypeDraft, withFound } from '@wireform/core/extend';
import { isPlainObject } from '@wireform/core/text';
import { isBuiltIn } from './built-in.js';
import { isContext, refuseAbandonedProposal, standardDraft } from './metadata.js';
import type { ModelDecorator } from './signatures.js';

function checkIsClass(decorator: string, target: unknown, context: unknown): void {
  refuseAbandonedProposal(decorator, target, context);
  if (isContext(context) ? context.kind === 'class' : typeof target === 'function' && context === undefined) return;
  const member = String(isContext(context) ? context.name : context);
  throw new ConfigurationError(`${decorator} belongs on a class, not on its member ${member}`);
}

/**
 * Sets the options of a class. `@model<Money>(…)` types the argument of `create`.
 *
 * @example
 * ```ts
 * @model({ naming: 'snake_case', unknownMembers: 'error' })
 * class Order {}
 * ```
 */
// biome-ignore lint/suspicious/noExplicitAny: `create` may take private members, which no type of the class lists
export function model<T = any>(options: ModelOptions<T> = {}): ModelDecorator<NoInfer<T>> {
  if (!isPlainObject(options)) {
    const hint = typeof options === 'function' ? 'call it, as in @model()' : undefined;
    throw new ConfigurationError(withFound('@model(): expected an object of options', options, hint));
  }
  return (target, context) => {
    checkIsClass('@model()', target, context);
    const draft = context ? standardDraft('@model()', context) : modelDraft(target);
    if (options.fallbackSubtype) draft.polymorphism = POLYMORPHISM;
    // When a class has several @model() decorators, the converters of all of them apply, those of the topmost first.
    const converterLists = [options.converters, draft.options.converters];
    draft.options = { ...draft.options, ...options };
    if (converterLists.every(Array.isArray)) draft.options = { ...draft.options, converters: converterLists.flat() };
  };
}

/**
 * Registers a class under a tag, as a subtype of itself and of every class that it extends. If a class has several
 * of these decorators, all of their tags are read, and the tag of the topmost one is written.
 *
 * @example
 * ```ts
 * @subtype('circle')
 * class Circle extends Shape {}
 * ```
 */
export function subtype(tag: SubtypeTag): ModelDecorator {
  if (typeof tag === 'function' || tag === undefined || tag === null) {
    const hint = tag ? "call it, as in @subtype('circle')" : undefined;
    throw new ConfigurationError(withFound('@subtype(): expected a tag', tag, hint));
  }
  return (target: Class, context) => {
    checkIsClass('@subtype()', target, context);
    // Stacked decorators are applied from the bottom up, so an existing entry comes from a decorator below this one.
    const below = subtypeDraft(target).findLast((entry) => entry.class === target);
    const entry = Object.freeze({
      implementation: CLASS_MODELS,
      polymorphism: POLYMORPHISM,
      class: target,
      tag,
      otherTags: below && [below.tag, ...(below.otherTags ?? [])],
    });
    // Built-in ancestors are skipped. A list of subtypes on Error would be shared by every hierarchy in the program.
    for (const ancestor of classChain(target)) if (!isBuiltIn(ancestor)) subtypeDraft(ancestor).push(entry);
  };
}
