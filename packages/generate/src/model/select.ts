import { formatPlace, type Place } from '../load/place.js';
import { GenerateError } from '../report.js';
import type { Model } from './model.js';
import { exportNames } from './names.js';
import type { Schema } from './schema.js';
import { descendantsOf, schemaNamed, schemasOf } from './walk.js';

/** The ids of the named schemas that a schema needs directly. */
function idsUsedBy(schema: Schema): string[] {
  return [...descendantsOf(schema)].flatMap((one) => {
    if (one.kind === 'reference') return [one.id];
    if (one.kind === 'union' && one.hierarchy) return [one.hierarchy.base];
    return one.kind === 'object' ? (one.bases ?? []) : [];
  });
}

function unknownName(name: string, known: readonly string[]): GenerateError {
  const lower = name.toLowerCase();
  const near = [...new Set(known)].filter((one) => one.toLowerCase().includes(lower)).slice(0, 5);
  const hint = near.length > 0 ? ` (similar: ${near.map((one) => JSON.stringify(one)).join(', ')})` : '';
  return new GenerateError(`--only: no operation, tag or schema is named ${JSON.stringify(name)}${hint}`);
}

/**
 * Cuts a model down to some operations, tags or schemas, and what they need. A name is that of the description or that
 * of the export. The exports keep the names that they have in the whole module.
 */
export function select(model: Model, only: readonly string[]): void {
  const names = exportNames(model);
  const operationLabels = new Map(
    model.operations.map((one) => [one, [one.id, names.operations.get(one), ...one.tags]]),
  );
  const schemaLabels = new Map([...names.schemas].map(([id, name]) => [id, [id, name]]));
  const known = [...operationLabels.values(), ...schemaLabels.values()].flat().filter((label) => label !== undefined);
  const unknown = only.find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownName(unknown, known);

  const placesOf = (): Place[] => [
    ...model.operations.map(({ place }) => place),
    ...[...model.schemas.values()].flatMap(({ schema }) => schema.place ?? []),
  ];
  const before = placesOf().map(formatPlace);
  const isChosen = (labels: readonly (string | undefined)[] = []): boolean =>
    only.some((name) => labels.includes(name));
  model.operations = model.operations.filter((operation) => isChosen(operationLabels.get(operation)));
  const needed = new Set([
    ...[...model.schemas.keys()].filter((id) => isChosen(schemaLabels.get(id))),
    ...model.operations.flatMap(schemasOf).flatMap(idsUsedBy),
  ]);
  for (const id of needed) for (const used of idsUsedBy(schemaNamed(model, id))) needed.add(used);

  for (const operation of model.operations) operation.name = names.operations.get(operation) as string;
  for (const [id, named] of model.schemas) {
    if (needed.has(id)) named.name = names.schemas.get(id) as string;
    else model.schemas.delete(id);
  }

  const kept = new Set(placesOf().map(formatPlace));
  const owners = new Set(before);
  model.notes = model.notes.filter(({ place }) => {
    // A note belongs to the nearest schema or operation around its place.
    const around = place?.path.map((_, index) => formatPlace({ ...place, path: place.path.slice(0, index + 1) }));
    const owner = around?.filter((one) => owners.has(one)).at(-1);
    return owner === undefined || kept.has(owner);
  });
}
