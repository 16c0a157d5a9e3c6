import { FAIL, type Routine } from '../interpret/run.js';

/** A piece of generated source. Only `js` and a `Unit` make one, so no user's text can become code. */
class Source {
  constructor(readonly text: string) {}
}

/** Generated source. */
export type Code = Source;

type Part = Code | string | number | readonly Code[];

function spell(part: Part): string {
  if (part instanceof Source) return part.text;
  return typeof part === 'object' ? part.map(spell).join('\n') : JSON.stringify(part);
}

/** Writes source. A plain string goes in as a quoted literal. */
export function js(strings: TemplateStringsArray, ...parts: Part[]): Code {
  return new Source(strings.reduce((text, next, index) => text + spell(parts[index - 1] as Part) + next));
}

/**
 * Ends the run when the container at `d` lies too deep. After a mere failure the interpreter's closures go on to the
 * next item, and so would walk every path through a cycle.
 */
export function guardDepth(): Code {
  return js`if (d >= s.maxDepth) s.descend(d);`;
}

/** V8 shares type feedback between functions of equal source, which would slow each of them. A number sets them apart. */
let serial = 0;

/**
 * The names of one generated function. In its source `v` is the value, `s` the run, `d` the depth, `o` the text, and `F` a
 * failure.
 */
export class Unit {
  private readonly references = new Map<unknown, Code>([[FAIL, js`F`]]);
  private variables = 0;

  /** The name under which the code reaches a run-time value. */
  ref(value: unknown): Code {
    const name = this.references.get(value) ?? js`r${this.references.size}`;
    this.references.set(value, name);
    return name;
  }

  /** A variable name that is not yet in use. */
  variable(): Code {
    return js`x${this.variables++}`;
  }

  /** Turns the body into a function. */
  build(body: Code): Routine {
    const constants = [...this.references.values()].map((name, index) => js`const ${name} = values[${index}];`);
    const source = js`"use strict"; /* ${++serial} */ ${constants} return function (v, s, d, o) { ${body} };`;
    return new Function('values', source.text)([...this.references.keys()]);
  }
}

/** Makes the function of a body, where there is one. */
export function generate(body: (unit: Unit) => Code | undefined): Routine | undefined {
  const unit = new Unit();
  const code = body(unit);
  return code && unit.build(code);
}

/** Whether the runtime allows generated code. */
export function canGenerate(): boolean {
  try {
    return typeof new Function() === 'function';
  } catch {
    return false;
  }
}
