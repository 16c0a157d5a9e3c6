// Generates the functions that check a value and copy it into its wire form, for `JSON.stringify` to write. The user's
// own objects cannot be handed over: they may have other keys, getters or a `toJSON`.
import type { DictionaryNode, ListNode, Member, Node, ObjectNode } from '../contract/node.js';
import { isUntyped } from '../contract/node-facts.js';
import { declaredOf, groupByPrefix } from '../contract/wire-object.js';
import { TEXT } from '../interpret/output.js';
import { hasProperties, isPlainObject } from '../text/json-value.js';
import { type Code, failOn, guardDepth, js, putEntry, type Unit } from './code.js';
import type { Compiler } from './compiler.js';
import { checkCode } from './read-values.js';
import { isPlainModel } from './write-containers.js';
import { guardModel, loadMember } from './write-members.js';
import { callWrite } from './write-values.js';

/** Whether an object literal can hold a model's entries in their order. It would move a key such as `"1"` to the front. */
function fitsLiteral({ members, extension }: ObjectNode): boolean {
  return (
    !extension &&
    members.every(({ name, node, isPrefix }) => !/^\d+$/.test(name) && (!isPrefix || fitsLiteral(node as ObjectNode)))
  );
}

/** The body of the function that copies a node's value; undefined where the node must be written as text. */
export function copierBody(node: Node, engine: Compiler): ((unit: Unit) => Code) | undefined {
  if (node.kind === 'list' && node.type === 'array') return (unit) => copyArray(unit, node, engine);
  if (node.kind === 'dictionary' && !node.key) return (unit) => copyRecord(unit, node, engine);
  if (isUntyped(node)) return (unit) => copyUntyped(unit, node, engine);
  if (node.kind === 'link')
    return (unit) => js`depth--; ${copyValue(unit, node.inner, js`value`, engine)} return value;`;
  return isPlainModel(node) && fitsLiteral(node) ? (unit) => copyObject(unit, node, engine) : undefined;
}

/** Copies untyped JSON as an array or a record of the same. The interpreter writes its rare values, such as a bigint. */
function copyUntyped(unit: Unit, node: Node, engine: Compiler): Code {
  return js`
    if (Array.isArray(value)) { ${copyArray(unit, { item: node }, engine)} }
    if (${unit.ref(isPlainObject)}(value)) { ${copyRecord(unit, { value: node, sparse: true }, engine)} }
    const text = ${unit.ref(engine.interpreter.writer(node, TEXT))}(value, run, depth);
    return text === FAIL ? FAIL : texts.add(text);`;
}

function copyArray(unit: Unit, node: Pick<ListNode, 'item'>, engine: Compiler): Code {
  const x = unit.variable();
  return js`
    if (!Array.isArray(value)) ${failOn(unit, js`value`)}
    ${guardDepth()}
    const result = new Array(value.length);
    for (let index = 0; index < result.length; index++) {
      let ${x} = value[index];
      ${unit.notePath(js`index`)}
      ${copyValue(unit, node.item, x, engine)}
      result[index] = ${x};
    }
    return result;`;
}

function copyRecord(unit: Unit, node: Pick<DictionaryNode, 'value' | 'sparse'>, engine: Compiler): Code {
  const x = unit.variable();
  return js`
    if (!${unit.ref(hasProperties)}(value)) ${failOn(unit, js`value`)}
    ${guardDepth()}
    const result = {};
    for (const key of Object.keys(value)) {
      let ${x} = value[key];
      ${unit.notePath(js`key`)}
      ${node.sparse ? js`if (${x} === undefined) continue;` : []}
      ${copyValue(unit, node.value, x, engine)}
      ${putEntry(unit, js`result`, x)}
    }
    return result;`;
}

/** A key of a wire object, and the variable with its value. `JSON.stringify` leaves out one that is undefined. */
interface Entry {
  readonly name: string;
  readonly x: Code;
}

function literalOf(entries: readonly Entry[]): Code {
  // Only in brackets is `__proto__` an ordinary key.
  return js`{ ${entries.map(({ name, x }) => (name === '__proto__' ? js`[${name}]: ${x},` : js`${name}: ${x},`))} }`;
}

function copyObject(unit: Unit, node: ObjectNode, engine: Compiler): Code {
  const variables: Code[] = [];

  function addEntry(entries: Entry[], name: string): Code {
    const x = unit.variable();
    variables.push(x);
    entries.push({ name, x });
    return x;
  }

  const copyMembers = (members: readonly Member[], holder: Code, entries: Entry[]): Code[] =>
    members
      .filter(({ writes }) => writes)
      .map((member) => (member.isPrefix ? copyPrefix : copyMember)(member, holder, entries));

  function copyMember(member: Member, holder: Code, entries: Entry[]): Code {
    const { x, load, when } = loadMember(unit, member, holder);
    const copy = member.flattened
      ? copyFlattened(member, x, entries)
      : js`${copyValue(unit, member.node, x, engine)} ${addEntry(entries, member.name)} = ${x};`;
    return js`${load} ${when ? js`if (${when})` : []} { ${unit.notePath(member.key)} ${copy} }`;
  }

  /** A prefix is written only if a member under it is. */
  function copyPrefix(prefix: Member, holder: Code, entries: Entry[]): Code {
    const inner: Entry[] = [];
    return js`${copyMembers((prefix.node as ObjectNode).members, holder, inner)}
      if (${inner.map(({ x }) => js`${x} !== undefined ||`)} false) ${addEntry(entries, prefix.name)} = ${literalOf(inner)};`;
  }

  function copyFlattened(member: Member, x: Code, entries: Entry[]): Code {
    const inner = member.flattened as ObjectNode;
    return js`${member.isNullable ? js`if (${x} !== null)` : []} {
      ${guardModel(unit, inner.class, x)} depth++; ${guardDepth()}
      ${copyMembers(groupByPrefix(declaredOf(inner)), x, entries)}
      depth--;
    }
    ${member.node.kind === 'checked' ? checkCode(unit, member.node, x) : []}`;
  }

  const entries: Entry[] = [];
  const copy = copyMembers(groupByPrefix(declaredOf(node)), js`value`, entries);
  return js`
    ${guardModel(unit, node.class, js`value`)}
    ${guardDepth()}
    ${variables.map((x) => js`let ${x};`)}
    ${copy}
    return ${literalOf(entries)};`;
}

/** A test for the numbers that `JSON.stringify` writes as wireform does. It would drop the sign of -0. */
function isPlainNumber(x: Code): Code {
  return js`(Number.isFinite(${x}) && !Object.is(${x}, -0))`;
}

/** Statements that replace the value in `x`, one level below `depth`, with its wire form or a placeholder for its text. */
function copyValue(unit: Unit, node: Node, x: Code, engine: Compiler): Code {
  const asText =
    (): Code => js`if ((${x} = ${unit.ref(engine.writer(node, TEXT))}(${x}, run, depth + 1)) === FAIL) return FAIL;
    ${x} = texts.add(${x});`;
  const asCopy = (): Code => {
    const copy = engine.copier(node);
    return copy ? js`if ((${x} = ${unit.ref(copy)}(${x}, run, depth + 1, texts)) === FAIL) return FAIL;` : asText();
  };
  switch (node.kind) {
    case 'primitive':
      if (node.type === 'string' || node.type === 'boolean')
        return js`if (typeof ${x} !== ${node.type}) ${failOn(unit, x)}`;
      if (node.type === 'int') return js`if (!Number.isSafeInteger(${x})) ${failOn(unit, x)}`;
      if (node.type === 'number') return js`if (!${isPlainNumber(x)}) { ${asText()} }`;
      if (node.type !== 'json') return asText();
      return js`if (${x} !== null && typeof ${x} !== "string" && typeof ${x} !== "boolean" && !${isPlainNumber(x)}) { ${asCopy()} }`;
    case 'literal': {
      const strings = node.values.filter((value) => typeof value === 'string');
      return js`if (${strings.map((value) => js`${x} !== ${value} &&`)} true) { ${asText()} }`;
    }
    case 'nullable':
      return js`if (${x} !== null) { ${copyValue(unit, node.inner, x, engine)} }`;
    case 'checked': {
      const original = unit.variable();
      return js`const ${original} = ${x}; ${copyValue(unit, node.inner, x, engine)} ${checkCode(unit, node, original)}`;
    }
    case 'converted': {
      const { conversion, wire } = node;
      if (!conversion.steps && !conversion.write) return copyValue(unit, node.next, x, engine);
      if (conversion.steps || node.wrapper || conversion.writeText || conversion.handlesNull || !wire) return asText();
      const { call, result } = callWrite(unit, node, x, engine);
      return js`${call} ${x} = ${result}; ${copyValue(unit, wire, x, engine)}`;
    }
    case 'firstOf':
      return copyValue(unit, node.alternatives[0], x, engine);
    case 'envelope':
      return copyValue(unit, node.inner, x, engine);
    default:
      return asCopy();
  }
}
