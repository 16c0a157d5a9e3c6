import { describeEngines, issuesOf, messagesOf } from '@wireform/test/both-engines';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ConfigurationError,
  delimited,
  field,
  jsonInString,
  model,
  nullAsAbsent,
  oneOrMany,
  positional,
  subtype,
  t,
  wrappedIn,
} from 'wireform';
import { blob, parseForm, safeParseForm } from 'wireform/http';

const member = (type) => t.object({ a: type });
const Range = t.object({ from: t.int(), to: t.int().optional() });
const Tree = t.object({ n: t.int().optional(), a: t.lazy(() => Tree).optional() });
const Search = t.union([
  t.object({ by: t.literal('id'), value: t.object({ is: t.int() }) }),
  t.object({ by: t.literal('name'), value: t.object({ is: t.string() }) }),
]);

@model({ discriminator: ['meta', 'kind'] })
class Shape {}
@subtype(1)
class Circle extends Shape {
  @field(t.number()) size!: number;
}

function formData(...entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

describeEngines('parseForm', (json) => {
  const read = (type, input, options) => parseForm(json.codec(type, options), input);

  test('reads the three kinds of input alike, and keeps every digit', () => {
    const type = t.object({ id: t.bigint(), price: t.decimal(), zip: t.string(), on: t.boolean() });
    const query = 'id=9007199254740993&price=1.50&zip=01234&on=true';
    const fields = new URLSearchParams(query);
    for (const input of [query, `?${query}`, fields, formData(...fields)]) {
      expect(read(type, input)).toStrictEqual({ id: 9007199254740993n, price: '1.50', zip: '01234', on: true });
    }
  });

  test.each([
    ['a=1', member(t.array(t.int())), { a: [1] }],
    ['a=1&a=2', member(t.array(t.int())), { a: [1, 2] }],
    ['a[]=1&a[]=2', member(t.array(t.int())), { a: [1, 2] }],
    ['a[]=1', member(t.union([t.int(), t.array(t.int())])), { a: [1] }],
    ['a[1]=2&a[0]=1', member(t.array(t.int())), { a: [1, 2] }],
    ['a%5B0%5D=1', member(t.set(t.int())), { a: new Set([1]) }],
    ['a=1,2', member(t.array(t.string())), { a: ['1,2'] }],
    ['a=1,2', member(t.array(t.int()).using(delimited(','))), { a: [1, 2] }],
    ['a[0]=1&a[1]=1', member(t.tuple([t.int(), t.string()])), { a: [1, '1'] }],
    ['a[0]=1&a[0]=2&a[1][0]=3', member(t.array(t.array(t.int()))), { a: [[1, 2], [3]] }],
    ['a[from]=1&a.to=2', member(Range), { a: { from: 1, to: 2 } }],
    ['A.FROM=1', member(Range.optional().using(nullAsAbsent())), { a: { from: 1 } }],
    ['a[0].from=1&a[1][from]=2', member(t.array(Range)), { a: [{ from: 1 }, { from: 2 }] }],
    ['a[7]=1&a[x.y]=2&a.p.q=3', member(t.record(t.int())), { a: { 7: 1, 'x.y': 2, 'p.q': 3 } }],
    ['a[0]=1', member(t.record(t.int())), { a: { 0: 1 } }],
    ['a[9007199254740993]=1', member(t.map(t.bigint(), t.int())), { a: new Map([[9007199254740993n, 1]]) }],
    ['a[x][0]=1&a.y=2', member(t.json()), { a: { x: ['1'], y: '2' } }],
    ['a[d][e]=1', member(t.int().optional().using(wrappedIn('d', 'e'))), { a: 1 }],
    ['a.d=1&a.d=2', member(t.array(t.int()).using(wrappedIn('d'))), { a: [1, 2] }],
    ['d.from=1', Range.using(wrappedIn('d')), { from: 1 }],
    ['a=1&a=2', member(Range.using(positional())), { a: { from: 1, to: 2 } }],
    ['a[0]=1', member(Range.using(positional())), { a: { from: 1 } }],
    ['a.from=1', member(t.array(Range).using(oneOrMany())), { a: [{ from: 1 }] }],
    ['a={"from":1}', member(Range.using(jsonInString())), { a: { from: 1 } }],
    ['x.from=1', t.record(Range), { x: { from: 1 } }],
    ['by=id&value.is=1', Search, { by: 'id', value: { is: 1 } }],
    ['by=name&value[is]=1', Search, { by: 'name', value: { is: '1' } }],
    ['meta.kind=1&size=2', Shape, Object.assign(new Circle(), { size: 2 })],
    ['home.city=1', t.object({ a: t.string() }, { members: { a: { name: ['home', 'city'] } } }), { a: '1' }],
    ['from=1', t.object({ a: Range }, { members: { a: { flatten: true } } }), { a: { from: 1 } }],
  ])('reads %s', (query, type, value) => {
    expect(read(type, query)).toStrictEqual(value);
  });

  test.each([
    ['page.size=1&page[n]=2', t.object({ 'page.size': t.int(), 'page[n]': t.int() }), { 'page.size': 1, 'page[n]': 2 }],
    ['a.b=1&a.from=2', t.object({ 'a.b': t.int(), a: Range }), { 'a.b': 1, a: { from: 2 } }],
    ['x.ids[0]=1', t.object({ 'x.ids': t.array(t.int()) }), { 'x.ids': [1] }],
    ['ids[]=1', t.object({ 'ids[]': t.array(t.int()) }), { 'ids[]': [1] }],
    ['utm.source=x&a[b]=y&a[=z&.=w', t.record(t.string()), { 'utm.source': 'x', 'a[b]': 'y', 'a[': 'z', '.': 'w' }],
    ['utm.source=x', t.json(), { 'utm.source': 'x' }],
    ['a=1&a.x=2', t.object({ a: t.int() }, { extensionData: 'rest' }), { a: 1, rest: { 'a.x': '2' } }],
    ['a=1&a.x=2&b[0]=1&b=2', member(t.int()), { a: 1 }],
  ])('keeps the names of %s whole where the type has nothing inside', (query, type, value) => {
    expect(read(type, query)).toStrictEqual(value);
  });

  test.each([
    ['a=1&a=2', member(t.int()), 'type', ['a']],
    ['a=', member(t.int().optional()), 'type', ['a']],
    ['a=9007199254740993', member(t.int()), 'precision', ['a']],
    ['a[0][from]=x', member(t.array(Range)), 'type', ['a', 0, 'from']],
    ['a[from][x]=1', member(t.object({ from: t.int().optional() })), 'type', ['a', 'from']],
    ['a[k][x]=1', member(t.record(t.string())), 'type', ['a', 'k']],
    ['a[0]=1&a[2]=3', member(t.array(t.int())), 'missing', ['a', 1]],
    ['a[4294967294]=1', member(t.array(t.int())), 'missing', ['a', 0]],
    [`a[${'9'.repeat(400)}]=1`, member(t.array(t.int())), 'missing', ['a', 0]],
    ['a=1&a[0]=2', member(t.array(t.int())), 'duplicate', ['a']],
    ['a=1&a.from=2', member(Range), 'duplicate', ['a']],
    ['a.from=1&a[from]=2', member(Range), 'type', ['a', 'from']],
    ['a[-1]=1', member(t.array(t.int()).optional()), 'type', ['a']],
    ['a[01]=1', member(t.array(t.int()).optional()), 'type', ['a']],
    ['a[][from]=1', member(t.array(Range).optional()), 'syntax', ['a']],
    ['a=caf%E9', member(t.string()), 'encoding', ['a']],
    ['a=%ED%A0%80', member(t.string()), 'encoding', ['a']],
    ['%FF=1', member(t.string()), 'encoding', []],
  ])('refuses a form (%#)', (query, type, code, path) => {
    expect(safeParseForm(json.codec(type), query)).toMatchObject({ ok: false, issues: [{ code, path }] });
  });

  test('names an unknown field as it was sent', () => {
    const issues = issuesOf(() => read(member(Range), 'a.from=1&a.x.y=1&b[c]=1', { unknownMembers: 'error' }));
    expect(issues.map(({ path }) => path)).toEqual([['a', 'x.y'], ['b[c]']]);
  });

  test.each(['__proto__[x]=1', 'a[__proto__][x]=1', 'a.constructor.prototype.x=1', 'constructor[prototype][x]=1'])(
    '%s reaches no prototype',
    (query) => {
      const Nested = t.record(t.lazy(() => t.union([t.string(), Nested])));
      const keys = query
        .slice(0, -2)
        .split(/[.[\]]+/)
        .filter(Boolean);
      const value = read(Nested, query);
      expect(keys.reduce((holder, key) => Object.getOwnPropertyDescriptor(holder, key)?.value, value)).toBe('1');
      expect('x' in {}).toBe(false);
    },
  );

  test('applies the limits', () => {
    const codeOf = (query, limits) => issuesOf(() => read(Tree, query, { limits }))[0].code;
    expect(read(Tree, 'a.a.n=1', { limits: { maxDepth: 3 } })).toEqual({ a: { a: { n: 1 } } });
    expect(codeOf('a.a.a.n=1', { maxDepth: 3 })).toBe('depth');
    expect(codeOf(`${'a.'.repeat(100_000)}n=1`, {})).toBe('depth');
    expect(codeOf(`${'a.'.repeat(100_000)}n=1`, { maxDepth: Number.POSITIVE_INFINITY })).toBe('depth');
    expect(codeOf('n=123456', { maxBytes: 7 })).toBe('limit');
    expect(codeOf('b=1&b=2&b=3', { maxValues: 3 })).toBe('limit');
    const Dotted = t.object({ a: t.object({ 'x.y.z': t.lazy(() => Dotted).optional() }) });
    expect(issuesOf(() => read(Dotted, `${'a.x.y.z.'.repeat(1000)}a=1`))[0].code).toBe('depth');
  });

  test('converts each level of nested choices a bounded number of times', () => {
    let tries = 0;
    const counted = t.int().refine(() => ++tries < 10_000 || expect.unreachable());
    const inner = t.lazy(() => Choice);
    const Choice = t.anyOf([t.array(inner, { minItems: 2 }), t.array(inner), counted]);
    expect(read(member(Choice), `a${'[0]'.repeat(20)}=1`).a.flat(20)).toEqual([1]);
    expect(tries).toBeLessThan(10_000);
  });

  test('reads files, and takes a file input with no choice as absent', async () => {
    const [one, two] = [new File(['1'], 'one.txt'), new File([], 'two.txt')];
    const type = t.object({ main: blob(), more: t.array(blob()), none: blob().optional() });
    const value = read(type, formData(['main', one], ['more', two], ['none', new File([], '')]));
    expect(Object.keys(value)).toEqual(['main', 'more']);
    expect([await value.main.text(), value.more.map(({ name }) => name)]).toEqual(['1', ['two.txt']]);
    expect(messagesOf(() => read(member(blob()), 'a=one.txt'))).toEqual(['$.a: expected a Blob, found "one.txt"']);
    for (const other of [t.string(), t.json(), t.record(t.json()), t.object({}), t.bytes()]) {
      expect(issuesOf(() => read(member(other), formData(['a', one])))).toMatchObject([{ path: ['a'] }]);
    }
  });

  test('hides secrets and translates, also in the issues of names', () => {
    const options = { quoteValues: false, formatIssue: ({ code }) => code };
    const type = member(t.record(t.array(t.int())));
    expect(messagesOf(() => read(type, 'a[hunter2][1]=1', options))).toEqual(['$.a["…"][0]: missing']);
  });

  test('refuses what is no form, and what is no codec', () => {
    for (const input of [null, undefined, { a: '1' }, new URL('http://localhost/?a=1')]) {
      expect(safeParseForm(json.codec(Range), input)).toMatchObject({ ok: false, issues: [{ code: 'type' }] });
    }
    expect(() => safeParseForm(Range, '')).toThrow(ConfigurationError);
  });

  test('decodes a query string as URLSearchParams does', () => {
    const codec = json.codec(t.record(t.array(t.string())));
    const piece = fc.constantFrom('a', '=', '&', '+', '?', '#', '%', '%zz', '%20', '%2B', '%26', '%C3%a9', '%EF%BB%BF');
    const property = fc.property(fc.array(piece), (pieces) => {
      const query = pieces.join('').replace(/%a(?!9)/g, '%z');
      const expected = new URLSearchParams(query);
      const names = [...expected.keys()];
      expect(parseForm(codec, query)).toEqual(Object.fromEntries(names.map((name) => [name, expected.getAll(name)])));
    });
    fc.assert(property, { seed: 18, numRuns: 200 });
  });
});
