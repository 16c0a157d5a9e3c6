import type { Contract } from '../contract/contract.js';
import { FAIL, type GeneratedFunction, type Step } from '../interpret/run.js';
import { Cursor } from '../text/cursor.js';
import type { Compiler } from './compiler.js';
import { isContainer, patternOf } from './layout.js';

/** After this many tries in a row that the layout did not serve, it pauses between tries, for ever more texts. */
const MAX_MISSES = 4;
const MAX_PAUSE = 128;

/** The runtime keeps the last text that matched, for `RegExp.input`. A longer one is pushed out of there. */
const MAX_KEPT = 10_000;

/**
 * Reads text in a type's layout with no parsed tree in between. The whole text is matched first, so that no converter
 * or constructor has run when it turns out to need a parser.
 */
export class LayoutReader {
  /** Null where the type has no layout. */
  private pattern: RegExp | null | undefined = undefined;
  private reader: GeneratedFunction | undefined = undefined;
  private misses = 0;
  private pause = 0;

  constructor(
    private readonly compiler: Compiler,
    private readonly contract: Contract,
  ) {}

  /** Whether `read` can take a text, and is likely to be the quickest way. */
  matches(text: string): boolean {
    if (this.pause > 0) {
      this.pause--;
      return false;
    }
    // Every try counts as a miss until `read` says otherwise.
    if (++this.misses >= MAX_MISSES) this.pause = Math.min(2 * this.misses, MAX_PAUSE);
    try {
      if (this.pattern === undefined) {
        this.pattern = null;
        const source = isContainer(this.contract.node) && patternOf(this.contract.node);
        if (source) this.pattern = new RegExp(`^(?=[[{])${source}[ \\t\\n\\r]*$`);
      }
      if (!this.pattern?.test(text)) return false;
      this.reader ??= this.compiler.layoutReader(this.contract.node);
      if (!this.reader) this.pattern = null;
      return this.reader !== undefined;
    } catch {
      // The pattern or the text is too large for the runtime's matcher.
      return false;
    }
  }

  /** The value of a text that has matched, or `FAIL`. It may also throw, as any generated code may. */
  readonly read: Step = (text, run) => {
    const cursor = new Cursor(text as string, run.limits.maxNumberLength, this.contract.precision === 'spelling');
    const { length } = cursor.text;
    if (length > MAX_KEPT) /^/.test('');
    const value = (this.reader as GeneratedFunction)(undefined, run, 0, cursor);
    if (cursor.slow < length / 3) this.misses = this.pause = 0;
    // The cursor gives a short number as a double, with no record of how it was spelled.
    return run.needsSpelling ? FAIL : value;
  };
}
