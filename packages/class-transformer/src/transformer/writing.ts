import type { Class } from '@wireform/core';
import { phrase } from '@wireform/core/extend';
import { hasProperties, isPlainObject, setOwn } from '@wireform/core/text';
import { classOf } from '../metadata/class-of.js';
import { callMethod } from '../metadata/class-rules.js';
import { type Discriminator, unknownSubtypeReason } from '../metadata/member-type.js';
import { withOrdinaryNumbers } from '../metadata/ordinary-numbers.js';
import { needsOrdinaryNumbers } from './nestjs.js';
import type { Plan, Slot } from './plans.js';
import { Walk } from './walk.js';

type Properties = Record<string, unknown>;

/** The name of a discriminator and its value, which is written in place of the source's own property of that name. */
type Tag = readonly [key: string, value: string];

/** One call of `instanceToPlain`. */
export class Writing extends Walk {
  protected object(source: object, plan: Plan, own: Plan, depth: number, tag?: Tag): unknown {
    this.enter(source, depth);
    const { copiesUnexposed } = plan.rules;
    // Under the `@Type` of another class, what the object's own class hides stays hidden.
    const ownRules = own === plan ? undefined : own.rules;
    const plain = new plan.Plain();
    let exposedLeft = plan.exposed.length;
    let keys: string[] | undefined;
    if (copiesUnexposed) {
      keys = Object.keys(source);
      if (tag && !keys.includes(tag[0])) keys.push(tag[0]);
      for (let place = 0; place < keys.length; place++) {
        const key = keys[place] as string;
        const slot = plan.slotAt(place, key);
        if (slot === null) continue;
        if (slot.isExposed) exposedLeft--;
        // A wireform class hides a member by not declaring it, so its undecorated properties are never copied.
        if (own.isWireformClass && !plan.rules.keys.has(key)) continue;
        if (!ownRules?.hides(key)) this.member(source as Properties, plain, slot, tag, depth);
      }
    }
    if (exposedLeft === 0) return plain;
    for (const slot of plan.exposed) {
      if (!keys?.includes(slot.from) && !ownRules?.hides(slot.from))
        this.member(source as Properties, plain, slot, tag, depth);
    }
    return plain;
  }

  private member(
    source: Properties,
    plain: Properties,
    { from, to, rule, isPlain }: Slot,
    tag: Tag | undefined,
    depth: number,
  ): void {
    const held = tag && from === tag[0] ? tag[1] : source[from];
    let value = typeof held === 'function' ? callMethod(held, source) : held;
    if (!isPlain || typeof value === 'object') {
      if (this.isSkippedCycle(value, depth + 1)) return;
      const { type, transforms } = rule;
      this.path[depth] = isPlain ? this.dataKey(from) : from;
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
    const plain: Properties = {};
    for (const [key, entry] of source instanceof Map ? source : Object.entries(source)) {
      if (this.isSkippedCycle(entry, depth + 1)) continue;
      const name = String(key);
      this.path[depth] = this.dataKey(name);
      const value = this.value(entry, plan, depth + 1);
      if (Object.hasOwn(plain, name)) this.report(depth + 1, 'duplicate', phrase`two map keys are written as this one`);
      else if (value !== undefined || this.plans.options.exposeUnsetFields) setOwn(plain, name, value);
    }
    return plain;
  }

  protected tagged(value: unknown, _plan: Plan | undefined, discriminator: Discriminator, depth: number): unknown {
    if (!hasProperties(value)) return this.value(value, undefined, depth);
    const target = classOf(value);
    const tag = discriminator.tags.get(target);
    if (!target || tag === undefined) {
      // A transform may have put a plain object in the instance's place.
      return target
        ? this.report(depth, 'subtype', unknownSubtypeReason(value, discriminator))
        : this.untagged(value, discriminator, depth);
    }
    const plan = this.plans.of(target);
    if (!plan.isWireformClass) return this.object(value, plan, plan, depth, [discriminator.property, tag]);
    const plain = this.delegate(value, plan, depth);
    return isPlainObject(plain) ? { ...plain, [discriminator.property]: tag } : plain;
  }

  /** A plain object under a discriminator is written as the subtype that its tag names, so that its exclusions hold. */
  private untagged(value: Properties, discriminator: Discriminator, depth: number): unknown {
    const subtype = discriminator.classes.get(value[discriminator.property]);
    return this.value(value, subtype && this.plans.of(subtype), depth);
  }

  protected isForSerializer(value: unknown, target: Class): boolean {
    if (!(value instanceof target)) return hasProperties(value);
    // A subclass with class-transformer's decorators is written as its own class, so that its exclusions apply.
    const own = this.plans.of(classOf(value) ?? target);
    return own.rules.target === target || !own.isWireformClass || own.rules.keys.size === 0;
  }

  protected withSerializer(value: unknown, target: Class): unknown {
    const plain = this.plans.serializer.encode(target, value);
    return needsOrdinaryNumbers(this.given) ? withOrdinaryNumbers(plain) : plain;
  }

  protected newWalk(): Walk {
    return new Writing(this.plans, this.limits, this.given);
  }
}
