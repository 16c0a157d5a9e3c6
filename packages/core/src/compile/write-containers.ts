import type { DictionaryNode, ListNode, Node, ObjectNode, SubtypesNode } from '../contract/node.js';
import { hasOnlyDeclaredMembers, isUntyped } from '../contract/node-facts.js';
import { interpretWriter } from '../interpret/engine.js';
import { TEXT } from '../interpret/output.js';
import { hasProperties, isPlainObject } from '../text/json-value.js';
import { keyText } from '../text/quote.js';
import { type Code, failOn, guardDepth, js, type Unit } from './code.js';
import type { Compiler } from './compiler.js';
import { withExtensionAsRecord } from './extension-data.js';
import { emit, type Piece } from './pieces.js';
import { guardModel, writeMembers } from './write-members.js';
import { putStep, writeValue } from './write-values.js';

/** Whether generated code can write a model. */
export function isPlainModel(node: Node): node is ObjectNode {
  return node.kind === 'object' && hasOnlyDeclaredMembers(node, (member) => member.omit !== 'default');
}

/** The body of the function that adds a node's text to the buffer `buffer`; undefined leaves the node to the interpreter. */
export function bufferWriterBody(given: Node, engine: Compiler): ((unit: Unit) => Code) | undefined {
  const node = withExtensionAsRecord(given);
  if (node.kind === 'list' && node.type === 'array') return (unit) => writeArray(unit, node, engine);
  if (node.kind === 'subtypes' && node.path.length === 1) return (unit) => writeSubtypes(unit, node, engine);
  if (node.kind === 'dictionary' && !node.key) return (unit) => writeRecord(unit, node, engine);
  if (isUntyped(node)) return (unit) => writeUntyped(unit, node, engine);
  if (node.kind === 'link') return (unit) => js`depth--; ${emit(writeValue(unit, node.inner, js`value`, engine))}`;
  return isPlainModel(node) ? (unit) => writeObject(unit, node, engine) : undefined;
}

function writeObject(unit: Unit, node: ObjectNode, engine: Compiler): Code {
  return js`${guardModel(unit, node.class, js`value`)} ${writeMembers(unit, node, engine, '')}`;
}

/** Writes untyped JSON as an array or a record of the same. The interpreter writes its rare values, such as a bigint. */
function writeUntyped(unit: Unit, node: Node, engine: Compiler): Code {
  return js`
    if (Array.isArray(value)) { ${writeArray(unit, { item: node }, engine)} }
    else if (${unit.ref(isPlainObject)}(value)) { ${writeRecord(unit, { value: node, sparse: true }, engine)} }
    else ${putStep(unit, engine.interpreter.writer(node, TEXT), js`value`, js`depth`)}`;
}

function writeArray(unit: Unit, node: Pick<ListNode, 'item'>, engine: Compiler): Code {
  const x = unit.variable();
  const item = writeValue(unit, node.item, x, engine);
  return js`
    if (!Array.isArray(value)) ${failOn(unit, js`value`)}
    ${guardDepth()}
    let index = 0;
    for (; index < value.length; index++) {
      const ${x} = value[index];
      ${unit.notePath(js`index`)}
      ${emit([{ when: js`index === 0`, yes: ['['], no: [','] }, ...item])}
    }
    ${emit([{ when: js`index === 0`, yes: ['[]'], no: [']'] }])}`;
}

function writeRecord(unit: Unit, node: Pick<DictionaryNode, 'value' | 'sparse'>, engine: Compiler): Code {
  const x = unit.variable();
  const key: Piece[] = [{ when: js`index++ === 0`, yes: ['{"'], no: [',"'] }, { put: js`buffer.string(key);` }, '":'];
  return js`
    if (!${unit.ref(hasProperties)}(value)) ${failOn(unit, js`value`)}
    ${guardDepth()}
    let index = 0;
    for (const key of Object.keys(value)) {
      const ${x} = value[key];
      ${unit.notePath(js`key`)}
      ${node.sparse ? js`if (${x} === undefined) continue;` : []}
      ${emit([...key, ...writeValue(unit, node.value, x, engine)])}
    }
    ${emit([{ when: js`index === 0`, yes: ['{}'], no: ['}'] }])}`;
}

function writeSubtypes(unit: Unit, node: SubtypesNode, engine: Compiler): Code {
  const cases = node.variants.flatMap(({ class: target, node: given, tag, wireTag, tagMember }) => {
    const variant = withExtensionAsRecord(given);
    if (!isPlainModel(variant) || tagMember?.access || typeof wireTag === 'object') return [];
    const holdsTag = tagMember ? js`if (value[${tagMember.key}] !== ${tag as string}) break;` : [];
    const opening = keyText(node.path[0]) + TEXT.scalar(wireTag as string);
    return js`case ${unit.ref(target)}: { ${holdsTag} ${writeMembers(unit, variant, engine, opening)} return; }`;
  });
  return js`
    if (typeof value === "object" && value !== null) switch (value.constructor) { ${cases} }
    ${putStep(unit, interpretWriter(node, engine, TEXT), js`value`, js`depth`)}`;
}
