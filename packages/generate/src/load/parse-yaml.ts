import { type JsonObject, type JsonValue, RawNumber } from '@wireform/core';
import { DEFAULT_TEXT_SETTINGS, isPlainObject, setOwn } from '@wireform/core/text';
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  parseAllDocuments,
  type Scalar,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import type { Note } from '../report.js';
import { duplicateKeyWarning, type ParsedFile, positionsIn, textFault } from './parsed-file.js';
import type { Place } from './place.js';

const { maxDepth } = DEFAULT_TEXT_SETTINGS.limits;

/** Aliases may stand for this many values in all, or for one value for each character of a longer file. */
const MIN_ALIASED_VALUES = 100_000;

/** What an anchor stands for. The size and the depth count its aliases as expanded, since later stages walk them. */
interface Anchored {
  readonly value: JsonValue;
  readonly size: number;
  readonly depth: number;
}

/** A YAML number as JSON holds it. What JSON has no number for stays text, such as `.inf` or the postcode `01234`. */
function numberOf(source: string): JsonValue {
  const decimal = /^(?:\+|(-))?(?=\.?\d)(0|[1-9]\d*)?(?:\.(\d*))?([eE][-+]?\d+)?$/.exec(
    /^0(?:x[\da-fA-F]+|o[0-7]+)$/.test(source) ? BigInt(source).toString() : source,
  );
  if (!decimal) return source;
  const [, sign = '', whole = '0', fraction, exponent = ''] = decimal;
  const literal = `${sign}${whole}${fraction === undefined ? '' : `.${fraction || '0'}`}${exponent}`;
  const number = Number(literal);
  return String(number) === literal && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : new RawNumber(literal);
}

function scalarOf({ value, source }: Scalar.Parsed): JsonValue {
  if (typeof value === 'number') return numberOf(source);
  return value === null || typeof value === 'boolean' ? value : source;
}

/** Turns YAML nodes into JSON values. The library's own `toJS` would round numbers, and make dates and cycles. */
class Converter {
  readonly warnings: Note[] = [];
  /** An anchor whose value is still being read maps to undefined. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  private readonly path: (string | number)[] = [];
  private size = 0;
  private aliasedSize = 0;
  private deepest = 0;

  constructor(
    private readonly file: string,
    private readonly maxAliasedSize: number,
    private readonly fail: (offset: number, detail: string) => never,
  ) {}

  convert(node: ParsedNode | null): JsonValue {
    if (!node) return null;
    if (isAlias(node)) return this.expand(node.source, node.range[0]);
    const { size, deepest, path } = this;
    if (node.anchor) this.anchors.set(node.anchor, undefined);
    this.deepest = 0;
    this.count(1, 0, node.range[0]);
    let value: JsonValue;
    if (isScalar(node)) value = scalarOf(node);
    else if (isSeq(node)) value = node.items.map((item, index) => this.inside(index, item));
    else value = this.objectOf(node);
    if (node.anchor)
      this.anchors.set(node.anchor, { value, size: this.size - size, depth: this.deepest - path.length });
    this.deepest = Math.max(deepest, this.deepest);
    return value;
  }

  private count(size: number, depth: number, offset: number): void {
    this.size += size;
    this.deepest = Math.max(this.deepest, this.path.length + depth);
    if (this.deepest > maxDepth) this.fail(offset, `the nesting is deeper than ${maxDepth} levels`);
  }

  private inside(key: string | number, node: ParsedNode | null): JsonValue {
    this.path.push(key);
    const value = this.convert(node);
    this.path.pop();
    return value;
  }

  private expand(name: string, offset: number): JsonValue {
    if (!this.anchors.has(name)) this.fail(offset, `the alias *${name} has no anchor before it`);
    const anchored =
      this.anchors.get(name) ??
      this.fail(offset, `the alias *${name} stands inside its own anchor; use $ref for a cycle`);
    this.aliasedSize += anchored.size;
    if (this.aliasedSize > this.maxAliasedSize) {
      this.fail(offset, `the aliases multiply to more than ${this.maxAliasedSize} values; use $ref to share a schema`);
    }
    this.count(anchored.size, anchored.depth, offset);
    return anchored.value;
  }

  private objectOf(node: YAMLMap.Parsed): JsonObject {
    const object: JsonObject = {};
    const written = new Set<string>();
    for (const { key, value } of node.items) {
      const converted = this.convert(key);
      if (isScalar(key) && key.type === 'PLAIN' && key.source === '<<') {
        this.merge(object, this.convert(value), key.range[0]);
        continue;
      }
      // A key is its text, so that `200`, `1.0` and `null` stay as they are written.
      const name = isScalar(key) ? key.source : converted;
      if (typeof name !== 'string') this.fail(key.range[0], 'expected a key that is text; put it in quotes');
      if (written.has(name)) this.warnings.push(duplicateKeyWarning({ file: this.file, path: [...this.path, name] }));
      written.add(name);
      setOwn(object, name, this.inside(name, value));
    }
    return object;
  }

  /** Applies a merge key. The object's own keys outrank merged ones, and an earlier source outranks a later one. */
  private merge(object: JsonObject, sources: JsonValue, offset: number): void {
    for (const source of Array.isArray(sources) ? sources : [sources]) {
      if (!isPlainObject(source)) this.fail(offset, 'expected a mapping or a list of mappings after <<');
      for (const [key, value] of Object.entries(source)) if (!Object.hasOwn(object, key)) setOwn(object, key, value);
    }
  }
}

function offsetOf(root: ParsedNode | null, path: Place['path']): number {
  let node = root;
  let offset = root?.range[0] ?? 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.findLast(({ key }) => isScalar(key) && key.source === `${step}`) : undefined;
    node = pair?.value ?? (isSeq(node) ? (node.items[Number(step)] ?? null) : null);
    offset = (pair?.key ?? node)?.range[0] ?? offset;
  }
  return offset;
}

function describe({ code, message, pos: [start] }: YAMLError, text: string): string {
  if (code === 'RESOURCE_EXHAUSTION') return 'the nesting is too deep';
  // Text that was copied from a web page has these, and they look like plain spaces.
  const hasNoBreakSpace = /^.*\u00a0/.test(text.slice(text.lastIndexOf('\n', start) + 1));
  return hasNoBreakSpace ? `${message} (the line has a no-break space, which YAML takes for text)` : message;
}

/** Reads a YAML file by the core schema of YAML 1.2, as OpenAPI asks, and with merge keys. */
export function parseYamlFile(original: string, file: string): ParsedFile {
  // YAML counts a lone CR as a line break, but the library does not.
  const text = original.replace(/\r\n?/g, '\n');
  const position = positionsIn(text);
  const fail = (offset: number, detail: string): never => {
    throw textFault(file, position(offset), detail);
  };
  const options = { schema: 'core', resolveKnownTags: false, merge: false, uniqueKeys: false, prettyErrors: false };
  const documents = parseAllDocuments(text, options);
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) fail(error.pos[0], describe(error, text));
  const [root = null, second] = documents
    .map(({ contents }) => contents)
    .filter((contents) => contents && !(isScalar(contents) && contents.value === null));
  if (second) fail(second.range[0], 'expected one YAML document, found a second');
  const converter = new Converter(file, Math.max(MIN_ALIASED_VALUES, text.length), fail);
  const value = converter.convert(root);
  return { value, format: 'yaml', warnings: converter.warnings, positionOf: (path) => position(offsetOf(root, path)) };
}
