import type { FormShape } from './form-shape.js';

/** One piece of a field's name: `a`, `.b` or `[c]`. */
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
  /** Where the next step starts in the name. */
  readonly end: number;
}

const SEGMENT = /^([^.[]+)|(?!^)(?:\.([^.[\]]+)|\[([^[\]]*)\])/y;

/** Whether a key is spelled as the index of an array. */
export function isIndex(key: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(key);
}

/** The segment that starts at an offset, if one does. */
function segmentAt(name: string, offset: number): Segment | undefined {
  SEGMENT.lastIndex = offset;
  const match = SEGMENT.exec(name);
  if (!match) return undefined;
  const [, first, dotted, bracketed] = match;
  const key = first ?? dotted ?? (bracketed as string);
  return { key, isBracketed: bracketed !== undefined, start: first ? 0 : offset + 1, end: SEGMENT.lastIndex };
}

/** Whether a name is made of segments. Any other, such as `a[b`, is one plain key. */
function isWellFormed(name: string): boolean {
  let segment = segmentAt(name, 0);
  while (segment && segment.end < name.length) segment = segmentAt(name, segment.end);
  return segment !== undefined;
}

function isItem(shape: FormShape, { key, isBracketed }: Segment): boolean {
  return shape.mayBeArray && isBracketed && (key === '' || isIndex(key));
}

/** Whether a value of a shape can have the part that a segment names. With no segment, the name ends at that value. */
function canHold(shape: FormShape, segment: Segment | undefined): boolean {
  return !segment || isItem(shape, segment) || (shape.mayBeObject && segment.key !== '');
}

/** The step into the declared member with the longest name that fits. That name may itself have dots or brackets. */
function memberStep(parent: FormShape, name: string, first: Segment): NameStep | undefined {
  let step: NameStep | undefined;
  for (let last: Segment | undefined = first; last; ) {
    const key = first.isBracketed ? first.key : name.slice(first.start, last.end);
    if (key.length > parent.longestName) break;
    const shape = parent.member(key);
    const next = segmentAt(name, last.end);
    // A bracket after an array is meant for that array, so a bad index should be reported, and not ignored.
    if (shape && (canHold(shape, next) || (shape.mayBeArray && next?.isBracketed)))
      step = { key, shape, end: last.end };
    last = first.isBracketed ? undefined : next;
  }
  return step;
}

/** The step into an item, into an entry of a record, or to an unknown member. */
function undeclaredStep(parent: FormShape, name: string, segment: Segment): NameStep {
  const { key, start, end, isBracketed } = segment;
  if (isItem(parent, segment)) return { key: key || undefined, shape: parent.item(), end };
  const shape = parent.entry();
  // Only a type can say that a name at the top is a path: an untyped form keeps its names as they were sent.
  const isPath = canHold(shape, segmentAt(name, end)) && !(start === 0 && shape.isUntyped);
  // A closing bracket ends a key for certain, so the codec should report the parts that its value cannot have.
  return isPath || isBracketed ? { key, shape, end } : { key: name.slice(start), shape, end: name.length };
}

/**
 * Takes the name of a field apart. A dot or a bracket leads inside a value only where the type has something there, so
 * `utm.source` stays one key of a record of strings. It stops at the first step beyond `maxDepth`.
 */
export function splitName(root: FormShape, name: string, maxDepth: number): NameStep[] {
  if (!isWellFormed(name)) return [{ key: name, shape: root.member(name) ?? root.entry(), end: name.length }];
  const steps: NameStep[] = [];
  let shape = root;
  for (let segment = segmentAt(name, 0); segment && steps.length <= maxDepth; ) {
    const step: NameStep = memberStep(shape, name, segment) ?? undeclaredStep(shape, name, segment);
    steps.push(step);
    shape = step.shape;
    segment = segmentAt(name, step.end);
  }
  return steps;
}
