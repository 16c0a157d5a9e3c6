import { withKnownLetters } from './letters.js';
import type { Model, Operation } from './model.js';

/** What the module imports, and the globals that it or its compiled decorators use. An export would hide them. */
const RESERVED_TYPE_NAMES = `Array BigInt Blob Boolean Date Error Function Infinity IpEndpoint JSON JsonObject JsonValue Map Math
  NaN Number Object Omit Partial Promise Record Reflect RegExp Set String Symbol Temporal Type TypeError URL Uint8Array
  Version WeakMap`;

/** The words of JavaScript that cannot name a constant, and the functions that the module may import or declare. */
const RESERVED_VALUE_NAMES = `arguments await break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function if implements import in instanceof interface let module new null
  package private protected public require return static super switch this throw true try typeof undefined var void while
  with yield blob extensionData field model operation subtype t temporal text wire`;

const CONVERTER_NAMES = `boolFromNumber boolFromString bytesAs dateFormat delimited durationAsNumber emptyArrayAsObject
  emptyAsNull enumAsNumber enumAsString epochDate firstOf flagsAsArray guidFormat isoDate jsonInString mapAsKeyValue
  mapAsPairs msDate msDateOffset namedFloats nullAsAbsent numberAsString numberFormat oneOrMany plainArrays positional
  sentinelAsNull stringFromNumber timeSpan wrappedIn`;

const RESERVED = new Set(`${RESERVED_TYPE_NAMES} ${RESERVED_VALUE_NAMES} ${CONVERTER_NAMES}`.split(/\s+/));

/** Splits a name at everything that an identifier cannot hold, and at underscores. */
function wordsOf(name: string): string[] {
  const known = withKnownLetters(withKnownLetters(name).normalize('NFKC'));
  return known.match(/(?:(?=\p{ID_Continue})[\p{L}\p{M}\p{Nd}])+/gu) ?? [];
}

function capitalise(word: string): string {
  // Some old letters were given a capital only lately.
  const capital = word.charAt(0).toUpperCase();
  return withKnownLetters(capital) === capital ? capital + word.slice(1) : word;
}

/** The words of a name. Where all are in capitals, as in `MAX_SIZE`, the capitals mean nothing. */
function plainWordsOf(name: string): string[] {
  const words = wordsOf(name);
  return /\p{Ll}/u.test(withKnownLetters(name)) ? words : words.map((word) => word.toLowerCase());
}

function asIdentifier(name: string): string {
  return /^\p{L}|^$/u.test(name) ? name : `_${name}`;
}

/** Joins the words of a name as `PascalCase`. It is empty for a name with no letter or digit. */
export function pascalCase(name: string): string {
  return asIdentifier((wordsOf(name).length > 1 ? plainWordsOf(name) : wordsOf(name)).map(capitalise).join(''));
}

/** Joins the words of a name as `camelCase`. Capitals within a word stay, so `ContactID` gives `contactID`. */
export function camelCase(name: string): string {
  const [first = '', ...others] = plainWordsOf(name);
  const head = first.replace(/^\p{Lu}+s$|^\p{Lu}(?:\p{Lu}(?!\p{Ll}))*/u, (capitals) => capitals.toLowerCase());
  return asIdentifier(head + others.map(capitalise).join(''));
}

/** The identifiers of one scope. It hands out each once. */
export class NameScope {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  /** Takes a name, with a number after it if it is taken already. */
  claim(wanted: string): string {
    let count = this.counts.get(wanted) ?? 1;
    let name = wanted;
    while (this.taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${++count}`;
    this.counts.set(wanted, count);
    this.taken.add(name);
    return name;
  }
}

/** The identifier for a type with these words, before it is made unique. */
export function typeName(words: string): string {
  const name = pascalCase(words) || 'Schema';
  return RESERVED.has(name) ? `Api${name}` : name;
}

/** The names that a schema could have, from the shortest: `Job`, `V1Job`, `BatchV1Job` for `batch.v1.Job`. */
function candidatesFor(id: string): string[] {
  const plain = id
    .replace(/, [\w.]+, Version=[^\]]*|`\d+/g, '')
    .replaceAll('[]', ' List')
    .slice(0, 500);
  const start = plain.search(/[[<«]/);
  const [head, typeArguments] = start > 0 ? [plain.slice(0, start), plain.slice(start)] : [plain, ''];
  const suffix = typeArguments && ` Of ${typeArguments.replace(/\w+\./g, '')}`;
  // A dot separates namespaces only where a type's name follows the last. In `order.created` it separates words.
  const segments = /\.\p{Lu}[^.]*$/u.test(withKnownLetters(head)) ? head.split('.') : [head];
  const names = segments.map((_, index) => pascalCase(`${segments.slice(-1 - index).join(' ')}${suffix}`));
  const allowed = names.filter((name) => name !== '' && !RESERVED.has(name));
  return allowed.length > 0 ? allowed : [typeName(plain)];
}

/** The identifier for a type that may have a namespace, without that. */
export function shortTypeName(name: string): string {
  return candidatesFor(name)[0] as string;
}

/** The names that an operation could have. One with no id is named for its path, at first without what says least. */
function candidatesForOperation({ id, name, method, path, template = path }: Operation): string[] {
  const fromPath = (part: string): string => `${method.toLowerCase()} ${part.replace(/\{([^{}]*)\}/g, ' by $1 ')}`;
  const short = template.replace(/^(?:\/(?:api|v[\d.]+)(?=\/.))+/i, '').replace(/\{[^{}]*\}(?=\/.)/g, '');
  const given = name ?? camelCase(id ?? '');
  const names = given ? [given] : [short, template].map((part) => camelCase(fromPath(part)));
  return names.map((one) => (RESERVED.has(one) ? `${one}Operation` : one));
}

/** Drops from each list of names those that another list starts with too, until they differ or none is left to drop. */
function dropClashes(lists: readonly string[][]): void {
  for (let hasChanged = true; hasChanged; ) {
    const uses = new Map<string | undefined, number>();
    for (const [first] of lists) uses.set(first, (uses.get(first) ?? 0) + 1);
    const clashing = lists.filter((names) => names.length > 1 && (uses.get(names[0]) as number) > 1);
    for (const names of clashing) names.shift();
    hasChanged = clashing.length > 0;
  }
}

/** The identifiers that the module exports for the named schemas and the operations. */
export interface ExportNames {
  /** By id. */
  readonly schemas: Map<string, string>;
  readonly operations: Map<Operation, string>;
  /** All that are taken, for naming whatever else the module declares. */
  readonly scope: NameScope;
}

/** Names the exports of a model. A schema keeps as much of its namespace as tells it from the others. */
export function exportNames(model: Model): ExportNames {
  const scope = new NameScope(RESERVED);
  const entries = [...model.schemas.values()].map(({ id, name = id }) => ({ id, name, left: candidatesFor(name) }));
  const operations = new Map(model.operations.map((one) => [one, candidatesForOperation(one)]));
  dropClashes([...entries.map(({ left }) => left), ...operations.values()]);
  // A name that needs no change goes first, so that it never yields to one that was changed into it.
  const isExact = ({ name, left }: (typeof entries)[number]): boolean => name === left[0];
  const ordered = [...entries.filter(isExact), ...entries.filter((entry) => !isExact(entry))];
  return {
    schemas: new Map(ordered.map(({ id, left }) => [id, scope.claim(left[0] as string)])),
    operations: new Map([...operations].map(([one, names]) => [one, scope.claim(names[0] as string)])),
    scope,
  };
}
