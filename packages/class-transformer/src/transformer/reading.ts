import type { Class, SerializationError } from '@wireform/core';
import { hasProperties } from '@wireform/core/text';
import { type Discriminator, withoutTag } from '../metadata/member-type.js';
import { asBadRequest, isResponse } from './nestjs.js';
import type { Plan, Slot } from './plans.js';
import { responseInstance } from './response.js';
import { Walk } from './walk.js';

type Properties = Record<string, unknown>;

/** One call of `plainToInstance`. */
export class Reading extends Walk {
  protected object(source: object, plan: Plan, _own: Plan, depth: number): unknown {
    this.enter(source, depth);
    const { copiesUnexposed } = plan.rules;
    const instance = this.createObject(plan, depth);
    let exposedLeft = plan.exposed.length;
    if (copiesUnexposed) {
      for (const key of Object.keys(source)) {
        const slot = plan.slot(key);
        if (slot === null) continue;
        if (slot.isExposed) exposedLeft--;
        this.member(source as Properties, instance, slot, depth);
      }
    }
    if (exposedLeft === 0) return instance;
    for (const slot of plan.exposed) {
      if (copiesUnexposed && Object.prototype.propertyIsEnumerable.call(source, slot.from)) continue;
      this.member(source as Properties, instance, slot, depth);
    }
    return instance;
  }

  /** Gives the object that the members at a depth are put in. */
  protected createObject({ rules: { target } }: Plan, _depth: number): Properties {
    return target ? new (target as new () => Properties)() : {};
  }

  /** Gives the Map that the entries at a depth are put in. */
  protected createMap(_depth: number): Map<unknown, unknown> {
    return new Map();
  }

  protected member(source: Properties, instance: Properties, { from, to, rule, isPlain }: Slot, depth: number): void {
    const { options } = this.plans;
    const initial = instance[to];
    if (typeof initial === 'function') return;
    let value = source[from];
    if (value === undefined && options.exposeDefaultValues) {
      value = initial;
    } else if (!isPlain || typeof value === 'object') {
      if (this.isSkippedCycle(value, depth + 1)) return;
      const { type, transforms } = rule;
      const issueCount = this.issues.length;
      this.path[depth] = isPlain ? this.dataKey(from) : from;
      if (type) {
        const target = type.choose ? type.choose({ newObject: instance, object: source, property: to }) : type.class;
        value = this.typed(value, type, target, depth + 1);
      } else {
        value = this.value(value, undefined, depth + 1);
      }
      if (this.issues.length > issueCount) return;
      if (transforms.length > 0) value = this.transform(rule, value, source, depth + 1);
    }
    if (value !== undefined || options.exposeUnsetFields) instance[to] = value;
  }

  protected entries(source: object, plan: Plan | undefined, depth: number): unknown {
    this.enter(source, depth);
    const map = this.createMap(depth);
    for (const [key, entry] of source instanceof Map ? source : Object.entries(source)) {
      if (this.isSkippedCycle(entry, depth + 1)) continue;
      this.path[depth] = this.dataKey(String(key));
      const value = this.value(entry, plan, depth + 1);
      if (value !== undefined || this.plans.options.exposeUnsetFields) map.set(key, value);
    }
    return map;
  }

  protected tagged(value: unknown, plan: Plan | undefined, discriminator: Discriminator, depth: number): unknown {
    if (!hasProperties(value)) return this.value(value, plan, depth);
    const subtype = discriminator.classes.get(value[discriminator.property]);
    return this.value(withoutTag(value, discriminator), subtype ? this.plans.of(subtype) : plan, depth);
  }

  protected isForSerializer(value: unknown, target: Class): boolean {
    return value instanceof target || !(Array.isArray(value) || value instanceof Set || value instanceof Promise);
  }

  protected withSerializer(value: unknown, target: Class): unknown {
    // A second pipe on one argument gets the first one's result.
    if (value instanceof target) return value;
    const { serializer } = this.plans;
    return isResponse(this.given) ? responseInstance(serializer, target, value) : serializer.decode(target, value);
  }

  protected newWalk(): Walk {
    return new Reading(this.plans, this.limits, this.given);
  }

  protected override failure(): SerializationError {
    return isResponse(this.given) ? super.failure() : asBadRequest(super.failure());
  }
}
