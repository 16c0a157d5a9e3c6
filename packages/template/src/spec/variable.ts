import { ConfigurationError } from '@wireform/core';
import { describeValue, refusePromise, withFound } from '@wireform/core/extend';

const BRAND = /* @__PURE__ */ Symbol.for('wireform.Variable');

/** A place in a template that is filled later. `Value` is `never` while the place decides the type. */
export interface Variable<Name extends string | undefined = string | undefined, Value = never> {
  /** For the compiler alone; absent at run time. */
  readonly '~variable': { readonly name: Name; readonly value: Value };
  /** The same variable with a type of its own, which must fit every place that it stands in. */
  as<T>(): Variable<Name, T>;
}

/** The error for code that treats a variable as its value. */
function variableUsedAsValue(name: string | undefined): ConfigurationError {
  const subject = name === undefined ? 'a variable' : `the variable ${describeValue(name)}`;
  return new ConfigurationError(`${subject} has no value yet, so nothing can be computed from it: use it as it is`);
}

function createVariable(name: string | undefined): Variable {
  const refuse = (): never => {
    throw variableUsedAsValue(name);
  };
  // The prototype and the tag keep every writer from taking a variable for an object.
  const made = Object.assign(new (class Variable {})(), {
    [BRAND]: name,
    [Symbol.toStringTag]: 'Variable',
    [Symbol.toPrimitive]: refuse,
    toJSON: refuse,
    as: () => made,
  }) as unknown as Variable;
  return Object.freeze(made);
}

/** A variable that takes the name of the member that it stands in. */
export function variable(): Variable<undefined>;
/** A variable. Its type is that of the place that it stands in. */
export function variable<Name extends string>(name: Name): Variable<Name>;
export function variable(name?: string): Variable {
  if (name === undefined || (typeof name === 'string' && name !== '')) return createVariable(name);
  throw new ConfigurationError(withFound('variable(): expected a name', name));
}

/** Whether a value is a variable, of this build or the other. */
export function isVariable(value: unknown): value is Variable {
  return typeof value === 'object' && value !== null && BRAND in value;
}

/** The name that a variable was given. */
export function nameOf(one: Variable): string | undefined {
  return (one as unknown as Record<symbol, string | undefined>)[BRAND];
}

/** As `refusePromise`, for a result that may be a variable, which throws when it is asked for its `then`. */
export function refusePromiseInSpec(result: unknown, callback: string): unknown {
  return isVariable(result) ? result : refusePromise(result, callback);
}

/** Calls the function of the expression form. Gives what it returned, and the variables that it asked for. */
export function evaluate(expression: (variables: never) => unknown): [spec: unknown, used: Variable[]] {
  const used = new Map<string, Variable>();
  // The compiler takes these for real values, so it lets `vars.user.name` through. That must not become undefined.
  const guarded = (name: string): Variable =>
    new Proxy(variable(name), {
      get(target, key) {
        if (typeof key === 'string' || key === Symbol.iterator) throw variableUsedAsValue(name);
        return Reflect.get(target, key);
      },
      ownKeys() {
        throw variableUsedAsValue(name);
      },
    });
  const source = new Proxy(Object.create(null) as object, {
    get(_, name) {
      if (typeof name !== 'string') return undefined;
      if (!used.has(name)) used.set(name, guarded(name));
      return used.get(name);
    },
    ownKeys() {
      throw new ConfigurationError('template(): the variables cannot be listed or spread: name each one');
    },
  });
  return [refusePromiseInSpec(expression(source as never), 'template(): the function'), [...used.values()]];
}
