import type { Node } from '../contract/node.js';
import { type Engine, interpretReader, interpretWriter, memoize } from '../interpret/engine.js';
import { TEXT } from '../interpret/output.js';
import type { Step } from '../interpret/run.js';
import { type Code, Unit } from './code.js';
import { readerBody } from './read-containers.js';
import { writerBody } from './write-containers.js';

/**
 * Makes an engine that generates code for objects, arrays and subtype dispatch, with scalars written into them in
 * line, and uses the interpreter's closure for any other node. Generated code only tells that it failed: the
 * interpreter then runs again to say why.
 */
export function createCompiler(interpreter: Engine): Engine {
  let isBanned = false;

  function generate(
    node: Node,
    closure: Step,
    body: (unit: Unit, node: Node, closure: Step, engine: Engine) => Code | undefined,
  ): Step {
    const unit = new Unit();
    const code = isBanned ? undefined : body(unit, node, closure, engine);
    if (!code || isBanned) return closure;
    try {
      return unit.build(code);
    } catch (error) {
      // A syntax error would be a fault in the compiler. Anything else is a runtime that does not allow generated code.
      if (error instanceof SyntaxError) throw error;
      isBanned = true;
      return closure;
    }
  }

  const textWriter = memoize((node) => generate(node, interpretWriter(node, engine, TEXT), writerBody));
  const engine: Engine = {
    reader: memoize((node) => generate(node, interpretReader(node, engine), readerBody)),
    writer: (node, output) => (output === TEXT ? textWriter(node) : interpreter.writer(node, output)),
    interpreter,
  };
  return engine;
}
