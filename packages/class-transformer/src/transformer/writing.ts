import { type Class, hasProperties, isPlainObject, setOwn } from '@wireform/core';
import { classOf } from '../metadata/class-rules.js';
import { type Discriminator, noSubtype } from '../metadata/member-type.js';
import type { Plan, Slot } from './plans.js';
import { Walk } from './walk.js';

type Bag = Record<string, unknown>;

/** A discriminator and its value, which stand in for that property of the source. */
type Tag = readonly [key: string, value: string];

/** One call of `instanceToPlain`. */
export class Writing extends Walk {
  protected object(source: object, plan: Plan, own: Plan, depth: number, tag?: Tag): unknown {
    this.enter(source, depth);
    const { isOpen } = plan.rules;
    // Under the `@Type` of another class, what the object's own class hides stays hidden.
    const veto = own === plan ? undefined : own.rules;
    const plain = new plan.Plain();
    let unmet = plan.exposed.length;
    let keys: string[] | undefined;
    if (isOpen) {
      keys = Object.keys(source);
      if (tag && !keys.includes(tag[0])) keys.push(tag[0]);
      for (let place = 0; place < keys.length; place++) {
        const key = keys[place] as string;
        const slot = plan.slotAt(place, key);
        if (slot === null) continue;
        if (slot.isExposed) unmet--;
        // Nothing passes through from a class that has moved, as that hides a member by not declaring it.
        if (own.hasMoved && !plan.rules.keys.has(key)) continue;
        if (!veto?.hides(key)) this.member(source as Bag, plain, slot, tag, depth);
      }
    }
    if (unmet === 0) return plain;
    for (const slot of plan.exposed) {
      if (!keys?.includes(slot.from) && !veto?.hides(slot.from)) this.member(source as Bag, plain, slot, tag, depth);
    }
    return plain;
  }

  private member(
    source: Bag,
    plain: Bag,
    { from, to, rule, isPlain }: Slot,
    tag: Tag | undefined,
    depth: number,
  ): void {
    const held = tag && from === tag[0] ? tag[1] : source[from];
    let value = typeof held === 'function' ? held.call(source) : held;
    if (!isPlain || typeof value === 'object') {
      if (this.isCut(value, depth + 1)) return;
      const { type, transforms } = rule;
      this.path[depth] = from;
      // A method's transform is given the method, and the method's result is written if it hands that back.
      const transformed = transforms.length > 0 ? this.transform(rule, held, source, depth + 1) : held;
      if (transformed !== held) value = transformed;
      if (type) {
        const target = type.choose ? type.choose({ newObject: plain, object: source, property: from }) : type.class;
        value = this.typed(value, type, target, depth + 1);
      } else {
        value = this.value(value, undefined, depth + 1);
      }
    }
    if (value !== undefined || this.plans.options.exposeUnsetFields) setOwn(plain, to, value);
  }

  protected entries(source: object, plan: Plan | undefined, depth: number): unknown {
    this.enter(source, depth);
    const plain: Bag = {};
    for (const [key, entry] of source instanceof Map ? source : Object.entries(source)) {
      if (this.isCut(entry, depth + 1)) continue;
      const name = String(key);
      this.path[depth] = name;
      const value = this.value(entry, plan, depth + 1);
      if (Object.hasOwn(plain, name)) this.report(depth + 1, 'duplicate', 'two map keys are written as this one');
      else if (value !== undefined || this.plans.options.exposeUnsetFields) setOwn(plain, name, value);
    }
    return plain;
  }

  protected tagged(value: unknown, _plan: Plan | undefined, by: Discriminator, depth: number): unknown {
    if (!hasProperties(value)) return this.value(value, undefined, depth);
    const target = classOf(value);
    const tag = by.tags.get(target);
    if (!target || tag === undefined) {
      // A transform may have put a plain object in the instance's place.
      return target ? this.report(depth, 'subtype', noSubtype(value, by)) : this.untagged(value, by, depth);
    }
    const plan = this.plans.of(target);
    if (!plan.hasMoved) return this.object(value, plan, plan, depth, [by.property, tag]);
    const plain = this.delegate(value, plan, depth);
    return isPlainObject(plain) ? { ...plain, [by.property]: tag } : plain;
  }

  /** A plain object under a discriminator is written as the subtype that its tag names, so that its exclusions hold. */
  private untagged(value: Bag, by: Discriminator, depth: number): unknown {
    const subtype = by.classes.get(value[by.property]);
    return this.value(value, subtype && this.plans.of(subtype), depth);
  }

  protected takes(value: unknown, target: Class): boolean {
    if (!(value instanceof target)) return hasProperties(value);
    // A subclass with class-transformer's decorators goes by its own class, so that its exclusions hold.
    const own = this.plans.of(classOf(value) ?? target);
    return own.rules.target === target || !own.hasMoved || own.rules.keys.size === 0;
  }

  protected moved(value: unknown, target: Class): unknown {
    return this.plans.serializer.encode(target, value);
  }

  protected fresh(): Walk {
    return new Writing(this.plans, this.limits, this.given);
  }
}
