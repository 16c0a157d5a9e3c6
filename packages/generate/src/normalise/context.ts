import type { JsonValue } from '@wireform/core';
import type { Description, Located } from '../load/input.js';
import { formatPlace, type Place } from '../load/place.js';
import { emptyModel, type Model, type NamedSchema } from '../model/model.js';
import type { JsonSchema, Schema } from '../model/schema.js';
import type { GenerateOptions } from '../options.js';
import { valueAt } from './keywords.js';

/** What a `discriminator` says. */
export interface Discriminator {
  readonly name: string;
  /** The tags that it lists, each with the id of its schema. */
  readonly mapping: readonly (readonly [tag: string, id: string])[];
}

/** The state of normalising one description. */
export class Context {
  readonly description: Description;
  readonly options: GenerateOptions;
  readonly model: Model;
  /** The named schemas with their definitions. It grows while they are read, as references lead to further ones. */
  readonly definitions: { readonly named: NamedSchema; readonly node: Located }[] = [];
  /** The objects and unions that have a discriminator, which can be applied only when all schemas are read. */
  readonly discriminators = new Map<Schema, Discriminator>();
  /** The ids of the enums that a use of them declares to be flags. */
  readonly flagsIds = new Set<string>();
  /** The formats that an override has matched. */
  readonly overriddenFormats = new Set<string>();
  /** The `oneOf`s of a strict model that have no discriminator, and whose branches may therefore overlap. */
  readonly exclusiveChoices: { readonly place: Place; readonly branches: readonly Schema[] }[] = [];
  /** The formats of which a warning has said that they are not checked. */
  readonly uncheckedFormats = new Set<string>();
  /** The schema objects that each one leads to by its `$ref` and its `allOf`. Long chains ask for them many times. */
  readonly links = new Map<JsonValue, readonly Located[]>();
  private readonly idsByPlace = new Map<string, string>();
  private readonly warnings = new Set<string>();

  constructor(description: Description, options: GenerateOptions) {
    this.description = description;
    this.options = options;
    this.model = emptyModel(!options.strict);
  }

  /** Adds a warning, once, although inheritance may have its place read many times. */
  warn(place: Place, message: string): void {
    const key = `${formatPlace(place)} ${message}`;
    if (!this.warnings.has(key)) this.model.notes.push({ kind: 'warning', place, message });
    this.warnings.add(key);
  }

  /** Gives up on a schema: it reads any JSON, and a warning says why. */
  fallBack(place: Place, reason: string): JsonSchema {
    this.warn(place, `${reason}, so it is t.json()`);
    return { kind: 'json', isFallback: true, place };
  }

  /** An id that no schema has. */
  freeId(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.model.schemas.has(id); count++) id = `${wanted}${count}`;
    return id;
  }

  /** The id of the schema at a place. The first call for a place makes it a named schema, to be read later. */
  idOf(node: Located, name = nameFor(node.place)): string {
    const key = formatPlace(node.place);
    let id = this.idsByPlace.get(key);
    if (id === undefined) {
      id = this.freeId(name);
      const named: NamedSchema = { id, schema: { kind: 'json' } };
      this.idsByPlace.set(key, id);
      this.model.schemas.set(id, named);
      this.definitions.push({ named, node });
    }
    return id;
  }

  /** Follows the `$ref`s of a parameter, response or the like to their end. It warns if there is none. */
  follow(node: Located): Located | undefined {
    const seen = new Set<JsonValue>();
    let current = node;
    for (let ref = valueAt(current, '$ref'); typeof ref === 'string'; ref = valueAt(current, '$ref')) {
      const target = seen.has(current.value)
        ? { problem: 'it leads back to itself' }
        : this.description.resolve(ref, current.place);
      if ('problem' in target) {
        this.warn(current.place, `$ref ${JSON.stringify(ref)} is left out: ${target.problem}`);
        return undefined;
      }
      seen.add(current.value);
      current = target;
    }
    return current;
  }
}

/** The keys of a path that only say what kind of thing comes next. */
const STRUCTURE = new Set(
  'components schemas definitions $defs properties paths content application/json schema allOf oneOf anyOf'.split(' '),
);

/** Names a schema for its place: the keys that lead to it, or the name of its file if it is all of that. */
function nameFor({ file, path }: Place): string {
  const parent = path.at(-2);
  if (parent === 'definitions' || parent === '$defs' || parent === 'schemas') return String(path.at(-1));
  const keys = path.filter((key) => typeof key === 'string' && !STRUCTURE.has(key));
  return keys.join(' ') || (/([^/\\.?]+)[^/\\]*$/.exec(file)?.[1] ?? 'Schema');
}
