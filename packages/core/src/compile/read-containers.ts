import type { DictionaryNode, ListNode, Node, SubtypesNode } from '../contract/node.js';
import { hasOnlyDeclaredMembers } from '../contract/node-facts.js';
import type { Engine } from '../interpret/engine.js';
import type { Step } from '../interpret/run.js';
import { setOwn } from '../text/json-value.js';
import { type Code, guardDepth, js, putEntry, type Unit } from './code.js';
import { withExtensionAsRecord } from './extension-data.js';
import { guardObject, readObject } from './read-members.js';
import { readValue } from './read-values.js';

/** The body of a node's reader; undefined leaves the node to `closure`, which also takes a body's rare cases. */
export function readerBody(unit: Unit, given: Node, closure: Step, engine: Engine): Code | undefined {
  const node = withExtensionAsRecord(given);
  const handOver = js`return ${unit.ref(closure)}(value, run, depth);`;
  if (node.kind === 'list' && node.type === 'array' && !node.recover) return readArray(unit, node, engine);
  if (node.kind === 'dictionary' && !node.key && !node.recover) return readRecord(unit, node, engine, handOver);
  if (node.kind === 'object' && hasOnlyDeclaredMembers(node)) return readObject(unit, node, engine, handOver);
  if (node.kind === 'subtypes' && node.path.length === 1) return readSubtypes(unit, node, engine, handOver);
  return undefined;
}

// What `JSON.parse` gave belongs to the run, so a container of it is copied only once one of its values changes.

function readArray(unit: Unit, node: ListNode, engine: Engine): Code {
  const x = unit.variable();
  return js`
    if (!Array.isArray(value)) return FAIL;
    ${guardDepth()}
    let result = run.native === undefined ? new Array(value.length) : value;
    for (let index = 0; index < result.length; index++) {
      let ${x} = value[index];
      ${unit.notePath(js`index`)}
      ${readValue(unit, node.item, x, engine)}
      if (result === value) { if (!changed) continue; result = value.slice(); }
      result[index] = ${x};
    }
    return result;`;
}

function readRecord(unit: Unit, node: DictionaryNode, engine: Engine, handOver: Code): Code {
  const x = unit.variable();
  return js`
    if (run.native === undefined) ${handOver}
    ${guardObject(unit)}
    ${guardDepth()}
    let result = value;
    const keys = Object.keys(value);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      let ${x} = value[key];
      ${unit.notePath(js`key`)}
      ${readValue(unit, node.value, x, engine)}
      if (!changed) continue;
      if (result === value) {
        result = {};
        for (const earlier of keys.slice(0, index)) ${unit.ref(setOwn)}(result, earlier, value[earlier]);
      }
      ${putEntry(unit, js`result`, x)}
    }
    return result;`;
}

function readSubtypes(unit: Unit, node: SubtypesNode, engine: Engine, handOver: Code): Code {
  const [name] = node.path;
  const cases = node.variants.flatMap(({ wireTag, node: variant }) =>
    variant.kind === 'object' && (typeof wireTag === 'string' || Number.isSafeInteger(wireTag))
      ? js`case ${wireTag as string | number}: return ${unit.ref(engine.reader(variant))}(value, run, depth);`
      : [],
  );
  return js`
    ${guardObject(unit)}
    if (run.isNative || Object.hasOwn(value, ${name})) switch (value[${name}]) { ${cases} }
    ${handOver}`;
}
