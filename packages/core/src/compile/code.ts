import { ignoreRejection } from '../errors/promises.js';
import { FAIL, type GeneratedFunction } from '../interpret/run.js';
import { setOwn } from '../text/json-value.js';

/** A piece of generated source. Only `js` and a `Unit` make one, so no user's text can become code. */
class Source {
  constructor(readonly text: string) {}
}

/** Generated source. */
export type Code = Source;

type Part = Code | string | number | readonly Code[];

function spell(part: Part): string {
  if (part instanceof Source) return part.text;
  return typeof part === 'object' && part !== null ? part.map(spell).join('\n') : JSON.stringify(part);
}

/** Writes source. A plain string goes in as a quoted literal. */
export function js(strings: TemplateStringsArray, ...parts: Part[]): Code {
  return new Source(strings.reduce((text, next, index) => text + spell(parts[index - 1] as Part) + next));
}

/**
 * Ends the run when the container at `depth` lies too deep. After a mere failure the interpreter's closures go on to the
 * next item, and so would walk every path through a cycle.
 */
export function guardDepth(): Code {
  return js`if (depth >= run.maxDepth) run.descend(depth);`;
}

/** V8 shares type feedback between functions of equal source, which would slow each of them. A number sets them apart. */
let serial = 0;

/**
 * The names of one generated function. These are in scope in its source:
 *
 * - `value`, `run` and `depth` are the arguments of a `Step`, and `FAIL` is its result on failure.
 * - `buffer` is the `TextBuffer` that a writer adds to, `cursor` the `Cursor` that a layout reader moves, and `texts` the
 *   `RawTexts` of a copier.
 * - `changed` is set once a reader knows that its result differs from `value`. Until then, it may return `value` itself.
 * - `part0`, `part1` and so on hold the values of members and items. The generators call such a variable `x`.
 * - `ref1`, `ref2` and so on are run-time values, such as a class, a converter or another generated function.
 */
export class Unit {
  private readonly references = new Map<unknown, Code>([[FAIL, js`FAIL`]]);
  private variables = 0;

  constructor(private readonly tracksPath: boolean) {}

  /** A statement that notes the key of the entry at hand, where a converter may see it in an issue. */
  notePath(key: Code | string): Code {
    return this.tracksPath ? js`run.path[depth] = ${key};` : js``;
  }

  /** The name under which the code reaches a run-time value. */
  ref(value: unknown): Code {
    const name = this.references.get(value) ?? js`ref${this.references.size}`;
    this.references.set(value, name);
    return name;
  }

  /** A variable name that is not yet in use. */
  variable(): Code {
    return js`part${this.variables++}`;
  }

  /** Turns the body into a function. */
  build(body: Code): GeneratedFunction {
    const constants = [...this.references.values()].map((name, index) => js`const ${name} = values[${index}];`);
    const source = js`"use strict"; /* ${++serial} */ ${constants} return function (value, run, depth, buffer) { const cursor = buffer, texts = buffer; let changed = false; ${body} };`;
    return new Function('values', source.text)([...this.references.keys()]);
  }
}

/** Turns source into functions for as long as the runtime allows it. */
export class Generator {
  /** Set once the runtime has refused. workerd does so only after the module has loaded, so no test in advance can tell. */
  isRefused = false;

  constructor(private readonly tracksPath: boolean) {}

  /** The function of a body. Undefined where there is no body, or the runtime refuses it. */
  generate(body: (unit: Unit) => Code | undefined): GeneratedFunction | undefined {
    if (this.isRefused) return undefined;
    const unit = new Unit(this.tracksPath);
    const code = body(unit);
    try {
      return code && !this.isRefused ? unit.build(code) : undefined;
    } catch (thrown) {
      // A syntax error would be a fault of the compiler, which must not go unseen.
      if (thrown instanceof SyntaxError) throw thrown;
      this.isRefused = true;
      return undefined;
    }
  }
}

/**
 * A statement that puts the value in `x` into the object `target`, under `key`. The assignment is written out, so that the
 * runtime optimises it for the objects of this one place.
 */
export function putEntry(unit: Unit, target: Code, x: Code): Code {
  return js`if (key === "__proto__") ${unit.ref(setOwn)}(${target}, key, ${x}); else ${target}[key] = ${x};`;
}

/** A statement that fails on the value in `x`. That may be a getter's promise, which nobody else will see. */
export function failOn(unit: Unit, x: Code): Code {
  return js`return ${unit.ref(ignoreRejection)}(${x}), FAIL;`;
}
