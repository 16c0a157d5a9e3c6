import type { Model } from '../model/model.js';
import { type Argument, ConverterCall, type ScalarSchema, type Schema } from '../model/schema.js';
import { childrenOf } from '../model/walk.js';
import { wordsOf } from './words.js';

/** What the summary calls each schema in a model, such as `Order.lines[]` or `getOrder 200`. */
export function labelsOf(model: Model): Map<Schema, string> {
  const labels = new Map<Schema, string>();
  const add = (schema: Schema | undefined, label: string): void => {
    if (!schema || labels.has(schema)) return;
    labels.set(schema, label);
    if (schema.kind === 'object')
      for (const member of schema.members) add(member.schema, `${label}.${member.wireName}`);
    for (const child of childrenOf(schema)) add(child, schema.kind === 'union' ? label : `${label}[]`);
  };
  for (const { id, schema } of model.schemas.values()) add(schema, id);
  for (const operation of model.operations) {
    const name = operation.id ?? `${operation.method} ${operation.path}`;
    for (const part of ['params', 'query', 'headers'] as const) add(operation[part], `${name} ${part}`);
    add(operation.body?.schema, `${name} body`);
    for (const { status, schema } of operation.responses) add(schema, `${name} ${status}`);
  }
  return labels;
}

/** The words for the name of a type that is inferred where a label points. */
export function wordsOfLabel(label: string): string[] {
  return wordsOf(label.replace(/ (?:2\w\w|default)\b/, ' response').replaceAll('[]', ' item'));
}

function describeArgument(argument: Argument): string {
  return argument instanceof ConverterCall
    ? `${argument.name}(${argument.args.map(describeArgument).join(', ')})`
    : JSON.stringify(argument);
}

/** A scalar type and its wire form as the summary gives them, such as `date with msDate()`. */
export function describeForm({ type, converters = [] }: ScalarSchema): string {
  return converters.length > 0 ? `${type} with ${converters.map(describeArgument).join(' and ')}` : type;
}
