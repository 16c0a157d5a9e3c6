import { type Class, ConfigurationError } from '@wireform/core';
import { type ContractOptions, classChain } from '@wireform/core/extend';
import { classOf } from './class-of.js';
import { hasWireformModel } from './wireform-models.js';

/** Every mapped type of NestJS calls this function in its constructor, in each package that makes such types. */
const NESTJS_HELPER = 'inheritPropertyInitializers';

/** That constructor after a minifier has renamed the function. `IntersectionType` calls it in a loop. */
const MINIFIED_CONSTRUCTOR =
  /[{}]constructor\(\)\{(?:[\w$]+\.forEach\(\(?[\w$]+=>\{)?[\w$]+\(this,[\w$]+(?:,[\w$]+)?\)[})]+$/;

const SOURCE_CLASSES = /* @__PURE__ */ new WeakMap<Class, readonly Class[]>();

function isMappedType(target: Class): boolean {
  const text = Function.prototype.toString.call(target);
  return text.includes(NESTJS_HELPER) || MINIFIED_CONSTRUCTOR.test(text);
}

/**
 * Finds the classes that a mapped type was made from, also through other mapped types.
 *
 * A mapped type does not extend those classes, and holds them only in a closure. They show in one place: to copy their
 * initial values, its constructor makes an instance of each and passes that to `Object.getOwnPropertyNames`. So that
 * function is wrapped for the length of one synchronous `new`.
 */
function observeSourceClasses(mappedType: Class): Class[] {
  const found: Class[] = [];
  const { getOwnPropertyNames } = Object;
  // Where the built-in objects are frozen, `Reflect.set` does nothing, and no class is found.
  Reflect.set(Object, 'getOwnPropertyNames', (value: object): string[] => {
    const names = getOwnPropertyNames(value);
    const source = classOf(value);
    if (source) found.push(source);
    return names;
  });
  try {
    Reflect.construct(mappedType, []);
  } catch {
    // NestJS's own constructors never throw. One that a user built on its helper may need arguments.
  } finally {
    Reflect.set(Object, 'getOwnPropertyNames', getOwnPropertyNames);
  }
  return found;
}

function sourceClassesOf(target: Class): readonly Class[] {
  let sources = SOURCE_CLASSES.get(target);
  if (!sources) {
    sources = isMappedType(target) ? observeSourceClasses(target) : [];
    SOURCE_CLASSES.set(target, sources);
  }
  return sources;
}

/** The class with a wireform model, if any, of which a class or one of its ancestors is a NestJS mapped type. */
export function lostModelOf(target: Class, options: ContractOptions): Class | undefined {
  return classChain(target)
    .flatMap(sourceClassesOf)
    .find((candidate) => hasWireformModel(candidate, options));
}

/**
 * Refuses a class that is, or extends, a NestJS mapped type of a class with a wireform model. NestJS copies only the
 * decorators of class-transformer and class-validator, so the class would accept any input and write every property.
 */
export function refuseMappedType(target: Class, options: ContractOptions): void {
  const source = lostModelOf(target, options);
  if (!source) return;
  throw new ConfigurationError(
    `${target.name}: a NestJS mapped type, such as PartialType or OmitType, loses the wireform rules of ${source.name}: ` +
      "import PartialType, PickType, OmitType or IntersectionType from 'wireform' instead",
  );
}
