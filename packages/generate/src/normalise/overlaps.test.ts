import { describe, expect, test } from 'vitest';
import { described, object, openApi, ref } from '../../test/described.js';

const string = { type: 'string' };
const list = (items) => ({ type: 'array', items });
const [A, B] = [object({ a: string }), object({ b: string })];

describe.each([{}, { strict: true }, { strict: true, classes: true }])('with %j, no member is dropped', (options) => {
  test.each([
    ['objects', [ref('A'), ref('B')], '{"b":"x"}'],
    ['lists of objects', [list(A), list(B)], '[{"b":"x"}]'],
    ['objects that differ further in', [object({ data: A }), object({ data: B })], '{"data":{"b":"x"}}'],
    ['a union and an object', [{ anyOf: [A, string] }, B], '{"b":"x"}'],
    ['an object and a dictionary', [A, { type: 'object', additionalProperties: string }], '{"b":"x"}'],
  ])('between %s', (_, anyOf, text) => {
    expect(described(openApi({ A, B, Either: { anyOf } }), options).rewrite('Either', text)).toBe(text);
  });
});

test('an object that inherits a ban on other keys still refuses them', () => {
  const Closed = { ...object({ a: string }), additionalProperties: false };
  const schemas = {
    Closed,
    Sub: { allOf: [ref('Closed')], required: ['a'] },
    B: object({ a: string, b: string }, 'b'),
  };
  const api = described(openApi({ ...schemas, Either: { anyOf: [list(ref('Sub')), list(ref('B'))] } }), {
    strict: true,
  });
  expect(api.reads('Sub', '{"a":"x","c":1}')).toBe(false);
});

test.each([
  ['objects with no tag', [A, B], 1],
  ['an integer and a number', [{ type: 'integer' }, { type: 'number' }], 1],
  ['equal branches', [string, string], 1],
  ['kinds that differ', [string, { type: 'integer' }, A, list(B)], 0],
  ['objects with a tag', ['a', 'b'].map((tag) => object({ kind: { enum: [tag] } }, 'kind')), 0],
])('--strict says whether a oneOf of %s may overlap', (_, oneOf, count) => {
  const { warnings } = described(openApi({ One: { oneOf }, Any: { anyOf: oneOf } }), { strict: true });
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/One: .*fits only one branch is not checked/)));
});
