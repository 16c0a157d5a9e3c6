import type { RuntimeNode, SubtypesNode, Variant } from '../contract/node.js';
import { describeChoices, describeValue, withFound } from '../errors/wording.js';
import { getOwn, hasProperties, isPlainObject } from '../text/json-value.js';
import type { Class } from '../types/type.js';
import { isModelValue } from '../types/value-test.js';
import type { Engine } from './engine.js';
import { jsonWriter } from './json.js';
import { takeMember } from './object-writer.js';
import { type Output, PLAIN } from './output.js';
import { comparable } from './primitive.js';
import { FAIL, type Run, type Step } from './run.js';
import { findKey, missingKey, notAContainer } from './wire-keys.js';

/** Where an instance of a fallback subtype keeps the unknown tag that it was read with, to write it back. */
const UNKNOWN_TAG = Symbol.for('wireform.unknownTag');

/** The tag of a wire object; undefined when it has none. It leaves the tag's path in the run. */
export function findTag(node: SubtypesNode, wire: object, run: Run, depth: number): unknown {
  let holder: unknown = wire;
  for (const [level, name] of node.path.entries()) {
    const key = hasProperties(holder) ? findKey(holder, name, node.caseInsensitive, run, depth + level) : undefined;
    if (key === FAIL || key === undefined) return key;
    run.path[depth + level] = key;
    holder = getOwn(holder as object, key);
  }
  return holder ?? undefined;
}

/** Makes the function that gives the variant of a wire object with a tag, or reports that there is none. */
export function variantFinder(node: SubtypesNode, { interpreter }: Engine) {
  const byTag = new Map(node.variants.map((variant) => [variant.wireTag, variant]));
  const tags = describeChoices([...byTag.keys()]);
  return (tag: unknown, wire: object, run: Run, depth: number): Variant | typeof FAIL => {
    const last = node.path.length - 1;
    if (tag === undefined) {
      if (node.untagged) return node.untagged;
      for (const [level, name] of node.path.entries()) run.path[depth + level] = name;
      return missingKey(
        last === 0 ? wire : {},
        node.path[last] as string,
        run,
        depth + last,
        `: expected the tag ${tags}`,
      );
    }
    // A converter may read other spellings of the tag than the one that it writes.
    const isSpelling = ({ tagNode, tag: value }: Variant): boolean =>
      tagNode !== undefined && run.attempt(interpreter.reader(tagNode), tag, depth + last + 1) === value;
    return (
      byTag.get(comparable(tag)) ??
      node.variants.find(isSpelling) ??
      node.fallback ??
      run.report(depth + last + 1, 'subtype', withFound(`expected the tag ${tags}`, tag))
    );
  };
}

/** The variants of a node, with or without a tag. */
export function allVariants(node: SubtypesNode): Variant[] {
  return [...node.variants, node.untagged ?? [], node.fallback ?? []].flat();
}

/** An object as a subtype's converter sees it: without the tag and the `$id`, which are added around it. */
function withoutTag(object: object, tagKey: unknown, run: Run): object {
  return Object.fromEntries(
    Object.entries(object).filter(([key]) => key !== tagKey && !(run.references && key === '$id')),
  );
}

/** Gives back what was read, after noting on it a tag that neither its class nor a member holds. */
export function rememberTag(variant: Variant, tag: unknown, value: unknown): unknown {
  if (value !== FAIL && variant.tag === undefined && tag !== undefined && !variant.tagMember) {
    Reflect.defineProperty(Object(value), UNKNOWN_TAG, { value: tag, configurable: true });
  }
  return value;
}

export function subtypesReader(node: SubtypesNode, engine: Engine): Step {
  const findVariant = variantFinder(node, engine);
  const steps = new Map(allVariants(node).map((variant) => [variant, engine.reader(variant.node)]));
  return (wire, run, depth) => {
    if (!hasProperties(wire)) return notAContainer('an object', wire, run, depth);
    const tag = findTag(node, wire, run, depth);
    const variant = tag === FAIL ? FAIL : findVariant(tag, wire, run, depth);
    if (variant === FAIL) return FAIL;
    const read = steps.get(variant) as Step;
    const isConverted = variant.node.kind !== 'object' && tag !== undefined && node.path.length === 1;
    const value = read(isConverted ? withoutTag(wire, run.path[depth], run) : wire, run, depth);
    return rememberTag(variant, tag, value);
  };
}

/** The variant that a value in memory belongs to, or undefined. */
export function variantOf(node: SubtypesNode, value: object, run: Run, depth: number): Variant | undefined {
  const variants = allVariants(node);
  const target: unknown = Object.getPrototypeOf(value)?.constructor;
  const exact = variants.find((variant) => variant.class === target);
  if (exact) return exact;
  const hasSubtypes = variants.some((variant) => variant.class !== node.class);
  if (!hasSubtypes) return variants[0];
  if (!isPlainObject(value)) return undefined;
  let isTagged = false;
  for (const variant of variants) {
    const held = variant.tagMember && takeMember(value, variant.tagMember, run, depth);
    if (held === undefined) continue;
    isTagged = true;
    if (node.path.length === 1 ? held === variant.tag : holdsNestedTag(node, variant, held)) return variant;
  }
  return isTagged ? node.fallback : node.untagged;
}

function holdsNestedTag(node: SubtypesNode, variant: Variant, held: unknown): boolean {
  const entryOf = (holder: unknown, name: string): unknown =>
    Object.entries(Object(holder)).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  return node.path.slice(1).reduce(entryOf, held) === variant.tag;
}

/** Reports a value that no variant takes. */
export function noVariant(node: SubtypesNode, value: object, run: Run, depth: number): typeof FAIL {
  const names = describeChoices(node.variants.map((variant) => variant.class.name)).replaceAll('"', '');
  const hint = isPlainObject(value)
    ? 'a plain object needs a declared discriminator member that holds a known tag, or untagged: true'
    : Object.getPrototypeOf(value) === node.class.prototype
      ? 'untagged: true writes the base itself'
      : `register it as a subtype of ${node.class.name}`;
  return run.report(depth, 'subtype', withFound(`expected an instance of ${names}`, value, hint));
}

export function subtypesWriter(node: SubtypesNode, engine: Engine, output: Output): Step {
  const [name, ...inner] = node.path;
  const key = output.key(name);
  const writeJson = jsonWriter(output);
  const byClass = new Map<unknown, Variant>(node.variants.map((variant) => [variant.class, variant]));
  const nested = (tag: unknown): unknown => inner.reduceRight((value, level) => ({ [level]: value }), tag);

  /** The plain value under the discriminator's first key; undefined for none. */
  function entryOf(variant: Variant, value: object, run: Run, depth: number): unknown {
    const { tagMember, wireTag } = variant;
    const held = tagMember && takeMember(value, tagMember, run, depth);
    if (held === FAIL) return FAIL;
    if (!tagMember || held === undefined || held === null) {
      const tag = wireTag ?? (value as Record<symbol, unknown>)[UNKNOWN_TAG];
      return tag === undefined ? undefined : nested(tag);
    }
    if (held === variant.tag) return wireTag;
    const entry = engine.writer(tagMember.node, PLAIN)(held, run, depth + 1);
    const tag = entry === FAIL ? FAIL : findTag(node, { [name]: entry }, run, depth);
    if (tag === FAIL) return FAIL;
    const isUnknown = !node.variants.some((other) => other.wireTag === tag);
    if (tag === wireTag || (variant === node.fallback && isUnknown)) return entry;
    run.path[depth] = tagMember.key;
    const expected = wireTag === undefined ? 'no tag' : `the tag ${describeValue(wireTag)}`;
    return run.report(depth + 1, 'subtype', withFound(`expected ${expected} for ${variant.class.name}`, tag));
  }

  function writeConverted(variant: Variant, value: object, run: Run, depth: number): unknown {
    const plain = engine.writer(variant.node, PLAIN)(value, run, depth);
    if (plain === FAIL) return FAIL;
    if (!isPlainObject(plain))
      return run.mismatch(depth, `the converter of ${variant.class.name} to give an object`, plain);
    const tag = findTag(node, plain, run, depth);
    if (tag !== undefined && tag !== variant.wireTag) {
      return run.report(depth, 'subtype', withFound('expected the converter to leave the tag alone', tag));
    }
    return writeJson(withoutTag(plain, name, run), run, depth);
  }

  return (value, run, depth) => {
    if (!isModelValue(value, node.class)) return run.mismatch(depth, 'an object', value);
    const variant = byClass.get(value.constructor) ?? variantOf(node, value, run, depth);
    if (!variant) return noVariant(node, value, run, depth);
    const entry = entryOf(variant, value, run, depth);
    const tag = entry === FAIL || entry === undefined ? entry : writeJson(entry, run, depth + 1);
    const written =
      variant.node.kind === 'object'
        ? engine.writer(variant.node, output)(value, run, depth)
        : writeConverted(variant, value, run, depth);
    if (tag === FAIL || written === FAIL) return FAIL;
    return tag === undefined || written === output.null ? written : output.prepend(key, tag, written);
  };
}

export function runtimeWriter(node: RuntimeNode, engine: Engine, output: Output): Step {
  return (value, run, depth) => {
    if (!isModelValue(value, node.class)) return run.mismatch(depth, 'an object', value);
    const target = value instanceof node.class ? (Object.getPrototypeOf(value).constructor as Class) : node.class;
    return engine.writer(node.nodeFor(target), output)(value, run, depth);
  };
}
