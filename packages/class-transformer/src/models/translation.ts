import type { Class } from '@wireform/core';
import { type ContractOptions, classChain } from '@wireform/core/extend';
import type { ClassTransformOptions } from 'class-transformer';
import { classOf } from '../metadata/class-of.js';
import { ClassRules, type Direction } from '../metadata/class-rules.js';
import { refuseMappedType } from '../metadata/mapped-types.js';
import { isDecorated, type Store } from '../metadata/store.js';
import { type Bridge, isWireformClass } from '../metadata/wireform-models.js';
import { ValueTypes } from './value-types.js';
import { wireformKeys } from './wireform-members.js';

/** What a placeholder class represents: a class that has no model, or a plain object if `class` is undefined. */
interface Original {
  readonly class: Class | undefined;
}

const ORIGINAL = Symbol.for('wireform.classTransformer.original');

/** The class that a placeholder represents. It is undefined for a class that is no placeholder. */
export function originalOf(target: Class): Original | undefined {
  return Reflect.get(target, ORIGINAL);
}

/** The state that the class models of one contract share: the options, and caches of what is known about each class. */
export class Translation {
  readonly store: Store;
  readonly options: ClassTransformOptions;
  readonly types: ValueTypes;
  private readonly known = { read: new WeakMap<object, ClassRules>(), write: new WeakMap<object, ClassRules>() };
  private readonly wireformClasses = new WeakMap<Class, boolean>();
  private readonly reserved = new WeakMap<Class, ReadonlySet<string>>();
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
      if (target) refuseMappedType(target, this.contract);
      rules = new ClassRules(this.store, target, direction, this.options);
      known.set(target ?? this, rules);
    }
    return rules;
  }

  /** Whether a class or an ancestor has class-transformer's decorators. */
  isDecorated(target: Class): boolean {
    return classChain(target).some((level) => isDecorated(this.store, level));
  }

  /** Whether wireform's rules apply to a class. */
  isWireformClass(target: Class): boolean {
    const result = this.wireformClasses.get(target) ?? isWireformClass(target, this.contract);
    this.wireformClasses.set(target, result);
    return result;
  }

  /**
   * The class whose model serves a nested value. A class with no decorator at all has no model, so that declaring it is
   * still a mistake; where class-transformer would copy it, a placeholder class carries the model.
   */
  modelledClass(target: Class | undefined): Class {
    let found = this.modelled.get(target ?? this);
    if (!found) {
      const hasModel = target && (this.isDecorated(target) || this.isWireformClass(target));
      found = hasModel ? target : Object.assign(class {}, { [ORIGINAL]: { class: target } });
      if (!hasModel) Object.defineProperty(found, 'name', { value: target?.name ?? 'Object' });
      this.modelled.set(target ?? this, found);
    }
    return found;
  }

  /** The keys that wireform's models in a class's chain account for, which therefore never pass through. */
  reservedKeys(target: Class): ReadonlySet<string> {
    const keys = this.reserved.get(target) ?? wireformKeys(this.store, target, this.contract);
    this.reserved.set(target, keys);
    return keys;
  }

  /** The rules of an object's own class, if it is written as another class. What those rules hide must stay hidden. */
  ownClassRules(instance: object, declared: Class | undefined): ClassRules | undefined {
    const own = classOf(instance);
    return own && own !== declared ? this.rules(own, 'write') : undefined;
  }
}
