import type { FormShape } from './form-shape.js';

/** One step of a field's name: `a`, `.b` or `[c]`. */
interface Segment {
  readonly key: string;
  readonly isBracketed: boolean;
  /** Where the key starts in the name, and where the segment ends. */
  readonly start: number;
  readonly end: number;
}

/** A key that a field's name leads through, and what stands under it. An item that is appended by `[]` has no key. */
export interface NameStep {
  readonly key: string | undefined;
  readonly shape: FormShape;
}

/** Whether a key is spelled as the index of an array. */
export function isIndex(key: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(key);
}

/** The first `limit` segments of a name. It gives none for a name such as `a[b` or `a[][b]`, which is one plain key. */
function segmentsOf(name: string, limit: number): Segment[] {
  const pattern = /^([^.[]+)|(?!^)(?:\.([^.[\]]+)|\[([^[\]]+|(?=\]$))\])/y;
  const segments: Segment[] = [];
  while (pattern.lastIndex < name.length && segments.length < limit) {
    const match = pattern.exec(name);
    if (!match) return [];
    const [, first, dotted, bracketed] = match;
    segments.push({
      key: first ?? dotted ?? (bracketed as string),
      isBracketed: bracketed !== undefined,
      start: first ? 0 : match.index + 1,
      end: pattern.lastIndex,
    });
  }
  return segments;
}

function isItem(shape: FormShape, { key, isBracketed }: Segment): boolean {
  return shape.mayBeArray && isBracketed && (key === '' || isIndex(key));
}

/** Whether a value of a shape can have the part that a segment names. With no segment, the name ends at that value. */
function canHold(shape: FormShape, segment: Segment | undefined): boolean {
  return !segment || isItem(shape, segment) || (shape.mayBeObject && segment.key !== '');
}

/** The declared member that starts at a segment, and the index of the segment after it. Its name may have dots. */
function findMember(shape: FormShape, name: string, segments: readonly Segment[], from: number) {
  const { key, isBracketed, start } = segments[from] as Segment;
  let found: { readonly step: NameStep; readonly next: number } | undefined;
  for (let at = from; at < (isBracketed ? from + 1 : segments.length); at++) {
    const memberName = isBracketed ? key : name.slice(start, segments[at]?.end);
    if (memberName.length > shape.longestName) break;
    const member = shape.member(memberName);
    if (member && canHold(member, segments[at + 1])) found = { step: { key: memberName, shape: member }, next: at + 1 };
  }
  return found;
}

/**
 * Takes the name of a field apart. A dot or a bracket leads inside a value only where the type has something there, so
 * `utm.source` stays one key of a record of strings. The result has more than `maxDepth` steps if the name is too deep.
 */
export function splitName(root: FormShape, name: string, maxDepth: number): NameStep[] {
  const segments = segmentsOf(name, maxDepth + root.longestName + 1);
  if (segments.length === 0) return [{ key: name, shape: root.member(name) ?? root.entry() }];
  const steps: NameStep[] = [];
  for (let at = 0, shape = root; at < segments.length; shape = (steps.at(-1) as NameStep).shape) {
    const segment = segments[at] as Segment;
    const member = findMember(shape, name, segments, at);
    at = member?.next ?? at + 1;
    if (member) {
      steps.push(member.step);
    } else if (isItem(shape, segment)) {
      steps.push({ key: segment.key || undefined, shape: shape.item() });
    } else {
      const entry = shape.entry();
      // Only a type can say that a name at the top is a path: an untyped form keeps its names as they were sent.
      const isPath = canHold(entry, segments[at]) && !(steps.length === 0 && entry.isUntyped);
      // A closing bracket ends a key for certain, so the codec should report the parts that its value cannot have.
      if (!isPath && !segment.isBracketed) return [...steps, { key: name.slice(segment.start), shape: entry }];
      steps.push({ key: segment.key, shape: entry });
    }
  }
  // The rest of a name that was cut short must not be taken for absent.
  if (segments.at(-1)?.end !== name.length && steps.length <= maxDepth) return [{ key: name, shape: root.entry() }];
  return steps;
}
