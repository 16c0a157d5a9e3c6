import type { Schema } from '../model/schema.js';
import { allSchemas, replaceSchema, resolve, schemaNamed } from '../model/walk.js';
import type { Context } from './context.js';

/** A longer chain of references is cut too, since the stages after this one follow chains by recursion. */
const MAX_CHAIN = 200;

/** The references that a schema leads to without going into a member or an item. */
function directReferences(schema: Schema): (Schema & { kind: 'reference' })[] {
  if (schema.kind === 'reference') return [schema];
  return schema.kind === 'union' ? schema.branches.flatMap(directReferences) : [];
}

/** Cuts the cycles that describe no value, such as `A = B` with `B = A`, and drops the bases that are no objects. */
export function cutEmptyCycles(context: Context): void {
  const { model, description } = context;
  const heights = new Map<string, number>();
  const open = new Set<string>();
  const visit = (id: string): number => {
    const known = heights.get(id);
    if (known !== undefined) return known;
    open.add(id);
    let height = 0;
    for (const reference of directReferences(schemaNamed(model, id))) {
      const isCycle = open.has(reference.id);
      const below = isCycle || open.size > MAX_CHAIN ? MAX_CHAIN : visit(reference.id);
      if (below < MAX_CHAIN) height = Math.max(height, below + 1);
      else {
        const reason = isCycle ? 'it is defined only by itself' : `it starts a chain of over ${MAX_CHAIN} references`;
        replaceSchema(reference, context.fallBack(reference.place ?? description.root.place, reason));
      }
    }
    open.delete(id);
    heights.set(id, height);
    return height;
  };
  for (const id of model.schemas.keys()) visit(id);

  const checked = new Set<Schema>();
  const inheriting = new Set<Schema>();
  const checkBases = (object: Schema): void => {
    if (object.kind !== 'object' || !object.bases || checked.has(object)) return;
    checked.add(object);
    inheriting.add(object);
    object.bases = object.bases.filter((id) => {
      const base = resolve(model, schemaNamed(model, id));
      const isUsable = base.kind === 'object' && !inheriting.has(base) && inheriting.size <= MAX_CHAIN;
      if (isUsable) checkBases(base);
      else
        context.warn(object.place ?? description.root.place, `it cannot inherit the members of ${JSON.stringify(id)}`);
      return isUsable;
    });
    inheriting.delete(object);
  };
  for (const schema of allSchemas(model)) checkBases(schema);
}
