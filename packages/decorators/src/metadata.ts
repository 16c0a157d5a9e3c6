import { ConfigurationError } from '@wireform/core';
import { type ModelDraft, modelDraft } from '@wireform/core/extend';

// A compiled class looks for Symbol.metadata before it evaluates any member decorator, so the symbol has to be defined
// on import. This code shares a module with `standardDraft`, because bundlers drop a module whose exports nobody uses.
if (!Symbol.metadata) {
  Reflect.defineProperty(Symbol, 'metadata', {
    value: Symbol.for('Symbol.metadata'),
    writable: true,
    configurable: true,
  });
}

/** The settings under which each compiler calls decorators in one of the two modes that work. */
const SETTINGS =
  'set "experimentalDecorators": true in tsconfig.json; with SWC alone, set "legacyDecorator": true; with Babel, set "version": "2023-11"';

/** Gives the draft of the class that a standard decorator belongs to, whether it is on the class or on a member. */
export function standardDraft(decorator: string, context: DecoratorContext): ModelDraft {
  if (context.metadata) return modelDraft(context.metadata);
  throw new ConfigurationError(
    `${decorator} on ${String(context.name)}: the compiler gave no decorator metadata (use TypeScript 5.2 or later, or ${SETTINGS})`,
  );
}

/**
 * Throws if a decorator was called as the proposal of 2018 had it, with one object that describes the member or the
 * class. Next.js compiles to that form unless `experimentalDecorators` is set.
 */
export function refuseAbandonedProposal(decorator: string, target: unknown, context: unknown): void {
  if (context !== undefined || Object.prototype.toString.call(target) !== '[object Descriptor]') return;
  const { key = 'a class' } = target as { key?: string | symbol };
  throw new ConfigurationError(
    `${decorator} on ${String(key)}: the compiler follows the abandoned decorators proposal of 2018 (${SETTINGS})`,
  );
}

/** Whether a decorator's second argument shows that it was called as a standard decorator. */
export function isContext(value: unknown): value is DecoratorContext {
  if (typeof value !== 'object' || value === null) return false;
  // In the drafts of the standard that Babel still offers, the context of a field has no `addInitializer`.
  return 'addInitializer' in value || ('kind' in value && ('static' in value || 'isStatic' in value));
}
