import { Validator } from '@seriousme/openapi-schema-validator';
import fc from 'fast-check';
import { Check } from 'typebox/schema';
import { describe, expect, test } from 'vitest';
import { createSerializer, parseJson, stringifyJson } from 'wireform';
import { toJsonSchema, toOpenApi, toTypeBox } from 'wireform/schema';
import { judgeOf, TARGETS } from '../../packages/schema/test/judge.js';
import { wireDamage } from '../arbitraries/damage.js';
import { habitTypeAndValues } from '../arbitraries/habits.js';
import { serializerOptions, typeAndValues } from '../arbitraries/types.js';
import { caseCount } from '../case-count.js';
import { samplesOf } from './samples.js';

const seed = Number(process.env.SEED ?? 11);
const scale = Number(process.env.SCALE ?? 1);
const runs = (count: number) => ({ seed, numRuns: caseCount(count * scale), endOnFailure: true });

const references = fc.constantFrom('error', 'error', 'preserve', 'ignoreCycles');
const codecOf = (type, options) => createSerializer({ ...options, compile: false }).codec(type);

/**
 * The issues in a text that a schema could have foreseen. JSON Schema cannot say a `refine()` test, what a double holds,
 * that two spellings are one value or key, or the bounds of a number inside a string.
 */
function structuralIssues(result, text: string) {
  return (result.ok ? [] : result.issues).filter(({ code, message }) => {
    const [, belowBound] = /expected at least 0, found (\S+)$/.exec(message) ?? [];
    if (belowBound && text.includes(`"${belowBound}"`)) return false;
    return (
      code !== 'precision' &&
      code !== 'duplicate' &&
      !/expected an even number|expected distinct keys|repeats the member/.test(message)
    );
  });
}

const SUBJECTS = TARGETS.flatMap((target) => [
  [target, 'plain types', typeAndValues],
  [target, 'habits', habitTypeAndValues],
]);

describe.each(SUBJECTS)('%s, %s', (target, _, typeAndValues) => {
  test('all that is written fits the write schema', () => {
    fc.assert(
      fc.property(typeAndValues, serializerOptions, references, ({ type, samples, hasRows }, options, references) => {
        const codec = codecOf(type, { ...options, references });
        const schema = toJsonSchema(codec, { target });
        const judge = judgeOf(schema, target, hasRows);
        for (const text of samples.map((sample) => codec.stringify(sample))) {
          expect(judge(text), `${text}\n${JSON.stringify(schema)}`).toBeUndefined();
        }
      }),
      runs(300),
    );
  });

  test('what is written fits the read schema, and damage that wireform refuses does not', () => {
    const counts = { read: 0, refused: 0 };
    const damages = fc.array(wireDamage, { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(
        typeAndValues,
        serializerOptions,
        damages,
        ({ type, samples, hasRows, hidesContent }, options, damages) => {
          const codec = codecOf(type, options);
          const schema = toJsonSchema(codec, { target, direction: 'read' });
          // OpenAPI 3.0 has neither tuples nor schemas for keys, so there it accepts more. No target checks inside a string.
          const isLoose =
            hidesContent ||
            (target === 'openapi-3.0' && /"prefixItems"|"propertyNames"/.test(JSON.stringify(toJsonSchema(codec))));
          const judge = judgeOf(schema, target, hasRows);
          for (const written of samples.map((sample) => codec.stringify(sample))) {
            expect(judge(written), `${written}\n${JSON.stringify(schema)}`).toBeUndefined();
            for (const text of isLoose ? [] : damages.map((damage) => stringifyJson(damage(parseJson(written))))) {
              const result = codec.safeParse(text);
              const issues = structuralIssues(result, text);
              if (judge(text) === undefined) expect(issues, `${text}\n${JSON.stringify(schema)}`).toEqual([]);
              counts[result.ok ? 'read' : 'refused']++;
            }
          }
        },
      ),
      runs(250),
    );
    expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(caseCount(500));
  });
});

test('values made from the read schema alone are read', () => {
  let count = 0;
  fc.assert(
    fc.property(typeAndValues, serializerOptions, fc.nat(), ({ type }, options, seed) => {
      const codec = codecOf(type, options);
      const schema = toJsonSchema(codec, { direction: 'read' });
      const judge = judgeOf(schema);
      const texts = fc.sample(samplesOf(schema), { seed, numRuns: 8 }).map((value) => JSON.stringify(value));
      for (const text of texts.filter((one) => judge(one) === undefined)) {
        const result = codec.safeParse(text);
        const issues = structuralIssues(result, text);
        expect(issues, `${text}\n${JSON.stringify(schema)}`).toEqual([]);
        if (result.ok) count++;
      }
    }),
    runs(300),
  );
  expect(count).toBeGreaterThan(caseCount(1500));
});

test("TypeBox's validator and Ajv agree on the result of toTypeBox", () => {
  const direction = fc.constantFrom('read', 'write');
  fc.assert(
    fc.property(
      typeAndValues,
      serializerOptions,
      direction,
      wireDamage,
      ({ type, samples }, options, direction, damage) => {
        const codec = codecOf(type, options);
        const schema = toTypeBox(codec, { direction });
        const judge = judgeOf(toJsonSchema(codec, { direction }));
        const judgeAsTypeBox = judgeOf(schema, 'draft-07');
        for (const written of samples.map((sample) => codec.stringify(sample))) {
          const text = stringifyJson(damage(parseJson(written)));
          expect(judgeAsTypeBox(written)).toBeUndefined();
          expect(judgeAsTypeBox(text) === undefined, text).toBe(judge(text) === undefined);
          // TypeBox's validator takes an inherited `toString` or `constructor` for a property.
          if (/"(?:toString|constructor|__proto__)"/.test(JSON.stringify(schema))) continue;
          expect(Check(schema, JSON.parse(written)), `${written}\n${JSON.stringify(schema)}`).toBe(true);
        }
      },
    ),
    runs(150),
  );
});

test.each(['3.0', '3.1'] as const)('OpenAPI %s documents of generated types are valid', async (version) => {
  const validator = new Validator();
  const entries = fc.array(fc.tuple(typeAndValues, serializerOptions, fc.constantFrom('read', 'write')), {
    minLength: 5,
    maxLength: 5,
  });
  await fc.assert(
    fc.asyncProperty(entries, async (all) => {
      const codecs = all.map(([{ type }, options, direction], index) => [
        `T${index}`,
        { codec: codecOf(type, options), direction },
      ]);
      expect(await validator.validate(toOpenApi(Object.fromEntries(codecs), { version }))).toEqual({ valid: true });
      expect(validator.version).toBe(version);
    }),
    runs(30),
  );
});
