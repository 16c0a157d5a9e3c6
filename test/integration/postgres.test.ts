import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, describe, expect, test } from 'vitest';
import { createSerializer, SerializationError, t } from 'wireform';
import { versioned } from 'wireform/store';

const json = createSerializer();
const db = new PGlite();
afterAll(() => db.close());

const Charge = t.object({ reference: t.bigint(), total: t.decimal(), currency: t.string() });

const charges = versioned(json.codec(Charge), {
  version: 3,
  migrations: {
    1: ({ amount, ...rest }) => ({ ...rest, total: amount }),
    2: ({ cur, ...rest }) => ({ ...rest, currency: cur.toUpperCase() }),
  },
  legacy: [
    (bytes) => {
      if (bytes[0] !== 0xac) return undefined;
      const buffer = Buffer.from(bytes);
      return {
        reference: buffer.readBigInt64BE(1),
        total: buffer.toString('ascii', 12),
        currency: buffer.toString('ascii', 9, 12),
      };
    },
  ],
});

const charge = { reference: 9007199254740993n, total: '19.90', currency: 'EUR' };
const BINARY = Buffer.concat([Buffer.from('ac0020000000000001', 'hex'), Buffer.from('EUR19.90')]);
const CURRENT = '{"$v":3,"data":{"reference":9007199254740993,"total":19.90,"currency":"EUR"}}';
const PAYLOADS = [
  null,
  '{"reference":9007199254740993,"amount":19.90,"cur":"eur"}',
  '{"$v":1,"data":{"reference":9007199254740993,"amount":19.90,"cur":"eur"}}',
  '{"$v":2,"data":{"reference":9007199254740993,"total":19.90,"cur":"eur"}}',
  CURRENT,
  '{"$v":1,"data":{"reference":1,"amount":5.00}}',
];

describe.each([
  ['text', CURRENT],
  ['jsonb', '{"$v": 3, "data": {"total": 19.90, "currency": "EUR", "reference": 9007199254740993}}'],
])('a %s column', (column, rewritten) => {
  const table = `charges_${column}`;
  const select = async () =>
    (
      await db.query<{ id: number; payload: string | null; old: Uint8Array }>(
        `select id, payload::text, old from ${table} order by id`,
      )
    ).rows;

  async function upgrade(): Promise<unknown[]> {
    const results = [];
    for (const { id, payload, old } of await select()) {
      try {
        const { value, stale } = charges.deserialize(payload ?? old);
        if (stale)
          await db.query(`update ${table} set payload = $1::text::${column}, old = null where id = $2`, [
            charges.serialize(value),
            id,
          ]);
        results.push({ value, stale });
      } catch (error) {
        if (!(error instanceof SerializationError)) throw error;
        results.push(error.issues[0]?.code);
      }
    }
    return results;
  }

  test('old rows are read, reported stale and rewritten, and one that fails is left untouched', async () => {
    await db.exec(`create table ${table} (id serial, payload ${column}, old bytea)`);
    for (const payload of PAYLOADS) {
      await db.query(`insert into ${table} (payload, old) values ($1::text::${column}, $2)`, [
        payload,
        payload ? null : BINARY,
      ]);
    }
    const before = await select();
    const [stale, fresh] = [true, false].map((stale) => ({ value: charge, stale }));

    expect(await upgrade()).toEqual([stale, stale, stale, stale, fresh, 'migration']);
    const after = await select();
    expect(after.slice(0, 5).map(({ payload }) => payload)).toEqual(Array(5).fill(rewritten));
    expect(after[5]).toEqual(before[5]);
    expect(await upgrade()).toEqual([fresh, fresh, fresh, fresh, fresh, 'migration']);
  });
});

describe('through jsonb', () => {
  const roundTrip = async (text: string) =>
    (
      await db.query<{ parsed: unknown; text: string }>(
        'select $1::text::jsonb as parsed, $1::text::jsonb::text as text',
        [text],
      )
    ).rows[0];

  test("the driver's parsed value is read, unless it has rounded an integer", async () => {
    const small = await roundTrip('{"$v":2,"data":{"reference":7,"total":19.95,"cur":"eur"}}');
    expect(charges.deserialize(small?.parsed)).toEqual({
      value: { reference: 7n, total: '19.95', currency: 'EUR' },
      stale: true,
    });
    const large = await roundTrip(CURRENT);
    expect(() => charges.deserialize(large?.parsed)).toThrow('$.reference: expected an integer in the safe range');
  });

  test('numbers keep their value though they lose their exponent, with a migration or without', async () => {
    const numbers = [1e21, 1.5e300, 5e-324, 1e-7, -Number.MAX_VALUE, 0.1 + 0.2];
    const codec = json.codec(t.array(t.number()));
    const first = versioned(codec, { version: 1 });
    const row = await roundTrip(first.serialize(numbers));
    expect(row?.text).not.toContain('e');
    expect(first.deserialize(row?.text).value).toEqual(numbers);
    expect(versioned(codec, { version: 2, migrations: { 1: (data) => data } }).deserialize(row?.text).value).toEqual(
      numbers,
    );
  });

  test('references are found although the keys have moved', async () => {
    const Tag = t.object({ name: t.string() });
    const store = versioned(json.codec(t.object({ longer: Tag, a: Tag }), { references: 'preserve' }), { version: 1 });
    const tag = { name: 'x' };
    const { value } = store.deserialize((await roundTrip(store.serialize({ longer: tag, a: tag })))?.text);
    expect(value.a).toEqual(tag);
    expect(value.longer).toBe(value.a);
  });
});

test('the example upgrades both of its tables', async () => {
  const args = ['--import', 'tsx', 'examples/stored-values-postgres.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: new URL('../..', import.meta.url) });
  expect(stdout.match(/4 rewritten, 0 current, 1 failed/g)).toHaveLength(2);
  expect(stdout.match(/0 rewritten, 4 current, 1 failed/g)).toHaveLength(2);
});
