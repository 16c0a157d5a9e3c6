// Plants a marker in a value, sends it down every route that can end in an error, and searches all of that error.
import 'reflect-metadata';
import { inspect } from 'node:util';
import { Type as DeclareType } from 'class-transformer';
import fc from 'fast-check';
import Fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import {
  boolFromString,
  configure,
  createSerializer,
  dateFormat,
  defineConverter,
  epochDate,
  field,
  firstOf,
  formatPhrase,
  invalidAsNull,
  isoDate,
  jsonInString,
  mapAsPairs,
  model,
  msDate,
  nullAsAbsent,
  numberAsString,
  oneOrMany,
  PartialType,
  positional,
  skipInvalid,
  subtype,
  t,
  wrappedIn,
} from 'wireform';
import { classTransformerModels, TransformWith, transformerPackage } from 'wireform/class-transformer';
import { wireform } from 'wireform/fastify';
import { createSerializer as createMiniSerializer } from 'wireform/mini';
import { get } from 'wireform/paths';
import { standardSchema } from 'wireform/schema';
import { versioned } from 'wireform/store';
import { parseStream, stringifyStream } from 'wireform/stream';
import { parseTemplate, template, variable } from 'wireform/template';
import { durationAsNumber, temporal } from 'wireform/temporal';
import { describeEngines, issuesOf, messagesOf } from '../both-engines.js';
import { caseCount } from '../case-count.js';

const MARKER = '7391824';
const TEXT = `zq${MARKER}`;

function quoting(value: unknown): never {
  throw new Error(`refused ${inspect(value, { depth: null })}`, { cause: { value } });
}

const converted = (conversion) => t.json().using(defineConverter(t.json(), conversion));
const decodingAs = (type) => defineConverter(t.json(), { read: (wire, ctx) => ctx.decode(type, wire) });
const failing = (value, ctx) => ctx.fail(`refused ${inspect(value)}`, `not ${inspect(value)}`);

@model({ discriminator: 'kind' })
abstract class Shape {}

@subtype('dot')
class Dot extends Shape {
  @field(t.int()) size!: number;
}

const LEAVES = [
  t.int(),
  t.int({ maximum: 5 }),
  t.boolean(),
  t.string({ maxLength: 2 }),
  t.literal('a', 'b'),
  t.date(),
  t.guid(),
  t.ipNetwork(),
  t.flags({ A: 1, B: 2 }),
  t.bytes(),
  t.email(),
  t.array(t.json(), { uniqueItems: true }),
  t.enum(['a', 'b']),
  t.transform(t.json(), { read: quoting, write: quoting }),
  t.class(Shape),
  t.class(Dot),
  t.date().using(firstOf(isoDate(), epochDate())),
  t.json().refine(quoting),
  converted({ read: quoting, write: quoting }),
  converted({ read: failing, write: failing }),
  converted({
    read: (wire, ctx) => ctx.decode(t.record(t.boolean()), wire),
    write: (value, ctx) => ctx.encode(t.record(t.boolean()), value),
  }),
  t.map(t.int(), t.boolean()),
  t.map(t.string(), t.json()).using(mapAsPairs()),
  t.union([t.object({ kind: t.literal('a') }), t.object({ kind: t.literal('b') })]),
  t.union([t.guid(), t.date(), t.array(t.boolean())]),
  t.anyOf([t.guid(), t.date(), t.record(t.boolean()), t.object({ kind: t.int() })]),
  t.union([t.object({ kind: t.enum(['dot']), size: t.int() })], { fallback: t.record(t.boolean()) }),
  t.object({ kind: t.int() }, { members: { kind: { name: ['kind', 'id'] } }, unknownMembers: 'error' }),
  t.object({ rest: t.record(t.boolean()) }, { members: { rest: { flatten: true } } }),
  t.date().using(epochDate({ unit: 'ticks' })),
  t.boolean().using(boolFromString({ write: false })),
  t.decimal().using(numberAsString({ decimal: ',', group: '.' })),
  t.json().using(firstOf(decodingAs(t.record(t.boolean())), decodingAs(t.array(t.record(t.date()))))),
];

const VALUES = [
  TEXT,
  Number(MARKER),
  `${MARKER}`,
  [TEXT],
  [TEXT, TEXT],
  { kind: TEXT },
  { [TEXT]: TEXT },
  [{ [TEXT]: TEXT }],
  { [MARKER]: true, [`${MARKER}.0`]: true },
  [
    [TEXT, 1],
    [TEXT, 2],
  ],
  { $ref: TEXT },
  { kind: 'dot', size: TEXT },
];

/** Each puts a type and its value into a container. */
const NESTINGS = [
  ([type, value]) => [t.array(type), [value]],
  ([type, value]) => [t.record(type), { [TEXT]: value }],
  ([type, value]) => [t.object({ name: type }, { unknownMembers: 'error' }), { name: value, [TEXT]: 1 }],
  ([type, value]) => [t.tuple([type]), [value]],
];

const cases = fc
  .tuple(
    fc.constantFrom(...LEAVES),
    fc.constantFrom(...VALUES),
    fc.array(fc.constantFrom(...NESTINGS), { maxLength: 2 }),
  )
  .map(([leaf, value, nestings]) => nestings.reduce((pair, nest) => nest(pair), [leaf, value]));

async function drain(items): Promise<void> {
  for await (const _ of items);
}

async function post(codec, payload: string): Promise<never | undefined> {
  const app = Fastify();
  let seen: Error | undefined;
  await app.register(wireform);
  app.addHook('onError', async (_request, _reply, error) => {
    seen = error;
  });
  app.post('/', { schema: { body: codec } }, () => 'ok');
  const { body } = await app.inject({
    method: 'POST',
    url: '/',
    headers: { 'content-type': 'application/json' },
    payload,
  });
  await app.close();
  if (seen) throw Object.assign(seen, { body });
}

function validate(schema, value): void {
  const { issues } = schema['~standard'].validate(value);
  if (issues) throw { issues };
}

/** Text that stops being JSON at the marker. */
const broken = (text: string): string => text.replace(/"pin":/, `"pin":{"${TEXT}":${TEXT}`);

const ROUTES = {
  parse: ({ codec, text }) => codec.parse(text),
  decode: ({ codec, value }) => codec.decode(value),
  stringify: ({ codec, value }) => codec.stringify(value),
  encode: ({ codec, value }) => codec.encode(value),
  interpreter: ({ codec, text }) => codec.parse(text, { compile: false }),
  references: ({ codec, text }) => codec.parse(text, { references: 'preserve' }),
  mini: ({ type, options, text }) => createMiniSerializer(options).parse(type, text),
  'broken text': ({ codec, text }) => codec.parse(broken(text)),
  'a quote that was not escaped': ({ codec }) => codec.parse(`{"pin":"a","${TEXT}"b"}`),
  'a duplicate key': ({ codec }) => codec.parse(`{"pin":{"${TEXT}":1,"${TEXT}":2}}`, { duplicateKeys: 'error' }),
  'a depth limit': ({ codec }) => codec.parse(`{"pin":{"${TEXT}":[[1]]}}`, { limits: { maxDepth: 3 } }),
  'JSON encoded twice': ({ codec }) => codec.decode(`{"pin":"${TEXT}"}`),
  'a test of the whole object': ({ json, secret }) =>
    json.decode(t.tuple([t.object({ pin: t.string() }, { members: { pin: { secret } } }).refine(quoting), t.int()]), [
      { pin: TEXT },
      true,
    ]),
  'the setter of another member'({ json, secret }) {
    class Login {
      @field(t.string(), { secret }) pin!: string;
      @field(t.string()) set name(_: string) {
        quoting(this.pin);
      }
    }
    json.decode(t.tuple([Login, t.int()]), [{ pin: TEXT, name: 'Ada' }, true]);
  },
  'a model that only ctx.decode names': ({ json, type, value }) =>
    json.decode(converted({ read: (wire, ctx) => ctx.decode(type, wire) }), value),
  patch: ({ json, type, value }) => json.patch(type, {}, value),
  'a patch as broken text': ({ json, type, text }) => json.patch(type, {}, broken(text)),
  diff: ({ json, type, value }) => json.diff(type, value, value),
  'a stream': ({ codec, text }) => drain(parseStream(codec, `{"value":[${text}]}`, { path: ['value'] })),
  'a broken stream': ({ codec, text }) => drain(parseStream(codec, [...`[${broken(text)}]`])),
  'NDJSON with onError': ({ codec, text }) =>
    drain(parseStream(codec, `${text}\n`, { format: 'ndjson', onError: (error) => Promise.reject(error) })),
  'a stream that is written': ({ codec, value }) => drain(stringifyStream(codec, [value])),
  'a variable of a template': ({ codec, value }) =>
    template(codec, { pin: variable('given') }).render({ given: value.pin }),
  'a constant of a template': ({ codec, value }) =>
    // Pairs with one key are no value of a map but a mistake in the template, which has no issues.
    JSON.stringify(value).includes(`[["${TEXT}",1]`) || template(codec, value),
  'a stored template': ({ codec, text }) => parseTemplate(text, { codec }),
  'a broken template': ({ codec, text }) => parseTemplate(broken(text), { codec }),
  'a stored value': ({ codec, text }) =>
    versioned(codec, { version: 2, migrations: { 1: (data) => data } }).deserialize(text),
  'a broken stored value': ({ codec, text }) =>
    versioned(codec, { version: 1, legacy: [() => undefined] }).deserialize(broken(text)),
  'a migration that throws': ({ codec, text }) =>
    versioned(codec, { version: 2, migrations: { 1: quoting } }).deserialize(text),
  'a migration from another name': ({ codec }) =>
    versioned(codec, { version: 2, migrations: { 1: () => ({ old: { [TEXT]: Number.NaN } }) } }).deserialize('{}'),
  'a legacy reader': ({ codec }) =>
    versioned(codec, { version: 1, legacy: [(bytes) => quoting(new TextDecoder().decode(bytes))] }).deserialize(TEXT),
  'the class-transformer bridge'({ options, inner, secret, value }) {
    class Login {}
    class Outer {}
    const bridged = configure()
      .options({ ...options, ...classTransformerModels() })
      .model(Login, (login) => login.field('pin', inner, { secret }))
      .build();
    DeclareType(() => Login)(Outer.prototype, 'login');
    transformerPackage(bridged).plainToInstance(Outer, { login: value });
  },
  '@TransformWith'({ json, type, value }) {
    class Outer {}
    TransformWith(type, json)(Outer.prototype, 'login');
    transformerPackage(json.with(classTransformerModels())).plainToInstance(Outer, { login: value });
  },
  'Standard Schema': ({ codec, value }) => validate(codec, value),
  'Standard Schema for a response': ({ codec, value }) =>
    validate(standardSchema(codec, { direction: 'write' }), value),
  'Standard Schema for a form': ({ codec, value }) => validate(standardSchema(codec, { direction: 'memory' }), value),
  Fastify: ({ codec, text }) => post(codec, text),
  'Fastify with broken text': ({ codec, text }) => post(codec, broken(text)),
  'Fastify with a forbidden key': ({ codec }) => post(codec, `{"pin":{"${TEXT}":{"__proto__":1}}}`),
};

/** The errors that a route gives for the same seeded cases, whatever the options. */
async function errorsOf(route, secret: boolean, options = {}) {
  const json = createSerializer(options);
  const errors = [];
  for (const [inner, held] of fc.sample(cases, {
    seed: 17,
    numRuns: /post\(/.test(`${route}`) ? 15 : caseCount(150),
  })) {
    const type = t.object({ name: t.string().optional(), pin: inner }, { members: { pin: { secret } } });
    const value = { pin: held };
    try {
      await route({ json, options, inner, secret, type, codec: json.codec(type), value, text: JSON.stringify(value) });
    } catch (error) {
      if (!error.issues) throw error;
      errors.push(error);
    }
  }
  return errors;
}

const showsMarker = (error): boolean =>
  inspect(error, { depth: null, showHidden: true, maxStringLength: null, maxArrayLength: null }).includes(MARKER);

describe.each(Object.entries(ROUTES))('%s', (_name, route) => {
  test('shows the marker, unless it is secret or values are not quoted', async () => {
    const shown = await errorsOf(route, false);
    expect(shown.some(showsMarker)).toBe(true);
    for (const hidden of [await errorsOf(route, true), await errorsOf(route, false, { quoteValues: false })]) {
      expect(hidden.filter(showsMarker)).toEqual([]);
      const codesOf = ({ issues }) => issues.map(({ code, path }) => [code, path.length]);
      expect(hidden.map(codesOf)).toEqual(shown.map(codesOf));
    }
  });

  test('lets formatIssue word each issue once and last, with no secret in sight', async () => {
    const seen = [];
    const formatIssue = (issue) => seen.push(issue) && `<${formatPhrase(issue.phrase)}>`;
    const detailsOf = (errors) => errors.flatMap(({ issues }) => issues.map((issue) => issue.detail ?? issue.message));
    const english = detailsOf(await errorsOf(route, true));
    expect(detailsOf(await errorsOf(route, true, { formatIssue }))).toEqual(english.map((detail) => `<${detail}>`));
    expect(seen.filter(showsMarker)).toEqual([]);
  });

  test('keeps the input out of its templates, and English out of its values', async () => {
    const parts = [];
    const formatIssue = ({ phrase }) => formatPhrase(phrase, (part) => void parts.push(part));
    await errorsOf(route, false, { formatIssue });
    // The test's own converters give plain strings, which start with one of these words.
    const builtIn = parts.filter(({ template }) => !/^(?:refused|not) /.test(template));
    expect(parts.length).toBeGreaterThan(0);
    expect(builtIn.length).toBeGreaterThan(0);
    expect(builtIn.filter(({ template }) => template.includes(MARKER))).toEqual([]);
    const texts = builtIn.flatMap(({ values }) => values.filter((value) => typeof value === 'string'));
    expect(texts.filter((text) => /^[a-z]+ [a-z]/i.test(text))).toEqual([]);
  });
});

const holder = (inner, pin, options = {}) =>
  t.object({ name: t.int().optional(), pin: inner }, { members: { pin }, ...options });
const rethrow = (issues) => {
  throw { issues };
};
const asMember = (held) => ({ pin: held });

/** Each puts a member that may be secret somewhere, and gives the type, its wire value and its value in memory. */
const PLACES = {
  'a path as its name': (inner, held, secret) => [
    holder(inner, { secret, name: ['auth', 'code'] }),
    { auth: { code: held } },
    asMember(held),
  ],
  'the first key of its path': (inner, _held, secret) => [
    t.object({ auth: t.int().optional(), login: holder(inner, { secret, name: ['auth', 'code'] }) }),
    { login: { auth: TEXT } },
  ],
  'a flattened object': (inner, held, secret) => [
    holder(t.object({ code: inner, otp: inner }, { members: { otp: { name: ['a', 'b'] } } }), {
      secret,
      flatten: true,
    }),
    { code: held, a: { b: held } },
    { pin: { code: held, otp: held } },
  ],
  'a member of a flattened object': (inner, held, secret) => [
    t.object({ login: holder(inner, { secret }) }, { members: { login: { flatten: true } } }),
    asMember(held),
    { login: asMember(held) },
  ],
  'a flattened record': (inner, held, secret) => [
    holder(t.record(inner), { secret, flatten: true }),
    { [TEXT]: held },
    { pin: { [TEXT]: held } },
  ],
  'a flattened object with extension data': (inner, _held, secret) => [
    holder(t.object({ code: inner.optional() }, { extensionData: 'rest' }), { secret, flatten: true }),
    { [TEXT]: Number.NaN },
  ],
  't.anyOf': (inner, held, secret) => [
    t.anyOf([holder(inner, { secret }), t.object({ pin: t.boolean(), id: t.int() })]),
    asMember(held),
    asMember(held),
  ],
  'a t.anyOf that is secret': (inner, held, secret) => [
    holder(t.anyOf([inner, t.guid(), t.object({ name: t.int() })]), { secret }),
    asMember(held),
    asMember(held),
  ],
  'a derived type': (inner, held, secret) => [
    t.required(t.extend(t.pick(holder(t.int(), { secret }), ['pin']), { pin: inner })),
    asMember(held),
    asMember(held),
  ],
  'a mapped class'(inner, held, secret) {
    class Login {
      @field(inner, { secret }) pin: unknown;
    }
    return [PartialType(Login), asMember(held), asMember(held)];
  },
  'a derived type that is sent as a string': (inner, _held, secret) => [
    t.object({ login: t.omit(holder(inner, { secret }), []) }),
    { login: `{"pin":"${TEXT}"}` },
  ],
  'a transform that is sent as a string': (inner, _held, secret) => [
    t.object({ login: t.transform(holder(inner, { secret }), { read: String }) }),
    { login: `{"pin":"${TEXT}"}` },
  ],
  'nullAsAbsent()': (inner, held, secret) => [
    holder(inner.optional(), { secret }, { converters: [nullAsAbsent()] }),
    asMember(held),
  ],
  'wrappedIn()': (inner, held, secret) => [
    holder(inner, { secret }).using(wrappedIn('name')),
    { name: asMember(held) },
    asMember(held),
  ],
  'jsonInString()': (inner, held, secret) => [
    t.object({ login: holder(inner, { secret }).using(jsonInString()) }),
    { login: JSON.stringify(asMember(held)) },
  ],
  'oneOrMany()': (inner, held, secret) => [t.array(holder(inner, { secret })).using(oneOrMany()), asMember(held)],
  'positional()': (inner, held, secret) => [holder(inner, { secret }).using(positional()), [1, held], asMember(held)],
  'the callback of skipInvalid()': (inner, held, secret) => [
    t.array(holder(inner, { secret })).using(skipInvalid(rethrow)),
    [asMember(held)],
  ],
  'the callback of invalidAsNull()': (inner, held, secret) => [
    holder(inner.nullable().using(invalidAsNull(rethrow)), { secret }),
    asMember(held),
  ],
};

test.each(Object.entries(PLACES))('a secret stays hidden with %s', (_name, place) => {
  const json = createSerializer();
  const errorsWith = (secret: boolean) =>
    fc.sample(cases, { seed: 17, numRuns: caseCount(150) }).flatMap(([inner, held]) => {
      const [type, wire, value] = place(inner, held, secret);
      const calls = [() => json.decode(type, wire), () => value && json.stringify(type, value)];
      return calls.flatMap((call) => {
        try {
          call();
          return [];
        } catch (error) {
          if (!error.issues) throw error;
          return [error];
        }
      });
    });
  const [shown, hidden] = [errorsWith(false), errorsWith(true)];
  expect(shown.some(showsMarker)).toBe(true);
  expect(hidden.filter(showsMarker)).toEqual([]);
  expect(hidden.length).toBe(shown.length);
});

const timeZone = 'Europe/Berlin';
const date = (converter) => t.date().using(converter);
const duration = (unit) => temporal.duration().using(durationAsNumber({ unit }));
const withRest = t.object({ id: t.int(), rest: t.record(t.int()) }, { members: { rest: { flatten: true } } });

/** A call, a type, a value that it refuses, and the templates of the complaint, outermost first. */
const COMPLAINTS = [
  ['decode', date(isoDate({ timeZone })), '2024-03-31T02:30', ['expected a time that exists in the time zone']],
  ['decode', date(isoDate({ noZone: 'reject' })), '2024-03-31', ['expected a date with Z or an offset']],
  [
    'encode',
    date(dateFormat('yyyy-MM-dd HH:mm', { timeZone })),
    new Date('2024-10-27T01:30Z'),
    ['expected a time that reads back the same'],
  ],
  [
    'encode',
    date(dateFormat('HH zz', { timeZone: 'Asia/Kolkata' })),
    new Date(0),
    ['expected a date at which the time zone has an offset of whole hours'],
  ],
  ['decode', date(epochDate({ unit: 'ticks' })), -1, ['{0} in the years 1 to 9999', 'expected {0} since {1}', 'ticks']],
  ['encode', date(epochDate()), new Date(8e15), ['expected a date in the years 1 to 9999']],
  ['decode', date(msDate()), TEXT, ['expected a date such as "/Date(1700000000000)/"']],
  ['decode', date(msDate()), '/Date(999999999999999)/', ['expected a date in the years 1 to 9999']],
  ['decode', date(msDate({ offset: 'minutes' })), '/Date(0+0841)/', ['expected an offset from -14:00 to +14:00']],
  ['decode', duration('seconds'), TEXT, ['expected a number of {0}', 'seconds']],
  ['decode', duration('seconds'), '1e99', ['expected {0} that a Temporal.Duration can hold', 'seconds']],
  ['decode', duration('ticks'), 1.5, ['expected a whole number of ticks']],
  ['decode', t.number().using(numberAsString()), '1.234,5', ['expected a number, bare or in a string']],
  [
    'decode',
    t.number().using(numberAsString({ decimal: ',' })),
    TEXT,
    ['expected a number, bare or in a string such as {0}'],
  ],
  [
    'decode',
    t.anyOf([t.int(), t.string(), t.array(t.int())]),
    true,
    ['expected {0}', '{0} or {1}', '{0}, {1}', 'a number', 'a string', 'an array'],
  ],
  [
    'decode',
    t.anyOf([t.date(), date(epochDate())]),
    TEXT,
    ['{0}; or {1}', 'expected an ISO 8601 date', 'expected {0} since {1}', 'seconds'],
  ],
  [
    'encode',
    t.union([t.object({ type: t.literal('a') })], { fallback: t.json() }),
    { Type: 'a' },
    ['expected a value of the fallback to have no tag of another branch'],
  ],
  [
    'decode',
    t.object({ id: t.int().optional() }, { unknownMembers: 'error' }),
    { [TEXT]: 1 },
    ['is an unknown member: expected {0}', '{0}'],
  ],
  ['encode', withRest, { id: 1, rest: { id: 2 } }, ['this key of {0} would overwrite a declared member']],
  ['decode', t.array(t.int(), { uniqueItems: true }), [1, 1], ['expected unique items, found a duplicate of item {0}']],
];

describeEngines('hidden values', (json) => {
  test.each(COMPLAINTS)('complaint %# keeps its words, each as a template', (method, type, value, expected) => {
    const holder = (secret) => t.object({ pin: type }, { members: { pin: { secret } } });
    for (const secret of [true, false]) {
      const [issue] = issuesOf(() => json[method](holder(secret), { pin: value }, { quoteValues: secret }));
      const templates = [];
      formatPhrase(issue.phrase, ({ template }) => void templates.push(template));
      expect(templates).toEqual(expected);
    }
  });

  const flattened = (type) =>
    t.object({ id: t.int().optional(), pin: type }, { members: { pin: { flatten: true, secret: true } } });

  test.each([
    [t.object({ code: t.int() }), { code: TEXT }, '$.code'],
    [t.object({ code: t.int() }, { members: { code: { aliases: ['c'] } } }), { c: TEXT }, '$.c'],
    [t.object({ code: t.int() }, { members: { code: { name: ['a', 'b'] } } }), { a: { b: TEXT } }, '$.a.b'],
    [t.object({ own: withRest }, { members: { own: { flatten: true } } }), { id: 1, [TEXT]: TEXT }, '$["…"]'],
    [t.record(t.int()), { [TEXT]: TEXT }, '$["…"]'],
  ])('a flattened secret hides all that it holds: case %#', (inner, wire, path) => {
    const type = t.object({ pin: inner }, { members: { pin: { flatten: true, secret: true } } });
    expect(messagesOf(() => json.decode(type, wire))).toEqual([`${path}: expected an integer`]);
  });

  test('a member beside a flattened secret is still quoted', () => {
    expect(() => json.decode(flattened(t.object({ code: t.int() })), { id: true, code: 1 })).toThrow('found true');
  });

  test('the keys of a path are shown, since they come from the model', () => {
    const type = t.object({ pin: t.int() }, { members: { pin: { name: ['auth', 'code'] } } });
    expect(messagesOf(() => json.decode(type, { auth: { code: TEXT } }, { quoteValues: false }))).toEqual([
      '$.auth.code: expected an integer',
    ]);
  });

  test('an issue that t.anyOf reports in two places keeps its constraint and its words', () => {
    const inner = t.anyOf([t.object({ n: t.int({ minimum: 2 }) }), t.object({ m: t.int() })]);
    const shared = { n: 1 };
    const type = t.anyOf([t.object({ x: inner, y: inner }), t.object({ z: t.int() })]);
    const { issues } = json.safeDecode(type, { x: shared, y: shared }, { quoteValues: false });
    expect(issues.map(({ message, constraint }) => [message, constraint?.name])).toEqual([
      ['$.x.n: expected at least 2', 'minimum'],
      ['$.y.n: expected at least 2', 'minimum'],
    ]);
  });
});

test('a path that is read as a type hides its secret members', () => {
  const Login = t.object({ pin: t.int() }, { members: { pin: { secret: true } } });
  expect(() => get({ login: { pin: TEXT } }, 'login', { as: Login })).toThrow(/^\$\.login\.pin: expected an integer$/);
});

test('a stream keeps the keys of its path option', async () => {
  const codec = createSerializer({ quoteValues: false }).codec(t.int());
  await expect(drain(parseStream(codec, '{"Value":[true]}', { path: ['value'] }))).rejects.toThrow(
    /^\$\.Value\[0\]: expected an integer, in the item at line 1$/,
  );
});

test("the bridge hides what class-transformer's own classes would show", () => {
  class Outer {}
  DeclareType(() => String)(Outer.prototype, 'text');
  const { plainToInstance } = transformerPackage(createSerializer({ ...classTransformerModels(), quoteValues: false }));
  expect(() => plainToInstance(Outer, { text: { toString: () => quoting(TEXT) } })).toThrow(
    /^\$\.text: threw an error$/,
  );
});
