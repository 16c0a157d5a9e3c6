import { ConfigurationError } from '@wireform/core';
import { type MemberAccess, type ModelDraft, modelDraft } from '@wireform/core/extend';
import { isContext, refuseAbandonedProposal, standardDraft } from './metadata.js';

/** The member that a decorator is applied to, in terms that are the same for both decorator modes. */
export interface MemberSite {
  readonly draft: ModelDraft;
  readonly key: string;
  /** The functions that get and set the member. Only a `#private` member has them. */
  readonly access?: MemberAccess;
  /** The prototype of the class. It is known only under experimentalDecorators. */
  readonly prototype?: object;
  /** True for a getter, a setter or an `accessor` under standard decorators, which are applied to those before fields. */
  readonly isAppliedBeforeFields: boolean;
  /** A description such as "a static member", if this kind of member cannot be part of a model. */
  readonly unsupported: string | undefined;
}

function unsupportedKind(isStatic: boolean, isMethod: boolean, key: string | symbol): string | undefined {
  if (isStatic) return 'a static member';
  if (isMethod) return 'a method';
  return typeof key === 'symbol' ? 'a member with a symbol key' : undefined;
}

/** Describes the decorated member from the arguments that a decorator gets in either mode. */
export function memberSite(decorator: string, target: unknown, contextOrKey: unknown, descriptor: unknown): MemberSite {
  refuseAbandonedProposal(decorator, target, contextOrKey);
  if (isContext(contextOrKey) && contextOrKey.kind !== 'class') {
    const draft = standardDraft(decorator, contextOrKey);
    const { get, set } = contextOrKey.access as MemberAccess;
    return {
      draft,
      key: String(contextOrKey.name),
      ...(contextOrKey.private && { access: { ...(get && { get }), ...(set && { set }) } }),
      isAppliedBeforeFields: contextOrKey.kind !== 'field',
      unsupported: unsupportedKind(contextOrKey.static, contextOrKey.kind === 'method', contextOrKey.name),
    };
  }
  const owner = (typeof target === 'function' ? target : (target as object).constructor) as { name: string };
  if (isContext(contextOrKey) || contextOrKey === undefined || typeof descriptor === 'number') {
    const place = typeof descriptor === 'number' ? 'a parameter' : 'the class';
    throw new ConfigurationError(`${owner.name}: ${decorator} belongs on a field or an accessor, not on ${place}`);
  }
  const isMethod = typeof (descriptor as PropertyDescriptor | undefined)?.value === 'function';
  return {
    draft: modelDraft(owner),
    key: String(contextOrKey),
    prototype: target as object,
    isAppliedBeforeFields: false,
    unsupported: unsupportedKind(owner === target, isMethod, contextOrKey as string | symbol),
  };
}
