// What the generator makes of real descriptions, with their examples removed. Build first.
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { createSerializer, parseJson, RawNumber } from 'wireform';
import { Temporal } from 'wireform/temporal';
import { generate } from '../../packages/generate/src/generate.js';
import { loadInput } from '../../packages/generate/src/load/load-input.js';
import { exportNames } from '../../packages/generate/src/model/names.js';
import { allSchemas } from '../../packages/generate/src/model/walk.js';
import { normalise } from '../../packages/generate/src/normalise/normalise.js';
import { compileErrors, resolveExports, runModule } from '../../packages/generate/test/generated-module.js';
import { corpusApis } from './apis.js';

/** The keywords whose keys an author chose, so that a key `example` in them is a name. */
const NAME_MAPS = ['properties', 'definitions', '$defs', 'schemas'];

/** Deletes the examples in a part of a description, and in the other files that it refers to. */
function removeExamples(description, { value, place }, seen = new Set(), holder = '') {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  const target = typeof value.$ref === 'string' && description.resolve(value.$ref, place);
  if (target?.place && target.place.file !== description.root.place.file) removeExamples(description, target, seen);
  for (const [key, part] of Object.entries(value)) {
    const inner = { value: part, place: { ...place, path: [...place.path, key] } };
    if (/^(?:x-(?:ms-)?)?examples?$/.test(key) && !NAME_MAPS.includes(holder)) delete value[key];
    else removeExamples(description, inner, seen, NAME_MAPS.includes(holder) ? '' : key);
  }
}

const apis = [];
for (const api of corpusApis()) {
  apis.push({ ...api, file: api.description, ...(await loadInput({ inputs: [api.description] })) });
}
for (const { description } of apis) removeExamples(description, description.root);
const answering = apis.filter(({ responses }) => responses.length > 0);
const modules = new Map();

function moduleOf(api, options = {}) {
  const key = JSON.stringify([api.name, options]);
  if (!modules.has(key)) {
    const { code } = generate({ description: api.description, samples: [] }, options);
    const model = normalise(api.description, options);
    expect(model.examples).toEqual([]);
    modules.set(key, { model, code, schemaNames: exportNames(model).schemas, exports: runModule(code) });
  }
  return modules.get(key);
}

/** Every response of the corpus, with the codec of its generated type and what that makes of it. */
function readAll(options) {
  return answering.flatMap((api) => {
    const { exports, schemaNames } = moduleOf(api, options);
    const json = createSerializer();
    return api.responses.map((response) => {
      const { method, path, status, schema, text } = response;
      const type = schema
        ? exports[schemaNames.get(schema.split('/').at(-1))]
        : Object.values(exports).find((one) => one.method === method && one.path === path).responses[status];
      const codec = json.codec(type);
      return { api, response, label: `${api.name}/${response.file}`, codec, result: codec.safeParse(text) };
    });
  });
}

describe.each([
  ['interfaces', {}],
  ['classes', { classes: true }],
])('as %s', (_, options) => {
  it.each(apis)('every codec and operation of $name resolves', (api) => {
    expect(resolveExports(moduleOf(api, options).exports)).toBeGreaterThanOrEqual(5);
  });

  it('all 16 compile under the settings of tsc --init', () => {
    expect(apis).toHaveLength(16);
    expect(compileErrors(Object.fromEntries(apis.map((api) => [api.name, moduleOf(api, options).code])))).toEqual([]);
  });

  it('at least 530 of the 646 responses read', () => {
    const all = readAll(options);
    const read = all.filter(({ result }) => result.ok).length;
    console.log(`${read} of ${all.length} responses read from descriptions alone`);
    expect(all).toHaveLength(646);
    expect(read).toBeGreaterThanOrEqual(530);
  });
});

it('falls back to t.json() for under 2% of the schemas that say more than "any"', () => {
  const schemas = apis.flatMap((api) => [...allSchemas(moduleOf(api).model)]);
  const fallbacks = schemas.filter(({ isFallback }) => isFallback).length;
  const described = schemas.filter(
    ({ kind, isFallback }) => isFallback || !['json', 'reference'].includes(kind),
  ).length;
  console.log(`${fallbacks} of ${described} schemas fell back to t.json()`);
  expect(fallbacks / described).toBeLessThan(0.02);
});

/** One spelling for each number, boolean, GUID and instant. A time with no zone is in UTC. */
function canonical(value) {
  const text = String(value);
  const [, milliseconds] = /^\/Date\((-?\d+)(?:[+-]\d{4})?\)\/$/.exec(text) ?? [];
  if (milliseconds) return Temporal.Instant.fromEpochMilliseconds(Number(milliseconds)).toString();
  const [, day, time = 'T00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:([T ][\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  if (day) return Temporal.Instant.from(day + time + zone).toString();
  if (/^(?:true|false|[\da-f]{8}-[\da-f-]{27})$/i.test(text)) return text.toLowerCase();
  return /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0+$/, '') : text;
}

/** Where two JSON values differ by more than a spelling, the case of a key, or a null that stands for absence. */
function differences(sent, written, path = '$') {
  const isContainer = (value) => typeof value === 'object' && value !== null && !(value instanceof RawNumber);
  if (!isContainer(sent) || !isContainer(written) || Array.isArray(sent) !== Array.isArray(written)) {
    const isSame = sent === null ? written == null : written != null && canonical(sent) === canonical(written);
    return isSame ? [] : [`${path}: ${sent} became ${written}`];
  }
  const keyIn = (object, key) =>
    key in object ? key : Object.keys(object).find((other) => other.toLowerCase() === key.toLowerCase());
  return [
    ...Object.keys(sent).flatMap((key) => differences(sent[key], written[keyIn(written, key)], `${path}.${key}`)),
    ...Object.keys(written).flatMap((key) => (keyIn(sent, key) === undefined ? [`${path}.${key} was added`] : [])),
  ];
}

it('writes back what it reads under --keep-unknown', () => {
  const read = readAll({ keepUnknown: true }).filter(({ result }) => result.ok);
  const changes = read.flatMap(({ label, response, codec, result }) =>
    differences(parseJson(response.text), parseJson(codec.stringify(result.value)), label),
  );
  console.log(`${read.length} responses were written back`);
  expect(read.length).toBeGreaterThanOrEqual(530);
  expect(changes).toEqual([]);
});

/** A description as Ajv takes it: `nullable` as JSON Schema says it, and no `id` or example that it might take for a schema's. */
function forAjv(value, key) {
  if (value instanceof RawNumber) return Number(value.text);
  if (Array.isArray(value)) return value.map((item) => forAjv(item));
  if (typeof value !== 'object' || value === null) return value;
  const isNames = key === 'properties';
  const dropped = isNames ? [] : ['id', '$schema', 'example', 'examples', 'x-ms-examples', 'nullable'];
  const entries = Object.entries(value).filter(([name]) => !dropped.includes(name));
  const copy = Object.fromEntries(entries.map(([name, part]) => [name, forAjv(part, isNames ? undefined : name)]));
  return !isNames && (value.nullable === true || value['x-nullable'] === true)
    ? { anyOf: [copy, { type: 'null' }] }
    : copy;
}

/** Gives a function that tells whether Ajv accepts a response of an API. */
function ajvOf(api, formats = {}) {
  const root = forAjv(api.description.root.value);
  const url = pathToFileURL(api.file).href;
  const ajv = new Ajv({
    strict: false,
    logger: false,

    validateSchema: false,
    unicodeRegExp: false,
    inlineRefs: false,
    loadSchema: async (sibling) => forAjv(JSON.parse(readFileSync(fileURLToPath(sibling), 'utf8'))),
  });
  addFormats(ajv).addSchema(root, url);
  for (const [name, format] of Object.entries(formats)) ajv.addFormat(name, format);
  const pointerOf = ({ method, path, status }) => {
    const paths = path in root.paths ? 'paths' : 'x-ms-paths';
    const response = root[paths][path][method.toLowerCase()].responses[status];
    const shared = response.$ref?.split('/').slice(1);
    const { content } = shared?.reduce((holder, key) => holder[key], root) ?? response;
    const media = content ? ['content', Object.keys(content).find((type) => type.includes('json'))] : [];
    const keys = [...(shared ?? [paths, path, method.toLowerCase(), 'responses', status]), ...media, 'schema'];
    return `#/${keys.map((key) => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))).join('/')}`;
  };
  return async (response) => {
    const validate = await ajv.compileAsync({ $ref: url + (response.schema ?? pointerOf(response)) });
    return validate(JSON.parse(response.text));
  };
}

/** Why a strict module may differ from Ajv. A reason holds if Ajv agrees once it has these formats. */
const REASONS = {
  'wireform reads a time with no zone as UTC': {
    'date-time': /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:[\d.]+(?:Z|[+-]\d\d:\d\d)?$/,
  },
};

it("agrees with Ajv's verdicts under --strict, or differs for a named reason", async () => {
  const variants = { agrees: {}, ...REASONS };
  const validatorsOf = (api) => Object.entries(variants).map(([reason, formats]) => [reason, ajvOf(api, formats)]);
  const validators = new Map(answering.map((api) => [api, validatorsOf(api)]));
  const labels = {};
  for (const { api, response, label, result } of readAll({ strict: true })) {
    let found = 'unexplained';
    for (const [reason, accepts] of validators.get(api)) {
      if (found === 'unexplained' && (await accepts(response)) === result.ok) found = reason;
    }
    labels[found] = [...(labels[found] ?? []), label];
  }
  console.log(
    Object.entries(labels)
      .map(([reason, { length }]) => `${length}: ${reason}`)
      .join('\n'),
  );
  expect(labels.unexplained).toBeUndefined();
  expect(labels.agrees.length).toBeGreaterThan(600);
});
