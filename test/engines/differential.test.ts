import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createSerializer, field, parseJson, SerializationError, stringifyJson, t } from 'wireform';
import { valueDamage, wireDamage } from '../arbitraries/damage.js';
import { habitTypeAndValues } from '../arbitraries/habits.js';
import { typeAndValues as anyTypeAndValues, laidOutTypeAndValues, serializerOptions } from '../arbitraries/types.js';
import { caseCount } from '../case-count.js';

// Counts each time that the interpreter's closure takes an object which generated code should have taken.
const closures = vi.hoisted(() => {
  const counter = {
    calls: 0,
    counting:
      (make) =>
      (node, ...rest) => {
        const step = make(node, ...rest);
        const isCompilable = !node.declared?.extension && node.members.every((member) => member.omit !== 'default');
        return (...call) => {
          if (isCompilable && typeof rest[1]?.null !== 'object') counter.calls++;
          return step(...call);
        };
      },
  };
  return counter;
});
vi.mock('../../packages/core/src/interpret/object-reader.js', async (original) => {
  const module = await original();
  return { ...module, objectReader: closures.counting(module.objectReader) };
});
// The branches of `t.anyOf` are tried by the interpreter, whose issues tell which of them is the nearest.
vi.mock('../../packages/core/src/kinds/union/remembered-failures.js', async (original) => {
  const module = await original();
  function choosing(...call) {
    const { calls } = closures;
    const result = module.choosing(...call);
    closures.calls = calls;
    return result;
  }
  return { ...module, choosing };
});
vi.mock('../../packages/core/src/interpret/object-writer.js', async (original) => {
  const module = await original();
  return { ...module, objectWriter: closures.counting(module.objectWriter) };
});

// Counts the texts that were read by their layout.
const layouts = vi.hoisted(() => ({ taken: 0 }));
vi.mock('../../packages/core/src/text/cursor.js', async (original) => ({
  Cursor: class extends (await original()).Cursor {
    constructor(...parts) {
      super(...parts);
      layouts.taken++;
    }
  },
}));

// Makes generated code write through `JSON.stringify`, or into its buffer, on whichever runtime the test runs.
const writing = vi.hoisted(() => ({ prefersCopy: false }));
vi.mock('../../packages/core/src/compile/document-writer.js', async (original) => {
  const { documentWriter } = await original();
  return { documentWriter: (compiler, node) => documentWriter(compiler, node, writing.prefersCopy) };
});

/** The text of a value from a new codec that copies it for `JSON.stringify`. */
function writeCopy(type, options, value) {
  writing.prefersCopy = true;
  try {
    return createSerializer({ ...options, compile: true }).stringify(type, value);
  } finally {
    writing.prefersCopy = false;
  }
}

/** A value with its classes and the order of its keys spelt out, since `toEqual` looks at neither. */
function spell(value) {
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof Uint8Array) return value;
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  return [Object.getPrototypeOf(value)?.constructor.name, entries.map((entry) => entry.map(spell))];
}

function outcome(run) {
  try {
    return { value: spell(run()) };
  } catch (error) {
    if (!(error instanceof SerializationError)) throw error;
    expect(error.issues.length).toBeGreaterThan(0);
    return { issues: error.issues.map(({ code, path, message }) => ({ code, path, message })) };
  }
}

const typeAndValues = fc.oneof(anyTypeAndValues, laidOutTypeAndValues, habitTypeAndValues);
const codecs = (type, options) => [true, false].map((compile) => createSerializer({ ...options, compile }).codec(type));
const check = (property, seed) => fc.assert(property, { seed, numRuns: caseCount(1200), endOnFailure: true });

describe('generated code and the interpreter', () => {
  it('write the same text, which reads back as the value', () => {
    check(
      fc.property(typeAndValues, serializerOptions, ({ type, samples }, options) => {
        const [compiled, interpreted] = codecs(type, options);
        for (const value of samples) {
          const text = interpreted.stringify(value);
          expect(compiled.stringify(value)).toBe(text);
          expect(writeCopy(type, options, value)).toBe(text);
          expect(interpreted.parse(text)).toEqual(value);
          expect(spell(compiled.parse(text))).toEqual(spell(interpreted.parse(text)));
          expect(spell(compiled.parse(` ${text}`))).toEqual(spell(interpreted.parse(text)));
          expect(JSON.parse(stringifyJson(compiled.encode(value)))).toEqual(JSON.parse(text));
          expect(compiled.decode(compiled.encode(value))).toEqual(value);
        }
      }),
      1,
    );
  });

  it('agree on spoilt input, down to key order and issues', () => {
    const seen = { value: 0, issues: 0 };
    check(
      fc.property(
        typeAndValues,
        serializerOptions,
        fc.array(wireDamage, { minLength: 4 }),
        valueDamage,
        ({ type, samples }, options, damages, worse) => {
          const [compiled, interpreted] = codecs(type, options);
          const wire = parseJson(interpreted.stringify(samples[0]));
          for (const damage of damages) {
            const text = stringifyJson(damage(wire));
            const expected = outcome(() => interpreted.parse(text));
            seen[Object.keys(expected)[0]]++;
            expect(outcome(() => compiled.parse(text))).toEqual(expected);
            // A space takes the text out of the layout, and the option then sends it through the exact parser alone.
            expect(outcome(() => compiled.parse(` ${text}`))).toEqual(expected);
            expect(outcome(() => compiled.parse(` ${text}`, { duplicateKeys: 'error' }))).toEqual(expected);
            const plain = worse(damage(wire));
            expect(outcome(() => compiled.decode(plain))).toEqual(outcome(() => interpreted.decode(plain)));
          }
        },
      ),
      2,
    );
    expect(Math.min(seen.value, seen.issues)).toBeGreaterThan(caseCount(200));
  });

  it('agree on text with a few characters changed, which the layout must not take for JSON', () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(2),
      fc.constantFrom('', ...'{}[],:"\\ \n0.-+e1nu', '.0', 'e2', 'null', '\\u00'),
    );
    const seen = { value: 0, issues: 0 };
    layouts.taken = 0;
    check(
      fc.property(
        typeAndValues,
        serializerOptions,
        fc.array(edit, { minLength: 6 }),
        ({ type, samples }, options, edits) => {
          const [compiled, interpreted] = codecs(type, options);
          const valid = interpreted.stringify(samples[0]);
          for (const [place, removed, added] of edits) {
            const at = place % valid.length;
            const text = valid.slice(0, at) + added + valid.slice(at + removed);
            const expected = outcome(() => interpreted.parse(text));
            seen[Object.keys(expected)[0]]++;
            expect(outcome(() => compiled.parse(text))).toEqual(expected);
          }
        },
      ),
      6,
    );
    expect(Math.min(seen.value, seen.issues)).toBeGreaterThan(caseCount(200));
    expect(layouts.taken).toBeGreaterThan(caseCount(100));
  });

  it('agree on spoilt values, and write only JSON that reads back', () => {
    check(
      fc.property(
        typeAndValues,
        serializerOptions,
        fc.array(valueDamage, { minLength: 4 }),
        ({ type, samples }, options, damages) => {
          const [compiled, interpreted] = codecs(type, options);
          for (const damage of damages) {
            const value = damage(samples[0]);
            const expected = outcome(() => interpreted.stringify(value));
            expect(outcome(() => compiled.stringify(value))).toEqual(expected);
            expect(outcome(() => writeCopy(type, options, value))).toEqual(expected);
            if (expected.value) expect(interpreted.safeParse(expected.value).issues).toBeUndefined();
          }
        },
      ),
      3,
    );
  });

  it('give a value or a SerializationError for any JSON', () => {
    check(
      fc.property(typeAndValues, serializerOptions, fc.json({ maxDepth: 3 }), ({ type }, options, text) => {
        const [compiled, interpreted] = codecs(type, options);
        expect(outcome(() => compiled.parse(text))).toEqual(outcome(() => interpreted.parse(text)));
      }),
      4,
    );
  });
});

describe('the fast path', () => {
  it('takes every valid object, so that the comparisons above mean something', () => {
    let interpretedCalls = 0;
    layouts.taken = 0;
    check(
      fc.property(typeAndValues, serializerOptions, ({ type, samples }, options) => {
        // Comparing a value with its default goes through the interpreter by design.
        const compiledOptions = { ...options, omit: options.omit === 'null' ? 'null' : undefined };
        const [compiled, interpreted] = codecs(type, compiledOptions);
        for (const value of samples) {
          closures.calls = 0;
          compiled.parse(compiled.stringify(value));
          compiled.parse(` ${writeCopy(type, compiledOptions, value)}`);
          expect(closures.calls).toBe(0);
          interpreted.parse(interpreted.stringify(value));
          interpretedCalls += closures.calls;
        }
      }),
      5,
    );
    expect(interpretedCalls).toBeGreaterThan(caseCount(1000));
    expect(layouts.taken).toBeGreaterThan(caseCount(300));
  });

  it('takes keys in another case, aliases and unknown keys', () => {
    const Person = t.object(
      { firstName: t.string(), age: t.int().optional() },
      { members: { age: { aliases: ['years'] } } },
    );
    closures.calls = 0;
    const person = createSerializer({ compile: true }).parse(Person, '{"FirstName":"Ada","other":[{}],"years":36}');
    expect([person, closures.calls]).toEqual([{ firstName: 'Ada', age: 36 }, 0]);
  });

  it('takes over from the second call by default', () => {
    const { parse } = createSerializer().codec(t.object({ id: t.int() }));
    const callsOfInterpreter = () => {
      closures.calls = 0;
      expect(parse('{"id":1}')).toEqual({ id: 1 });
      return closures.calls;
    };
    expect([callsOfInterpreter(), callsOfInterpreter(), callsOfInterpreter()]).toEqual([1, 0, 0]);
  });
});

describe('keeping what JSON.parse gave', () => {
  const json = createSerializer({ compile: true });
  const Row = t.object({ a: t.int(), b: t.string().optional(), c: t.array(t.int()).default([]) });

  it.each([
    ['{"a":1,"b":"x","c":[2]}', '{"a":1,"b":"x","c":[2]}'],
    ['{"c":[2],"a":1}', '{"a":1,"c":[2]}'],
    ['{"a":1,"other":5,"c":[]}', '{"a":1,"c":[]}'],
    ['{"A":1,"c":[]}', '{"a":1,"c":[]}'],
    ['{"a":1}', '{"a":1,"c":[]}'],
    ['{"a":-0,"c":[1,-0]}', '{"a":0,"c":[1,0]}'],
  ])('gives %s as %s, also beside rows that need no change', (text, expected) => {
    const same = '{"a":1,"c":[]}';
    const inRecord = (row) => ` {"__proto__":${same},"k":${row},"z":${same}}`;
    const inArray = (row) => ` [${same},${row},${same}]`;
    expect(spell(json.parse(t.record(Row), inRecord(text)))).toEqual(spell(JSON.parse(inRecord(expected))));
    expect(spell(json.parse(t.array(Row), inArray(text)))).toEqual(spell(JSON.parse(inArray(expected))));
  });

  it("does not extend to the caller's own values", () => {
    const plain = { rows: [{ a: 1, c: [2] }] };
    const { rows } = json.decode(t.record(t.array(Row)), plain);
    expect([rows === plain.rows, rows[0] === plain.rows[0], rows[0].c === plain.rows[0].c]).not.toContain(true);
  });
});

describe('writing through JSON.stringify', () => {
  const Row = t.object({ text: t.string(), id: t.bigint(), zero: t.number() });

  it.each(['plain', '\x7f', '\x7f0', 'a"\x7f1"'])('keeps the string %j apart from the exact numbers', (text) => {
    expect(writeCopy(Row, {}, { text, id: 2n ** 63n, zero: -0 })).toBe(
      `{"text":${JSON.stringify(text)},"id":9223372036854775808,"zero":-0}`,
    );
  });

  it('keeps the declared order of keys that look like indices', () => {
    const Numbered = t.object({ a: t.int(), b: t.int() }, { members: { b: { name: '1' } } });
    expect(writeCopy(t.array(Numbered), {}, [{ a: 1, b: 2 }])).toBe('[{"a":1,"1":2}]');
  });

  it('calls no toJSON, of the value or of a prototype', () => {
    const List = t.object({ items: t.array(t.int()) });
    const toJSON = () => 'wrong';
    expect(writeCopy(List, {}, { items: Object.assign([1], { toJSON }), toJSON })).toBe('{"items":[1]}');
    for (const prototype of [Array.prototype, Object.prototype]) {
      Object.defineProperty(prototype, 'toJSON', { value: toJSON, configurable: true });
      let text = '';
      try {
        text = writeCopy(List, {}, { items: [1] });
      } finally {
        delete prototype.toJSON;
      }
      expect(text).toBe('{"items":[1]}');
    }
  });
});

describe.each([true, false])('compile: %s', (compile) => {
  const json = createSerializer({ compile });

  // One more array around the value decides which kind of container is the first to lie too deep.
  it.each([0, 1])('ends at once on a cycle that branches in a record or a set, %i level(s) down', (levels) => {
    const Hub = t.object({ links: t.record(t.lazy(() => Hub)) });
    const hub = { links: {} };
    hub.links = { left: hub, right: hub };
    expect(json.safeDecode(levels ? t.array(Hub) : Hub, levels ? [hub] : hub).issues[0].code).toBe('depth');

    const Peer = t.object({ peers: t.set(t.lazy(() => Peer)) });
    const all = [0, 1].map(() => Object.defineProperty({}, 'peers', { get: () => new Set(all) }));
    expect(() => json.stringify(levels ? t.array(Peer) : Peer, levels ? all : all[0])).toThrow('found a cycle');
  });
});

it.each([true, false])('serves a chain of thousands of models with compile: %s', (compile) => {
  let type = t.object({});
  for (let count = 0; count < 3000; count++) {
    class Link {}
    field(t.array(type).optional())(Link.prototype, 'next');
    type = t.class(Link);
  }
  const codec = createSerializer({ compile }).codec(type);
  const text = `${'{"next":['.repeat(120)}{}${']}'.repeat(120)}`;
  expect(codec.stringify(codec.parse(text))).toBe(text);
  expect(codec.encode(codec.decode(JSON.parse(text)))).toEqual(JSON.parse(text));
  expect(codec.safeParse(text.replace('{}', '7'))).toMatchObject({
    issues: [{ code: 'type', path: Array(120).fill(['next', 0]).flat() }],
  });
});

describe('where code cannot be generated', () => {
  const Point = t.object({ x: t.int(), tags: t.array(t.string()) });
  const roundTrip = (json) => json.stringify(Point, json.parse(Point, '{"x":1,"tags":["a"]}'));

  it.each([
    [true, 1],
    [false, 0],
  ])('works with compile: %s, and asks for a function %i time(s)', (compile, attempts) => {
    const banned = vi.fn(function banned() {
      throw new EvalError('Code generation from strings disallowed for this context');
    });
    vi.stubGlobal('Function', banned);
    try {
      expect(roundTrip(createSerializer({ compile }))).toBe('{"x":1,"tags":["a"]}');
    } finally {
      vi.unstubAllGlobals();
    }
    expect(banned).toHaveBeenCalledTimes(attempts);
  });
});
