import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { TextBuffer } from './text-buffer.js';

afterEach(() => vi.unstubAllGlobals());

function write(values, Buffer = TextBuffer) {
  const buffer = Buffer.start();
  for (const [index, value] of values.entries()) {
    buffer.text(index === 0 ? '[' : ',');
    if (typeof value === 'number') {
      buffer.number(value);
    } else {
      buffer.text('"');
      buffer.string(value);
      buffer.text('"');
    }
  }
  buffer.text(']');
  return buffer.finish();
}

const strings = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'a"\\\n\x7f\x80\x9féÿĀ€', '\ud800') }),
  fc.tuple(fc.constantFrom('a', 'é', '"', '日'), fc.integer({ min: 250, max: 260 })).map(([one, n]) => one.repeat(n)),
);
const numbers = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.tuple(fc.integer(), fc.nat(6)).map(([digits, scale]) => digits / 10 ** scale),
    fc.tuple(fc.nat(22), fc.integer({ min: -1, max: 1 })).map(([power, off]) => 10 ** power + off),
    fc.constantFrom(2e9, 2e9 - 0.0001, 2 ** 31, 2 ** 53, 200_000_000_001),
  )
  .filter((value) => !Object.is(value, -0));
const lists = fc.array(fc.oneof(strings, numbers), { minLength: 1, maxLength: 40, size: 'max' });

it('writes strings and numbers as JSON.stringify does', () => {
  fc.assert(
    fc.property(lists, (values) => write(values) === JSON.stringify(values)),
    { seed: 1, numRuns: 500 },
  );
});

it('writes the same in a runtime that has neither Buffer nor WeakRef', async () => {
  const samples = fc.sample(lists, { seed: 2, numRuns: 100 });
  vi.resetModules();
  const { latin1Slice } = Buffer.prototype;
  Buffer.prototype.latin1Slice = undefined;
  const { TextBuffer: Portable } = await import('./text-buffer.js').finally(() => {
    Buffer.prototype.latin1Slice = latin1Slice;
  });
  vi.stubGlobal('WeakRef', undefined);
  expect(samples.map((values) => write(values, Portable))).toEqual(samples.map((values) => JSON.stringify(values)));
});

it('writes every four digits, before and after the point', () => {
  const values = Array.from({ length: 10_000 }, (_, n) => [n, n * 10_001, -(70_000 + n) / 10_000]).flat();
  expect(write(values)).toBe(JSON.stringify(values));
});

it('writes every character at every place in a short string', () => {
  const chars = Array.from({ length: 300 }, (_, code) => String.fromCharCode(code));
  for (const filler of [' ', '#', ']', '\x80', 'ÿ']) {
    const values = chars.flatMap((char) =>
      Array.from({ length: 36 }, (_, n) => filler.repeat(n % 6) + char + filler.repeat(n / 6)),
    );
    expect(write(values)).toBe(JSON.stringify(values));
  }
});

it('keeps the sign of zero', () => {
  expect(write([-0, 0])).toBe('[-0,0]');
});

it('leaves nothing of a long text in the next', () => {
  for (const count of [30_000, 1, 5000, 200_000, 2]) {
    const values = Array.from({ length: count }, (_, index) => (index % 999 === 1 ? 'λ' : index + count));
    expect(write(values)).toBe(JSON.stringify(values));
  }
});

it('keeps texts apart that are written at the same time', () => {
  write(Array(50_000).fill(1));
  const buffers = Array.from({ length: 12 }, () => TextBuffer.start());
  for (let round = 0; round < 300; round++)
    for (const [index, one] of buffers.entries()) one.text(`${index}`.repeat(99));
  expect(buffers.map((one) => one.finish())).toEqual(buffers.map((_, index) => `${index}`.repeat(300 * 99)));
});
