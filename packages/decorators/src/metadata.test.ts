// The arguments here are those that real compilers pass. test/integration/toolchains holds the same with the compilers.
import { expect, test } from 'vitest';
import { ConfigurationError, extensionData, field, ignore, model, subtype, t } from 'wireform';

const SETTINGS =
  'set "experimentalDecorators": true in tsconfig.json; with SWC alone, set "legacyDecorator": true; with Babel, set "version": "2023-11"';

test.each([
  ['TypeScript 5.0', { kind: 'field', name: 'id', access: {}, addInitializer() {} }],
  ["Babel's 2023-01", { kind: 'field', name: 'id', access: {}, static: false, private: false }],
  ["Babel's 2021-12", { kind: 'field', name: 'id', isStatic: false, isPrivate: false }],
])('%s gives no metadata, and the error names the settings', (_, context) => {
  expect(() => field(t.int())(undefined, context)).toThrow(
    new ConfigurationError(
      `@field() on id: the compiler gave no decorator metadata (use TypeScript 5.2 or later, or ${SETTINGS})`,
    ),
  );
});

const member = { [Symbol.toStringTag]: 'Descriptor', kind: 'field', key: 'id', placement: 'own', descriptor: {} };
const wholeClass = { [Symbol.toStringTag]: 'Descriptor', kind: 'class', elements: [] };

test.each([
  ['@field() on id', field(t.int()), member],
  ['@ignore() on id', ignore(), member],
  ['@extensionData() on id', extensionData(), member],
  ['@model() on a class', model(), wholeClass],
  ['@subtype() on a class', subtype('a'), wholeClass],
])('%s under the proposal of 2018 names the settings', (place, decorator, descriptor) => {
  expect(() => decorator(descriptor)).toThrow(
    new ConfigurationError(`${place}: the compiler follows the abandoned decorators proposal of 2018 (${SETTINGS})`),
  );
});
