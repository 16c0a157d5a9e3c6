import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mergePatch } from 'wireform/paths';

interface Group {
  readonly given: unknown;
  readonly cases: readonly { readonly patch: unknown; readonly result: unknown }[];
}

const { CORPUS_DIR } = process.env;
if (!CORPUS_DIR) throw new Error('Set CORPUS_DIR to the folder that holds the corpus');

const groups: Group[] = JSON.parse(readFileSync(join(CORPUS_DIR, 'merge-patch/rfc7396.json'), 'utf8'));
const cases = groups.flatMap(({ given, cases }) => cases.map((one) => ({ given, ...one })));

it('has the 15 cases of the appendix', () => {
  expect(cases.length).toBeGreaterThanOrEqual(15);
});

it.each(cases)('mergePatch($given, $patch)', ({ given, patch, result }) => {
  const before = structuredClone({ given, patch });
  expect(mergePatch(given, patch)).toStrictEqual(result);
  expect({ given, patch }).toStrictEqual(before);
});
