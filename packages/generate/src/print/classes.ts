import { type Member, type ObjectSchema, type Schema, scalar } from '../model/schema.js';
import { childrenOf } from '../model/walk.js';
import { type Code, call, type Item, list, render } from './code.js';
import type { Declaration } from './declarations.js';
import { expressionOf, optionsOf } from './expressions.js';
import type { Field, Layout } from './layouts.js';
import type { Module } from './module.js';
import { fieldType, memberComment, modelOptions, nameOption, REST_COMMENT, restRecordOf } from './objects.js';
import { literal, quote } from './text.js';
import { typesOf } from './types.js';

/** A field, with its decorator on a line of its own if they do not fit on one. */
function decorated(decorator: Code, declaration: Code, comment: Item['above']): Item {
  const [above, below] = [render(decorator), render(declaration)];
  if (above.length + below.length < 117 && !(above + below).includes('\n')) {
    return { code: `${above} ${below}`, above: comment };
  }
  return { code: declaration, above: (width) => [...(comment?.(width) ?? []), ...above.split('\n')] };
}

function fieldItem(module: Module, layout: Layout, field: Field): Item {
  const { name, member } = field;
  const { schema, required } = member;
  const type = expressionOf(module, schema, { isOptional: !required });
  const decorator = call(`@${module.imports.value('field')}`, type, optionsOf([nameOption(layout, field)]));
  const [only, ...others] = schema.kind === 'literal' && required && !schema.nullable ? schema.values : [];
  const declaration =
    only !== undefined && only !== null && others.length === 0
      ? `readonly ${name} = ${literal(only)}`
      : [`${name}${required ? '!' : '?'}: `, fieldType(module, member)];
  return decorated(decorator, declaration, memberComment(module, member));
}

/** The fields of a class. Among subtypes the root alone declares the tag, in a type that holds all of them. */
function fieldsOf(module: Module, object: ObjectSchema, layout: Layout): Field[] {
  const subtype = module.hierarchies.subtypes.get(object);
  return layout.fields.flatMap((field) => {
    if (field.member.wireName !== subtype?.discriminator) return [field];
    const member: Member = { ...field.member, schema: scalar(subtype.isNumeric ? 'int' : 'string') };
    return subtype.root === object ? [{ ...field, member }] : [];
  });
}

/** The lines of the class of an object, with its decorators. */
export function classCode(module: Module, name: string, object: ObjectSchema): Code[] {
  const { imports, layouts } = module;
  const layout = module.layoutOf(object);
  const items = fieldsOf(module, object, layout).map((field) => fieldItem(module, layout, field));
  if (layout.tagName) items.unshift({ code: `declare readonly ${layout.tagName}?: undefined` });
  const record = restRecordOf(layout);
  if (record) {
    const decorator = call(`@${imports.value('field')}`, expressionOf(module, record), '{ flatten: true }');
    items.push(decorated(decorator, `${layouts.restName}: ${typesOf(module, record)[0]} = {}`, REST_COMMENT));
  } else if (layout.rest === 'keep') {
    const declaration = `${layouts.restName}: ${imports.type('JsonObject')} = {}`;
    items.push(decorated(`@${imports.value('extensionData')}()`, declaration, REST_COMMENT));
  }

  const subtype = module.hierarchies.subtypes.get(object);
  const fallback = subtype?.isFallback && module.names.scope.claim(`Unknown${name}`);
  const options = modelOptions(module, layout, [
    subtype?.root === object && `discriminator: ${quote(subtype.discriminator)}`,
    subtype?.isUntagged && 'untagged: true',
    fallback && `fallbackSubtype: () => ${fallback}`,
  ]);
  const isAbstract = subtype?.tags.length === 0 && !subtype.isFallback;
  const heritage = layout.base ? ` extends ${module.declarationOf(layout.base).name}` : '';
  return [
    ...(subtype?.tags ?? []).map((tag) => `@${imports.value('subtype')}(${literal(tag)})`),
    ...(options ? [call(`@${imports.value('model')}`, options)] : []),
    [`export ${isAbstract ? 'abstract ' : ''}class ${name}${heritage} `, list('block', items, true)],
    ...(fallback
      ? ['', '/** A subtype that the description does not have. */', `export class ${fallback} extends ${name} {}`]
      : []),
  ];
}

/** The declarations that a schema names directly. */
function usedBy(module: Module, schema: Schema): Declaration[] {
  const use = module.useOf(schema);
  return use ? [use.declaration] : childrenOf(schema).flatMap((part) => usedBy(module, part));
}

/**
 * Orders declarations for a module of classes, whose decorators run at once. A base always comes before its subclasses.
 * What a field uses comes before it, unless that would take a cycle or a long chain; the field then has a `t.lazy`.
 */
export function inDependencyOrder(module: Module, declarations: readonly Declaration[]): Declaration[] {
  const ordered = new Set<Declaration>();
  const open = new Set<Declaration>();
  const ancestorsOf = ({ form, schema }: Declaration): Declaration[] => {
    const base = form === 'object' && module.layoutOf(schema as ObjectSchema).base;
    return base ? [...ancestorsOf(module.declarationOf(base)), module.declarationOf(base)] : [];
  };
  const visit = (declaration: Declaration): void => {
    if (ordered.has(declaration)) return;
    const lineage = [...ancestorsOf(declaration), declaration].filter((one) => !ordered.has(one));
    if (lineage.some((one) => open.has(one))) return;
    for (const one of lineage) open.add(one);
    for (const one of lineage) {
      const parts = one.form === 'object' && open.size < 200 ? childrenOf(one.schema) : [];
      for (const used of parts.flatMap((part) => usedBy(module, part))) visit(used);
      ordered.add(one);
      open.delete(one);
    }
  };
  declarations.forEach(visit);
  return [...ordered];
}
