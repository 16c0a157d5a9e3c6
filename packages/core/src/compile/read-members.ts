import type { DictionaryNode, Member, ObjectNode } from '../contract/node.js';
import { readersOf } from '../contract/node-facts.js';
import { declaredOf } from '../contract/wire-object.js';
import type { Engine } from '../interpret/engine.js';
import { finishInstance, startInstance } from '../interpret/instances.js';
import { skipValue } from '../interpret/json.js';
import { hasProperties, setOwn } from '../text/json-value.js';
import { type Code, failOn, guardDepth, js, putEntry, type Unit } from './code.js';
import { keyPredictor, SKIPPED, UNCLAIMED } from './key-predictor.js';
import { checkCode, readValue } from './read-values.js';

/** Fails unless `x` holds a JSON object. The usual one is known by its constructor, which spares a call. */
export function guardObject(unit: Unit, x = js`value`): Code {
  return js`if (typeof ${x} !== "object" || ${x} === null || (!(run.isNative && ${x}.constructor === Object) && !${unit.ref(hasProperties)}(${x}))) return FAIL;`;
}

/** A member that is read, and the variable that holds its value. */
interface Slot {
  readonly member: Member;
  readonly x: Code;
}

/** Statements that give `x` the value of an absent member, or fail. */
export function fillAbsent(unit: Unit, member: Member, x: Code): Code {
  if (member.absence === 'keep') return js``;
  if (member.absence === 'null') return js`changed = true; ${x} = null;`;
  return member.absence === 'default'
    ? js`changed = true; ${x} = ${unit.ref(member.makeDefault)}();`
    : js`return FAIL;`;
}

/** Statements that make an object of the values that were read, and return it or put it in the variable `into`. */
export function buildObject(unit: Unit, node: ObjectNode, slots: readonly Slot[], into?: Code): Code {
  const isInstance = node.class !== undefined && !node.create;

  const put = ({ key, access }: Member, x: Code): Code => {
    if (access && isInstance) return js`${unit.ref(access)}.set(result, ${x});`;
    return key in Object.prototype && !isInstance
      ? js`${unit.ref(setOwn)}(result, ${key}, ${x});`
      : js`result[${key}] = ${x};`;
  };

  const mayStayAbsent = ({ absence, key }: Member): boolean =>
    absence === 'keep' || absence === 'default' || key in Object.prototype;
  // The leading members that are always there go into one literal, which gives the object its final shape at once.
  const firstOptional = slots.findIndex(({ member }) => mayStayAbsent(member));
  const inLiteral = isInstance ? [] : slots.slice(0, firstOptional < 0 ? undefined : firstOptional);
  const start = isInstance
    ? js`run.factory === undefined ? new ${unit.ref(node.class)}() : ${unit.ref(startInstance)}(${unit.ref(node)}, run, depth)`
    : js`{ ${inLiteral.map(({ member, x }) => js`${member.key}: ${x},`)} }`;
  const made = node.create ? js`${unit.ref(finishInstance)}(${unit.ref(node)}, result, run, depth)` : js`result`;

  return js`
    const result = ${start};
    ${isInstance ? js`if (result === FAIL || (typeof result.then === "function" && !(result instanceof ${unit.ref(node.class)}))) ${failOn(unit, js`result`)}` : []}
    ${slots.slice(inLiteral.length).map(({ member, x }) => (mayStayAbsent(member) ? js`if (${x} !== undefined) ${put(member, x)}` : put(member, x)))}
    ${into ? js`if ((${into} = ${made}) === FAIL) return FAIL;` : js`return ${made};`}`;
}

/** Gives the variable for the wire value that some keys lead to. With no keys, it is that for the list of unclaimed keys. */
type Variables = (keys: readonly string[]) => Code;

/** Whether a model's value is a plain object with the keys of the wire, so that the parsed object can serve as it. */
function mirrorsWire(node: ObjectNode): boolean {
  return !node.class && !node.create && !node.declared && readersOf(node).every(({ key, name }) => key === name);
}

/** Whether a flattened record, at whatever level, reads the keys that no member of an object claims. */
function readsUnclaimed({ extension }: ObjectNode): boolean {
  const owner = extension?.owner;
  return owner?.reads === true && (owner.flattened?.kind !== 'object' || readsUnclaimed(owner.flattened));
}

/** Statements that put each entry of the wire object that `keys` lead to in its variable. */
function collectEntries(unit: Unit, node: ObjectNode, keys: string[], variableAt: Variables, handOver: Code): Code {
  const object = keys.length > 0 ? variableAt(keys) : js`value`;
  const depth = js`depth + ${keys.length}`;
  const slots = readersOf(node).map((member) => ({ member, x: variableAt([...keys, member.name]) }));
  const collectBelow = ({ member, x }: Slot): Code => {
    const [inner, path] = [member.node as ObjectNode, [...keys, member.name]];
    return js`if (${x} === null) { ${spreadNull(inner, path, variableAt)} } else if (${x} !== undefined) {
      ${collectEntries(unit, inner, path, variableAt, handOver)}
    }`;
  };
  const { start, find } = keyPredictor(node);
  const [seen, entries] = [unit.variable(), unit.variable()];
  // Entries go into an array first. A loop that sets many variables moves all of them at each turn.
  return js`
    ${guardObject(unit, object)}
    ${keys.length > 0 ? js`if (${depth} >= run.maxDepth) ${handOver}` : guardDepth()}
    let ${seen} = ${unit.ref(start)};
    const ${entries} = [${slots.map(() => js`undefined,`)}];
    for (const key in ${object}) {
      if (!Object.prototype.hasOwnProperty.call(${object}, key)) continue;
      const entry = ${object}[key];
      const previous = ${seen};
      if ((${seen} = previous.next).key !== key) ${seen} = ${unit.ref(find)}(previous, key);
      const { slot } = ${seen};
      if (slot < previous.slot) changed = true;
      if (slot >= 0 && slot < ${slots.length}) {
        if (${entries}[slot] !== undefined) ${handOver}
        ${entries}[slot] = entry;
        continue;
      }
      changed = true;
      if (slot === ${SKIPPED}) {
        if (typeof entry === "object" && entry !== null) ${unit.ref(skipValue)}(entry, run, ${depth} + 1);
        continue;
      }
      if (entry === undefined) continue;
      ${readsUnclaimed(node) ? js`if (slot === ${UNCLAIMED}) { (${variableAt([])} ??= []).push(key); continue; }` : []}
      const index = slot - ${slots.length};
      if (index < 0 || ${entries}[index] !== undefined) ${handOver}
      ${entries}[index] = entry;
    }
    ${slots.map(({ x }, index) => js`${x} = ${entries}[${index}];`)}
    ${slots.filter(({ member }) => member.isPrefix).map(collectBelow)}`;
}

/** Statements for a null in place of a prefix's object, which stands for a null in each member that can hold one. */
function spreadNull(node: ObjectNode, keys: string[], variableAt: Variables): Code[] {
  return readersOf(node).flatMap(({ name, node: inner, isPrefix, isNullable }) => {
    if (isPrefix) return spreadNull(inner as ObjectNode, [...keys, name], variableAt);
    return isNullable ? js`${variableAt([...keys, name])} = null;` : [];
  });
}

/** Statements that read the entries of `value` whose keys are listed in `keys` into a record in `x`. */
function readUnclaimed(unit: Unit, node: DictionaryNode, keys: Code, x: Code, engine: Engine): Code {
  const entry = unit.variable();
  return js`${x} = {};
    if (${keys} !== undefined) for (const key of ${keys}) {
      let ${entry} = value[key];
      ${unit.notePath(js`key`)}
      ${readValue(unit, node.value, entry, engine)}
      ${putEntry(unit, x, entry)}
    }`;
}

/** The body of a model's reader. `handOver` leaves a rare case to the interpreter. */
export function readObject(unit: Unit, node: ObjectNode, engine: Engine, handOver: Code): Code {
  const variables = new Map<string, Code>();
  const variableAt: Variables = (keys) => {
    const id = JSON.stringify(keys);
    if (!variables.has(id)) variables.set(id, unit.variable());
    return variables.get(id) as Code;
  };
  // A converter that asks for absence gets it from the interpreter, which must take over before anything is read.
  const handOvers: Code[] = [];

  function readMember({ member, x }: Slot): Code {
    const standsForAbsence = (member.absentValues ?? []).map((value) => js`${x} === ${value as string} ||`);
    const isAbsent = js`${standsForAbsence} ${x} === undefined`;
    if (member.absence === 'converter') handOvers.push(js`if (${isAbsent}) ${handOver}`);
    const prefix = member.path?.slice(0, -1) ?? [];
    const clear = member.absentValues ? js`if (${x} !== undefined) { changed = true; ${x} = undefined; }` : [];
    return js`if (${isAbsent}) { ${clear} ${fillAbsent(unit, member, x)} } else {
      ${prefix.map((key) => js`${unit.notePath(key)} depth++;`)}
      ${unit.notePath(member.name)} ${readValue(unit, member.node, x, engine)}
      ${prefix.map(() => js`depth--;`)}
    }`;
  }

  function readFlattened({ member, x }: Slot, inner: ObjectNode | DictionaryNode): Code {
    const isObject = inner.kind === 'object';
    const read = js`
      ${isObject ? readMembers(inner, x) : readUnclaimed(unit, inner, variableAt([]), x, engine)}
      ${member.node.kind === 'checked' ? checkCode(unit, member.node, x) : []}`;
    if (member.absence === 'error') return js`let ${x}; { ${read} }`;
    const entries = isObject ? readersOf(inner).map(({ name }) => variableAt([name])) : [];
    if (!isObject || readsUnclaimed(inner)) entries.push(variableAt([]));
    return js`let ${x}; if (${entries.map((entry) => js`${entry} !== undefined ||`)} false) { ${read} } else { ${fillAbsent(unit, member, x)} }`;
  }

  function readMembers(object: ObjectNode, into?: Code): Code {
    const declared = declaredOf(object);
    const slots = readersOf(declared).map((member) => ({
      member,
      x: member.flattened ? unit.variable() : variableAt(member.path ?? [member.name]),
    }));
    return js`
      ${slots.map((slot) => (slot.member.flattened ? readFlattened(slot, slot.member.flattened) : readMember(slot)))}
      ${!into && mirrorsWire(object) ? js`if (!changed && run.native !== undefined) return value;` : []}
      ${buildObject(unit, declared, slots, into)}`;
  }

  const collect = collectEntries(unit, node, [], variableAt, handOver);
  const read = readMembers(node);
  return js`
    ${[...variables.values()].map((x) => js`let ${x};`)}
    ${collect}
    ${handOvers}
    ${read}`;
}
