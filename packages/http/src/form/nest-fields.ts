import { type IssueCode, type IssuePath, type Limits, type Phrase, SerializationError } from '@wireform/core';
import type { Node } from '@wireform/core/contract';
import { createIssue, phrase, withHint } from '@wireform/core/extend';
import { hasProperties } from '@wireform/core/text';
import { isIndex, splitName } from './field-name.js';
import { FormShape } from './form-shape.js';

/** What the fields have put at one place. Keys are kept in a `Map`, so that none can reach a prototype or size an array. */
interface Place {
  readonly shape: FormShape;
  /** One value for each name that ends here. */
  readonly values: unknown[];
  parts?: Map<string, Place>;
}

/** The functions that read a form are recursive, so this bounds a name even where `limits.maxDepth` does not. */
const MAX_DEPTH = 512;

function refuse(code: IssueCode, path: IssuePath, reason: Phrase): never {
  throw new SerializationError([createIssue(code, path, reason)]);
}

function partOf(place: Place, key: string, shape: FormShape): Place {
  place.parts ??= new Map();
  const part = place.parts.get(key) ?? { shape, values: [] };
  place.parts.set(key, part);
  return part;
}

/** The value at a place. `path` leads to that place, and is changed on the way, since to copy it would take quadratic time. */
function assemble({ shape, values, parts }: Place, path: (string | number)[]): unknown {
  function assemblePart(part: Place, key: string | number): unknown {
    path.push(key);
    const value = assemble(part, path);
    path.pop();
    return value;
  }

  if (!parts) return values.length === 1 ? values[0] : values.flat();
  if (values.length > 0) refuse('duplicate', path, phrase`is given both as a whole and by its parts`);
  if (path.length > 0 && shape.mayBeArray && [...parts.keys()].every(isIndex)) {
    const items = Array.from({ length: parts.size }, (_, index) => parts.get(`${index}`));
    const gap = items.indexOf(undefined);
    if (gap < 0) return items.map((item, index) => assemblePart(item as Place, index));
    if (!shape.mayBeObject) {
      refuse('missing', [...path, gap], withHint(phrase`is missing`, 'the indexes of a form count up from 0'));
    }
  }
  return Object.fromEntries([...parts].map(([key, part]) => [key, assemblePart(part, key)]));
}

/** Puts the fields that have names such as `a[b]`, `a.b` and `a[0]` into the objects and arrays that a node reads. */
export function nestFields(node: Node, fields: unknown, limits: Limits): unknown {
  if (!hasProperties(fields) || !Object.keys(fields).some((name) => /[.[]/.test(name))) return fields;
  const maxDepth = Math.min(limits.maxDepth, MAX_DEPTH);
  const root: Place = { shape: FormShape.of([node]), values: [] };
  for (const [name, value] of Object.entries(fields)) {
    const steps = splitName(root.shape, name, maxDepth);
    if (steps.length > maxDepth) {
      const reason = phrase`the nesting is deeper than ${maxDepth} levels`;
      refuse('depth', [steps[0]?.key as string], withHint(reason, 'see limits.maxDepth'));
    }
    if (steps.slice(0, -1).some(({ key }) => key === undefined)) {
      refuse('syntax', [steps[0]?.key as string], phrase`expected an index, since [] can only end a name`);
    }
    let place = root;
    for (const { key, shape } of steps) if (key !== undefined) place = partOf(place, key, shape);
    place.values.push(steps.at(-1)?.key === undefined ? [value].flat() : value);
  }
  return assemble(root, []);
}
