import { CHOICE, type Choice, type Definition, type Definitions } from '../describe/definitions.js';
import { type JsonSchema, mapSubschemas } from '../json-schema.js';

/** How references and choices look in one kind of output. */
export interface LinkStyle {
  /** The `$ref` for a name. */
  readonly refer: (name: string) => string;
  /** Whether a definition that is not recursive takes the place of each reference to it. */
  readonly inlines?: boolean;
  /** Whether the output is an OpenAPI document, which has discriminators and more formats than JSON Schema. */
  readonly isDocument?: boolean;
  /** The keyword for a choice among tagged objects. `oneOf` by default. */
  readonly choice?: 'anyOf';
}

/** Schemas whose references are final, and the definitions that they need, by name. */
export interface Linked {
  readonly roots: JsonSchema[];
  readonly named: Map<string, JsonSchema>;
}

function discriminatorOf({ propertyName, tags }: Choice, branches: readonly JsonSchema[]): JsonSchema {
  if (!tags || branches.some((branch) => branch.$ref === undefined)) return {};
  const mapping = branches.flatMap(({ $ref }, index) => tags[index]?.map((tag) => [tag, $ref]) ?? []);
  return { discriminator: { propertyName, mapping: Object.fromEntries(mapping) } };
}

/** Turns numbered references into named ones. */
export function link(
  definitions: Definitions,
  roots: readonly JsonSchema[],
  names: ReadonlyMap<Definition, string>,
  style: LinkStyle,
): Linked {
  const referred = new Map<string, Definition>();
  /** The linked body of each definition that is inlined; undefined while that is under way. */
  const inlined = new Map<string, JsonSchema | undefined>();

  function resolve(target: Definition): JsonSchema {
    const name = names.get(target) as string;
    if (style.inlines && !inlined.has(name)) {
      inlined.set(name, undefined);
      inlined.set(name, visit(target.body()));
    }
    const body = inlined.get(name);
    if (body && !referred.has(name)) return body;
    referred.set(name, referred.get(name) ?? target);
    return { $ref: style.refer(name) };
  }

  function visit(unlinked: JsonSchema): JsonSchema {
    const { [CHOICE]: choice, ...schema } = mapSubschemas(unlinked, visit);
    if (schema.format === 'decimal' && schema.type === 'number' && !style.isDocument) delete schema.format;
    const target = definitions.targetOf(schema);
    if (target) {
      delete schema.$ref;
      return { ...resolve(target), ...schema };
    }
    if (!choice) return schema;
    const { oneOf, ...rest } = schema;
    return {
      ...rest,
      [style.choice ?? 'oneOf']: oneOf,
      ...(style.isDocument && discriminatorOf(choice as Choice, oneOf as JsonSchema[])),
    };
  }

  const linked: Linked = { roots: roots.map(visit), named: new Map() };
  for (const [name, target] of referred) linked.named.set(name, inlined.get(name) ?? visit(target.body()));
  return linked;
}
