import ts from 'typescript';
import { expect, test } from 'vitest';
import { withKnownLetters } from './letters.js';
import { camelCase, pascalCase } from './names.js';

test('a name keeps the letters of the common scripts', () => {
  const names = ['größe', 'имя', 'όνομα', 'שם', 'اسم', 'नाम', 'ชื่อ', '名前', 'データ', '이름', 'tênGọi'];
  expect(names.map(camelCase)).toEqual(names);
  expect(pascalCase('\u019b')).toBe('\u019b');
  expect(camelCase('Ｏｒｄｅｒ')).toBe('order');
});

// Unicode 17 added the first three, and Unicode 16 the fourth. U+A7F1 normalises to an S.
test.each(['\u1acf', '\u088f', '\ua7f1', '\u{1ccd6}'])('%j is no part of a name, on any runtime', (char) => {
  expect([camelCase(`a${char}b`), pascalCase(char)]).toEqual(['aB', '']);
});

test("every name is an identifier by TypeScript's tables for ES5, which are of Unicode 3 to 6", () => {
  const known = withKnownLetters(String.fromCharCode(...Array(0x10000).keys())).replaceAll(' ', '');
  const names = [...known].flatMap((char) => [pascalCase(char), camelCase(`a${char}`)]);
  const isIdentifier = (name) =>
    [...name].every((char, index) =>
      (index === 0 ? ts.isIdentifierStart : ts.isIdentifierPart)(char.charCodeAt(0), ts.ScriptTarget.ES5),
    );
  expect(names.length).toBeGreaterThan(80_000);
  expect(names.filter((name) => !isIdentifier(name))).toEqual([]);
});
