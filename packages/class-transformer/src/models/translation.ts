import { type Class, type ContractOptions, classChain } from '@wireform/core';
import type { ClassTransformOptions } from 'class-transformer';
import { ClassRules, classOf, type Direction } from '../metadata/class-rules.js';
import { isDecorated, type Store } from '../metadata/store.js';
import { type Bridge, hasMoved } from '../metadata/wireform-models.js';
import { movedKeys } from './moved-members.js';
import { ValueTypes } from './value-types.js';

/** What a stand-in class stands for: a class with no model, or with `class` undefined a plain object. */
interface Original {
  readonly class: Class | undefined;
}

const ORIGINAL = Symbol.for('wireform.classTransformer.original');

/** The original of a stand-in; undefined for any other class. */
export function originalOf(target: Class): Original | undefined {
  return Reflect.get(target, ORIGINAL);
}

/** What the models of one contract share. */
export class Translation {
  readonly store: Store;
  readonly options: ClassTransformOptions;
  readonly types: ValueTypes;
  private readonly known = { read: new WeakMap<object, ClassRules>(), write: new WeakMap<object, ClassRules>() };
  private readonly moved = new WeakMap<Class, boolean>();
  private readonly kept = new WeakMap<Class, ReadonlySet<string>>();
  private readonly modelled = new WeakMap<object, Class>();

  constructor(
    { store, options }: Bridge,
    readonly contract: ContractOptions,
  ) {
    this.store = store;
    this.options = options;
    this.types = new ValueTypes(this);
  }

  /** The rules of a class, or of a plain object. */
  rules(target: Class | undefined, direction: Direction): ClassRules {
    const known = this.known[direction];
    let rules = known.get(target ?? this);
    if (!rules) {
      rules = new ClassRules(this.store, target, direction, this.options);
      known.set(target ?? this, rules);
    }
    return rules;
  }

  /** Whether a class or an ancestor has class-transformer's decorators. */
  isDecorated(target: Class): boolean {
    return classChain(target).some((level) => isDecorated(this.store, level));
  }

  /** Whether a class has moved to wireform. */
  hasMoved(target: Class): boolean {
    const isMoved = this.moved.get(target) ?? hasMoved(target, this.contract);
    this.moved.set(target, isMoved);
    return isMoved;
  }

  /**
   * The class whose model serves a nested value. A class with no decorator at all has no model, so that declaring it is
   * still a mistake; where class-transformer would copy it, a stand-in carries the model.
   */
  modelledClass(target: Class | undefined): Class {
    let found = this.modelled.get(target ?? this);
    if (!found) {
      const hasModel = target && (this.isDecorated(target) || this.hasMoved(target));
      found = hasModel ? target : Object.assign(class {}, { [ORIGINAL]: { class: target } });
      if (!hasModel) Object.defineProperty(found, 'name', { value: target?.name ?? 'Object' });
      this.modelled.set(target ?? this, found);
    }
    return found;
  }

  /** The keys that wireform's models in a class's chain account for, which therefore never pass through. */
  keptBack(target: Class): ReadonlySet<string> {
    const keys = this.kept.get(target) ?? movedKeys(this.store, target, this.contract);
    this.kept.set(target, keys);
    return keys;
  }

  /** The rules of an object's own class, where it is written as another. What they hide stays hidden. */
  vetoOf(instance: object, declared: Class | undefined): ClassRules | undefined {
    const own = classOf(instance);
    return own && own !== declared ? this.rules(own, 'write') : undefined;
  }
}
