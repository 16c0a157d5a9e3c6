import { ConfigurationError, describeChoices, withFound } from '@wireform/core';
import { type Container, isContainer } from './container.js';
import { Cursor } from './cursor.js';
import { type KeySearch, matchKeys } from './find-key.js';
import { ANY_INDEX, ANY_KEY, type Segment } from './grammar.js';

/** What a visitor wants done with a value. Only `'pick'` takes it, and only `'descend'` looks inside it. */
export type VisitAction = 'pick' | 'descend' | 'skip' | 'skipSiblings' | 'stop';

/** Decides on each value below the root, parents first. `path` is an array of keys, and is the visitor's to keep. */
export type Visitor = (value: unknown, path: (string | number)[]) => VisitAction;

/** A walk that stops at the values that paths or a visitor choose, and at the containers that may hold some. */
export abstract class Selection {
  readonly cursor: Cursor = new Cursor();
  /** The value that {@link Selection.next} stopped at. */
  value: unknown;

  /** Opens the root, or a value to descend into. */
  abstract enter(container: Container): void;

  /** Decides on the cursor's current child, and sets `value` unless it is skipped. */
  protected abstract decide(): VisitAction;

  /** Moves on in the innermost open container. At its end, closes it and gives undefined. */
  next(): 'pick' | 'descend' | undefined {
    while (this.cursor.next()) {
      const action = this.decide();
      if (action === 'pick' || (action === 'descend' && isContainer(this.value))) return action;
      if (action === 'skipSiblings') this.cursor.skipSiblings();
      if (action === 'stop') this.cursor.stop();
    }
    return undefined;
  }
}

const ACTIONS: readonly VisitAction[] = ['pick', 'descend', 'skip', 'skipSiblings', 'stop'];

/** The selection that a visitor makes. */
export class VisitorSelection extends Selection {
  constructor(private readonly visitor: Visitor) {
    super();
  }

  enter(container: Container): void {
    this.cursor.enter(container);
  }

  protected decide(): VisitAction {
    const { visitor, cursor } = this;
    this.value = cursor.value();
    const action = visitor(this.value, cursor.path());
    if (ACTIONS.includes(action)) return action;
    throw new ConfigurationError(withFound(`expected the visitor to answer ${describeChoices(ACTIONS)}`, action));
  }
}

/** A path that has matched down to some container, and the keys that it names there; undefined is all of them. */
interface Match {
  readonly pattern: readonly Segment[];
  readonly keys: readonly unknown[] | undefined;
}

/** The selection that paths make. */
export class PathSelection extends Selection {
  /** Those of each open container. */
  private readonly matches: Match[][] = [];

  /** `patterns` goes on to hold those that match the current child. */
  constructor(
    private patterns: readonly (readonly Segment[])[],
    private readonly search: KeySearch | undefined,
  ) {
    super();
  }

  enter(container: Container): void {
    const { depth } = this.cursor;
    const matches = this.patterns.map((pattern): Match => {
      const segment = pattern[depth] as Segment;
      if (segment === ANY_KEY) return { pattern, keys: undefined };
      if (segment === ANY_INDEX) return { pattern, keys: Array.isArray(container) ? undefined : [] };
      return { pattern, keys: matchKeys(container, segment, this.search) };
    });
    this.matches[depth] = matches;
    // Several paths need a pass over all keys, to keep the document's order.
    this.cursor.enterAt(container, matches.length === 1 ? matches[0]?.keys : undefined);
  }

  protected decide(): VisitAction {
    const { cursor } = this;
    const patterns: (readonly Segment[])[] = [];
    for (const { pattern, keys } of this.matches[cursor.depth - 1] as Match[]) {
      if (keys === undefined || keys.includes(cursor.key())) patterns.push(pattern);
    }
    if (patterns.length === 0) return 'skip';
    this.patterns = patterns;
    this.value = cursor.value();
    return patterns.some((pattern) => pattern.length === cursor.depth) ? 'pick' : 'descend';
  }
}
