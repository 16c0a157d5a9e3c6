import fc from 'fast-check';

const ODD = ['1e999', '-0', '1.50', '1e-400', '""', '"toString"', '"__proto__"', '[[]]', '[{}]', '[null]'];

/** Any JSON, and valid texts with one character changed, dropped or doubled. Some of those are no JSON. */
export function inputsNear(valid: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const insert = fc.oneof(fc.string({ maxLength: 2 }), fc.stringMatching(/^[0-9a-fA-F]{1,2}$/));
  const nearMiss = fc.tuple(valid, fc.nat(), insert).map(([text, place, inserted]) => {
    const index = place % text.length;
    return text.slice(0, index) + inserted + text.slice(index + 1);
  });
  const integer = fc.oneof(fc.bigInt(), fc.integer({ min: -20, max: 40 })).map(String);
  return fc.oneof({ arbitrary: nearMiss, weight: 3 }, fc.json({ maxDepth: 2 }), integer, fc.constantFrom(...ODD));
}
