// Some wrappers give a value another structure on the wire than its type has: `wrappedIn` puts it in an object,
// `positional` makes a row of an object, and `oneOrMany` takes an object for a list. A form must follow that structure.
import { type ConvertedNode, chainOf, modelOf, type Node, structureOf } from '@wireform/core/contract';

/** A node that has the structure of a wrapper's wire form. It is only walked, and can neither read nor write. */
export interface WrapperForm {
  readonly kind: 'object' | 'array';
  readonly node: Node;
}

const formsByNode = /* @__PURE__ */ new WeakMap<Node, readonly WrapperForm[]>();

function formOf({ wrapper, next }: ConvertedNode): WrapperForm | undefined {
  if (!wrapper) return undefined;
  const { keys, membersOnly } = wrapper.definition;
  if (keys) {
    return { kind: 'object', node: keys.reduce((value) => ({ kind: 'dictionary', value }) as Node, next) };
  }
  if (membersOnly && wrapper.reads.includes('array')) {
    const items: readonly Node[] = modelOf(next)?.members.map((member) => member.node) ?? [];
    return { kind: 'array', node: { kind: 'tuple', items } as Node };
  }
  const list = structureOf(next);
  return list.kind === 'list' && wrapper.reads.includes('object') ? { kind: 'object', node: list.item } : undefined;
}

/** The structures that the wrappers in front of a node read, the outermost first. */
export function wrapperFormsOf(node: Node): readonly WrapperForm[] {
  let forms = formsByNode.get(node);
  if (!forms) {
    forms = chainOf(node).flatMap((one) => {
      if (one.kind === 'link') return wrapperFormsOf(one.inner);
      return (one.kind === 'converted' && formOf(one)) || [];
    });
    formsByNode.set(node, forms);
  }
  return forms;
}
