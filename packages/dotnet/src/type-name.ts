import {
  ConfigurationError,
  type Converter,
  checkOptions,
  defineConverter,
  defineConverterFactory,
  defineScalar,
  type ScalarShape,
  string,
  type Type,
  type TypedTag,
  withFound,
} from '@wireform/core';

/** The options of {@link dotnetTypeName}. */
export interface DotnetTypeNameOptions {
  /** Written after the name. Newtonsoft.Json and `JavaScriptSerializer` need it to find the type. */
  readonly assembly?: string;
}

const KIND = 'dotnetTypeName';
const OWNER = 'dotnetTypeName()';
const ASSEMBLY_HINT = "the assembly is an option, as in { assembly: 'Shop' }";
const CONTRACT_NAME = /^([^:]+):(?:#|http:\/\/schemas\.datacontract\.org\/2004\/07\/)(.*)$/;

/** A name with no assembly, neither its own nor those of its type arguments. */
function withoutAssemblies(name: string): string {
  return name.replace(/, ?[^[\] ][^[\]]*/g, '').trim();
}

/** One spelling for all the names of a type. A data contract has a dot where the runtime has `+` for a nested class. */
function canonical(name: string): string {
  const [, type, namespace] = CONTRACT_NAME.exec(name) ?? [];
  if (type !== undefined) return namespace ? `${namespace}.${type}` : type;
  return withoutAssemblies(name).replaceAll('+', '.');
}

function writes(type: Type<string>, text: string): Converter {
  return defineConverter(type, {
    wire: string(),
    trusted: true,
    read: canonical,
    write: () => text,
    schema: { type: 'string', const: text },
  });
}

/** The remedy for something that is given in place of a name. */
function nameHint(given: unknown): string | undefined {
  if (typeof given === 'function') return 'give the name that the class has in .NET, with its namespace';
  if (typeof given !== 'string') return undefined;
  if (CONTRACT_NAME.test(given)) return `give "${canonical(given)}": dataContract() writes it in this form`;
  return given.includes(',') ? ASSEMBLY_HINT : undefined;
}

function checkArguments(name: unknown, options: unknown): void {
  if (typeof name !== 'string' || !/^[^\s,:[]+(?:\[.*\])?$/.test(name)) {
    throw new ConfigurationError(withFound(`${OWNER}: expected a name such as "Shop.Circle"`, name, nameHint(name)));
  }
  if (typeof options === 'string') {
    throw new ConfigurationError(withFound(`${OWNER}: expected an object of options`, options, ASSEMBLY_HINT));
  }
  checkOptions(OWNER, options, { assembly: ['<string>'] });
}

/**
 * A subtype tag that is a .NET type name. It matches that name with any assembly or none, and in a data contract's
 * form. It writes `Shop.Circle, Gen`, or `Circle:#Shop` under `dataContract()`.
 *
 * @example
 * m.subtype(Circle, dotnetTypeName('Shop.Circle', { assembly: 'Gen' }));
 */
export function dotnetTypeName(name: string, options: DotnetTypeNameOptions = {}): TypedTag {
  checkArguments(name, options);
  const type: Type<string> = defineScalar(KIND, {
    expected: 'a .NET type name',
    is: (value) => typeof value === 'string',
    converter: () => writes(type, options.assembly ? `${name}, ${options.assembly}` : name),
    data: name,
  });
  return Object.freeze({ type, value: canonical(name) });
}

function contractName(name: string): string {
  if (name.includes('`')) {
    const hint = 'its contract name may hold a hash, so give that name as a plain string tag';
    throw new ConfigurationError(
      withFound('dataContract(): expected the name of a type that is not generic', name, hint),
    );
  }
  const dot = name.lastIndexOf('.');
  return `${name.slice(dot + 1).replaceAll('+', '.')}:#${name.slice(0, Math.max(dot, 0))}`;
}

/** Writes the tags of {@link dotnetTypeName} as `Circle:#Shop`. */
export function contractTypeNames(): Converter {
  return defineConverterFactory(
    (type) =>
      type.kind === KIND
        ? writes(type as Type<string>, contractName((type.shape as ScalarShape).data as string))
        : undefined,
    { key: ['contractTypeNames'] },
  );
}
