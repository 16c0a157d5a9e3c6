import type { Located } from '../load/input.js';
import { isObject } from '../model/is-object.js';
import type { Schema } from '../model/schema.js';
import { unionOf } from '../model/unions.js';
import type { Context } from './context.js';
import { itemsAt, lastOf, nodeAt, numberAt, valueAt } from './keywords.js';

/** Reads the schema of a value that must fit all of `parts`. */
export type ReadSchema = (parts: readonly Located[]) => Schema;

/** The schema of an array. Positions with schemas of their own are `prefixItems`, or before 2020 an array as `items`. */
export function arraySchema(context: Context, nodes: readonly Located[], read: ReadSchema): Schema {
  const positionsOf = (node: Located): Located[] => [...itemsAt(node, 'prefixItems'), ...itemsAt(node, 'items')];
  const tuple = nodes.filter((node) => positionsOf(node).length > 0).at(-1);
  if (!tuple) return { kind: 'array', items: read(nodes.flatMap((node) => nodeAt(node, 'items') ?? [])) };

  const items = positionsOf(tuple).map((position) => read([position]));
  const rest = nodeAt(tuple, Array.isArray(valueAt(tuple, 'items')) ? 'additionalItems' : 'items');
  const limit = (key: string): number => Number(lastOf(nodes, (node) => numberAt(node, key)));
  const isClosed = rest?.value === false || limit('maxItems') <= items.length;
  const isFixed = context.options.strict
    ? isClosed && limit('minItems') >= items.length
    : (isClosed || !rest) && !(limit('minItems') < items.length);
  if (isFixed) return { kind: 'tuple', items };

  context.warn(tuple.place, 'its length varies, so it is an array whose items may each be of any of its types');
  const further = isClosed ? [] : [read(rest && isObject(rest.value) ? [rest] : [])];
  return { kind: 'array', items: unionOf([...items, ...further]) };
}
