import { type JsonKind, jsonKindOf } from '../text/json-value.js';
import type { Member, Node, ObjectNode } from './node.js';

/** The wire keys that `references: 'preserve'` takes for itself. */
export const REFERENCE_KEYS: readonly string[] = ['$id', '$ref', '$values'];

/** A node without the wrappers that leave the form of its values alone. */
export function unwrapNode(node: Node): Node {
  return 'inner' in node ? unwrapNode(node.inner) : node;
}

/** As `unwrapNode`, and also without the converters that wrap. */
export function unwrapToModel(node: Node): Node {
  const core = unwrapNode(node);
  return core.kind === 'converted' && core.wraps ? unwrapToModel(core.next) : core;
}

/** Whether a node is `t.json()`. */
export function isUntyped(node: Node): boolean {
  return node.kind === 'primitive' && node.type === 'json';
}

/** The members of an object that are read from the wire. */
export function readersOf({ members }: Pick<ObjectNode, 'members'>): Member[] {
  return members.filter((member) => member.reads);
}

/**
 * Whether an object has no extension data and no hooks, so that straight-line code can serve it. The same goes for each
 * object that is flattened into it, and `isPlain` must hold for every member.
 */
export function hasOnlyDeclaredMembers(node: ObjectNode, isPlain = (_member: Member) => true): boolean {
  const { extension, members } = node.declared ?? node;
  return (
    !extension &&
    members.every(
      (member) =>
        !member.hooks &&
        isPlain(member) &&
        (member.flattened?.kind !== 'object' || hasOnlyDeclaredMembers(member.flattened, isPlain)),
    )
  );
}

/** Whether a node is a wrapper to which an object on the wire is something else than it is to the next converter. */
export function changesObjects(node: Node): boolean {
  return node.kind === 'converted' && node.wrapper?.writes !== undefined && node.wrapper.reads.includes('object');
}

type Forms = 'reads' | 'writes';

function kindsOfAll(nodes: readonly Node[], forms: Forms): JsonKind[] | undefined {
  const kinds = nodes.map((node) => wireKinds(node, forms));
  return kinds.includes(undefined) ? undefined : (kinds.flat() as JsonKind[]);
}

/**
 * The JSON kinds that a node can read; undefined when it takes raw JSON and may accept any. With `'writes'`, a wrapper
 * counts only for the forms that it writes.
 */
export function wireKinds(node: Node, forms: Forms = 'reads'): JsonKind[] | undefined {
  switch (node.kind) {
    case 'primitive':
      if (node.type === 'json') return undefined;
      return [node.type === 'string' || node.type === 'boolean' ? node.type : 'number'];
    case 'literal':
      return node.values.map((value) => jsonKindOf(value) as JsonKind);
    case 'nullable':
      return wireKinds(node.inner, forms)?.concat('null');
    case 'checked':
    case 'envelope':
    case 'link':
      return wireKinds(node.inner, forms);
    case 'list':
    case 'tuple':
      return ['array'];
    case 'union':
      return kindsOfAll(node.branches, forms);
    case 'firstOf':
      return kindsOfAll(node.alternatives, forms);
    case 'converted':
      if (node.wrapper && forms === 'writes') return node.wrapper.writes?.slice() ?? wireKinds(node.next, forms);
      if (node.wrapper) return wireKinds(node.next)?.concat(node.wrapper.reads);
      if (node.wraps && !node.wire) return wireKinds(node.next, forms)?.concat('string', 'number', 'boolean');
      return node.conversion.read ? node.wire && wireKinds(node.wire, forms) : wireKinds(node.next, forms);
    case 'unsupported':
      return [];
    default:
      return ['object'];
  }
}
