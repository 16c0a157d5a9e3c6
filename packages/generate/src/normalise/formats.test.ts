import { expect, test } from 'vitest';
import { described, object, openApi } from '../../test/described.js';

const strict = (schemas) => described(openApi(schemas), { strict: true });

test.each([{}, { keepUnknown: true }])('with %j, a date reads midnight, and no time that it would lose', (options) => {
  const api = described(openApi({ Day: { type: 'string', format: 'date' } }), options);
  for (const time of ['', 'T00:00:00', 'T00:00:00Z', 'T00:00:00.000Z', 'T00:00:00+00:00']) {
    expect(api.rewrite('Day', `"2024-06-15${time}"`)).toBe('"2024-06-15"');
  }
  for (const time of ['T12:30:00', 'T00:00:00+02:00', 'T00:00:00.001Z']) {
    expect(api.reads('Day', `"2024-06-15${time}"`)).toBe(false);
  }
});

test.each([
  ['int32', -2147483648n, 2147483647n],
  ['uint8', 0n, 255n],
  ['int64', -9223372036854775808n, 9223372036854775807n],
])('--strict checks the range of %s', (format, least, most) => {
  const api = strict({ Count: { type: 'integer', format }, Small: { type: 'integer', format, maximum: 9 } });
  const verdicts = [least - 1n, least, most, most + 1n].map((value) => api.reads('Count', `${value}`));
  expect(verdicts).toEqual([false, true, true, false]);
  expect([least - 1n, 9, 10].map((value) => api.reads('Small', `${value}`))).toEqual([false, true, false]);
});

test('--strict warns once of each format that it does not check', () => {
  const of = (format) => ({ type: 'string', format });
  const { warnings } = strict({ Links: object({ a: of('uri'), b: of('uri'), c: of('ipv4'), d: of('password') }) });
  expect(warnings).toEqual([expect.stringContaining('"uri" is not'), expect.stringContaining('"ipv4" is not')]);
});

test.each(['(?i:a)', '(?<x>a)|(?<x>b)'])('--strict leaves out %s, which only some runtimes know', (pattern) => {
  expect(strict({ Code: { type: 'string', pattern } }).warnings).toEqual([expect.stringContaining('is not checked')]);
});
