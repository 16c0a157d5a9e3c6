import type { Model } from '../model/model.js';
import { exportNames } from '../model/names.js';
import { converter, type Schema, scalar } from '../model/schema.js';
import { descendantsOf, membersOf, readsNull, replaceSchema, resolve } from '../model/walk.js';
import type { OverrideType } from '../options.js';
import { GenerateError } from '../report.js';
import type { Context } from './context.js';
import { calendarDate } from './scalars.js';

/** An override changes the type in memory, and a number is still written as a number, and a string as a string. */
function schemaOf(
  context: Pick<Context, 'options'>,
  type: OverrideType,
  wire: 'string' | 'number' | undefined,
): Schema {
  switch (type) {
    case 'json':
      return { kind: 'json' };
    case 'string':
      return scalar(wire === 'number' ? 'decimal' : 'string');
    case 'int':
    case 'number':
    case 'bigint':
    case 'decimal':
      return wire === 'string' ? scalar(type, converter('numberAsString')) : scalar(type);
    case 'boolean':
      return wire ? scalar(type, converter(wire === 'string' ? 'boolFromString' : 'boolFromNumber')) : scalar(type);
    case 'dateOnly':
      return calendarDate(context);
    case 'msDate':
      return scalar('date', converter('msDate'));
    case 'epochSeconds':
      return scalar('date', converter('epochDate'));
    case 'epochMilliseconds':
      return scalar('date', converter('epochDate', { unit: 'milliseconds' }));
    case 'timeSpan':
      return scalar('duration', converter('timeSpan'));
    default:
      return scalar(type);
  }
}

/** The schema that the user has chosen for a format, if any. `types` are the JSON types that the description gives. */
export function overrideOfFormat(
  context: Context,
  format: string | undefined,
  types: readonly string[],
): Schema | undefined {
  const { formats = {} } = context.options;
  if (format === undefined || !Object.hasOwn(formats, format)) return undefined;
  context.overriddenFormats.add(format);
  const isNumber = types.includes('integer') || types.includes('number');
  const wire = isNumber ? 'number' : types.includes('string') ? 'string' : undefined;
  return { ...schemaOf(context, formats[format] as OverrideType, wire), overridden: true };
}

function wireKindOf(model: Model, schema: Schema): 'string' | 'number' | undefined {
  const target = resolve(model, schema);
  if (target.kind === 'enum') return typeof target.members[0]?.value === 'string' ? 'string' : 'number';
  if (target.kind !== 'scalar' || target.type === 'boolean') return undefined;
  const isNumeric = ['int', 'number', 'bigint', 'decimal'].includes(target.type);
  const isQuoted = target.converters?.some(({ name, args }) => name === 'numberAsString' && args.length === 0);
  return isNumeric && !isQuoted ? 'number' : 'string';
}

/** What a collection holds, or the schema itself. */
function itemOf(schema: Schema): Schema {
  return schema.kind === 'array' ? itemOf(schema.items) : schema.kind === 'record' ? itemOf(schema.values) : schema;
}

/** The schemas of the members at a path of wire names. A name may itself hold dots. */
function membersAt(model: Model, owner: Schema, path: string): Schema[] {
  const target = resolve(model, itemOf(owner));
  if (target.kind === 'union') {
    const base = target.hierarchy ? [{ kind: 'reference', id: target.hierarchy.base } as const] : [];
    return [...base, ...target.branches].flatMap((branch) => membersAt(model, branch, path));
  }
  if (target.kind !== 'object') return [];
  return membersOf(model, target).flatMap(({ wireName, schema }) => {
    if (wireName === path) return [schema];
    return path.startsWith(`${wireName}.`) ? membersAt(model, schema, path.slice(wireName.length + 1)) : [];
  });
}

/** Applies the overrides by member, and refuses an override of either kind that matches nothing. */
export function applyOverrides(context: Pick<Context, 'model' | 'options' | 'overriddenFormats'>): void {
  const { model, options } = context;
  const unused = Object.keys(options.formats ?? {}).find((format) => !context.overriddenFormats.has(format));
  if (unused !== undefined) {
    throw new GenerateError(`formats: no schema has the format ${JSON.stringify(unused)}`);
  }
  const overrides = Object.entries(options.members ?? {});
  const names = overrides.length > 0 ? exportNames(model).schemas : undefined;
  for (const [path, type] of overrides) {
    const found = [...model.schemas.values()].flatMap(({ id, schema }) => {
      const owner = [id, names?.get(id)].find((name) => path.startsWith(`${name}.`));
      return owner === undefined ? [] : membersAt(model, schema, path.slice(owner.length + 1));
    });
    if (found.length === 0) {
      throw new GenerateError(
        `members: ${JSON.stringify(path)} names no member (give a schema's name and a wire name, as in "Order.total")`,
      );
    }
    for (const member of new Set(found)) {
      const target = type === 'json' ? member : itemOf(member);
      const replaced = new Set(descendantsOf(target));
      model.examples = model.examples.filter(({ schema }) => !replaced.has(schema));
      replaceSchema(target, {
        ...schemaOf(context, type, wireKindOf(model, target)),
        ...(type !== 'json' && target.kind !== 'json' && readsNull(model, target) && { nullable: true }),
        ...(target.place && { place: target.place }),
        overridden: true,
      });
    }
  }
}
