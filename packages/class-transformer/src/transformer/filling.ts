import { type Class, partial } from '@wireform/core';
import { hasProperties } from '@wireform/core/text';
import { classOf } from '../metadata/class-of.js';
import type { Plan, Slot } from './plans.js';
import { Reading } from './reading.js';

type Properties = Record<string, unknown>;

/** One call of `plainToClassFromExist`. Where the given object has an object already, that one is filled. */
export class Filling extends Reading {
  private root: unknown = undefined;
  /** The key that is being read at each depth. The path cannot tell, since it hides some keys. */
  private readonly keys: (string | undefined)[] = [];

  /** Reads a value into an object, and throws its issues. */
  fill(existing: unknown, plain: unknown): unknown {
    this.root = existing;
    return this.run(plain, undefined);
  }

  /** What the given object holds where the value at a depth stands. As in class-transformer, the wire keys lead there. */
  private existingAt(depth: number): unknown {
    let held = this.root;
    for (let level = 0; level < depth; level++) {
      const step = this.path[level];
      const key = typeof step === 'number' ? step : this.keys[level];
      if (typeof held !== 'object' || held === null || key === undefined) return undefined;
      held = Reflect.get(held, key);
    }
    return held;
  }

  /** The plan of the object that is there to be filled, if there is one and it has a class. */
  private existingPlan(depth: number): Plan | undefined {
    const existing = this.existingAt(depth);
    const target = hasProperties(existing) ? classOf(existing) : undefined;
    return target && this.plans.of(target);
  }

  protected override value(value: unknown, plan: Plan | undefined, depth: number): unknown {
    const existing = hasProperties(value) && !classOf(value) ? this.existingPlan(depth) : undefined;
    const fits = existing?.isWireformClass && (!plan || this.existingAt(depth) instanceof (plan.rules.target as Class));
    return fits ? this.fillModel(value, existing, depth) : super.value(value, plan, depth);
  }

  /** A wireform class checks the members that were sent, and keeps the others. */
  private fillModel(value: unknown, plan: Plan, depth: number): unknown {
    try {
      const sent = this.plans.serializer.decode(partial(plan.rules.target as Class), value);
      return Object.assign(this.existingAt(depth) as object, sent);
    } catch (thrown) {
      return this.reportIssuesOf(thrown, depth, 0);
    }
  }

  protected override object(source: object, plan: Plan, own: Plan, depth: number): unknown {
    if (plan !== this.plans.untyped) return super.object(source, plan, own, depth);
    if (this.existingAt(depth) instanceof Map) return this.entries(source, undefined, depth);
    return super.object(source, this.existingPlan(depth) ?? plan, own, depth);
  }

  protected override createObject(plan: Plan, depth: number): Properties {
    const existing = this.existingAt(depth);
    // The rules of another class must not put unchecked values into an instance of a wireform class.
    const isFillable = hasProperties(existing) && !this.existingPlan(depth)?.isWireformClass;
    return isFillable ? existing : super.createObject(plan, depth);
  }

  protected override createMap(depth: number): Map<unknown, unknown> {
    this.keys[depth] = undefined;
    const existing = this.existingAt(depth);
    return existing instanceof Map ? existing : super.createMap(depth);
  }

  protected override member(source: Properties, instance: Properties, slot: Slot, depth: number): void {
    this.keys[depth] = slot.from;
    super.member(source, instance, slot, depth);
  }
}
