import { NameScope, pascalCase } from '../model/names.js';
import type { EnumMember, EnumSchema } from '../model/schema.js';
import { type Code, list } from './code.js';
import { comment, literal, propertyKey } from './text.js';
import { primitiveOf } from './types.js';

/** The object that maps the names of an enum's members to their values. */
export function constantsCode(schema: EnumSchema): Code {
  const primitive = primitiveOf(schema);
  const isByName = primitive !== 'string' && !schema.converters?.some(({ name }) => name === 'enumAsNumber');
  const scope = new NameScope();
  // Where the names go on the wire, they must stay as they are.
  const keyOf = ({ name, value }: EnumMember): string => {
    if (isByName && name !== undefined) return name;
    const text = name ?? (typeof value === 'string' ? value : `Value ${String(value).replace('-', 'Minus ')}`);
    return /^[A-Za-z]\w*$/.test(text) ? text : pascalCase(text) || 'Empty';
  };
  const items = schema.members.map((member) => ({
    code: `${propertyKey(scope.claim(keyOf(member)))}: ${literal(primitive === 'bigint' ? BigInt(member.value) : member.value)}`,
    above: comment({ paragraphs: [member.description] }),
  }));
  return list('object', items, items.length > 3);
}

/** A list of what the values mean, for the comment of an enum that has no constants to carry that. */
export function describeValues({ members }: EnumSchema): string {
  return members
    .flatMap(({ value, description }) => (description ? [`- \`${value}\`: ${description.trim()}`] : []))
    .join('\n');
}
