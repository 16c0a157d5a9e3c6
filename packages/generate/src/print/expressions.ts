// The wireform type of a schema, as source code.
import {
  type Argument,
  ConverterCall,
  converter,
  type EnumSchema,
  type LiteralSchema,
  type ScalarType,
  type Schema,
  type UnionSchema,
} from '../model/schema.js';
import { resolve } from '../model/walk.js';
import { type Code, call, list } from './code.js';
import type { Declaration } from './declarations.js';
import type { Module } from './module.js';
import { literal, propertyKey, quote, regularExpression } from './text.js';
import { primitiveOf, TEMPORAL_TYPES } from './types.js';
import { planUnion } from './unions.js';

/** Tells a bundler that it may drop a call whose result is not used. */
export const PURE = '/* @__PURE__ */ ';

const NUMBER_FROM_STRING = converter('numberAsString', { write: false });

/** The tolerant converter of each scalar type that has one. */
const TOLERANCE: Partial<Record<ScalarType, ConverterCall>> = {
  int: NUMBER_FROM_STRING,
  number: NUMBER_FROM_STRING,
  bigint: NUMBER_FROM_STRING,
  decimal: NUMBER_FROM_STRING,
  boolean: converter('boolFromString', { write: false }),
  string: converter('stringFromNumber'),
};

/** The converters of every object in a tolerant model. */
export const TOLERANT_CONVERTERS: readonly ConverterCall[] = [
  converter('nullAsAbsent'),
  ...new Set(Object.values(TOLERANCE)),
];

/** A call of a function of `t`. */
export function callT(module: Module, name: string, ...args: (Code | undefined)[]): Code {
  return call(`${module.imports.value('t')}.${name}`, ...args);
}

/** An object literal, or undefined if it would be empty. */
export function optionsOf(entries: readonly (Code | undefined | false)[]): Code | undefined {
  const given = entries.filter((entry) => entry !== undefined && entry !== false);
  return given.length > 0 ? list('object', given) : undefined;
}

/** The source of a value. `prefix` goes before each call in it. */
export function argumentCode(module: Module, value: Argument, prefix = ''): Code {
  const inner = (part: Argument): Code => argumentCode(module, part, prefix);
  if (typeof value !== 'object' || value === null) return literal(value);
  if (value instanceof ConverterCall) {
    const callee = prefix + module.imports.value(value.name);
    return value.alias ? [callee, list('arguments', value.args.map(inner))] : call(callee, ...value.args.map(inner));
  }
  if (value instanceof Date) return `new Date(${quote(value.toISOString())})`;
  if (value instanceof RegExp) return regularExpression(value);
  if (Array.isArray(value)) return list('array', value.map(inner));
  const entries = Object.entries(value).flatMap(([key, part]): Code[] =>
    part === undefined ? [] : [[`${propertyKey(key)}: `, inner(part)]],
  );
  return list('object', entries);
}

function using(module: Module, type: Code, converters: readonly ConverterCall[]): Code {
  const calls = converters.map((one): Code => {
    const { alias } = one;
    if (alias === undefined) return call('.using', argumentCode(module, one));
    const constant = module.constants.get(alias) ?? {
      name: module.names.scope.claim(alias),
      code: argumentCode(module, one, PURE),
    };
    module.constants.set(alias, constant);
    return call('.using', constant.name);
  });
  return [type, calls];
}

/** A numeric limit in the form that its type takes, so that no digit of it is lost. */
function limitCode(text: string, type: ScalarType | undefined): string {
  if (type === 'decimal') return quote(text);
  if (type === 'bigint' && /^-?\d+$/.test(text)) return `${BigInt(text)}n`;
  const number = Number(text);
  return String(Number.isFinite(number) ? number : Math.sign(number) * Number.MAX_VALUE);
}

function constraintsOf(schema: Schema): Code | undefined {
  const type = schema.kind === 'scalar' ? schema.type : undefined;
  return optionsOf(
    Object.entries(schema.constraints ?? {}).map(([key, value]) => {
      if (value instanceof RegExp) return `${key}: ${regularExpression(value)}`;
      return `${key}: ${typeof value === 'string' ? limitCode(value, type) : value}`;
    }),
  );
}

function isEnumConverter({ name }: ConverterCall): boolean {
  return name === 'enumAsNumber' || name === 'enumAsString' || name === 'flagsAsArray';
}

/** The type of an enum, with the converters that give its wire form. `constants` names the object of its values. */
export function enumExpression(module: Module, schema: EnumSchema, constants?: string): Code {
  const { members, open, flags, converters = [] } = schema;
  const values = members.map(({ value }) => literal(value));
  if (primitiveOf(schema) === 'string') {
    // Without its exact case, an undeclared "OPEN" would be read as "open", and written back changed.
    const options = optionsOf([open && 'open: true', 'caseInsensitive: false']);
    const type = callT(module, 'enum', constants ? `Object.values(${constants})` : list('array', values), options);
    return using(module, type, converters.filter(isEnumConverter));
  }
  if (!constants) return open || flags ? callT(module, 'int') : callT(module, 'literal', ...values);
  const type = callT(module, flags ? 'flags' : 'enum', constants, optionsOf([open && 'open: true']));
  return using(module, type, converters.filter(isEnumConverter));
}

/** `t.literal` takes no bigint, so those become an enum. */
function literalExpression(module: Module, { values }: LiteralSchema): Code {
  const plain = values.filter((value) => typeof value !== 'bigint').map(literal);
  const wide = values
    .filter((value) => typeof value === 'bigint')
    .map((value, index) => `value${index + 1}: ${value}n`);
  const literals = callT(module, 'literal', ...plain);
  if (wide.length === 0) return literals;
  const numbers = using(module, callT(module, 'enum', list('object', wide)), [converter('enumAsNumber')]);
  return plain.length > 0 ? callT(module, 'union', list('array', [literals, numbers])) : numbers;
}

/**
 * The fallback of a union. One for unknown tags would also take a value whose tag is misspelt or forgotten, and write
 * none of its members, so it gets a test that refuses those.
 */
function fallbackExpression(module: Module, fallback: Schema): Code {
  const object = resolve(module.model, fallback);
  const layout = object.kind === 'object' ? module.layoutOf(object) : undefined;
  const use = module.useOf(fallback);
  if (!layout?.tagName || !use) return expressionOf(module, fallback);
  const { tagName, fields } = layout;
  const hasRest = fields.length > 0 ? '' : ` && value.${module.layouts.restName} !== undefined`;
  const test = `(value) => value.${tagName} === undefined${hasRest}`;
  const message = quote(`expected a known ${tagName}`);
  return [useCode(module, use.declaration, true), '.refine', list('arguments', [test, message])];
}

function unionExpression(module: Module, union: UnionSchema): Code {
  const { selected, tried, fallback } = planUnion(module, union);
  const codeOf = (branch: Schema): Code =>
    branch === union.fallback ? fallbackExpression(module, branch) : expressionOf(module, branch);
  const anyOf = tried.length > 0 ? [callT(module, 'anyOf', list('array', tried.map(codeOf)))] : [];
  if (selected.length === 0 && anyOf[0]) return anyOf[0];
  const options = fallback && optionsOf([['fallback: ', codeOf(fallback)]]);
  return callT(module, 'union', list('array', [...selected.map(codeOf), ...anyOf]), options);
}

function ownExpression(module: Module, schema: Schema, addsTolerance: boolean): Code {
  const inner = (part: Schema): Code => expressionOf(module, part, { addsTolerance });
  switch (schema.kind) {
    case 'scalar':
      return TEMPORAL_TYPES[schema.type]
        ? `${module.imports.value('temporal')}.${schema.type}()`
        : callT(module, schema.type, constraintsOf(schema));
    case 'raw':
      return `${module.imports.value(schema.type)}()`;
    case 'literal':
      return literalExpression(module, schema);
    case 'enum':
      return enumExpression(module, schema);
    case 'array':
      return callT(module, 'array', inner(schema.items), constraintsOf(schema));
    case 'tuple':
      return callT(module, 'tuple', list('array', schema.items.map(inner)));
    case 'record':
      return schema.keys
        ? callT(module, 'map', expressionOf(module, schema.keys), inner(schema.values), constraintsOf(schema))
        : callT(module, 'record', inner(schema.values), constraintsOf(schema));
    case 'union':
      return unionExpression(module, schema);
    default:
      return callT(module, 'json');
  }
}

/** The name of a declaration, in a form that can be used before it is initialised, and that has a type's methods. */
function useCode(module: Module, declaration: Declaration, needsMethods: boolean): Code {
  const { name, form } = declaration;
  if (module.initialised && !module.initialised.has(declaration)) return callT(module, 'lazy', `() => ${name}`);
  return needsMethods && module.hasClasses && form === 'object' ? callT(module, 'class', name) : name;
}

/** Where a schema is used. */
export interface Site {
  readonly isOptional?: boolean;
  /** No object stands around it, so in a tolerant model its scalars need converters of their own. */
  readonly addsTolerance?: boolean;
}

/** The wireform type of a schema where it is used. */
export function expressionOf(
  module: Module,
  schema: Schema,
  { isOptional = false, addsTolerance = false }: Site = {},
): Code {
  const use = module.useOf(schema);
  const isNullable = use ? use.isNullable : schema.nullable && schema.kind !== 'json';
  const stated = (schema.converters ?? []).filter((one) => schema.kind !== 'enum' || !isEnumConverter(one));
  const tolerance = addsTolerance && module.model.tolerant && schema.kind === 'scalar' && TOLERANCE[schema.type];
  const converters = tolerance && stated.length === 0 ? [tolerance] : stated;
  const type = use
    ? useCode(module, use.declaration, isNullable || isOptional || converters.length > 0)
    : ownExpression(module, schema, addsTolerance);
  return [using(module, [type, isNullable ? '.nullable()' : ''], converters), isOptional ? '.optional()' : ''];
}
