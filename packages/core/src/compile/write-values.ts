import type { ConvertedNode, Node } from '../contract/node.js';
import { Context, type ConverterSite } from '../interpret/converter-context.js';
import type { Engine } from '../interpret/engine.js';
import { TEXT } from '../interpret/output.js';
import { numberText } from '../text/number-literal.js';
import { quote } from '../text/quote.js';
import { type Code, js, type Unit } from './code.js';
import { concatenate, type Piece } from './pieces.js';
import { checkCode } from './read-values.js';

/** How a value is written: statements that check and convert it, then the pieces of its text. */
export interface Written {
  readonly setup: Code;
  readonly pieces: readonly Piece[];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that JSON escapes
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

function escapeText(text: string): string {
  return quote(text).slice(1, -1);
}

function writeConverted(unit: Unit, node: ConvertedNode, x: Code, engine: Engine): Written | undefined {
  const { conversion, wire } = node;
  if (!conversion.write) return writeValue(unit, node.next, x, engine);
  const site: ConverterSite = { node, engine, direction: 'write' };
  const result = unit.variable();
  const isValid = js`${node.type.isNullable ? js`${x} === null ||` : js`${x} !== null &&`} ${unit.ref(node.value.is)}(${x})`;
  const method = conversion.writeText ? 'writeText' : 'write';
  const call = js`if (!(${isValid})) return F;
    const ${result} = ${unit.ref(conversion)}[${method}](${x}, new ${unit.ref(Context)}(${unit.ref(site)}, s, d + 1, ${x}, ${x}));`;
  if (conversion.writeText) return { setup: call, pieces: [result] };
  if (!wire || conversion.handlesNull) return undefined;
  const { setup, pieces } = writeValue(unit, wire, result, engine);
  return { setup: js`${call} ${setup}`, pieces };
}

function writeInLine(unit: Unit, node: Node, x: Code, engine: Engine): Written | undefined {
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
          pieces: [js`(${x} === 0 ? ${unit.ref(numberText)}(${x}) : ${x})`],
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
      const { setup, pieces } = writeValue(unit, node.inner, x, engine);
      return {
        setup: js`let ${text} = "null"; if (${x} !== null) { ${setup} ${text} = ${concatenate(pieces)}; }`,
        pieces: [text],
      };
    }
    case 'checked': {
      const { setup, pieces } = writeValue(unit, node.inner, x, engine);
      return { setup: js`${setup} ${checkCode(unit, node, x)}`, pieces };
    }
    case 'converted':
      return writeConverted(unit, node, x, engine);
    case 'firstOf':
      return writeValue(unit, node.alternatives[0], x, engine);
    case 'envelope':
      return writeValue(unit, node.inner, x, engine);
    default:
      return undefined;
  }
}

/** How to write the value in `x`, one level below `d`. */
export function writeValue(unit: Unit, node: Node, x: Code, engine: Engine): Written {
  const inLine = writeInLine(unit, node, x, engine);
  if (inLine) return inLine;
  const text = unit.variable();
  const step = unit.ref(engine.writer(node, TEXT));
  return { setup: js`const ${text} = ${step}(${x}, s, d + 1); if (${text} === F) return F;`, pieces: [text] };
}
