import type { ConvertedNode } from '../contract/node.js';
import { createIssue } from '../errors/issue.js';
import { withFound } from '../errors/wording.js';
import type { ConverterContext } from '../registry/converter.js';
import { getOwn, isPlainObject, type JsonValue } from '../text/json-value.js';
import { exactValue } from '../text/number-literal.js';
import { isRawNumber } from '../text/raw-number.js';
import type { Infer, TypeLike } from '../types/type.js';
import type { Engine } from './engine.js';
import { identityOf } from './identity.js';
import { PLAIN } from './output.js';
import { Refusal, type Run, type Step } from './run.js';

/** One direction of one converter. */
export interface ConverterSite {
  readonly node: ConvertedNode;
  readonly engine: Engine;
  readonly direction: 'read' | 'write';
}

/** Gives back their spelling to the numbers that a converter passes on unchanged, so that a decimal keeps its scale. */
function respell(value: unknown, original: unknown): unknown {
  if (typeof original !== 'object' || original === null || value === original) return value;
  if (isRawNumber(original))
    return value === Number(original.text) || value === exactValue(original) ? original : value;
  if (Array.isArray(value)) return value.map((item, index) => respell(item, getOwn(original, `${index}`)));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, respell(entry, getOwn(original, key))]));
}

/** The `ctx` of one call of a converter. */
export class Context implements ConverterContext<never> {
  // Few converters need these, so a context is made without them.
  declare private lastIndex: number | undefined;
  declare private keys: Map<unknown, string> | undefined;

  /** `given` is the converter's argument, and `original` the wire value that it was made from. */
  constructor(
    private readonly site: ConverterSite,
    private readonly run: Run,
    private readonly depth: number,
    private readonly given: unknown,
    private readonly original: unknown,
  ) {}

  fail(message: string, hint?: string): never {
    throw new Refusal([
      createIssue('conversion', this.run.pathAt(this.depth), withFound(message, this.original, hint)),
    ]);
  }

  next(value: unknown): never {
    const { node, engine, direction } = this.site;
    if (direction === 'write') return this.delegate(engine.writer(node.next, PLAIN), value, this.depth) as never;
    return this.delegate(engine.reader(node.next), respell(value, this.original), this.depth) as never;
  }

  decode<Part extends TypeLike>(type: Part, wire: unknown): Infer<Part> {
    const { node, engine } = this.site;
    const key = this.keyOf(wire);
    const original = key === undefined ? this.original : getOwn(Object(this.original), `${key}`);
    return this.delegate(engine.reader(node.part(type)), respell(wire, original), this.depthAt(key)) as Infer<Part>;
  }

  encode<Part extends TypeLike>(type: Part, value: Infer<Part>): JsonValue {
    const { node, engine } = this.site;
    const write = engine.writer(node.part(type), PLAIN);
    const isInside = typeof value === 'object' && value !== this.given;
    // No model holds the converter's value, so it is entered here, for a cycle to show. `attempt` leaves it again.
    const step: Step = (part, run, depth) => {
      const ended = isInside ? run.enter(this.given, node.conversion, this.depth, null) : undefined;
      return ended === undefined ? write(part, run, depth) : ended;
    };
    return this.delegate(step, value, this.depthAt(this.keyOf(value))) as JsonValue;
  }

  identify(type: TypeLike, value: unknown): unknown {
    const { node, engine, direction } = this.site;
    return identityOf(node.part(type), engine, direction)(value);
  }

  /** The key under which the converter's argument holds a part, so that an issue can name it. */
  private keyOf(part: unknown): string | number | undefined {
    const { given } = this;
    if (typeof given !== 'object' || given === null || part === given) return undefined;
    // Searching a long array for each of its items would be quadratic, so only the item that is next in turn counts.
    this.lastIndex ??= -1;
    if (Array.isArray(given)) return given[this.lastIndex + 1] === part ? ++this.lastIndex : undefined;
    this.keys ??= new Map(
      Object.entries(given)
        .map(([key, value]) => [value, key] as const)
        .reverse(),
    );
    return this.keys.get(part);
  }

  private depthAt(key: string | number | undefined): number {
    if (key === undefined) return this.depth;
    this.run.descend(this.depth);
    this.run.path[this.depth] = key;
    return this.depth + 1;
  }

  private delegate(step: Step, value: unknown, depth: number): unknown {
    const result = this.run.attempt(step, value, depth);
    if (result instanceof Refusal) throw result;
    return result;
  }
}
