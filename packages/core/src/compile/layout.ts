// The layout of a type is its text as wireform, and any serializer of a matching class, writes it: compact, with the
// members in their declared order and under their exact names. One regular expression can then check all the syntax.
import type { Member, Node, ObjectNode, SubtypesNode, Variant } from '../contract/node.js';
import { hasOnlyDeclaredMembers, readersOf, unwrapNode, wireKinds } from '../contract/node-facts.js';
import { keyMatcher } from '../interpret/member-keys.js';
import { TEXT } from '../interpret/output.js';
import type { JsonKind } from '../text/json-value.js';
import { keyText } from '../text/quote.js';

const UNESCAPED = '[^"\\\\\\0-\\x1f]*';
const INTEGER = '-?(?:0|[1-9]\\d*)';
const DECIMAL = `${INTEGER}(?:\\.\\d+)?`;

const SCALARS: Partial<Record<JsonKind, string>> = {
  string: `"${UNESCAPED}(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})${UNESCAPED})*"`,
  number: `${DECIMAL}(?:[eE][+-]?\\d+)?`,
  boolean: 'true|false',
  null: 'null',
};

/** These end the search for the layout of a recursive type, and of one whose parts multiply. */
const MAX_DEPTH = 12;
const MAX_LENGTH = 30_000;

/** Whether a node is an array or a model, whatever wraps it. */
export function isContainer(node: Node): boolean {
  const core = unwrapNode(node);
  return core.kind === 'object' || core.kind === 'subtypes' || (core.kind === 'list' && core.type === 'array');
}

/** Whether a layout lets a member be left out. A converter that asks for absence gets it from the interpreter. */
export function mayBeAbsent({ absence }: Member): boolean {
  return absence !== 'error' && absence !== 'converter';
}

/** A subtype in a layout. Its tag comes first, and `holder` is the member that reads the tag too. */
export interface TaggedObject {
  readonly node: ObjectNode;
  readonly tag: string | number;
  readonly holder: Member | undefined;
}

function taggedObject({ node, wireTag: tag }: Variant, key: string): TaggedObject | [] {
  // The cursor may give any other number as a `RawNumber`, which equals no tag.
  const isSimple = typeof tag === 'string' || (typeof tag === 'number' && tag === (tag | 0));
  if (node.kind !== 'object' || node.declared || !isSimple) return [];
  const match = keyMatcher(node)(key);
  return match ? { node, tag, holder: readersOf(node)[match.index] } : [];
}

/** The subtypes that a layout has. */
export function taggedObjects({ variants, path }: SubtypesNode): TaggedObject[] {
  return path.length > 1 ? [] : variants.flatMap((variant) => taggedObject(variant, path[0]));
}

/** The pattern of a text itself. No character of a user's name or tag has a meaning in it. */
function exactly(text: string): string {
  return text.replace(/[^\w":]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function oneOf(patterns: readonly (string | undefined)[]): string | undefined {
  return patterns.length > 0 && !patterns.includes(undefined) ? `(?:${patterns.join('|')})` : undefined;
}

/** The pattern of a member's value. Of the values that may count as absence, a layout knows only null. */
function memberPattern({ node, absentValues }: Member, depth: number): string | undefined {
  if (absentValues?.some((value) => value !== null)) return undefined;
  const pattern = patternOf(node, depth);
  return absentValues && pattern ? `(?:null|(?!null)${pattern})` : pattern;
}

/** Whether all of an object's keys are known, and each flattened object is read whichever of them are there. */
function hasLayout(node: ObjectNode): boolean {
  return !node.extension && hasOnlyDeclaredMembers(node, ({ flattened, absence }) => !flattened || absence === 'error');
}

/** The pattern of an object's members and its closing brace. `comma` is what comes before the first. */
function membersPattern(
  node: ObjectNode,
  holder: Member | undefined,
  comma: string,
  depth: number,
): string | undefined {
  if (!hasLayout(node)) return undefined;
  let pattern = '';
  let lead = comma;
  for (const member of node.members.filter((one) => one.reads && one !== holder)) {
    const value = memberPattern(member, depth + 1);
    if (!value || pattern.length > MAX_LENGTH) return undefined;
    const entry = lead + exactly(keyText(member.name)) + value;
    pattern += mayBeAbsent(member) ? `(?:${entry})?` : entry;
    lead = mayBeAbsent(member) && lead !== ',' ? '(?:(?<=\\{)|(?<!\\{),)' : ',';
  }
  return `${pattern}\\}`;
}

function subtypesPattern(node: SubtypesNode, depth: number): string | undefined {
  const patterns: string[] = [];
  let length = 0;
  for (const { node: object, tag, holder } of taggedObjects(node)) {
    const members = membersPattern(object, holder, ',', depth);
    length += members?.length ?? 0;
    if (!members || length > MAX_LENGTH) return undefined;
    patterns.push(exactly(TEXT.scalar(tag)) + members);
  }
  const variants = oneOf(patterns);
  return variants && `\\{${exactly(keyText(node.path[0]))}${variants}`;
}

/**
 * The pattern of a node's layout; undefined where it has none. No two ways through it match the same text, so a
 * match that fails takes linear time too.
 */
export function patternOf(node: Node, depth = 0): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  // A second way to match null would double the time of a failing match with each null in the text.
  if (node.kind === 'nullable' && wireKinds(node.inner)?.includes('null') === false) {
    return oneOf(['null', patternOf(node.inner, depth)]);
  }
  if ('inner' in node) return patternOf(node.inner, depth);
  if (node.kind === 'converted' && node.wrapper) {
    // The layout is that of the ordinary form, where the wrapper leaves that form alone.
    const kinds = wireKinds(node.next);
    const isApart = kinds && !node.wrapper.reads.some((kind) => kinds.includes(kind));
    return isApart && !node.wrapper.writes ? patternOf(node.next, depth) : undefined;
  }
  // A converter that only writes leaves the text to the next node's reader, which relies on its own pattern.
  if (node.kind === 'converted' && !node.conversion.read && !isContainer(node.next)) return patternOf(node.next, depth);
  if (node.kind === 'subtypes') return subtypesPattern(node, depth);
  if (node.kind === 'object') {
    const members = membersPattern(node, undefined, '', depth);
    return members && `\\{${members}`;
  }
  if (node.kind === 'list' && node.type === 'array') {
    const item = node.recover ? undefined : patternOf(node.item, depth + 1);
    return item && `\\[(?:${item}(?:,(?!\\])|(?=\\])))*\\]`;
  }
  if (node.kind === 'primitive' && (node.type === 'int' || node.type === 'bigint')) return INTEGER;
  if (node.kind === 'primitive' && node.type === 'decimal') return DECIMAL;
  const kinds = new Set(wireKinds(node) ?? (Object.keys(SCALARS) as JsonKind[]));
  return oneOf([...kinds].flatMap((kind) => SCALARS[kind] ?? []));
}
