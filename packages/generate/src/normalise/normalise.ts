import type { Description, Located } from '../load/input.js';
import type { Model } from '../model/model.js';
import type { Schema } from '../model/schema.js';
import { resolve, schemaNamed } from '../model/walk.js';
import type { GenerateOptions } from '../options.js';
import { reachableFrom } from './conjunction.js';
import { Context } from './context.js';
import { cutEmptyCycles } from './cycles.js';
import { applyDiscriminators } from './discriminators.js';
import { entriesAt, itemsAt, nodeAt, textAt } from './keywords.js';
import { annotationsOf, discriminatorNameOf } from './objects.js';
import { readOperations } from './operations.js';
import { keepMembersOfOtherBranches, warnOfOverlaps } from './overlaps.js';
import { applyOverrides } from './overrides.js';
import { readSchema } from './schemas.js';
import { settleUnions } from './unions.js';

/** The keywords that make the root of a JSON Schema a schema, and not only a holder of definitions. */
const ROOT_KEYWORDS = '$ref type properties additionalProperties patternProperties items enum const allOf anyOf oneOf';

/** Names the schemas that the description names, in its order. */
function nameDefinitions(context: Context): void {
  const { root, dialect } = context.description;
  if (dialect === 'json-schema' && ROOT_KEYWORDS.split(' ').some((key) => nodeAt(root, key))) {
    const definitions = ['definitions', '$defs'].flatMap((key) => entriesAt(root, key).map(([name]) => name));
    const title = textAt(root, 'title');
    const isUsable = title !== undefined && title.length <= 60 && !definitions.includes(title);
    context.idOf(root, context.options.name ?? (isUsable ? title : 'Root'));
  }
  for (const [name, node] of [
    ...entriesAt(nodeAt(root, 'components'), 'schemas'),
    ...entriesAt(root, 'definitions'),
    ...entriesAt(root, '$defs'),
  ]) {
    context.idOf(node, name);
  }
}

function readDefinition(context: Context, node: Located): Schema {
  const schema = readSchema(context, node);
  // A subtype that adds no member looks like a wrapper around a reference, but has a tag of its own.
  const isSubtype =
    schema.kind === 'reference' &&
    itemsAt(node, 'allOf').length > 0 &&
    reachableFrom(context, node).some((part) => discriminatorNameOf(part) && nodeAt(part, 'properties'));
  return isSubtype ? { kind: 'object', bases: [schema.id], members: [], place: node.place } : schema;
}

/** Turns a description of any dialect into the model. What it cannot express becomes any JSON, with a warning. */
export function normalise(description: Description, options: GenerateOptions): Model {
  const context = new Context(description, options);
  const { model } = context;
  const info = nodeAt(description.root, 'info');
  const title = [textAt(info, 'title'), textAt(info, 'version')].filter((part) => part !== undefined).join(' ');
  if (title) model.title = title;

  nameDefinitions(context);
  const operations = readOperations(context);
  for (const { named, node } of context.definitions) {
    const { description: text, deprecated } = annotationsOf(context, [node]);
    named.schema = readDefinition(context, node);
    if (text) named.description = text;
    if (deprecated) named.deprecated = true;
  }
  cutEmptyCycles(context);
  model.operations = operations.map((complete) => complete());
  cutEmptyCycles(context);

  for (const id of context.flagsIds) {
    const target = resolve(model, schemaNamed(model, id));
    if (target.kind === 'enum' && typeof target.members[0]?.value !== 'string') target.flags = true;
  }
  applyDiscriminators(context);
  settleUnions(context);
  keepMembersOfOtherBranches(context);
  warnOfOverlaps(context);
  applyOverrides(context);
  return model;
}
