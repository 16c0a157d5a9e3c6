import type { ConvertedNode, Node } from '../contract/node.js';
import { Context, type ConverterSite } from '../interpret/converter-context.js';
import { jsonWriter } from '../interpret/json.js';
import { TEXT } from '../interpret/output.js';
import { quote } from '../text/quote.js';
import { type Code, failOn, js, type Unit } from './code.js';
import type { Compiler } from './compiler.js';
import type { Piece } from './pieces.js';
import { checkCode } from './read-values.js';

/** The statements that call a node's converter on the value in `x`, and the constant that then holds its result. */
export function callWrite(unit: Unit, node: ConvertedNode, x: Code, engine: Compiler): { call: Code; result: Code } {
  const { conversion } = node;
  const site: ConverterSite = { node, engine, direction: 'write' };
  const result = unit.variable();
  const isValid = js`${node.type.isNullable ? js`${x} === null ||` : js`${x} !== null &&`} ${unit.ref(node.value.is)}(${x})`;
  const method = conversion.writeText ? 'writeText' : 'write';
  const call = js`if (!(${isValid})) ${failOn(unit, x)}
    const ${result} = ${unit.ref(conversion)}[${method}](${x}, new ${unit.ref(Context)}(${unit.ref(site)}, run, depth + 1, ${x}, ${x}));`;
  return { call, result };
}

function writeConverted(unit: Unit, node: ConvertedNode, x: Code, engine: Compiler): Piece[] | undefined {
  const { conversion, wire } = node;
  if (conversion.steps) return undefined;
  if (!conversion.write) return writeValue(unit, node.next, x, engine);
  if (node.wrapper) return undefined;
  const { call, result } = callWrite(unit, node, x, engine);
  if (conversion.writeText)
    return [call, js`if (typeof ${result} !== "string") ${failOn(unit, result)}`, { put: js`buffer.text(${result});` }];
  if (conversion.handlesNull) return undefined;
  if (wire) return [call, ...writeValue(unit, wire, result, engine)];
  const other = putStep(unit, jsonWriter(TEXT), result, js`depth + 1`);
  return [call, { put: js`if (Number.isSafeInteger(${result})) buffer.number(${result}); else ${other}` }];
}

function putString(x: Code): Piece[] {
  return ['"', { put: js`buffer.string(${x});` }, '"'];
}

function callBufferWriter(unit: Unit, node: Node, x: Code, engine: Compiler): Piece[] | undefined {
  const append = engine.bufferWriter(node);
  return append && [{ put: js`if (${unit.ref(append)}(${x}, run, depth + 1, buffer) === FAIL) return FAIL;` }];
}

/** Writes the usual scalars of untyped JSON in line. */
function writeJson(unit: Unit, node: Node, x: Code, engine: Compiler): Piece[] | undefined {
  const other = callBufferWriter(unit, node, x, engine);
  if (!other) return undefined;
  const numberOrOther = { when: js`Number.isFinite(${x})`, yes: [{ put: js`buffer.number(${x});` }], no: other };
  const notNull = { when: js`typeof ${x} === "string"`, yes: putString(x), no: [numberOrOther] };
  return [{ when: js`${x} === null`, yes: ['null'], no: [notNull] }];
}

function writeInLine(unit: Unit, node: Node, x: Code, engine: Compiler): Piece[] | undefined {
  switch (node.kind) {
    case 'primitive':
      if (node.type === 'boolean') {
        return [js`if (typeof ${x} !== "boolean") ${failOn(unit, x)}`, { when: x, yes: ['true'], no: ['false'] }];
      }
      // Adding zero turns -0, which is no integer of its own, into 0.
      if (node.type === 'int')
        return [js`if (!Number.isSafeInteger(${x})) ${failOn(unit, x)}`, { put: js`buffer.number(${x} + 0);` }];
      if (node.type === 'number')
        return [js`if (!Number.isFinite(${x})) ${failOn(unit, x)}`, { put: js`buffer.number(${x});` }];
      if (node.type === 'json') return writeJson(unit, node, x, engine);
      return node.type === 'string'
        ? [js`if (typeof ${x} !== "string") ${failOn(unit, x)}`, ...putString(x)]
        : undefined;
    case 'literal': {
      const [only] = node.values;
      if (typeof only !== 'string' || node.values.length > 1) return undefined;
      return [js`if (${x} !== ${only}) ${failOn(unit, x)}`, quote(only)];
    }
    case 'nullable':
      return [{ when: js`${x} === null`, yes: ['null'], no: writeValue(unit, node.inner, x, engine) }];
    case 'checked':
      return [...writeValue(unit, node.inner, x, engine), ...checkCode(unit, node, x)];
    case 'converted':
      return writeConverted(unit, node, x, engine);
    case 'firstOf':
      return writeValue(unit, node.alternatives[0], x, engine);
    case 'envelope':
      return writeValue(unit, node.inner, x, engine);
    default:
      return callBufferWriter(unit, node, x, engine);
  }
}

/** Statements that add what a step of the interpreter writes for the value in `x`, at `depth`. */
export function putStep(unit: Unit, step: unknown, x: Code, depth: Code): Code {
  return js`{ const text = ${unit.ref(step)}(${x}, run, ${depth}); if (text === FAIL) return FAIL; buffer.text(text); }`;
}

/** How to write the value in `x`, one level below `depth`. */
export function writeValue(unit: Unit, node: Node, x: Code, engine: Compiler): Piece[] {
  return writeInLine(unit, node, x, engine) ?? [{ put: putStep(unit, engine.writer(node, TEXT), x, js`depth + 1`) }];
}
