import { dirname, isAbsolute, join } from 'node:path';
import type { JsonValue } from '@wireform/core';
import { isPlainObject, jsonKindOf } from '@wireform/core/text';
import type { Located } from '../load/input.js';
import type { Loader } from '../load/loader.js';
import { placeIn } from '../load/place.js';
import { isUrl } from '../load/read-source.js';
import { OVERRIDE_TYPES, type OverrideType } from '../options.js';
import { GenerateError } from '../report.js';
import { type Request, UsageError } from './request.js';

function refuse(expected: string, { value, place }: Located): never {
  const kind = jsonKindOf(value);
  const found =
    kind === 'array' || kind === 'object' ? `an ${kind}` : kind === 'string' ? JSON.stringify(value) : value;
  throw new GenerateError(`expected ${expected}, found ${found}`, place);
}

function text(setting: Located): string {
  return typeof setting.value === 'string' && setting.value !== '' ? setting.value : refuse('a string', setting);
}

function flag(setting: Located): boolean {
  return typeof setting.value === 'boolean' ? setting.value : refuse('true or false', setting);
}

function oneOrMore({ value, place }: Located): Located[] {
  if (!Array.isArray(value)) return [{ value, place }];
  if (value.length === 0) throw new GenerateError('expected at least one item', place);
  return value.map((item, index) => ({ value: item, place: placeIn(place, index) }));
}

function entries(setting: Located): [string, Located][] {
  const { value, place } = setting;
  if (!isPlainObject(value)) refuse('an object', setting);
  return Object.entries(value).map(([key, item]) => [key, { value: item as JsonValue, place: placeIn(place, key) }]);
}

/** A path in the configuration starts at that file's folder, so that the command does the same from every folder. */
function path(setting: Located): string {
  const given = text(setting);
  return isUrl(given) || isAbsolute(given) ? given : join(dirname(setting.place.file), given);
}

function overrides(setting: Located): Record<string, OverrideType> {
  const typeOf = (type: Located): OverrideType =>
    OVERRIDE_TYPES.find((name) => name === type.value) ?? refuse(`one of ${OVERRIDE_TYPES.join(', ')}`, type);
  return Object.fromEntries(entries(setting).map(([key, type]) => [key, typeOf(type)]));
}

const SETTINGS = new Map<string, (setting: Located) => Request>([
  ['input', (setting) => ({ inputs: oneOrMore(setting).map(path) })],
  ['out', (setting) => ({ out: path(setting) })],
  ['name', (setting) => ({ name: text(setting) })],
  [
    'samples',
    (setting) => ({
      samples: entries(setting).flatMap(([name, files]) =>
        oneOrMore(files).map((file) => ({ name, file: path(file) })),
      ),
    }),
  ],
  ['only', (setting) => ({ only: oneOrMore(setting).map(text) })],
  ['classes', (setting) => ({ classes: flag(setting) })],
  ['strict', (setting) => ({ strict: flag(setting) })],
  ['keepUnknown', (setting) => ({ keepUnknown: flag(setting) })],
  ['check', (setting) => ({ check: flag(setting) })],
  ['formats', (setting) => ({ formats: overrides(setting) })],
  ['members', (setting) => ({ members: overrides(setting) })],
]);

/** Reads and checks a configuration file. */
export async function readConfig(file: string, loader: Loader): Promise<Request> {
  if (isUrl(file)) throw new UsageError('--config takes a path, and not a URL');
  if (/\.[cm]?[jt]s$/.test(file)) throw new UsageError(`--config takes a JSON or YAML file, and does not run ${file}`);
  const { value } = await loader.loadFile(file);
  const parts = entries({ value, place: { file, path: [] } }).map(([key, setting]) => {
    const read = SETTINGS.get(key);
    if (read) return read(setting);
    throw new GenerateError(`there is no such setting; expected ${[...SETTINGS.keys()].join(', ')}`, setting.place);
  });
  return Object.assign({}, ...parts);
}
