import type { ListNode, Member, Node, ObjectNode, SubtypesNode } from '../contract/node.js';
import { readersOf } from '../contract/node-facts.js';
import { declaredOf, groupByPrefix } from '../contract/wire-object.js';
import { CLOSE_ARRAY, OPEN_OBJECT } from '../text/char-codes.js';
import { keyText } from '../text/quote.js';
import { type Code, failOn, guardDepth, js, type Unit } from './code.js';
import type { Compiler } from './compiler.js';
import { isContainer, mayBeAbsent, type TaggedObject, taggedObjects } from './layout.js';
import { buildObject, fillAbsent } from './read-members.js';
import { checkCode, readValue } from './read-values.js';

/** The body of the function that reads a container from the cursor `cursor`, whose text has matched its layout. */
export function layoutReaderBody(unit: Unit, node: Node, engine: Compiler): Code {
  const x = unit.variable();
  if ('inner' in node) return js`depth--; let ${x}; ${scanValue(unit, node, x, engine)} return ${x};`;
  const guard = guardDepth();
  if (node.kind === 'object') return js`${guard} ${scanObject(unit, node, engine)}`;
  if (node.kind === 'subtypes') return js`${guard} ${scanSubtypes(unit, node, engine)}`;
  // `push` reserves 16 spare slots, which would triple the memory of short arrays.
  return js`${guard}
    const result = [];
    if (cursor.text.charCodeAt(cursor.at + 1) === ${CLOSE_ARRAY}) cursor.at++;
    while (cursor.text.charCodeAt(cursor.at++) !== ${CLOSE_ARRAY}) {
      let ${x};
      ${unit.notePath(js`result.length`)}
      ${scanValue(unit, (node as ListNode).item, x, engine)}
      result.push(${x});
    }
    return result.length < 16 ? result.slice() : result;`;
}

/** Statements that read the value at the cursor, one level below `depth`, into `x`. */
function scanValue(unit: Unit, node: Node, x: Code, engine: Compiler): Code {
  if (node.kind === 'nullable') {
    return js`if (cursor.skipsNull()) ${x} = null; else { ${scanValue(unit, node.inner, x, engine)} }`;
  }
  if (node.kind === 'checked') return js`${scanValue(unit, node.inner, x, engine)} ${checkCode(unit, node, x)}`;
  if ('inner' in node) return scanValue(unit, node.inner, x, engine);
  if (node.kind === 'converted' && node.wrapper) return scanValue(unit, node.next, x, engine);
  if (isContainer(node))
    return js`if ((${x} = ${unit.ref(engine.layoutReader(node))}(value, run, depth + 1, cursor)) === FAIL) return FAIL;`;
  switch (node.kind === 'primitive' && node.type) {
    case 'string':
      return js`${x} = cursor.string();`;
    case 'boolean':
      return js`${x} = cursor.boolean();`;
    case 'decimal':
      return js`${x} = cursor.literal();`;
    case 'bigint':
      return js`${x} = BigInt(cursor.literal());`;
    case 'int':
    case 'number':
      return js`${x} = cursor.number(); ${readValue(unit, node, x, engine)}`;
    default:
      return scanScalar(unit, node, x, engine);
  }
}

function scanScalar(unit: Unit, node: Node, x: Code, engine: Compiler): Code {
  if (node.kind === 'converted' && !node.conversion.read) return scanValue(unit, node.next, x, engine);
  const general = js`${x} = cursor.scalar(); ${readValue(unit, node, x, engine)}`;
  if (node.kind !== 'converted' || !node.conversion.read || !node.conversion.readText) return general;
  const text = unit.variable();
  return js`const ${text} = cursor.peekString();
    if (${text} !== undefined && (${x} = ${unit.ref(node.conversion)}.readText(${text})) !== undefined) {
      if (typeof ${x}?.then === "function") ${failOn(unit, x)}
      cursor.at += ${text}.length + 2;
    } else { ${general} }`;
}

function scanSubtypes(unit: Unit, node: SubtypesNode, engine: Compiler): Code {
  const cases = taggedObjects(node).map((one) => js`case ${one.tag}: { ${scanObject(unit, one.node, engine, one)} }`);
  return js`cursor.at += ${keyText(node.path[0]).length + 1}; switch (cursor.scalar()) { ${cases} } return FAIL;`;
}

/** Reads the rest of an object. The cursor is at the brace or the comma before the next entry. */
function scanObject(unit: Unit, node: ObjectNode, engine: Compiler, tagged?: TaggedObject): Code {
  const close = js`cursor.at += cursor.text.charCodeAt(cursor.at) === ${OPEN_OBJECT} ? 2 : 1;`;

  const scan = (member: Member, x: Code): Code => {
    if (tagged?.holder === member) return js`${x} = ${tagged.tag}; ${readValue(unit, member.node, x, engine)}`;
    const key = keyText(member.name);
    const orAbsent = member.absentValues ? js`if (cursor.skipsNull()) { ${fillAbsent(unit, member, x)} } else` : [];
    const present = js`cursor.at += ${key.length + 1}; ${orAbsent} { ${scanValue(unit, member.node, x, engine)} }`;
    if (!mayBeAbsent(member)) return present;
    return js`if (cursor.text.startsWith(${key}, cursor.at + 1)) { ${present} } else { ${fillAbsent(unit, member, x)} }`;
  };

  /** Reads the members of the object itself or, with `into`, those of one that is flattened into it. */
  function scanMembers(declared: ObjectNode, into?: Code): Code {
    const slots = readersOf(declared).map((member) => ({ member, x: unit.variable() }));
    const variables = new Map(slots.map(({ member, x }) => [member, x]));
    const scanAll = (members: readonly Member[]): Code[] => readersOf({ members }).map(scanOne);

    function scanOne(member: Member): Code {
      const x = variables.get(member) as Code;
      if (member.flattened) {
        return js`{ ${scanMembers(declaredOf(member.flattened as ObjectNode), x)} }
          ${member.node.kind === 'checked' ? checkCode(unit, member.node, x) : []}`;
      }
      if (!member.isPrefix) return js`${unit.notePath(member.name)} ${scan(member, x)}`;
      return js`${unit.notePath(member.name)} cursor.at += ${keyText(member.name).length + 1};
        depth++; ${guardDepth()} ${scanAll((member.node as ObjectNode).members)} ${close} depth--;`;
    }

    return js`
      ${slots.map(({ x }) => js`let ${x};`)}
      ${scanAll(groupByPrefix(declared))}
      ${into ? [] : close}
      ${buildObject(unit, declared, slots, into)}`;
  }

  return scanMembers(declaredOf(node));
}
