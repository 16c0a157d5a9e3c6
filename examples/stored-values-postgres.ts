// Upgrades rows that four releases of a job store wrote, in a text and a jsonb column of an embedded PostgreSQL.
import { PGlite } from '@electric-sql/pglite';
import { createSerializer, type Infer, SerializationError, t } from 'wireform';
import { versioned } from 'wireform/store';

const Reminder = t.object({ invoiceId: t.bigint(), to: t.array(t.string()), fee: t.decimal(), dueAt: t.date() });

/** The first release's format: a marker byte, the id, Unix seconds, then the address. */
function readOldBinary(bytes: Uint8Array): Infer<typeof Reminder> | undefined {
  if (bytes[0] !== 0xac) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const email = new TextDecoder().decode(bytes.subarray(13));
  return { invoiceId: view.getBigInt64(1), to: [email], fee: '0.00', dueAt: new Date(view.getUint32(9) * 1000) };
}

const reminders = versioned(createSerializer().codec(Reminder), {
  version: 3,
  migrations: {
    1: ({ email, ...rest }: { email: string }) => ({ ...rest, to: [email] }),
    2: ({ due, ...rest }: { due: number }) => ({ ...rest, dueAt: new Date(due * 1000).toISOString() }),
  },
  legacy: [readOldBinary],
});

const OLD_BINARY = Buffer.concat([Buffer.from('ac002000000000000165e6d799', 'hex'), Buffer.from('ada@example.com')]);
const OLD_JSON = [
  '{"invoiceId":9007199254740995,"email":"bo@example.com","fee":2.50,"due":1709627289}',
  '{"$v":1,"data":{"invoiceId":9007199254740997,"email":"cy@example.com","fee":5.00,"due":1709713689}}',
  '{"$v":2,"data":{"invoiceId":9007199254740999,"to":["di@example.com"],"fee":7.50,"due":1709800089}}',
  '{"$v":2,"data":{"invoiceId":5,"to":["ed@example.com"],"fee":0.00,"due":"soon"}}',
];

const db = new PGlite();

interface Row {
  readonly id: number;
  readonly payload: string | null;
  readonly old: Uint8Array | null;
}

for (const column of ['text', 'jsonb']) {
  const table = `reminders_${column}`;
  // `::text` keeps the driver from parsing jsonb, which would round the ids and drop the fees' zeros.
  const select = async (): Promise<Row[]> =>
    (await db.query<Row>(`select id, payload::text, old from ${table} order by id`)).rows;

  await db.exec(`create table ${table} (id serial primary key, payload ${column}, old bytea)`);
  await db.query(`insert into ${table} (old) values ($1)`, [OLD_BINARY]);
  for (const text of OLD_JSON) await db.query(`insert into ${table} (payload) values ($1::text::${column})`, [text]);

  console.log(`A ${column} column`);
  for (const pass of [1, 2]) {
    const count = { rewritten: 0, current: 0, failed: 0 };
    for (const { id, payload, old } of await select()) {
      try {
        const { value, stale } = reminders.deserialize(payload ?? old);
        if (stale) {
          // The last condition spares a row that someone else has written in the meantime.
          await db.query(
            `update ${table} set payload = $1::text::${column}, old = null
             where id = $2 and payload::text is not distinct from $3`,
            [reminders.serialize(value), id, payload],
          );
        }
        count[stale ? 'rewritten' : 'current']++;
      } catch (error) {
        if (!(error instanceof SerializationError)) throw error;
        count.failed++;
        if (pass === 1) console.log(`  row ${id} is left as it is: ${error.message}`);
      }
    }
    console.log(`  pass ${pass}: ${count.rewritten} rewritten, ${count.current} current, ${count.failed} failed`);
  }
  for (const { id, payload } of await select()) console.log(`  ${id}  ${payload}`);
}

await db.close();
