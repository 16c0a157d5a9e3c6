import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, serve } from '../../test/files.js';
import { descriptionOf } from './description.js';
import { loadInput } from './load-input.js';

const api = (...refs) => ({ openapi: '3.1.0', components: { schemas: { ...refs.map(($ref) => ({ $ref })) } } });

/** Loads a description, and gives a function that follows references one after another from its root. */
async function follower(input) {
  const { description } = await loadInput({ inputs: [input] });
  return (...refs) => refs.reduce((from, ref) => description.resolve(ref, from.place), description.root);
}

describe('within a file', () => {
  const description = descriptionOf({
    $id: 'https://example.com/root.json',
    $defs: {
      'a/b~c': { const: 1 },
      'Page«Order»': { const: 2 },
      '100%': { const: 3 },
      list: {
        anyOf: [
          { $anchor: 'first', const: 4 },
          { $id: '#second', const: 5 },
        ],
      },
      inner: { $id: 'inner.json', const: 6, $defs: { own: { const: 7 } } },
    },
    examples: [{ $id: 'data.json' }],
  });
  const resolve = (ref, ...path) => description.resolve(ref, { file: 'api.json', path });

  test.each([
    ['#/$defs/a~1b~0c', 1],
    ['#/%24defs/Page%C2%ABOrder%C2%BB', 2],
    ['#/$defs/Page«Order»', 2],
    ['#/$defs/100%', 3],
    ['#/$defs/list/anyOf/0', 4],
    ['#first', 4],
    ['https://example.com/root.json#second', 5],
    ['inner.json', 6],
    ['inner.json#/$defs/own', 7],
  ])('%s is found', (ref, value) => {
    expect(resolve(ref).value.const).toBe(value);
  });

  test('a pointer starts at the nearest $id, or else at the file', () => {
    expect(resolve('#/$defs/own', '$defs', 'inner').value.const).toBe(7);
    expect(resolve('#/$defs/100%', '$defs', 'inner').value.const).toBe(3);
    expect(resolve('#/$defs/own')).toHaveProperty('problem');
  });

  test('every spelling of a target gives one object', () => {
    expect(resolve('#first')).toBe(resolve('api.json#/$defs/list/anyOf/0'));
    expect(resolve('#')).toBe(description.root);
  });

  test.each(['#/$defs/own', '#/constructor', '#/$defs/list/anyOf/length', '#third', 'data.json', 'http://['])(
    '%s leads nowhere',
    (ref) => expect(resolve(ref)).toEqual({ problem: expect.any(String) }),
  );
});

describe('files', () => {
  test('references cross folders and formats, and may go round in a circle', async () => {
    const folder = folderWith({
      'v1/api.json': api('../my types/a.yaml#/A'),
      'my types/a.yaml': 'A: { $ref: "b%23.json" }',
      'my types/b#.json': { $ref: '../v1/api.json' },
    });
    const follow = await follower(join(folder, 'v1/api.json'));
    expect(follow('../my types/a.yaml#/A', 'b%23.json', '../v1/api.json')).toBe(follow());
  });

  test("a schema's published address leads to the file beside it", async () => {
    const refs = ['a.json', 'https://example.com/schemas/b.json'];
    const root = { $id: 'https://example.com/schemas/root.json', allOf: refs.map(($ref) => ({ $ref })) };
    const follow = await follower(join(folderWith({ 'root.json': root, 'a.json': [1], 'b.json': [2] }), 'root.json'));
    expect(refs.map((ref) => follow(ref).value)).toEqual([[1], [2]]);
  });

  test('a file that only a discriminator names is read', async () => {
    const root = { ...api(), discriminator: { mapping: { cat: 'cat.json' } } };
    const follow = await follower(join(folderWith({ 'api.json': root, 'cat.json': [1] }), 'api.json'));
    expect(follow('cat.json').value).toEqual([1]);
  });

  test('a missing file is a problem, and a broken one an error unless it is an example', async () => {
    const folder = folderWith({ 'api.json': api('none.json', 'bad.json', './'), 'bad.json': '{\n  a' });
    const { description } = await loadInput({ inputs: [join(folder, 'api.json')] });
    const resolve = (ref, ...path) => description.resolve(ref, { ...description.root.place, path });
    expect(resolve('none.json').problem).toMatch(/none\.json: there is no such file$/);
    expect(resolve('./').problem).toMatch('found a folder');
    expect(() => resolve('bad.json', 'properties', 'example')).toThrow('bad.json:2:3: expected a key');
    expect(resolve('bad.json', 'x-ms-examples', 'one').problem).toMatch('bad.json:2:3');
  });

  test('a local description reaches no URL and no absolute path', async () => {
    const server = await serve({ '/a.json': {} });
    const refs = [`${server.origin}/a.json`, join(folderWith({ 'a.json': {} }), 'a.json')];
    const follow = await follower(join(folderWith({ 'api.json': api(...refs) }), 'api.json'));
    expect(follow(refs[0]).problem).toMatch('is not fetched for a local input');
    expect(follow(refs[1]).problem).toMatch('an absolute path is not followed');
    expect(server.requests).toEqual([]);
  });

  test('each record of NDJSON is a sample, and an array is one', async () => {
    const folder = folderWith({ 'a.json': [1, 2], 'b.ndjson': '{"a":1}\n{"a":2}\n' });
    const samples = [{ name: 'B', file: join(folder, 'b.ndjson') }];
    const input = await loadInput({ inputs: [join(folder, 'a.json')], samples });
    expect(input.samples.map(({ name, value, place }) => [name, value, place.path])).toEqual([
      [undefined, [1, 2], []],
      ['B', { a: 1 }, [0]],
      ['B', { a: 2 }, [1]],
    ]);
  });
});

describe('URLs', () => {
  const redirect = (location) => (response) => response.writeHead(302, { location }).end();

  test('references start where a redirect ends, and each file is fetched once', async () => {
    const server = await serve({
      '/docs': redirect('/v1/api.json'),
      '/v1/api.json': api('a.yaml#/A', 'a.yaml#/B', '/docs'),
      '/v1/a.yaml': 'A: 1\nB: { $ref: api.json }',
    });
    const follow = await follower(`${server.origin}/docs`);
    expect(follow('a.yaml#/A').value).toBe(1);
    expect(follow('a.yaml#/B', 'api.json')).toBe(follow());
    expect(server.requests.filter((path) => path === '/v1/a.yaml')).toHaveLength(1);
  });

  test('no reference or redirect leaves the origin', async () => {
    const other = await serve({ '/a.json': {} });
    const local = `file://${folderWith({ 'a.json': {} })}/a.json`;
    const refs = [`${other.origin}/a.json`, `${other.origin.slice('http:'.length)}/a.json`, local, 'away'];
    const server = await serve({ '/api.json': api(...refs), '/away': redirect(`${other.origin}/a.json`) });
    const follow = await follower(`${server.origin}/api.json`);
    for (const ref of refs) expect(follow(ref).problem).toMatch('another origin');
    await expect(follower(`${server.origin}/away`)).rejects.toThrow(`it redirects to ${other.origin}/a.json`);
    expect(other.requests).toEqual([]);
  });

  test("the response's charset counts", async () => {
    const body = Buffer.from('["é"]', 'latin1');
    const headers = { 'content-type': 'application/json; charset=ISO-8859-1' };
    const { origin } = await serve({ '/a': (response) => response.writeHead(200, headers).end(body) });
    expect((await loadInput({ inputs: [`${origin}/a`] })).samples[0].value).toEqual(['é']);
  });

  test('a server that fails is an error, also for a file that a schema needs', async () => {
    const { origin } = await serve({
      '/api.json': api('down.json', 'none.json'),
      '/down.json': (response) => response.writeHead(503).end(),
      '/loop': redirect('/loop'),
      '/cut': (response) => response.destroy(),
    });
    const follow = await follower(`${origin}/api.json`);
    expect(() => follow('down.json')).toThrow('down.json: the server answered with status 503');
    expect(follow('none.json').problem).toMatch('status 404');
    await expect(follower(`${origin}/loop`)).rejects.toThrow('it redirects more than 10 times');
    await expect(follower(`${origin}/cut`)).rejects.toThrow('/cut: cannot download it');
  });

  test('messages show no credentials and no query', async () => {
    const { origin } = await serve({});
    await expect(follower(`${origin}/a?key=secret`)).rejects.toThrow(`${origin}/a?...: the server answered`);
    await expect(follower(origin.replace('//', '//me:secret@'))).rejects.toThrow(`${origin}/: a URL cannot hold`);
  });
});
