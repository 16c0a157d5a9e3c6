// What the generator makes of real payloads, with a description and without one. Build first.
import { describe, expect, test } from 'vitest';
import { createSerializer } from 'wireform';
import { weighEvidence } from '../../packages/generate/src/evidence/weigh-evidence.js';
import { generate } from '../../packages/generate/src/generate.js';
import { loadInput } from '../../packages/generate/src/load/load-input.js';
import { normalise } from '../../packages/generate/src/normalise/normalise.js';
import { print } from '../../packages/generate/src/print/print.js';
import { compileErrors, runModule } from '../../packages/generate/test/generated-module.js';
import { differences, sampleOf, writeBack } from '../../packages/generate/test/payloads.js';
import { corpusApis } from './apis.js';
import { payloadsOf } from './payloads.js';

const json = createSerializer({ compile: false });

const apis = [];
for (const api of corpusApis().filter(({ responses }) => responses.length > 0)) {
  const { description } = await loadInput({ inputs: [api.description] });
  const responses = api.responses.map((response) => {
    const { method, path, status } = response;
    const schema = response.schema?.split('/').at(-1);
    return {
      ...response,
      schema,
      label: `${api.name}/${response.file}`,
      name: schema ?? `${method} ${path}:${status}`,
    };
  });
  apis.push({ name: api.name, description, responses });
}

/** Generates each API with some of its responses as samples, and gives every response with its type. */
function generateAll(options, isSample = (_index: number) => true, hasExamples = true) {
  const modules = {};
  const responses = apis.flatMap((api) => {
    const samples = api.responses.filter((_, index) => isSample(index)).map(({ text, name }) => sampleOf(text, name));
    const model = normalise(api.description, options);
    if (!hasExamples) model.examples = [];
    weighEvidence(model, samples, options);
    const { code, schemaNames, operationNames } = print(model, options);
    const exports = runModule(code);
    modules[api.name] = code;
    return api.responses.map((response, index) => {
      const { method, path, status, schema } = response;
      const operation = model.operations.find((one) => one.method === method && one.path === path);
      const type = schema ? exports[schemaNames.get(schema)] : exports[operationNames.get(operation)].responses[status];
      return { ...response, type, isSample: isSample(index) };
    });
  });
  return { modules, responses };
}

function failuresOf(responses) {
  return responses.flatMap(({ label, type, text }) => {
    if (!type) return [`${label}: the operation has no body`];
    const result = json.safeParse(type, text);
    return result.ok ? [] : [`${label}: ${result.issues[0].message}`];
  });
}

describe('with a description', () => {
  test.each([{}, { classes: true }, { strict: true }])('all responses read as samples, with %o', (options) => {
    const { modules, responses } = generateAll(options);
    expect(responses).toHaveLength(646);
    expect(failuresOf(responses)).toEqual([]);
    expect(compileErrors(modules)).toEqual([]);
  });

  test('all responses write back under --keep-unknown', () => {
    const { modules, responses } = generateAll({ keepUnknown: true });
    expect(failuresOf(responses)).toEqual([]);
    const changes = responses.flatMap(({ label, type, text }) =>
      differences(text, writeBack(type, text), true).map((change) => label + change),
    );
    expect(changes).toEqual([]);
    expect(compileErrors(modules)).toEqual([]);
  });

  // The examples are left out, since many of the responses were taken from them.
  test.each([0, 1])('with every other response from number %i as a sample, most of the rest read', (parity) => {
    const unseen = generateAll({}, (index) => index % 2 === parity, false).responses.filter((one) => !one.isSample);
    const failures = failuresOf(unseen);
    console.log(`${unseen.length - failures.length} of ${unseen.length} unseen responses read\n${failures.join('\n')}`);
    expect(failures.length / unseen.length).toBeLessThan(0.1);
  });
});

describe('from samples alone', () => {
  const sets = [
    ...['payloads', 'azure-devops', 'github', 'xero'].flatMap((folder) =>
      Object.entries(payloadsOf(folder)).map(([name, text]) => ({ name, texts: [text] })),
    ),
    // Unrelated responses as one type, which is the hardest case for merging shapes.
    ...apis.map(({ name, responses }) => ({ name, texts: responses.map(({ text }) => text) })),
  ];
  const codeOf = (texts, options) =>
    generate({ samples: texts.map((text) => sampleOf(text)) }, { name: 'Root', ...options }).code;

  describe.each([{}, { classes: true }])('with %o', (options) => {
    test.each(sets)('$name writes back', ({ texts }) => {
      const { Root } = runModule(codeOf(texts, options));
      expect(texts.flatMap((text) => differences(text, writeBack(Root, text)))).toEqual([]);
    });

    test('the modules compile', () => {
      expect(compileErrors(Object.fromEntries(sets.map(({ name, texts }) => [name, codeOf(texts, options)])))).toEqual(
        [],
      );
    });
  });

  test('ids beyond 2^53, dates, recursion and dictionaries keyed by id are recognised', () => {
    const { twitter, citm_catalog: catalog } = payloadsOf('payloads');
    const [tweet] = json.parse(runModule(codeOf([twitter], {})).Root, twitter).statuses;
    expect(tweet.id).toBe(505874924095815700n);
    expect(tweet.createdAt).toEqual(new Date('2014-08-31T00:29:15Z'));
    expect(codeOf([twitter], {})).toContain('retweetedStatus?: Status');
    expect(codeOf([catalog], {})).toContain('events: Record<string, Event>');
  });
});
