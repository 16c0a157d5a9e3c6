import type { Operation } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { type Code, call, type Item, list } from './code.js';
import { expressionOf, PURE } from './expressions.js';
import type { Module } from './module.js';
import { objectExpression, remarksOf } from './objects.js';
import { comment, propertyKey, quote } from './text.js';

/** The declaration of an operation. The function around it lets a bundler drop the calls in its arguments too. */
export function operationCode(module: Module, operation: Operation): Code {
  const { method, body, responses, template = operation.path } = operation;
  // The path keeps the description's spelling, unless that has a router's own syntax.
  const keepsPath = template.replaceAll('{+', '{') === operation.path;
  const path = keepsPath ? operation.path : template;
  const multiSegment = keepsPath ? [...template.matchAll(/\{\+([^{}]+)\}/g)].map(([, name = '']) => quote(name)) : [];
  const bodyItem = (key: string, schema: Schema, isOptional: boolean): Item => ({
    code: [`${key}: `, expressionOf(module, schema, { isOptional, addsTolerance: key !== 'body' })],
    above: comment({ paragraphs: remarksOf(module, schema) }),
  });
  const items: (Code | Item)[] = [`method: ${quote(method)}`, `path: ${quote(path)}`];
  if (multiSegment.length > 0) items.push(['multiSegment: ', list('array', multiSegment)]);
  for (const key of ['params', 'query', 'headers'] as const) {
    const part = operation[key];
    if (!part) continue;
    // A request keeps unknown members only where the description allows them, and never for `--keep-unknown`.
    const layout = module.layoutOf(part);
    items.push([`${key}: `, objectExpression(module, { ...layout, rest: part.rest ? layout.rest : undefined }, true)]);
  }
  if (body) items.push(bodyItem('body', body.schema, !body.required));
  if (body?.contentType) items.push(`contentType: ${quote(body.contentType)}`);
  const statuses = responses.map(({ status, schema }) => {
    const key = /^\d+$/.test(status) ? status : propertyKey(status);
    // HTTP allows no body here, whatever the description says.
    const isEmpty = method === 'HEAD' || status === '204' || status === '304';
    return schema ? bodyItem(key, schema, isEmpty) : `${key}: null`;
  });
  items.push(['responses: ', list('object', statuses)]);
  const definition = call(module.imports.value('operation'), list('object', items, true));
  return [`export const ${module.names.operations.get(operation)} = ${PURE}(() => `, definition, ')();'];
}
