import { getOwn, isPlainObject } from '@wireform/core/text';
import type { JsonSchema } from '../json-schema.js';

/** One parameter of a path, a query or the headers. */
export interface Parameter {
  /** Its schema in each branch that has it. */
  readonly schemas: readonly JsonSchema[];
  readonly isRequired: boolean;
}

type ParameterMap = Map<string, Parameter>;

/** Joins the branches of a union. A parameter is required only if every branch requires it. */
function joinBranches(branches: readonly ParameterMap[]): ParameterMap {
  const joined: ParameterMap = new Map();
  for (const name of new Set(branches.flatMap((branch) => [...branch.keys()]))) {
    const found = branches.map((branch) => branch.get(name));
    const schemas = found.flatMap((parameter) => parameter?.schemas ?? []);
    joined.set(name, { schemas, isRequired: found.every((parameter) => parameter?.isRequired) });
  }
  return joined;
}

/** Joins schemas that all apply. The first to have a parameter describes it, since the later ones only narrow it. */
function joinParts(parts: readonly ParameterMap[]): ParameterMap {
  const joined: ParameterMap = new Map();
  for (const [name, parameter] of parts.flatMap((part) => [...part])) {
    const first = joined.get(name) ?? parameter;
    joined.set(name, { schemas: first.schemas, isRequired: first.isRequired || parameter.isRequired });
  }
  return joined;
}

/**
 * Lists the parameters that the schema of an object, a union or a class with subtypes stands for. OpenAPI has only a
 * flat list of parameters, so those of all branches are merged. It gives undefined for a schema that is no object.
 */
export function listParameters(
  schema: JsonSchema,
  components: Record<string, JsonSchema>,
  ancestors: readonly JsonSchema[] = [],
): ParameterMap | undefined {
  if (ancestors.includes(schema)) return undefined;
  const listEach = (schemas: unknown): ParameterMap[] =>
    (Array.isArray(schemas) ? schemas : [])
      .filter(isPlainObject)
      .flatMap((one) => listParameters(one, components, [...ancestors, schema]) ?? []);

  const parts: ParameterMap[] = [];
  if (schema.properties || [schema.type].flat().includes('object')) {
    const required = new Set((schema.required ?? []) as string[]);
    const properties = Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>);
    parts.push(new Map(properties.map(([name, own]) => [name, { schemas: [own], isRequired: required.has(name) }])));
  }
  if (typeof schema.$ref === 'string') {
    parts.push(...listEach([getOwn(components, schema.$ref.replace('#/components/schemas/', ''))]));
  }
  parts.push(...listEach(schema.allOf));
  for (const branches of [listEach(schema.anyOf), listEach(schema.oneOf)]) {
    if (branches.length > 0) parts.push(joinBranches(branches));
  }
  return parts.length > 0 ? joinParts(parts) : undefined;
}

/** The one schema of a parameter, which allows what any of its branches allows. */
export function parameterSchema({ schemas }: Parameter): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length === 1 ? (distinct[0] as JsonSchema) : { anyOf: distinct };
}
