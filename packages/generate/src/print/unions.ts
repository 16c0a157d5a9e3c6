import type { Model } from '../model/model.js';
import type { Literal, ObjectSchema, Schema, UnionSchema } from '../model/schema.js';
import { alternativesOf, findTag, swallows } from '../model/unions.js';
import { childrenOf, membersOf, resolve } from '../model/walk.js';
import type { Module } from './module.js';

/** How a union is printed: a `t.union` of `selected` and of a `t.anyOf` of `tried`. Either list may be empty. */
export interface UnionPlan {
  readonly selected: readonly Schema[];
  readonly tried: readonly Schema[];
  readonly fallback: Schema | undefined;
}

function objectsOf(model: Model, branch: Schema): ObjectSchema[] {
  return alternativesOf(model, branch).filter((one) => one.kind === 'object');
}

function canBe(model: Model, branch: Schema, ...kinds: Schema['kind'][]): boolean {
  return alternativesOf(model, branch).some(({ kind }) => kinds.includes(kind));
}

/** Whether a converter may change the JSON kind of a branch. */
function isConverted(model: Model, branch: Schema): boolean {
  return [branch, resolve(model, branch), ...alternativesOf(model, branch)].some((one) => one.converters?.length);
}

/** Whether a literal member tells object branches apart, as `t.union` requires. */
function haveTag(module: Module, branches: readonly Schema[]): boolean {
  const { model } = module;
  const isSelectable = (branch: Schema): boolean => {
    const target = resolve(model, branch);
    if (target.kind !== 'union')
      return target.kind !== 'record' && !module.hierarchies.subtypes.has(target as ObjectSchema);
    return !target.fallback && planUnion(module, target).tried.length === 0 && target.branches.every(isSelectable);
  };
  const literalsOf = (schema: Schema): Literal[] | undefined => {
    const target = resolve(model, schema);
    const isPlain = target.kind === 'literal' && !isConverted(model, schema);
    return isPlain && target.values.every((value) => typeof value !== 'bigint') ? target.values : undefined;
  };
  const objects = branches.map((branch) => objectsOf(model, branch));
  const tags = branches.every(isSelectable) ? findTag(model, objects, literalsOf) : undefined;
  // A value with no tag selects a branch only if one alone may lack it.
  return tags !== undefined && tags.filter(({ required }) => !required).length <= 1;
}

/** Orders branches that are tried in turn, so that none reads the values of a later one and drops members of them. */
function inTrialOrder(model: Model, branches: readonly Schema[]): Schema[] {
  const left = branches.map((branch) => {
    const objects = objectsOf(model, branch);
    return { branch, objects, size: Math.max(0, ...objects.map((object) => membersOf(model, object).length)) };
  });
  left.sort((a, b) => b.size - a.size);
  const hidden = new Map(
    left.map((one) => [
      one,
      left.filter(
        (other) => other !== one && one.objects.some((a) => other.objects.some((b) => swallows(model, a, b))),
      ),
    ]),
  );
  const ordered: Schema[] = [];
  while (left.length > 0) {
    const index = left.findIndex((one) => !hidden.get(one)?.some((other) => left.includes(other)));
    ordered.push(...left.splice(Math.max(index, 0), 1).map(({ branch }) => branch));
  }
  return ordered;
}

/** Scalars of one JSON kind are tried in order, and a tolerant number or boolean would take a string that spells one. */
function scalarRank(model: Model, branch: Schema): number {
  const target = resolve(model, branch);
  if (target.kind === 'json') return 4;
  if (target.kind !== 'scalar' || isConverted(model, branch)) return 0;
  if (target.type === 'string') return 1;
  if (target.type === 'int' || target.type === 'bigint') return 2;
  return ['number', 'decimal', 'boolean'].includes(target.type) ? 3 : 0;
}

function makePlan(module: Module, union: UnionSchema): UnionPlan {
  const { model } = module;
  const { branches, fallback } = union;
  const objects = branches.filter((branch) => canBe(model, branch, 'object', 'record'));
  const arrays = branches.filter((branch) => canBe(model, branch, 'array', 'tuple'));
  const containers = branches.filter((branch) => objects.includes(branch) || arrays.includes(branch));
  const scalars = branches
    .filter((branch) => !containers.includes(branch))
    .sort((a, b) => scalarRank(model, a) - scalarRank(model, b));
  const isSelectable =
    arrays.length <= (fallback ? 0 : 1) &&
    (childrenOf(union).length === scalars.length + 1 || !containers.some((branch) => isConverted(model, branch))) &&
    (objects.length <= (fallback ? 0 : 1) || haveTag(module, objects));
  if (isSelectable) return { selected: [...scalars, ...containers], tried: [], fallback };
  return {
    selected: scalars,
    tried: [...inTrialOrder(model, containers), ...(fallback ? [fallback] : [])],
    fallback: undefined,
  };
}

const plans = new WeakMap<Module, Map<UnionSchema, UnionPlan>>();

/** Chooses between `t.union`, which needs kinds or a tag to tell branches apart, and `t.anyOf`, which tries them. */
export function planUnion(module: Module, union: UnionSchema): UnionPlan {
  const known = plans.get(module) ?? new Map<UnionSchema, UnionPlan>();
  plans.set(module, known);
  const plan = known.get(union) ?? makePlan(module, union);
  known.set(union, plan);
  return plan;
}
