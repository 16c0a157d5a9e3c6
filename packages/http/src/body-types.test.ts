import { describeEngines, issuesOf } from '@wireform/test/both-engines';
import { expect, test } from 'vitest';
import { emptyAsNull, nullAsAbsent, oneOrMany, skipInvalid, t } from 'wireform';
import { blob, text } from 'wireform/http';
import { toJsonSchema } from 'wireform/schema';

const file = new File(['x'], 'x.txt');

describeEngines('blob() and text()', (json, full) => {
  test.each([
    ['alone', blob(), file],
    ['as a tolerant member', blob().optional().using(nullAsAbsent()), file],
    ['as a nullable member', blob().nullable(), file],
    ['in a union', t.union([t.string(), blob()]), file],
    ['in anyOf', t.anyOf([t.string(), blob()]), file],
    ['in a list', t.array(blob()).using(oneOrMany()), [file]],
    ['in a tolerant list', t.array(blob()).using(skipInvalid(() => {})), [file]],
  ])('a blob passes through decode and encode %s, and is never JSON text', (_, type, a) => {
    const codec = json.codec(t.object({ a: type }));
    expect([codec.decode({ a }).a].flat()[0]).toBe(file);
    expect([codec.encode({ a }).a].flat()[0]).toBe(file);
    expect(issuesOf(() => codec.stringify({ a }))[0].path[0]).toBe('a');
  });

  test('no JSON is a blob', () => {
    const type = t.object({ a: blob() });
    expect(issuesOf(() => json.parse(type, '{"a":{}}'))).toMatchObject([{ path: ['a'] }]);
    expect(issuesOf(() => full.patch(type, { a: file }, '{"a":{"size":1}}'))).toMatchObject([{ path: ['a'] }]);
  });

  test('a converter that takes raw JSON refuses a blob', () => {
    const issues = issuesOf(() => json.decode(blob().nullable().using(emptyAsNull()), file));
    expect(issues[0].detail).toBe('expected a JSON value, found an instance of File');
  });

  test('a blob can be refined', () => {
    const small = blob().refine(({ size }) => size < 1, 'is too large');
    expect(issuesOf(() => json.decode(small, file))[0].detail).toContain('is too large');
  });

  test('text is a string inside JSON', () => {
    expect(json.parse(t.array(text()), '["a"]')).toEqual(['a']);
    expect(json.stringify(t.array(text()), ['a'])).toBe('["a"]');
    expect(json.safeParse(text(), '1').ok).toBe(false);
  });

  test('both have a schema', () => {
    expect(toJsonSchema(json.codec(blob()))).toMatchObject({ type: 'string', format: 'binary' });
    expect(toJsonSchema(json.codec(text()))).toMatchObject({ type: 'string' });
  });
});
