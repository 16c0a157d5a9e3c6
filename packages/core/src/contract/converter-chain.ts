// Looks along the nodes that stand in front of a type's own form: converters, null, checks and .NET's metadata.
import type { JsonKind } from '../text/json-value.js';
import type { Node, ObjectNode } from './node.js';
import { changesObjects, wireKinds } from './node-facts.js';

/** The node that another hands its wire value to; undefined at the end of the chain. */
function following(node: Node): Node | undefined {
  if (node.kind === 'converted') return (node.conversion.read && node.wire) || node.next;
  if (node.kind === 'firstOf') return node.alternatives[0];
  return 'inner' in node && node.kind !== 'link' ? node.inner : undefined;
}

/** A node, and those that its wire value passes through. */
export function chainOf(node: Node): Node[] {
  const next = following(node);
  return next ? [node, ...chainOf(next)] : [node];
}

/** The node of the items, where a chain ends in a list. */
export function itemOf(node: Node): Node | undefined {
  const end = chainOf(node).at(-1);
  return end?.kind === 'list' ? end.item : undefined;
}

/** The model at the end of a chain, unless something before it gives objects another form. */
export function modelOf(node: Node): ObjectNode | undefined {
  const chain = chainOf(node);
  const end = chain.at(-1);
  const isHidden = chain.some((one) => one.kind === 'converted' && (!one.wraps || changesObjects(one)));
  return end?.kind === 'object' && !isHidden ? end : undefined;
}

/** Copies a chain. `change` gets the copy of each node, the last one first. */
export function mapChain(node: Node, change: (node: Node) => Node): Node {
  const next = following(node);
  if (!next) return change(node);
  if (node.kind === 'firstOf') {
    return change({ ...node, alternatives: node.alternatives.map((one) => mapChain(one, change)) as [Node] });
  }
  const key = node.kind !== 'converted' ? 'inner' : next === node.wire ? 'wire' : 'next';
  return change({ ...node, [key]: mapChain(next, change) });
}

/** Whether a node's kinds depend on a recursive type that is still being resolved. */
function isStillResolving(node: Node): boolean {
  if ('branches' in node) return node.branches.some(isStillResolving);
  if (node.kind === 'firstOf') return node.alternatives.some(isStillResolving);
  const next = following(node);
  return next ? isStillResolving(next) : node.kind === 'link';
}

/** The JSON kinds that a node reads and writes, as far as they are known while it is being resolved. */
export function kindsOf(node: Node): Record<'reads' | 'writes', JsonKind[] | undefined> {
  if (isStillResolving(node)) return { reads: undefined, writes: undefined };
  // `wireKinds` takes a converter that wraps for one that may write any scalar, which one with no `write` does not.
  const writer = mapChain(node, (one) =>
    one.kind === 'converted' && one.wraps && !one.conversion.write ? one.next : one,
  );
  return { reads: wireKinds(node), writes: wireKinds(writer, 'writes') };
}
