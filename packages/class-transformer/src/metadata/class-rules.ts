import type { Class } from '@wireform/core';
import { classChain, ignoreRejection } from '@wireform/core/extend';
import type { ClassTransformOptions, ExposeOptions, TransformFnParams } from 'class-transformer';
import { declaredType, implicitType, type MemberType } from './member-type.js';
import { decoratedKeys, type Store } from './store.js';

/** Reading turns plain values into instances, and writing does the reverse. */
export type Direction = 'read' | 'write';

/** The function given to `@Transform`. */
export type TransformFunction = (params: TransformFnParams) => unknown;

/** class-transformer's `TransformationType` of each direction. */
export const TRANSFORMATION = { read: 0, write: 1 } as const;

/** All that the decorators and options say about one member, in one direction. */
export interface MemberRule {
  readonly key: string;
  /** The name that `@Expose` gives it. */
  readonly name: string | undefined;
  readonly hasExpose: boolean;
  /** Whether the member is transformed even when the source object does not have it. */
  readonly isExposed: boolean;
  readonly isExcluded: boolean;
  /** Whether the member's groups and versions match the options. */
  readonly isActive: boolean;
  readonly type: MemberType | undefined;
  readonly transforms: readonly TransformFunction[];
}

/** The descriptor that the instances of a class inherit for a key. */
export function inheritedDescriptor(target: Class | undefined, key: string): PropertyDescriptor | undefined {
  for (let holder = target?.prototype ?? Object.prototype; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/**
 * Whether input may be assigned to a key. Methods, getters without a setter and keys that lead to a prototype are
 * protected.
 */
export function isAssignable(target: Class | undefined, key: string): boolean {
  if (key === '__proto__' || key === 'constructor') return false;
  const descriptor = inheritedDescriptor(target, key);
  return !descriptor || !!descriptor.set || (!!descriptor.writable && typeof descriptor.value !== 'function');
}

/** Calls a method whose result is written as a member. If it gives a promise that nobody awaits, that may safely reject. */
export function callMethod(method: CallableFunction, instance: object): unknown {
  const result: unknown = Reflect.apply(method, instance, []);
  ignoreRejection(result);
  return result;
}

/** Applies a member's `@Transform` functions in turn. */
export function applyTransforms(
  { key, transforms }: MemberRule,
  start: unknown,
  obj: object,
  direction: Direction,
  options: ClassTransformOptions,
): unknown {
  let value = start;
  for (const transform of transforms) {
    value = transform({ value, key, obj, type: TRANSFORMATION[direction], options });
    // A promise never reaches the caller if another member fails, and its rejection must not end the process then.
    if (typeof value === 'object') ignoreRejection(value);
  }
  return value;
}

/** What class-transformer's decorators mean for one class, in one direction, under one set of options. */
export class ClassRules {
  /** The decorated members of the class and its ancestors. */
  readonly keys: ReadonlySet<string>;
  readonly exposed: readonly string[];
  /** What `@Exclude()` or `@Expose()` on the class itself says. */
  readonly strategy: 'excludeAll' | 'exposeAll' | 'none';
  /** Whether keys that are not exposed are copied too. */
  readonly copiesUnexposed: boolean;
  private readonly excluded: readonly string[];
  private readonly rules = new Map<string, MemberRule>();

  /** With no `target`, these are the rules of a plain object. */
  constructor(
    private readonly store: Store,
    readonly target: Class | undefined,
    private readonly direction: Direction,
    private readonly options: ClassTransformOptions,
  ) {
    const type = TRANSFORMATION[direction];
    this.keys = new Set(target && classChain(target).flatMap((level) => decoratedKeys(store, level)));
    this.exposed = target ? store.getExposedProperties(target, type).filter((key) => this.keys.has(key)) : [];
    this.excluded = target ? store.getExcludedProperties(target, type) : [];
    this.strategy = target ? store.getStrategy(target) : 'none';
    const strategy = this.strategy === 'none' ? options.strategy : this.strategy;
    this.copiesUnexposed = strategy !== 'excludeAll' && !(target && options.excludeExtraneousValues);
  }

  /** The rule of a member, decorated or not. */
  member(key: string): MemberRule {
    const known = this.rules.get(key);
    if (known) return known;
    const { store, options, direction } = this;
    const decorated = this.keys.has(key) ? this.target : undefined;
    const expose = decorated && store.findExposeMetadata(decorated, key);
    const declared = decorated && store.findTypeMetadata(decorated, key);
    const transforms = decorated ? store.findTransformMetadatas(decorated, key, TRANSFORMATION[direction]) : [];
    const implied = options.enableImplicitConversion && direction === 'read' ? this.target : undefined;
    const rule = {
      key,
      name: expose?.options?.name || undefined,
      hasExpose: expose !== undefined,
      isExposed: this.exposed.includes(key),
      isExcluded: this.excluded.includes(key),
      isActive: this.matches(expose?.options),
      type: declared ? declaredType(declared) : implied && implicitType(implied, key),
      transforms: transforms.filter((one) => this.matches(one.options)).map((one) => one.transformFn),
    };
    // Only decorated members are cached. Other keys come from the input, so there is no bound on their number.
    if (decorated) this.rules.set(key, rule);
    return rule;
  }

  /** The member that a wire key is read into. */
  memberNamed(name: string): MemberRule {
    const named = this.target && this.store.getExposedMetadatas(this.target).find((one) => one.options?.name === name);
    return this.member(named?.propertyName ?? name);
  }

  /** Whether `excludePrefixes` leaves a key out. */
  isPrefixed(key: string): boolean {
    return this.options.excludePrefixes?.some((prefix) => key.startsWith(prefix)) ?? false;
  }

  /** Whether the class's own decorators hide a member, as opposed to the options. */
  hides(key: string): boolean {
    if (!this.keys.has(key)) return this.strategy === 'excludeAll';
    const { isExcluded, isActive, isExposed } = this.member(key);
    return isExcluded || !isActive || (this.strategy === 'excludeAll' && !isExposed);
  }

  private matches({ groups, since, until }: Pick<ExposeOptions, 'groups' | 'since' | 'until'> = {}): boolean {
    const { version, groups: active } = this.options;
    if (version !== undefined && ((since && !(version >= since)) || (until && !(version < until)))) return false;
    return active?.length ? !groups || active.some((group) => groups.includes(group)) : !groups?.length;
  }
}
