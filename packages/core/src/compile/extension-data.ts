import type { DictionaryNode, Member, Node } from '../contract/node.js';
import { isPlainObject } from '../text/json-value.js';

// Generated code reads and writes a flattened record in line, so this node needs no implementation.
const RECORD = { kind: 'dictionary', value: { kind: 'primitive', type: 'json' }, sparse: true } as DictionaryNode;

/** A record may also be a class instance, but extension data must be a plain object. */
const PLAIN_RECORD: Node = {
  kind: 'checked',
  inner: RECORD,
  checks: [{ test: isPlainObject, message: '' }],
  description: undefined,
};

/**
 * An object node with its extension data as a last member, a flattened record, for which there is generated code.
 * Any other node is returned as it is, and so is an object whose extension data only the interpreter can handle.
 */
export function withExtensionAsRecord(node: Node): Node {
  if (node.kind !== 'object' || node.declared || node.partial) return node;
  const { extension, members } = node;
  if (!extension || extension.hooks || extension.node) return node;
  const owner: Member = {
    ...extension,
    name: extension.key,
    hasFixedName: false,
    aliases: [],
    node: PLAIN_RECORD,
    flattened: RECORD,
    reads: true,
    writes: true,
    settable: true,
    absence: 'error',
    makeDefault: undefined,
    isNullable: true,
    isOptional: true,
    omit: 'undefined',
  };
  const declared = { ...node, members: [...members, owner], extension: undefined };
  return { ...node, extension: { ...extension, owner }, declared };
}
