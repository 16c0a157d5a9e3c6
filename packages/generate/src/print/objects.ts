import { applyNaming } from '@wireform/core/extend';
import type { Member, ObjectSchema, Schema } from '../model/schema.js';
import { childrenOf } from '../model/walk.js';
import { type Code, type Item, list } from './code.js';
import { argumentCode, callT, expressionOf, optionsOf, PURE, TOLERANT_CONVERTERS } from './expressions.js';
import type { Field, Layout } from './layouts.js';
import type { Module } from './module.js';
import { comment, quote } from './text.js';
import { typesOf } from './types.js';

/** The name of the constant with the options that all models share. */
export const SHARED_OPTIONS = 'wire';

/** The remarks on a schema and on what it holds, apart from those that go with a declaration. */
export function remarksOf(module: Module, schema: Schema): string[] {
  if (module.declarations.bySchema.has(schema)) return [];
  return [...(schema.remarks ?? []), ...childrenOf(schema).flatMap((part) => remarksOf(module, part))];
}

/** The TSDoc of a member. */
export function memberComment(module: Module, member: Member): Item['above'] {
  const { description, access, schema, defaultText, deprecated } = member;
  const direction = access && (access === 'readOnly' ? 'Read-only.' : 'Write-only.');
  const isSentence = description !== undefined && /[.!?]$/.test(description);
  const text = direction && isSentence ? [`${description} ${direction}`] : [description, direction];
  return comment({ paragraphs: [...text, ...remarksOf(module, schema)], defaultText, deprecated });
}

/** The type of a field. An optional one admits undefined, which `exactOptionalPropertyTypes` would otherwise refuse. */
export function fieldType(module: Module, { schema, required }: Member): Code {
  return list('union', [...typesOf(module, schema), ...(required ? [] : ['undefined'])]);
}

/** The option that gives a field its wire name, where the naming policy does not. */
export function nameOption({ policy }: Layout, { name, member }: Field): string | undefined {
  return applyNaming(policy, name) === member.wireName ? undefined : `name: ${quote(member.wireName)}`;
}

/** The options of a model: the shared ones, unless it inherits them, and its own. */
export function modelOptions(
  module: Module,
  layout: Layout,
  own: readonly (Code | undefined | false)[],
): Code | undefined {
  const { layouts, model, constants } = module;
  const options = [
    layout.policy !== layouts.policy && `naming: '${layout.policy}'`,
    layout.rest === 'refuse' && "unknownMembers: 'error'",
    ...own,
  ];
  if (layout.base) return optionsOf(options);
  if (!constants.has(SHARED_OPTIONS)) {
    const converters = model.tolerant && ['converters: ', argumentCode(module, TOLERANT_CONVERTERS, PURE)];
    const code = module.asConst(optionsOf([`naming: '${layouts.policy}'`, converters]) as Code);
    constants.set(SHARED_OPTIONS, { name: SHARED_OPTIONS, code });
  }
  return options.some(Boolean) ? optionsOf([`...${SHARED_OPTIONS}`, ...options]) : SHARED_OPTIONS;
}

/** The schema of the member that holds the unclaimed keys, where those have a type. */
export function restRecordOf({ rest }: Layout): Schema | undefined {
  return typeof rest === 'object' ? { kind: 'record', values: rest } : undefined;
}

/** The comment of the member that holds the unclaimed keys. */
export const REST_COMMENT = comment({ paragraphs: ['The keys that no other member has.'] });

/** The `t.object` or `t.extend` of an object. Where it has no interface, the comments of its members go here. */
export function objectExpression(module: Module, layout: Layout, hasComments = false): Code {
  const { restName } = module.layouts;
  const record = restRecordOf(layout);
  const shape: Item[] = layout.fields.map(({ name, member }) => ({
    code: [`${name}: `, expressionOf(module, member.schema, { isOptional: !member.required })],
    above: hasComments ? memberComment(module, member) : undefined,
  }));
  if (record) shape.push({ code: [`${restName}: `, expressionOf(module, record)] });
  const members = optionsOf([
    ...layout.fields.map((field) => {
      const option = nameOption(layout, field);
      return option && `${field.name}: { ${option} }`;
    }),
    record && `${restName}: { flatten: true }`,
  ]);
  const options = modelOptions(module, layout, [
    layout.rest === 'keep' && `extensionData: '${restName}'`,
    members && ['members: ', members],
  ]);
  const shapeCode = list('object', shape, !hasComments && shape.length > 2);
  if (!layout.base) return callT(module, 'object', shapeCode, options);
  return callT(module, 'extend', module.declarationOf(layout.base).name, shapeCode, options);
}

/** The interface of an object. */
export function interfaceCode(module: Module, name: string, object: ObjectSchema): Code {
  const layout = module.layoutOf(object);
  const { restName } = module.layouts;
  const items: Item[] = layout.fields.map((field) => ({
    code: [`${field.name}${field.member.required ? '' : '?'}: `, fieldType(module, field.member)],
    above: memberComment(module, field.member),
  }));
  if (layout.tagName) items.unshift({ code: `${layout.tagName}?: undefined` });
  const record = restRecordOf(layout);
  if (record) items.push({ code: `${restName}: ${typesOf(module, record)[0]}`, above: REST_COMMENT });
  if (layout.rest === 'keep')
    items.push({ code: `${restName}?: ${module.imports.type('JsonObject')}`, above: REST_COMMENT });

  const base = layout.base && module.declarationOf(layout.base).name;
  const replaced = layout.fields.filter(({ replaces }) => replaces).map((field) => `'${field.name}'`);
  const heritage = base ? ` extends ${replaced.length > 0 ? `Omit<${base}, ${replaced.join(' | ')}>` : base}` : '';
  return [`export interface ${name}${heritage} `, list('block', items, true)];
}
