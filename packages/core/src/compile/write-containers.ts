import type { ListNode, Node, SubtypesNode } from '../contract/node.js';
import type { Engine } from '../interpret/engine.js';
import { FLATTEN_AFTER, flatten, TEXT } from '../interpret/output.js';
import type { Step } from '../interpret/run.js';
import { type Code, js, type Unit } from './code.js';
import { concatenate } from './pieces.js';
import { isPlainModel, writeMembers, writeObject } from './write-members.js';
import { type Place, type Written, writeValue } from './write-values.js';

/** The body of a node's text writer; undefined leaves the node to `closure`, which also takes a body's rare cases. */
export function writerBody(unit: Unit, node: Node, closure: Step, engine: Engine): Code | undefined {
  const place: Place = { unit, engine, level: 1 };
  if (node.kind === 'list' && node.type === 'array') return writeArray(place, node);
  if (node.kind === 'subtypes' && node.path.length === 1) return writeSubtypes(place, node, closure);
  return isPlainModel(node) ? returning(writeObject(place, node, js`v`)) : undefined;
}

function returning({ setup, pieces }: Written): Code {
  return js`${setup} return ${concatenate(pieces)};`;
}

function writeArray(place: Place, node: ListNode): Code {
  const { unit } = place;
  const x = unit.variable();
  const { setup, pieces } = writeValue(place, node.item, x);
  // The constant that ends an item is joined to the one that starts the next.
  const last = pieces.findLastIndex((piece) => typeof piece !== 'string');
  const ending = pieces.slice(last + 1);
  const start = { when: js`i === 0`, yes: '[', no: `${ending.join('')},` };
  return js`
    if (!Array.isArray(v) || d >= s.maxDepth) return F;
    if (v.length === 0) return "[]";
    let done = "";
    let out = "";
    for (let i = 0; i < v.length; i++) {
      const ${x} = v[i];
      ${setup}
      out += ${concatenate([start, ...pieces.slice(0, last + 1)])};
      if (out.length > ${FLATTEN_AFTER}) { done += ${unit.ref(flatten)}(out); out = ""; }
    }
    return ${concatenate([js`done`, js`out`, ...ending, ']'])};`;
}

function writeSubtypes(place: Place, node: SubtypesNode, closure: Step): Code {
  const { unit } = place;
  const cases = node.variants.flatMap(({ class: target, node: variant, tag, wireTag, tagMember }) => {
    if (!isPlainModel(variant) || tagMember?.access || typeof wireTag === 'object') return [];
    const holdsTag = tagMember ? js`if (v[${tagMember.key}] !== ${tag as string}) break;` : [];
    const opening = TEXT.key(node.path[0]) + TEXT.scalar(wireTag as string);
    return js`case ${unit.ref(target)}: { ${holdsTag} ${returning(writeMembers(place, variant, js`v`, opening))} }`;
  });
  return js`
    if (typeof v === "object" && v !== null) switch (v.constructor) { ${cases} }
    return ${unit.ref(closure)}(v, s, d);`;
}
