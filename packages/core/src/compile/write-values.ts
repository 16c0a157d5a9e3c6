import type { ConvertedNode, Node } from '../contract/node.js';
import { Context, type ConverterSite } from '../interpret/converter-context.js';
import type { Engine } from '../interpret/engine.js';
import { TEXT } from '../interpret/output.js';
import { numberText } from '../text/number-literal.js';
import { NEEDS_ESCAPE, quote } from '../text/quote.js';
import { type Code, js, type Unit } from './code.js';
import { concatenate, type Piece } from './pieces.js';
import { checkCode } from './read-values.js';
import { isPlainModel, writeObject } from './write-members.js';

/** Where code is generated: its function, and how many levels below that function's own value. */
export interface Place {
  readonly unit: Unit;
  readonly engine: Engine;
  readonly level: number;
}

/** A function is not made larger than this for speed, as V8 stops optimising those that are too large. */
const MAX_INLINED_SIZE = 100;

/** How a value is written: statements that check and convert it, then the pieces of its text. */
export interface Written {
  readonly setup: Code;
  readonly pieces: readonly Piece[];
}

function escapeText(text: string): string {
  return quote(text).slice(1, -1);
}

function writeConverted(place: Place, node: ConvertedNode, x: Code): Written | undefined {
  const { unit, engine, level } = place;
  const { conversion, wire } = node;
  if (!conversion.write) return writeValue(place, node.next, x);
  const site: ConverterSite = { node, engine, direction: 'write' };
  const result = unit.variable();
  const isValid = js`${node.type.isNullable ? js`${x} === null ||` : js`${x} !== null &&`} ${unit.ref(node.value.is)}(${x})`;
  const method = conversion.writeText ? 'writeText' : 'write';
  const call = js`if (!(${isValid})) return F;
    const ${result} = ${unit.ref(conversion)}[${method}](${x}, new ${unit.ref(Context)}(${unit.ref(site)}, s, d + ${level}, ${x}, ${x}));`;
  if (conversion.writeText) return { setup: call, pieces: [result] };
  if (!wire || conversion.handlesNull) return undefined;
  const { setup, pieces } = writeValue(place, wire, result);
  return { setup: js`${call} ${setup}`, pieces };
}

function writeInLine(place: Place, node: Node, x: Code): Written | undefined {
  const { unit, level } = place;
  const text = unit.variable();
  switch (node.kind) {
    case 'primitive':
      if (node.type === 'boolean') {
        return { setup: js`if (typeof ${x} !== "boolean") return F;`, pieces: [{ when: x, yes: 'true', no: 'false' }] };
      }
      if (node.type === 'int') return { setup: js`if (!Number.isSafeInteger(${x})) return F;`, pieces: [x] };
      if (node.type === 'number') {
        return {
          setup: js`if (!Number.isFinite(${x})) return F;`,
          pieces: [js`${unit.ref(numberText)}(${x})`],
        };
      }
      if (node.type !== 'string') return undefined;
      return {
        setup: js`if (typeof ${x} !== "string") return F;
          const ${text} = ${unit.ref(NEEDS_ESCAPE)}.test(${x}) ? ${unit.ref(escapeText)}(${x}) : ${x};`,
        pieces: ['"', text, '"'],
      };
    case 'literal': {
      const [only] = node.values;
      if (typeof only !== 'string' || node.values.length > 1) return undefined;
      return { setup: js`if (${x} !== ${only}) return F;`, pieces: [quote(only)] };
    }
    case 'nullable': {
      const { setup, pieces } = writeValue(place, node.inner, x);
      return {
        setup: js`let ${text} = "null"; if (${x} !== null) { ${setup} ${text} = ${concatenate(pieces)}; }`,
        pieces: [text],
      };
    }
    case 'checked': {
      const { setup, pieces } = writeValue(place, node.inner, x);
      return { setup: js`${setup} ${checkCode(unit, node, x)}`, pieces };
    }
    case 'object':
      // A small object goes into its parent's code, where its braces fold into their neighbours.
      if (level > 1 || unit.size + node.members.length > MAX_INLINED_SIZE || !isPlainModel(node)) return undefined;
      return writeObject({ ...place, level: level + 1 }, node, x);
    case 'converted':
      return writeConverted(place, node, x);
    case 'firstOf':
      return writeValue(place, node.alternatives[0], x);
    case 'envelope':
      return writeValue(place, node.inner, x);
    default:
      return undefined;
  }
}

/** How to write the value in `x`. */
export function writeValue(place: Place, node: Node, x: Code): Written {
  const { unit, engine, level } = place;
  const inLine = writeInLine(place, node, x);
  if (inLine) return inLine;
  const text = unit.variable();
  const step = unit.ref(engine.writer(node, TEXT));
  return { setup: js`const ${text} = ${step}(${x}, s, d + ${level}); if (${text} === F) return F;`, pieces: [text] };
}
