import type { KeyedUnionNode, Member, Node, ObjectNode, UnionNode } from '../contract/node.js';
import { unwrapToModel, wireKinds } from '../contract/node-facts.js';
import { declaredOf } from '../contract/wire-object.js';
import { checkOptions } from '../errors/check-options.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { phrase } from '../errors/phrase.js';
import { choicesPhrase, foundPhrase } from '../errors/wording.js';
import type { ContainerKind } from '../interpret/container-kind.js';
import { firstAccepting } from '../interpret/converted.js';
import type { Engine } from '../interpret/engine.js';
import type { Output } from '../interpret/output.js';
import type { Failure } from '../interpret/run.js';
import { FAIL, type Run, type Step } from '../interpret/run.js';
import { getOwn, hasProperties, type JsonKind, jsonKindOf } from '../text/json-value.js';
import type { Infer, Type, TypeLike } from '../types/type.js';
import { branchIdentity, noBranchFor, unionOf } from './union/branches.js';
import { branchesOf, describeLiterals, heldAt, selectBranch, unselected } from './union/select-branch.js';
import { tellBranchesApart } from './union/tell-branches-apart.js';

/** The setting of a union whose last part is its fallback. Those of `t.unionByKey` are its keys, which are strings. */
const HAS_FALLBACK = true;

/** Reads the one branch that a wire value belongs to. */
function unionReader(node: UnionNode | KeyedUnionNode, engine: Engine): Step {
  const byKind = new Map<JsonKind | undefined, Step>();
  for (const [kind, branches] of Object.entries(node.kind === 'union' ? node.candidates : {})) {
    const tried = branches.length > 1 ? engine.interpreter : engine;
    const isSelected = kind === 'object' && (node as UnionNode).selector;
    if (branches.length > 0 && !isSelected)
      byKind.set(kind as JsonKind, firstAccepting(branches.map(tried.reader), 'union'));
  }
  return (wire, run, depth) => {
    // What a `$ref` or `$values` stands for decides the branch, and the branch then reads the envelope itself.
    const shown = run.references?.reveal(wire) ?? wire;
    const read = byKind.get(jsonKindOf(shown));
    if (read) return read(wire, run, depth);
    if (!hasProperties(shown) || (node.kind === 'union' && !node.selector)) {
      const values = hasProperties(wire) && getOwn(wire, '$values');
      const readArray = Array.isArray(values) && byKind.get('array');
      return readArray ? readArray(wire, run, depth) : noBranchFor(node, wire, run, depth);
    }
    const select = (): Node | Failure =>
      selectBranch(node, shown, engine, run, depth) ?? unselected(node, shown, run, depth);
    const branch = run.references ? run.references.once(node, shown, select) : select();
    return branch === FAIL ? FAIL : engine.reader(branch)(wire, run, depth);
  };
}

/** A branch that never omits the member which selects it, since it would then be read as another. */
function withSelectorWritten(node: Node, name: string | undefined): Node {
  if (name === undefined || unwrapToModel(node).kind !== 'object') return node;
  if (node.kind === 'converted') return { ...node, next: withSelectorWritten(node.next, name) };
  if ('inner' in node) return { ...node, inner: withSelectorWritten(node.inner, name) };
  const isOmitted = (member: Member): boolean =>
    member.omit !== 'undefined' && member.name.toLowerCase() === name.toLowerCase();
  const object = node as ObjectNode;
  if (!object.members.some(isOmitted)) return node;
  const members = declaredOf(object).members.map((member): Member => {
    if (member.flattened) return { ...member, node: withSelectorWritten(member.node, name) };
    return isOmitted(member) && !member.path ? { ...member, omit: 'undefined' } : member;
  });
  return object.declared ? { ...object, declared: { ...object.declared, members } } : { ...object, members };
}

/** Whether the fallback would write an object that has the tag of another branch, and so would not read back. */
function hasKnownTag(node: UnionNode, value: unknown, engine: Engine, run: Run, depth: number): boolean {
  const fallback = node.branches.at(-1) as Node;
  if (!node.selector || !node.fallback || !hasProperties(value)) return false;
  const selectors = [node.selector, ...node.fallback.otherLiterals];
  const tags = Object.fromEntries(selectors.map(({ name }) => [name, heldAt(fallback, name, value)]));
  return (selectBranch(node, tags, engine, run, depth) ?? fallback) !== fallback;
}

/** Writes the one branch that a value belongs to. */
function unionWriter(node: UnionNode | KeyedUnionNode, engine: Engine, output: Output): Step {
  const selectedBy = (index: number): string | undefined =>
    node.kind === 'union' ? node.selector?.name : node.keys[index];
  const written = new Map(
    node.branches.map((branch, index) => [branch, withSelectorWritten(branch, selectedBy(index))]),
  );
  return (value, run, depth) => {
    let branches: Node[];
    let isMistaken: boolean;
    try {
      branches = branchesOf(node, value);
      isMistaken =
        node.kind === 'union' && branches[0] === node.branches.at(-1) && hasKnownTag(node, value, engine, run, depth);
    } catch (thrown) {
      // The getter of a member that selects the branch threw.
      return run.caught(depth, thrown);
    }
    if (isMistaken) {
      return run.report(
        depth,
        'union',
        foundPhrase(phrase`expected a value of the fallback to have no tag of another branch`, value),
      );
    }
    if (branches.length === 0) {
      const sign =
        node.kind === 'keyedUnion'
          ? phrase`it needs the key ${choicesPhrase(node.keys)}`
          : node.selector && phrase`an object needs ${node.selector.name} to be ${describeLiterals(node.selector)}`;
      return run.report(
        depth,
        'union',
        foundPhrase(phrase`expected a value that fits a branch of the union`, value, sign),
      );
    }
    const tried = branches.length > 1 ? engine.interpreter : engine;
    return firstAccepting(
      branches.map((branch) => tried.writer(written.get(branch) as Node, output)),
      'union',
    )(value, run, depth);
  };
}

/** The kind of unions. Patches choose branches through it, so that a bundle with no union does not hold that code. */
export interface UnionKind extends ContainerKind<UnionNode | KeyedUnionNode> {
  readonly branchesOf: typeof branchesOf;
  readonly selectBranch: typeof selectBranch;
  readonly unselected: typeof unselected;
}

const UNION: UnionKind = {
  branchesOf,
  selectBranch,
  unselected,
  expected: 'a value',
  is: (value) => value !== undefined && value !== null,

  // Branches may be recursive, so what depends on them waits until they are complete.
  resolve({ parts, settings }, { resolver, part }) {
    const common = {
      implementation: UNION,
      branches: parts.map(part),
      caseInsensitive: resolver.options.caseInsensitive ?? true,
    };
    const hasFallback = settings[0] === HAS_FALLBACK;
    if (hasFallback || settings.length === 0) {
      const node = resolver.draft<UnionNode>({ kind: 'union', ...common, candidates: {}, selector: undefined });
      resolver.defer(() => tellBranchesApart(node, hasFallback, resolver.evaluator));
      return node;
    }
    const keys = settings as string[];
    resolver.defer(() => {
      const index = common.branches.findIndex((branch) => wireKinds(branch)?.includes('object') === false);
      if (index >= 0) throw new ConfigurationError(`t.unionByKey(): the branch for "${keys[index]}" is no object`);
    });
    return resolver.draft({ kind: 'keyedUnion', ...common, keys });
  },

  reader: unionReader,
  writer: unionWriter,

  identity: branchIdentity,
};

/** The options of `t.union`. */
export interface UnionOptions<Fallback extends TypeLike = TypeLike> {
  /**
   * The type of a value that selects no branch, such as an event that the API has added since. A patch that changes or
   * removes the tag moves a value between a branch and the fallback.
   *
   * On writing, a plain object is recognized by its members alone. If it has a known branch's literal under that
   * member's name, it is written as that branch, even if the wire name differs. The result of a `t.transform` branch
   * must keep its wire tag, have no key of that name, or be an instance of a class.
   */
  readonly fallback?: Fallback;
}

/**
 * One of several types, chosen by JSON kind and then by a literal or enum member. Scalars of one kind are tried in order.
 *
 * @example
 * t.union([Created, Deleted], { fallback: t.json() });
 */
export function union<const Branches extends readonly TypeLike[], Fallback extends TypeLike = never>(
  branches: Branches,
  options: UnionOptions<Fallback> = {},
): Type<Infer<Branches[number] | NoInfer<Fallback>>> {
  checkOptions('t.union()', options, { fallback: ['<object>', '<function>'] });
  const { fallback } = options;
  if (!fallback || branches.length === 0) return unionOf('union', UNION, branches);
  return unionOf('union', UNION, [...branches, fallback], [HAS_FALLBACK]);
}

/**
 * One of several object types: the first whose wire key is present.
 *
 * @example
 * t.unionByKey({ data: Success, error: Failure });
 */
export function unionByKey<Branches extends Readonly<Record<string, TypeLike>>>(
  branches: Branches,
): Type<Infer<Branches[keyof Branches]>> {
  return unionOf('unionByKey', UNION, Object.values(branches), Object.keys(branches));
}
