import type { ListNode } from '../../contract/node.js';
import { phrase, toPhrase } from '../../errors/phrase.js';
import type { CollectionKind } from '../../interpret/container-kind.js';
import { FAIL, type Run } from '../../interpret/run.js';
import { jsonKindOf } from '../../text/json-value.js';
import { normalizeLiteral } from '../../text/number-literal.js';
import { parseExact } from '../../text/parse-exact.js';
import { DEFAULT_TEXT_SETTINGS } from '../../text/settings.js';

/** V8 hashes a very long string by its length alone, so a longer text is never used as the key of a `Map`. */
const MAX_KEY_LENGTH = 8192;

/** Numbers JSON values, so that two values get the same number exactly when JSON Schema calls them equal. */
class ValueIds {
  private readonly ids = new Map<string, number>();

  constructor(private readonly run: Run) {}

  of(value: unknown, depth: number): number {
    if (jsonKindOf(value) === 'number') return this.ofText(`n${normalizeLiteral(String(value))}`);
    if (typeof value !== 'object' || value === null) return this.ofText(`${typeof value} ${String(value)}`);
    this.run.descend(depth);
    const ofPart = (key: string | number, part: unknown): number => {
      this.run.path[depth] = key;
      return this.of(part, depth + 1);
    };
    if (Array.isArray(value)) return this.ofText(`[${value.map((item, index) => ofPart(index, item))}`);
    // `decode` may be given a Date or a URL in place of its text, and those have no properties to compare.
    const text = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : undefined;
    if (typeof text === 'string') return this.of(text, depth);
    const entries = Object.entries(value)
      .filter(([, part]) => part !== undefined)
      .map(([key, part]) => `${this.of(key, depth)}:${ofPart(key, part)}`);
    return this.ofText(`{${entries.sort()}`);
  }

  private ofText(text: string): number {
    if (text.length > MAX_KEY_LENGTH) {
      const pieces: number[] = [];
      for (let start = 0; start < text.length; start += MAX_KEY_LENGTH) {
        pieces.push(this.ofText(text.slice(start, start + MAX_KEY_LENGTH)));
      }
      return this.ofText(`+${pieces}`);
    }
    const id = this.ids.get(text) ?? this.ids.size;
    this.ids.set(text, id);
    return id;
  }
}

/** Makes the test for the wire items of one array, in their order. It reports an item at `depth` that equals an earlier one. */
function uniquenessTest({ duplicateMessage }: ListNode, run: Run): (item: unknown, depth: number) => boolean {
  const ids = new ValueIds(run);
  const firstIndexes = new Map<number, number>();
  return (item, depth) => {
    const id = ids.of(item, depth);
    const earlier = firstIndexes.get(id);
    if (earlier === undefined) firstIndexes.set(id, run.path[depth - 1] as number);
    else {
      const reason = duplicateMessage || phrase`expected unique items, found a duplicate of item ${earlier}`;
      run.report(depth, 'constraint', toPhrase(reason), { constraint: { name: 'uniqueItems', limit: true } });
    }
    return earlier === undefined;
  };
}

/** Reports each wire item of the array at `depth` that equals an earlier one, and gives whether there was none. */
function hasUniqueItems(node: ListNode, items: readonly unknown[], run: Run, depth: number): boolean {
  const isNew = uniquenessTest(node, run);
  let isUnique = true;
  for (const [index, item] of items.entries()) {
    run.path[depth] = index;
    if (!isNew(item, depth + 1)) isUnique = false;
  }
  return isUnique;
}

/** Parses text that wireform has just written. The limits on input do not apply to it. */
function parseWritten(text: string): unknown {
  const none = Number.POSITIVE_INFINITY;
  const limits = { ...DEFAULT_TEXT_SETTINGS.limits, maxDepth: none, maxValues: none, maxNumberLength: none };
  return parseExact(text, { ...DEFAULT_TEXT_SETTINGS, limits });
}

/** Makes the kind of an array with `uniqueItems`. It compares items in their wire form, as JSON Schema does. */
export function withUniqueItems(array: CollectionKind<ListNode>): CollectionKind<ListNode> {
  const kind: CollectionKind<ListNode> = {
    ...array,

    resolve({ parts: [item], settings: [, message] }, site) {
      // Two numbers that round to the same double are still different.
      site.resolver.needs('value');
      const itemNode = site.part(item as NonNullable<typeof item>);
      return site.withMetadata({
        kind: 'list',
        implementation: kind,
        type: 'uniqueArray',
        item: itemNode,
        duplicateMessage: message as string | undefined,
      });
    },

    refusingRepeats(node, read) {
      let isNew: ReturnType<typeof uniquenessTest> | undefined;
      return (wire, run, depth) => {
        isNew ??= uniquenessTest(node, run);
        const item = read(wire, run, depth);
        return item !== FAIL && isNew(wire, depth) ? item : FAIL;
      };
    },

    reader(node, engine) {
      const read = array.reader(node, engine);
      return (wire, run, depth) => {
        const items = read(wire, run, depth);
        return items !== FAIL && hasUniqueItems(node, wire as unknown[], run, depth) ? items : FAIL;
      };
    },

    writer(node, engine, output) {
      const write = array.writer(node, engine, output);
      return (value, run, depth) => {
        const written = write(value, run, depth);
        // The writer gives null for a cycle that it has cut.
        if (written === FAIL || written === output.null) return written;
        const items = output.isText ? parseWritten(written as string) : written;
        return hasUniqueItems(node, items as unknown[], run, depth) ? written : FAIL;
      };
    },
  };
  return kind;
}
