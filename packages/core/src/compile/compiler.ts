import type { Contract } from '../contract/contract.js';
import type { Node } from '../contract/node.js';
import { type Engine, interpretReader, interpretWriter, memoize } from '../interpret/engine.js';
import { nested } from '../interpret/nested.js';
import { TEXT } from '../interpret/output.js';
import { FAIL, type GeneratedFunction, type Step } from '../interpret/run.js';
import type { RawTexts } from '../text/raw-texts.js';
import { TextBuffer } from '../text/text-buffer.js';
import { Generator } from './code.js';
import { documentWriter } from './document-writer.js';
import { LayoutReader } from './layout-reader.js';
import { readerBody } from './read-containers.js';
import { layoutReaderBody } from './read-layout.js';
import { bufferWriterBody } from './write-containers.js';
import { copierBody } from './write-copy.js';

/** The engine of generated code, as that code sees it. */
export interface Compiler extends Engine {
  /** The function that adds a node's text to a `TextBuffer`; undefined for a node that the interpreter writes. */
  bufferWriter(node: Node): GeneratedFunction | undefined;
  /** The function that copies a node's value for `JSON.stringify`; undefined for a node that is written as text. */
  copier(node: Node): GeneratedFunction | undefined;
  /** The function that reads a container from a `Cursor`. */
  layoutReader(node: Node): GeneratedFunction | undefined;
}

/** Lets a closure of the interpreter stand in for a generated function that adds to a `TextBuffer`. */
function asBufferWriter(write: Step): GeneratedFunction {
  return (value, run, depth, buffer) => {
    const text = write(value, run, depth);
    if (text !== FAIL) (buffer as TextBuffer).text(text as string);
    return text;
  };
}

/** Lets a closure of the interpreter stand in for a generated function that copies a value. */
function asCopier(write: Step): GeneratedFunction {
  return (value, run, depth, texts) => {
    const text = write(value, run, depth);
    return text === FAIL ? FAIL : (texts as RawTexts).add(text as string);
  };
}

/**
 * Makes an engine that generates code for objects, arrays and subtype dispatch, with scalars written into them in
 * line, and uses the interpreter's closure for any other node. Generated code only tells that it failed: the
 * interpreter then runs again to say why. Whenever the runtime refuses to generate code, a closure takes its place.
 */
function createCompiler(interpreter: Engine, tracksPath: boolean): Compiler {
  const generator = new Generator(tracksPath);

  const reader = memoize((node) =>
    nested(() => {
      const closure = interpretReader(node, engine);
      return generator.generate((unit) => readerBody(unit, node, closure, engine)) ?? closure;
    }),
  );

  const bufferWriter = memoize((node) => {
    const body = generator.isRefused ? undefined : bufferWriterBody(node, engine);
    return body && nested(() => generator.generate(body) ?? asBufferWriter(interpreter.writer(node, TEXT)));
  });

  const copier = memoize((node) => {
    const body = generator.isRefused ? undefined : copierBody(node, engine);
    return body && nested(() => generator.generate(body) ?? asCopier(interpreter.writer(node, TEXT)));
  });

  const textWriter = memoize((node): Step => {
    const append = bufferWriter(node);
    if (!append) return nested(() => interpretWriter(node, engine, TEXT));
    return (value, run, depth) => {
      const buffer = TextBuffer.start();
      return append(value, run, depth, buffer) === FAIL ? FAIL : buffer.finish();
    };
  });

  const engine: Compiler = {
    reader,
    writer: (node, output) => (output.isText ? textWriter(node) : interpreter.writer(node, output)),
    bufferWriter,
    copier,
    layoutReader: memoize((node) => generator.generate((unit) => layoutReaderBody(unit, node, engine))),
    interpreter,
  };
  return engine;
}

/** The generated code of a contract. Each step is made on first use. */
export class CompiledContract {
  /** Reads text with no parser in between. */
  readonly layout: LayoutReader;
  private reader: Step | undefined = undefined;
  private textWriter: Step | undefined = undefined;

  constructor(
    private readonly compiler: Compiler,
    private readonly contract: Contract,
  ) {
    this.layout = new LayoutReader(compiler, contract);
  }

  get read(): Step {
    this.reader ??= this.compiler.reader(this.contract.node);
    return this.reader;
  }

  get stringify(): Step {
    this.textWriter ??= documentWriter(this.compiler, this.contract.node);
    return this.textWriter;
  }
}

/** Prepares generated code for a contract; undefined where its options rule that out. */
export function compileContract(contract: Contract, interpreter: Engine): CompiledContract | undefined {
  // Generated code keeps no record of the objects that it has seen, which the other modes of `references` need.
  if (contract.options.compile === false || contract.references !== 'error') return undefined;
  return new CompiledContract(createCompiler(interpreter, contract.showsPaths), contract);
}
