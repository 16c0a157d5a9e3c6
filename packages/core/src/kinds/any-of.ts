import type { KeyedUnionNode, Node, UnionNode } from '../contract/node.js';
import { unwrapToModel, wireKinds } from '../contract/node-facts.js';
import { declaredOf } from '../contract/wire-object.js';
import { phrase } from '../errors/phrase.js';
import type { ContainerKind } from '../interpret/container-kind.js';
import { isInputFault } from '../interpret/converted.js';
import type { Engine } from '../interpret/engine.js';
import { FailedAttempt, type Outcome, type Run, type Step } from '../interpret/run.js';
import { hasProperties, isPlainObject, jsonKindOf } from '../text/json-value.js';
import type { Infer, Type, TypeLike } from '../types/type.js';
import { branchIdentity, JSON_KINDS, noBranchFor, unionOf } from './union/branches.js';
import { type FailedBranch, nearestBranches } from './union/nearest-branch.js';
import { choosing, isCertain, markContextDependent } from './union/remembered-failures.js';
import { branchesOf } from './union/select-branch.js';

/** The keys with which .NET makes an object stand for a value of any kind. */
const ENVELOPE_KEYS = ['$ref', '$values', '$value'];

/** Reports the issues of the nearest branch. Where several refuse the value as a whole, one issue gives each reason. */
function reportNearest(failed: readonly FailedBranch[], value: unknown, run: Run, depth: number): Outcome {
  // A syntax error or a passed limit must keep its code, or `skipInvalid` would take it for a bad value.
  const faulty = failed.find(({ issues }) => issues.some(isInputFault));
  const nearest = faulty ? [faulty] : nearestBranches(failed, value, depth);
  const all = nearest.flatMap(({ issues }) => issues);
  const { issues } = nearest[0] as FailedBranch;
  const refusals = all.every(({ path }) => path.length === depth) ? all : [];
  const reasons = new Map(refusals.map((issue) => [issue.detail, issue.phrase]));
  const before = run.issues.length;
  try {
    if (nearest.length === 1 || reasons.size < 2) return run.add(issues);
    const thrown = all.find((issue) => 'cause' in issue);
    const joined = [...reasons.values()].reduce((earlier, reason) => phrase`${earlier}; or ${reason}`);
    return run.report(depth, 'union', joined, thrown && { cause: thrown.cause });
  } finally {
    if (!failed.every(isCertain)) markContextDependent(run.issues.slice(before));
  }
}

/** Makes the step that tries the branches which `candidatesOf` gives for a value, until one takes it. */
function firstThatFits(
  engine: Engine,
  stepOf: (engine: Engine, node: Node) => Step,
  candidatesOf: (value: unknown) => readonly Node[],
  refuse: Step,
): Step {
  return (value, run, depth) => {
    const nodes = candidatesOf(value);
    if (nodes.length < 2) return (nodes[0] ? stepOf(engine, nodes[0]) : refuse)(value, run, depth);
    return choosing(run, depth, (attempt) => {
      const failed: FailedBranch[] = [];
      for (const node of nodes) {
        const step = stepOf(engine.interpreter, node);
        const result = attempt(step, step, value);
        if (!(result instanceof FailedAttempt)) return result;
        failed.push({ node, issues: result.issues });
      }
      return reportNearest(failed, value, run, depth);
    });
  };
}

/** Whether a branch refuses unknown members, and a value in memory has one. That branch did not read the value. */
function lacksMember(branch: Node, value: unknown): boolean {
  const model = unwrapToModel(branch);
  if (model.kind !== 'object' || !model.rejectsUnknown || model.extension || !isPlainObject(value)) return false;
  const { members } = declaredOf(model);
  return Object.keys(value).some((key) => !members.some((member) => member.key === key));
}

/** The branches that may hold a value in memory, in the order to try them. */
function branchesInOrder(node: UnionNode | KeyedUnionNode, value: unknown): Node[] {
  return branchesOf(node, value).sort((a, b) => Number(lacksMember(a, value)) - Number(lacksMember(b, value)));
}

/** The branches to write a value with. Where it fits none, all are tried, so that the nearest can say why. */
function writersOf(node: UnionNode, value: unknown): readonly Node[] {
  try {
    const branches = branchesInOrder(node, value);
    return branches.length > 0 ? branches : node.branches;
  } catch {
    // The getter of a literal member threw. Its branch will meet that again, and report it.
    return node.branches;
  }
}

/** The kind of `t.anyOf`. Patches choose branches through it, so that a bundle without one does not hold that code. */
export interface AnyOfKind extends ContainerKind<UnionNode> {
  readonly branchesOf: typeof branchesOf;
  readonly choosing: typeof choosing;
}

const ANY_OF: AnyOfKind = {
  branchesOf: branchesInOrder,
  choosing,
  expected: 'a value',
  is: (value) => value !== undefined && value !== null,

  resolve({ parts }, { resolver, part }) {
    const branches = parts.map(part);
    const node = resolver.draft<UnionNode>({
      kind: 'union',
      implementation: ANY_OF,
      branches,
      candidates: {},
      selector: undefined,
      caseInsensitive: resolver.options.caseInsensitive ?? true,
      triesInOrder: true,
    });
    // Branches may be recursive, so what depends on them waits until they are complete.
    resolver.defer(() => {
      node.candidates = Object.fromEntries(
        JSON_KINDS.map((kind) => [kind, branches.filter((branch) => wireKinds(branch)?.includes(kind) ?? true)]),
      );
    });
    return node;
  },

  reader(node, engine) {
    const candidatesOf = (wire: unknown): readonly Node[] => {
      if (hasProperties(wire) && ENVELOPE_KEYS.some((key) => Object.hasOwn(wire, key))) return node.branches;
      const kind = jsonKindOf(wire);
      return (kind && node.candidates[kind]) ?? [];
    };
    const refuse: Step = (wire, run, depth) => noBranchFor(node, wire, run, depth);
    return firstThatFits(engine, (chosen, branch) => chosen.reader(branch), candidatesOf, refuse);
  },

  writer: (node, engine, output) =>
    firstThatFits(
      engine,
      (chosen, branch) => chosen.writer(branch, output),
      (value) => writersOf(node, value),
      (value, run, depth) => run.mismatch(depth, ANY_OF.expected, value),
    ),

  identity: branchIdentity,
};

/**
 * One of several types that nothing tells apart. The first branch that reads a value, or writes it, wins, so put the
 * narrower first. Where the branches have a tag, `t.union()` is faster and its errors are surer.
 *
 * If no branch fits, the error is that of the one with the fewest wrong literals, and then the fewest unknown or
 * missing keys. A branch with `unknownMembers: 'error'` is tried last for writing a value that has further members.
 *
 * @example
 * t.anyOf([t.object({ lat: t.number(), lon: t.number() }), t.object({ city: t.string() })]);
 */
export function anyOf<const Branches extends readonly TypeLike[]>(branches: Branches): Type<Infer<Branches[number]>> {
  return unionOf('anyOf', ANY_OF, branches);
}
