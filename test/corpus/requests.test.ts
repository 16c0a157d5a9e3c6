// Every operation of the real descriptions is called through a client, with all of its parameters.
import { describe, expect, test } from 'vitest';
import { createSerializer } from 'wireform';
import { createClient, parseForm } from 'wireform/http';
import { toJsonSchema } from 'wireform/schema';
import { generate } from '../../packages/generate/src/generate.js';
import { loadInput } from '../../packages/generate/src/load/load-input.js';
import { runModule } from '../../packages/generate/test/generated-module.js';
import { corpusApis } from './apis.js';

const json = createSerializer({ compile: false });
const TEXT = 'a b&c=d?e#f%';
const FORMATS = {
  uuid: '6f9619ff-8b86-d011-b42d-00c04fc964ff',
  'date-time': '2024-05-01T12:00:00Z',
  date: '2024-05-01',
  time: '12:00:00',
  duration: 'PT1S',
  uri: 'https://shop.example/',
  binary: new File(['x'], 'x.bin'),
};

/** Wire values that a schema suggests, of which one should read. Only the top object gets its optional members. */
function candidates(schema, root, depth = 0) {
  const inner = (part, level = depth + 1) => (level > 12 ? [] : candidates(part, root, level));
  if (schema.$ref === '#') return inner(root);
  if (schema.$ref) return inner(root.$defs[decodeURIComponent(schema.$ref.split('/').at(-1))], depth && depth + 1);
  if ('const' in schema) return [schema.const];
  if (schema.enum) return schema.enum.slice(0, 1);
  const branches = schema.anyOf ?? schema.oneOf;
  if (branches) return branches.flatMap((branch) => inner(branch, depth && depth + 1)).slice(0, 4);
  const [type] = [schema.type].flat();
  if (type === 'null') return [];
  if (type === 'boolean') return [true];
  if (type === 'integer' || type === 'number') return [1];
  if (type === 'array')
    return inner(schema.items ?? {})
      .map((item) => [item])
      .concat([[]]);
  if (type !== 'object')
    return schema.contentEncoding ? ['AA=='] : [FORMATS[schema.format] ?? TEXT, '1', '{}', FORMATS.date];
  const members = Object.entries(schema.properties ?? {}).filter(
    ([name]) => depth === 0 || schema.required?.includes(name),
  );
  return [0, 1, 2, 3].map((choice) =>
    Object.fromEntries(members.map(([name, part]) => [name, inner(part)[choice] ?? inner(part)[0] ?? null])),
  );
}

/** A value of a type. Each optional member for which no candidate reads is left out. */
function sampleOf(type) {
  const codec = json.codec(type);
  const schema = toJsonSchema(codec, { direction: 'write' });
  const [first, ...others] = candidates(schema, schema);
  for (const other of [...others, {}]) {
    const result = codec.safeDecode(first);
    if (result.ok) return result.value;
    for (const {
      path: [name],
    } of result.issues)
      if (name !== undefined) first[name] = other[name];
  }
  return codec.decode(first);
}

// A description whose responses are filed by schema has no operations.
const apis = corpusApis().filter(({ responses }) => !responses[0]?.schema);

describe.each(apis)('$name', ({ description }) => {
  test('has only operations that a client can send', async () => {
    const exports = runModule(generate(await loadInput({ inputs: [description] })).code);
    const operations = Object.values(exports).filter((one) => one.responses);
    expect(operations).not.toEqual([]);
    const failures = [];
    for (const operation of operations) {
      try {
        const parts = ['params', 'query', 'headers', 'body'].filter((part) => operation[part]);
        const input = Object.fromEntries(parts.map((part) => [part, sampleOf(operation[part])]));
        let request: Request;
        async function fetch(url, init) {
          request = new Request(url, init);
          return new Response(null, { status: 599 });
        }
        await createClient({ baseUrl: 'https://shop.example', fetch })
          .call(operation, input)
          .catch((error) => {
            if (error.status !== 599) throw error;
          });
        const { pathname, search, hash } = new URL(request.url);
        expect([pathname.split('/').length, hash]).toEqual([
          operation.path.replace(/[?#].*/, '').split('/').length,
          '',
        ]);
        const expectForm = (type, form, value) => {
          const codec = json.codec(type);
          expect(codec.encode(parseForm(codec, form))).toMatchObject(withoutEmpty(codec.encode(value)));
        };
        if (operation.query) expectForm(operation.query, search, input.query);
        if (/form/.test(operation.contentType)) expectForm(operation.body, await request.formData(), input.body);
      } catch (error) {
        failures.push(`${operation.method} ${operation.path}: ${error.message}`);
      }
    }
    expect(failures).toEqual([]);
  });
});

/** What a form keeps of a wire value: nothing of a null or of an empty collection. */
function withoutEmpty(wire) {
  if (wire instanceof Blob) return expect.any(Blob);
  if (wire?.constructor !== Object && !Array.isArray(wire)) return wire;
  const kept = Object.entries(wire)
    .map(([key, value]) => [key, withoutEmpty(value)])
    .filter(([, value]) => value !== null && !(typeof value === 'object' && Object.keys(value).length === 0));
  return Array.isArray(wire) ? kept.map(([, value]) => value) : Object.fromEntries(kept);
}
