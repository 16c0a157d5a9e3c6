import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createSerializer, t } from 'wireform';

const groups = JSON.parse(readFileSync(`${process.env.CORPUS_DIR}/merge-patch/rfc7396.json`, 'utf8'));
const cases = groups.flatMap(({ given, cases }) => cases.map(({ patch, result }) => [given, patch, result]));
const json = createSerializer();

it.each(cases)('RFC 7396: %j patched with %j', (given, patch, result) => {
  expect(json.patch(t.json(), given, JSON.stringify(patch))).toEqual(result);
  expect(json.patch(t.json(), given, JSON.stringify(json.diff(t.json(), given, result)))).toEqual(result);
});
