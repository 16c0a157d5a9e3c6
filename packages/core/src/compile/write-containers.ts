import type { ListNode, Node, ObjectNode, SubtypesNode } from '../contract/node.js';
import { isFixed } from '../contract/node-facts.js';
import type { Engine } from '../interpret/engine.js';
import { TEXT } from '../interpret/output.js';
import type { Step } from '../interpret/run.js';
import { isModelValue } from '../types/value-test.js';
import { type Code, js, type Unit } from './code.js';
import { concatenate, type Piece } from './pieces.js';
import { writeValue } from './write-values.js';

/** The body of a node's text writer; undefined leaves the node to `closure`, which also takes a body's rare cases. */
export function writerBody(unit: Unit, node: Node, closure: Step, engine: Engine): Code | undefined {
  const handOver = js`return ${unit.ref(closure)}(v, s, d);`;
  if (node.kind === 'list' && node.type === 'array') return writeArray(unit, node, engine);
  if (node.kind === 'subtypes' && node.path.length === 1) return writeSubtypes(unit, node, engine, handOver);
  if (!isPlainModel(node)) return undefined;
  const isUsual = js`v?.constructor === ${unit.ref(node.class ?? Object)} && typeof v === "object"`;
  return js`
    if (!(${isUsual}) && !${unit.ref(isModelValue)}(v, ${unit.ref(node.class)})) return F;
    ${writeMembers(unit, node, '', engine, handOver)}`;
}

function isPlainModel(node: Node): node is ObjectNode {
  return node.kind === 'object' && isFixed(node) && node.members.every((member) => member.omit !== 'default');
}

function writeArray(unit: Unit, node: ListNode, engine: Engine): Code {
  const x = unit.variable();
  const { setup, pieces } = writeValue(unit, node.item, x, engine);
  return js`
    if (!Array.isArray(v) || d >= s.maxDepth) return F;
    let out = "[";
    for (let i = 0; i < v.length; i++) {
      const ${x} = v[i];
      ${setup}
      out += i === 0 ? ${concatenate(pieces)} : ${concatenate([',', ...pieces])};
    }
    return out + "]";`;
}

function writeSubtypes(unit: Unit, node: SubtypesNode, engine: Engine, handOver: Code): Code {
  const cases = node.variants.flatMap(({ class: target, node: variant, tag, wireTag, tagMember }) => {
    if (!isPlainModel(variant) || tagMember?.access || typeof wireTag === 'object') return [];
    const holdsTag = tagMember ? js`if (v[${tagMember.key}] !== ${tag as string}) break;` : [];
    const opening = TEXT.key(node.path[0]) + TEXT.scalar(wireTag as string);
    return js`case ${unit.ref(target)}: { ${holdsTag} ${writeMembers(unit, variant, opening, engine, handOver)} }`;
  });
  return js`
    if (typeof v === "object" && v !== null) switch (v.constructor) { ${cases} }
    ${handOver}`;
}

/** Statements that return the text of the object in `v`. `opening` is an entry to put first. */
function writeMembers(unit: Unit, node: ObjectNode, opening: string, engine: Engine, handOver: Code): Code {
  const slots = node.members.filter((member) => member.writes).map((member) => ({ member, x: unit.variable() }));
  const statements = slots.map(({ member: { key, access, absence, isOptional }, x }) => {
    const get = js`const ${x} = ${access ? js`${unit.ref(access)}.get(v)` : js`v[${key}]`};`;
    return absence === 'default' && !isOptional ? js`${get} if (${x} === undefined) ${handOver}` : get;
  });
  const out = unit.variable();
  // What is certain to be written waits in `pending`, to be joined in one expression.
  let pending: Piece[] = ['{', opening];
  let comma: Piece = opening && ',';
  let isOpen = false;
  const sum = (): Code => (isOpen ? js`${out} + (${concatenate(pending)})` : concatenate(pending));

  for (const { member, x } of slots) {
    const { setup, pieces } = writeValue(unit, member.node, x, engine);
    const entry = [comma, TEXT.key(member.name), ...pieces];
    const mayBeAbsent = member.isOptional || member.absence === 'keep';
    if (!mayBeAbsent && member.omit === 'undefined') {
      statements.push(js`if (${x} === undefined) return F; ${setup}`);
      pending.push(...entry);
      comma = ',';
      continue;
    }
    if (pending.length > 0) statements.push(js`${out} = ${sum()};`);
    const isPresent = mayBeAbsent ? js`${x} !== undefined` : js`${x} !== null`;
    statements.push(js`if (${isPresent}) { ${setup} ${out} += ${concatenate(entry)}; }`);
    pending = [];
    isOpen = true;
    if (comma !== ',') comma = { when: js`${out}.length > 1`, yes: ',', no: '' };
  }
  pending.push('}');
  return js`if (d >= s.maxDepth) return F; let ${out}; ${statements} return ${sum()};`;
}
