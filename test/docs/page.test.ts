import { expect, test } from 'vitest';
import { parsePage } from './page.js';

const page = parsePage(
  [
    '# The `t.int()` type',
    'See [models](models.md#members), [a site](https://example.com) and `list[0](x)`.',
    '```ts',
    'console.log(1); // => 1',
    '// =>   indented',
    '// =>',
    '```',
    '```sh',
    '# no heading [or](link)',
    '```',
    '1. In a list:',
    '   ```ts legacy check',
    '   declare const a: 1;',
    '   ```',
    '## The `t.int()` type',
    '[reference]: ../LICENSE',
  ].join('\n'),
);

test('finds each TypeScript block with its flags and promised output', () => {
  expect(page.examples).toEqual([
    { line: 3, flags: [], code: 'console.log(1); // => 1\n// =>   indented\n// =>\n', output: ['1', '  indented', ''] },
    { line: 12, flags: ['legacy', 'check'], code: 'declare const a: 1;\n', output: [] },
  ]);
});

test('joins a continued block to the program before it', () => {
  const blocks = ['```ts', 'a; // => 1', '```', '```ts continued', 'b; // => 2', '```', '```ts', 'c;', '```'];
  expect(parsePage(blocks.join('\n')).examples.map(({ code, output }) => [code, output])).toEqual([
    ['a; // => 1\n', ['1']],
    ['a; // => 1\nb; // => 2\n', ['1', '2']],
    ['c;\n', []],
  ]);
});

test('finds relative links and anchors outside code', () => {
  expect(page.links).toEqual(['models.md#members', '../LICENSE']);
  expect(page.anchors).toEqual(['the-tint-type', 'the-tint-type-1']);
});
