import type { Node, ObjectNode } from '../contract/node.js';
import { isFixed } from '../contract/node-facts.js';
import { TEXT } from '../interpret/output.js';
import { isModelValue } from '../types/value-test.js';
import { type Code, js } from './code.js';
import { concatenate, type Piece } from './pieces.js';
import { type Place, type Written, writeValue } from './write-values.js';

/** Whether generated code can write a node member by member. */
export function isPlainModel(node: Node): node is ObjectNode {
  return node.kind === 'object' && isFixed(node) && node.members.every((member) => member.omit !== 'default');
}

/** How to write the value in `x` by a model. `place` is that of the members. */
export function writeObject(place: Place, node: ObjectNode, x: Code): Written {
  const { unit } = place;
  // The usual object is known by its constructor, which spares a call.
  const isUsual = js`${x}?.constructor === ${unit.ref(node.class ?? Object)} && typeof ${x} === "object"`;
  const { setup, pieces } = writeMembers(place, node, x, '');
  return {
    setup: js`if (!(${isUsual}) && !${unit.ref(isModelValue)}(${x}, ${unit.ref(node.class)})) return F; ${setup}`,
    pieces,
  };
}

/** How to write the members of the object in `object`. `opening` is an entry to put first. */
export function writeMembers(place: Place, node: ObjectNode, object: Code, opening: string): Written {
  const { unit } = place;
  const out = unit.variable();
  const statements = [js`if (d + ${place.level - 1} >= s.maxDepth) return F; let ${out};`];
  // What is certain to be written waits in `pending`, to be joined in one expression.
  let pending: Piece[] = ['{', opening];
  let comma: Piece = opening && ',';

  for (const member of node.members.filter(({ writes }) => writes)) {
    const x = unit.variable();
    const { setup, pieces } = writeValue(place, member.node, x);
    const entry = [comma, TEXT.key(member.name), ...pieces];
    const mayBeAbsent = member.isOptional || member.absence === 'keep';
    statements.push(
      js`let ${x} = ${member.access ? js`${unit.ref(member.access)}.get(${object})` : js`${object}[${member.key}]`};`,
    );
    if (!mayBeAbsent) {
      const otherwise = member.absence === 'default' ? js`${x} = ${unit.ref(member.makeDefault)}();` : js`return F;`;
      statements.push(js`if (${x} === undefined) ${otherwise}`);
    }
    if (!mayBeAbsent && member.omit === 'undefined') {
      statements.push(setup);
      pending.push(...entry);
      comma = ',';
      continue;
    }
    if (pending.length > 1) statements.push(js`${out} = ${concatenate(pending)};`);
    const isPresent = mayBeAbsent ? js`${x} !== undefined` : js`${x} !== null`;
    statements.push(js`if (${isPresent}) { ${setup} ${out} += ${concatenate(entry)}; }`);
    pending = [out];
    if (comma !== ',') comma = { when: js`${out}.length > 1`, yes: ',', no: '' };
  }
  return { setup: js`${statements}`, pieces: [...pending, '}'] };
}
