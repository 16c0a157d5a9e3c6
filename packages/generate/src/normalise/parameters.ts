import type { Located } from '../load/input.js';
import type { Operation } from '../model/model.js';
import { converter, type Member, type Schema, scalar } from '../model/schema.js';
import { copySchema } from '../model/structure.js';
import { alternativesOf } from '../model/unions.js';
import { membersOf, resolve } from '../model/walk.js';
import type { Context } from './context.js';
import { entriesAt, isSet, itemsAt, nodeAt, textAt, valueAt } from './keywords.js';
import { annotationsOf } from './objects.js';
import { pathTemplateOf } from './path-template.js';
import { readSchema } from './schemas.js';

/** A parameter of the description, whose schema is read but may refer to schemas that are not read yet. */
export interface Parameter {
  readonly node: Located;
  readonly location: string;
  readonly member: Member;
}

const SEPARATORS = new Map([
  ['csv', ','],
  ['form', ','],
  ['ssv', ' '],
  ['spaceDelimited', ' '],
  ['tsv', '\t'],
  ['pipes', '|'],
  ['pipeDelimited', '|'],
]);

/** The client sets these headers itself, and OpenAPI 3 says to ignore a parameter for them. */
const RESERVED_HEADERS = /^(?:accept|content-type|content-length|authorization)$/i;

/** The parameters of an operation. One of its own replaces that of its path with the same name and location. */
export function readParameters(context: Context, pathItem: Located, operation: Located): Parameter[] {
  const nodes = new Map<string, Located>();
  for (const item of [...itemsAt(pathItem, 'parameters'), ...itemsAt(operation, 'parameters')]) {
    const node = context.follow(item);
    if (!node) continue;
    const [location, name] = [textAt(node, 'in'), textAt(node, 'name')];
    if (location === 'body') nodes.set(location, node);
    else if (location && name) nodes.set(`${location} ${location === 'header' ? name.toLowerCase() : name}`, node);
    else context.warn(node.place, 'the parameter is left out, since it lacks "name" or "in"');
  }
  return [...nodes.values()].map((node) => {
    const location = textAt(node, 'in') as string;
    // In Swagger 2.0 a parameter is its own schema.
    const definition = nodeAt(node, 'schema') ?? nodeAt(entriesAt(node, 'content')[0]?.[1], 'schema') ?? node;
    const description = textAt(node, 'description');
    const { access: _, ...annotations } = annotationsOf(context, [definition]);
    const member: Member = {
      wireName: textAt(node, 'name') ?? '',
      schema: readSchema(context, definition),
      required: location === 'path' || isSet(node, 'required'),
      ...annotations,
      ...(description && { description }),
      ...(isSet(node, 'deprecated') && { deprecated: true }),
    };
    return { node, location, member };
  });
}

/** What joins the items of an array parameter, or undefined where the client's own way is the described one. */
function separatorOf(context: Context, { node, location }: Parameter): string | undefined {
  const isSwagger = context.description.dialect === 'swagger-2.0';
  const style = isSwagger ? (textAt(node, 'collectionFormat') ?? 'csv') : (textAt(node, 'style') ?? 'form');
  const explodes = !isSwagger && (valueAt(node, 'explode') ?? style === 'form') === true;
  const separator = explodes ? undefined : SEPARATORS.get(style);
  return separator === ',' && (location === 'path' || location === 'header') ? undefined : separator;
}

/** The members that stand for a parameter: itself in its wire form, or the members of an object that is spread out. */
export function membersOfParameter(context: Context, parameter: Parameter): Member[] {
  const { model } = context;
  const { node, location, member } = parameter;
  const target = resolve(model, member.schema);
  const using = (name: string, ...args: string[]): Schema => ({
    ...member.schema,
    converters: [...(member.schema.converters ?? []), converter(name, ...args)],
  });
  if (entriesAt(node, 'content').some(([mediaType]) => mediaType.includes('json'))) {
    return [{ ...member, schema: using('jsonInString') }];
  }
  const style = textAt(node, 'style');
  if (style === 'matrix' || style === 'label') context.warn(node.place, `its style "${style}" is sent as "simple"`);
  const separator = separatorOf(context, parameter);
  const isScalar = (schema: Schema): boolean => ['scalar', 'enum', 'literal'].includes(schema.kind);
  if (target.kind === 'array' && separator) {
    if (alternativesOf(model, target.items).every(isScalar))
      return [{ ...member, schema: using('delimited', separator) }];
    if (target.items.kind === 'json') {
      return [
        {
          ...member,
          schema: { kind: 'array', items: scalar('string'), converters: [converter('delimited', separator)] },
        },
      ];
    }
    context.warn(node.place, 'its items are no scalars, so they are sent one by one and not joined');
  }
  if (target.kind === 'object' && location === 'query' && style !== 'deepObject') {
    if (valueAt(node, 'explode') === false) context.warn(node.place, 'its members are sent one by one and not joined');
    return membersOf(model, target).map((inner) => ({
      ...inner,
      schema: copySchema(inner.schema),
      required: inner.required && member.required,
    }));
  }
  // Only a query can hold an object, and a parameter with no type is text.
  const isText = location === 'query' ? target.kind === 'json' : ['json', 'object', 'record'].includes(target.kind);
  if (isText && style !== 'deepObject') {
    if (target.kind !== 'json') context.warn(node.place, 'an object in a path or a header is given as its text');
    return [{ ...member, schema: scalar('string') }];
  }
  return [member];
}

/** Whether a parameter is a dictionary whose entries are fields of the query, as OpenAPI's default style has it. */
function isFreeQuery({ model }: Context, { node, location, member }: Parameter): boolean {
  const isSpread = (textAt(node, 'style') ?? 'form') === 'form' && valueAt(node, 'explode') !== false;
  return (
    location === 'query' && isSpread && !nodeAt(node, 'content') && resolve(model, member.schema).kind === 'record'
  );
}

/** Gives an operation its `params`, `query` and `headers`. */
export function addParameters(context: Context, operation: Operation, parameters: readonly Parameter[]): void {
  const isSwagger = context.description.dialect === 'swagger-2.0';
  const declared = parameters
    .filter(({ location }) => location === 'path')
    .map(({ node, member }) => [member.wireName, isSet(node, 'x-ms-skip-url-encoding', 'allowReserved')] as const);
  const { template, names: placeholders } = pathTemplateOf(operation.path, new Map(declared));
  if (template !== operation.path) operation.template = template;
  const parts = {
    params: new Map<string, Member>(),
    query: new Map<string, Member>(),
    headers: new Map<string, Member>(),
  };
  for (const parameter of parameters) {
    const { node, location, member } = parameter;
    const { wireName } = member;
    if (location === 'body' || location === 'formData' || isFreeQuery(context, parameter)) continue;
    if (location === 'header' && RESERVED_HEADERS.test(wireName) && !(isSwagger && /^a/i.test(wireName))) continue;
    const part = new Map([
      ['path', parts.params],
      ['query', parts.query],
      ['header', parts.headers],
    ]).get(location);
    if (!part)
      context.warn(node.place, `the parameter is left out, since the client sends none in ${JSON.stringify(location)}`);
    else if (location === 'path' && !placeholders.includes(wireName)) {
      context.warn(node.place, 'the parameter is left out, since the path has no place for it');
    } else for (const one of membersOfParameter(context, parameter)) part.set(one.wireName, one);
  }
  const queryStart = template.indexOf('?');
  for (const wireName of placeholders) {
    const isInQuery = queryStart >= 0 && template.indexOf(`{${wireName}}`) > queryStart;
    if (parts.params.has(wireName) || (isInQuery && parts.query.has(wireName))) continue;
    parts.params.set(wireName, { wireName, schema: scalar('string'), required: true });
  }
  for (const key of ['params', 'query', 'headers'] as const) {
    if (parts[key].size > 0) operation[key] = { kind: 'object', members: [...parts[key].values()] };
  }
  if (parameters.some((parameter) => isFreeQuery(context, parameter))) {
    operation.query = { kind: 'object', members: [...parts.query.values()], rest: { kind: 'json' } };
  }
}
