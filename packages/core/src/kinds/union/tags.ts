import type { EnumTag, Node, SubtypesNode, UnionSelector } from '../../contract/node.js';
import { changesObjects, readersOf, unwrapNode, unwrapToModel } from '../../contract/node-facts.js';
import type { Evaluator } from '../../contract/resolver.js';
import { comparable } from '../../interpret/primitive.js';

/** What an object branch may have at one wire key. */
interface Tag {
  /** The wire values. Undefined stands for absence. */
  readonly values: readonly unknown[];
  /** The members that give these values by an enum. */
  readonly enums: readonly Omit<EnumTag, 'branch'>[];
}

/** The values that a node's type declares, if it is an enum. */
function enumValuesOf(node: Node): readonly unknown[] | undefined {
  const model = unwrapToModel(node);
  if (model.kind === 'firstOf') return enumValuesOf(model.alternatives[0]);
  return model.kind === 'converted' && model.type.shape.form === 'scalar' ? model.type.shape.values : undefined;
}

/** The wire keys at which an object branch has fixed values. Enums count only where there is an evaluator to write them. */
function tagsOf(branch: Node, evaluator: Evaluator | undefined): Map<string, Tag> {
  const node = unwrapNode(branch);
  const tags = new Map<string, Tag>();
  if (changesObjects(node)) return tags;
  if (node.kind === 'converted') return tagsOf((node.conversion.read && node.wire) || node.next, evaluator);
  if (node.kind === 'subtypes' && node.path.length === 1) {
    const values = [
      ...node.variants.map((variant) => variant.wireTag),
      ...(node.untagged && !node.variants.includes(node.untagged) ? [undefined] : []),
    ];
    tags.set(node.path[0], { values, enums: [] });
  } else if (node.kind === 'union') {
    const [first, ...others] = (node.candidates.object ?? []).map((inner) => tagsOf(inner, evaluator));
    for (const [name, tag] of first ?? []) {
      const all = [tag, ...others.flatMap((other) => other.get(name) ?? [])];
      if (all.length <= others.length) continue;
      tags.set(name, { values: all.flatMap(({ values }) => values), enums: all.flatMap(({ enums }) => enums) });
    }
  } else if (node.kind === 'object') {
    for (const member of readersOf(node)) {
      const model = unwrapToModel(member.node);
      const blanks = [...(member.isNullable ? [null] : []), ...(member.absence === 'error' ? [] : [undefined])];
      if (model.kind === 'literal') tags.set(member.name, { values: [...model.values, ...blanks], enums: [] });
      const declared = evaluator && enumValuesOf(member.node);
      if (!declared) continue;
      // A value that the member refuses, as by `.refine()`, is not written, and so selects nothing.
      const values = declared.filter((value) => evaluator.encode(member.node, value) !== undefined);
      const written = values.map((value) => comparable(evaluator.encode(member.node, value)));
      tags.set(member.name, { values: [...written, ...blanks], enums: [{ member, values }] });
    }
  }
  return tags;
}

function selectorAt(name: string, tagsByBranch: ReadonlyMap<Node, Map<string, Tag>>): UnionSelector | undefined {
  const branches = new Map<unknown, Node>();
  const enums: EnumTag[] = [];
  let isAbsenceShared = false;
  for (const [branch, tags] of tagsByBranch) {
    const tag = tags.get(name);
    if (!tag) return undefined;
    enums.push(...tag.enums.map((one) => ({ ...one, branch })));
    for (const value of tag.values) {
      if ((branches.get(value) ?? branch) === branch) branches.set(value, branch);
      else if (value === undefined) isAbsenceShared = true;
      else return undefined;
    }
  }
  if (isAbsenceShared) branches.delete(undefined);
  const open = [...tagsByBranch.keys()].filter((branch) => (unwrapToModel(branch) as SubtypesNode).fallback);
  return { name, branches, enums, otherwise: open.length === 1 ? open[0] : undefined };
}

/** The wire keys whose values tell some object branches apart: those of literals or, if there are none, of enums. */
export function selectorsOf(objects: readonly Node[], evaluator: Evaluator): UnionSelector[] {
  const find = (enumWriter?: Evaluator): UnionSelector[] => {
    const tagsByBranch = new Map(objects.map((branch) => [branch, tagsOf(branch, enumWriter)]));
    const names = tagsByBranch.get(objects[0] as Node)?.keys() ?? [];
    return [...names].flatMap((name) => selectorAt(name, tagsByBranch) ?? []);
  };
  const byLiterals = find();
  // Most enums of a model are data, so only the first is taken for its tag.
  return byLiterals.length > 0 ? byLiterals : find(evaluator).slice(0, 1);
}
