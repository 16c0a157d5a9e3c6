import {
  allVariants,
  type KeyedUnionNode,
  type Node,
  type ObjectNode,
  parseScalar,
  type SubtypesNode,
  structureOf,
  type UnionNode,
} from '@wireform/core/contract';
import { exactValue, hasProperties, isRawNumber } from '@wireform/core/text';

/** The branch that the fields of a form select. */
export interface Selection {
  readonly node: Node;
  /** The fields, with the tag turned into the number or boolean that the branch expects, if it expects one. */
  readonly fields: object;
}

/** The JSON values that a tag may stand for. The text itself comes first, so a string tag wins over a number. */
function tagCandidates(tag: unknown): unknown[] {
  const scalar = typeof tag === 'string' ? parseScalar(tag) : undefined;
  return scalar === undefined ? [tag] : [tag, scalar];
}

function toLiteral(wire: unknown): unknown {
  return isRawNumber(wire) ? exactValue(wire) : wire;
}

function findField(fields: unknown, name: string, caseInsensitive: boolean): [string, unknown] | undefined {
  if (!hasProperties(fields)) return undefined;
  if (Object.hasOwn(fields, name)) return [name, fields[name]];
  return caseInsensitive ? Object.entries(fields).find(([key]) => key.toLowerCase() === name.toLowerCase()) : undefined;
}

/** Copies the fields with the value at a path replaced. The path must exist. */
function replaceField(fields: unknown, path: readonly string[], caseInsensitive: boolean, value: unknown): unknown {
  const [name, ...rest] = path;
  const field = name === undefined ? undefined : findField(fields, name, caseInsensitive);
  return field ? { ...(fields as object), [field[0]]: replaceField(field[1], rest, caseInsensitive, value) } : value;
}

/** Selects the object branch of a union. It gives undefined if none fits, which the codec then reports. */
export function selectBranch(
  union: UnionNode | KeyedUnionNode,
  fields: object,
  decode: (node: Node, wire: unknown) => unknown,
): Selection | undefined {
  const select = (node: Node | undefined): Selection | undefined => node && { node, fields };
  if (union.kind === 'keyedUnion') {
    return select(union.branches[union.keys.findIndex((key) => findField(fields, key, union.caseInsensitive))]);
  }
  const { selector } = union;
  if (!selector) return select(union.candidates.object?.at(union.fallback ? -1 : 0));
  for (const { name, branches } of union.fallback?.otherLiterals ?? []) {
    const other = findField(fields, name, union.caseInsensitive);
    if (other && !tagCandidates(other[1]).some((tag) => branches.has(toLiteral(tag))))
      return select(union.branches.at(-1));
  }
  const field = findField(fields, selector.name, union.caseInsensitive);
  if (!field) return select(selector.branches.get(undefined));
  for (const tag of tagCandidates(field[1])) {
    const node = selector.branches.get(toLiteral(tag));
    if (node) return { node, fields: { ...fields, [field[0]]: tag } };
  }
  // An enum may read other spellings of a tag than the one that it writes.
  const spelled = selector.enums.find(({ member, values }) => values.includes(decode(member.node, field[1])));
  return select(spelled?.branch ?? selector.otherwise);
}

/** Selects the subtype of a class. `decode` gives the value that a node reads, or undefined if it refuses. */
export function selectSubtype(
  subtypes: SubtypesNode,
  fields: object,
  decode: (node: Node, wire: unknown) => unknown,
): Selection | undefined {
  const { path, caseInsensitive, variants, untagged, fallback } = subtypes;
  const given = path.reduce<unknown>((holder, name) => findField(holder, name, caseInsensitive)?.[1], fields);
  if (given === undefined) return untagged && { node: untagged.node, fields };
  const select = (node: Node, tag: unknown): Selection => ({
    node,
    fields: replaceField(fields, path, caseInsensitive, tag) as object,
  });
  const candidates = tagCandidates(given);
  for (const tag of candidates) {
    // A converter may read other spellings of a tag than the one that it writes.
    const variant =
      variants.find(({ wireTag }) => wireTag === toLiteral(tag)) ??
      variants.find(({ tagNode, tag: value }) => tagNode && decode(tagNode, tag) === value);
    if (variant) return select(variant.node, tag);
  }
  // The fallback writes an unknown tag back, so that tag must be a number if the known ones are.
  const hasNumericTags = variants.length > 0 && variants.every(({ wireTag }) => typeof wireTag === 'number');
  return fallback && select(fallback.node, (hasNumericTags && candidates.find(isRawNumber)) || given);
}

function branchesOf(node: Node): readonly Node[] {
  if ('branches' in node) return node.branches;
  if (node.kind === 'firstOf') return node.alternatives;
  return node.kind === 'subtypes' ? allVariants(node).map((variant) => variant.node) : [];
}

/**
 * The nodes that may decide the structure of a value, through every union, list of formats and subtype. `othersOf` gives
 * further nodes that may read the value of a node.
 */
export function structuresOf(nodes: readonly Node[], othersOf = (_node: Node): readonly Node[] => []): Node[] {
  const reached = new Set(nodes);
  const found = new Set<Node>();
  // A set also iterates over what is added to it on the way, and adds nothing twice, so cycles end.
  for (const node of reached) {
    const structure = structureOf(node);
    found.add(structure);
    for (const other of [...branchesOf(structure), ...othersOf(node)]) reached.add(other);
  }
  return [...found];
}

/** Every object node that a value of this node may be read by. */
export function objectBranches(node: Node): ObjectNode[] {
  return structuresOf([node]).filter((structure) => structure.kind === 'object');
}
