import type { Located } from '../load/input.js';
import { describesMembers, typeNamesOf } from './conjunction.js';
import { nodeAt } from './keywords.js';
import { formatOf, typeOfFormat } from './scalars.js';

/** Names that descriptions use for JSON Schema's types. */
const TYPE_ALIASES = new Map([
  ['int', 'integer'],
  ['long', 'integer'],
  ['float', 'number'],
  ['double', 'number'],
  ['bool', 'boolean'],
]);

/** The types, but for null, that all schema objects allow. If there is none, the last was meant to replace the others. */
export function declaredTypes(nodes: readonly Located[]): string[] | undefined {
  let common: string[] | undefined;
  for (const names of nodes.map(typeNamesOf)) {
    if (!names || names.includes('any')) continue;
    const own = names.filter((name) => name !== 'null').map((name) => TYPE_ALIASES.get(name) ?? name);
    const earlier = common ?? own;
    const shared = own.flatMap((name) => {
      if (earlier.includes(name) || (name === 'integer' && earlier.includes('number'))) return [name];
      return name === 'number' && earlier.includes('integer') ? ['integer'] : [];
    });
    common = shared.length > 0 ? shared : own;
  }
  return common?.filter((name, _, all) => name !== 'integer' || !all.includes('number'));
}

/** The types that the keywords imply, for a schema that names none. */
export function impliedTypes(nodes: readonly Located[]): string[] | undefined {
  const has = (...keys: string[]): boolean => nodes.some((node) => keys.some((key) => nodeAt(node, key)));
  if (nodes.some(describesMembers) || has('discriminator', 'additionalProperties')) return ['object'];
  if (has('items', 'prefixItems')) return ['array'];
  const type = typeOfFormat(formatOf(nodes) ?? '');
  if (type) return [type];
  if (has('pattern', 'minLength', 'maxLength')) return ['string'];
  return has('minimum', 'maximum', 'multipleOf') ? ['number'] : undefined;
}
