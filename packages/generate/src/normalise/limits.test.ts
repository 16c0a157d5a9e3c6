// Descriptions whose work would multiply. A test here fails by its timeout if that work is not bounded.
import { expect, test } from 'vitest';
import { object, openApi, ref } from '../../test/described.js';
import { generate } from '../generate.js';
import { descriptionOf } from '../load/description.js';

const string = { type: 'string' };
const numbered = (length, make, prefix = 'S') =>
  Object.fromEntries(Array.from({ length }, (_, index) => [prefix + index, make(index)]));

function generated(schemas) {
  const { code, notes } = generate({ description: descriptionOf(openApi(schemas)), samples: [] });
  return { code, messages: notes.map(({ message }) => message) };
}

test('a long ring of references is cut', () => {
  const { messages } = generated(numbered(300, (index) => ref(`S${(index + 1) % 300}`)));
  expect(messages).toContainEqual(expect.stringContaining('so it is t.json()'));
});

test('bases that are reached by 2^30 ways give each member once', () => {
  const bases = (index) => (index < 60 ? [2, 3].map((step) => ref(`S${index - (index % 2) + step}`)) : []);
  const { code, messages } = generated(
    numbered(62, (index) => ({ allOf: [...bases(index), object({ [`p${index}`]: string })] })),
  );
  expect(messages).toEqual([]);
  expect(code).toContain('export interface S0 extends S2 {\n  p3?: string | undefined;\n  p0?: string | undefined;\n}');
});

test.each([9, 25])('%i choices of two under one allOf are any JSON', (length) => {
  const choice = (_, index) => ({ oneOf: ['a', 'b'].map((name) => object({ [name + index]: string }, name + index)) });
  const { messages } = generated({ Huge: { allOf: Array.from({ length }, choice) } });
  expect(messages).toEqual(['its choices have too many combinations, so it is t.json()']);
});

test('alternatives are no longer merged once that has copied too much, and keep other keys instead', () => {
  const wide = (prefix) => object({ [prefix]: { type: 'array', prefixItems: Array(250).fill(string), items: false } });
  const unions = numbered(102, () => ({ anyOf: [ref('A'), ref('B')] }));
  const { code, messages } = generated({ A: wide('a'), B: wide('b'), ...unions });
  expect(messages).toEqual(Array(3).fill(expect.stringContaining('too large to merge')));
  expect(code.match(/extensionData: 'rest'/g)).toHaveLength(2);
});
