import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectLegacyOrder } from '../packaging/expected-output.js';
import { run } from '../packaging/project.js';
import { ROOT } from './compile.js';

const iso = (milliseconds: number): string => new Date(milliseconds).toISOString();

/** Pieces of each example's output, in their order. They follow from the payloads in the example. */
const PRINTS: Record<string, string[]> = {
  'api-habits.ts': [
    'left out {"Id":"oops"}: $.d.results[1].Tags: is required but missing\n',
    'product 9007199254740993: tags sale; sizes 38, 40; stock null; unit piece; 19.90 since 2026-01-05\n',
    '{"d":{"results":[{"Id":"9007199254740993","Tags":["sale"],"Sizes":"38,40","Stock":"N/A","Unit":"piece",',
    String.raw`"Attributes":{},"Price":[1767607200,19.90],"Settings":"{\"giftWrap\":true}"}]}}`,
  ],
  'derived-models.ts': ['With t', 'With classes'].flatMap((title) => [
    `${title}\n`,
    'created: {"user_id":9007199254740993,"display_name":"Ada","email":"ada@example.com","role":"member"}\n',
    'changes: displayName\n',
    'public:  {"user_id":9007199254740993,"display_name":"Countess"}\n',
    'a bad create:\n    display_name: Enter your name\n    email: Enter an e-mail address\n',
    'password: Use 8 characters or more\n',
    'a bad update:\n    password: expected a string\n    role: is an unknown member',
  ]),
  'dotnet-presets.ts': [
    'id:       9007199254740993n',
    'ship by:  2024-06-20T08:00:00-03:30',
    'window:   26.5 hours',
    'by card:  true',
    `ASP.NET Core:    {"id":9007199254740993,"status":"InTransit","createdUtc":"${iso(1718454645000)}"`,
    '"window":"1.02:30:00","tags":{"GiftNote":"For Ada"}',
    'Newtonsoft.Json: {"Id":9007199254740993,"Status":1,',
    '"Payment":{"$type":"Shop.CardPayment, Shop","Amount":19.50,"LastDigits":"4242"}}',
    String.raw`Back to WCF:     {"Id":9007199254740993,"Status":1,"CreatedUtc":"\/Date(1718454645000)\/",`,
    String.raw`"ShipBy":{"DateTime":"\/Date(1718883000000)\/","OffsetMinutes":-210},"Window":"P1DT2H30M",`,
    '"Tags":[{"Key":"GiftNote","Value":"For Ada"}],"Payment":{"__type":"CardPayment:#Shop","Amount":19.50,',
  ],
  'fastify.ts': [
    '200 {"order_id":9223372036854775807,"customer_id":9007199254740993,"total":19.90}\n',
    '400 {',
    '$.customer_id',
    '$.total',
    '"/orders/{id}"',
  ],
  'hono.ts': [
    '201 {"order_id":"9007199254740993","placed_at":"2024-05-01T00:00:00.000Z","quantity":2}\n',
    '400 {',
    '"path":["placed_at"]',
    '"path":["quantity"]',
  ],
  'openapi.ts': [
    `{"order_id":9007199254740993,"placed_at":${Date.UTC(2024, 4, 1) / 1000},`,
    '"payment":{"method":"card","last_digits":"4242"}}\n',
    'A request needs ["placed_at","payment"]\n',
    '"openapi": "3.1.',
    '"title": "Shop"',
    '"propertyName": "method"',
  ],
  'patch-endpoint.ts': [
    '200 {"id":9007199254740993,"display_name":"Countess","born_on":null,"alerts":{"mail":true}}\n',
    'PATCH {"id":1,"role":"admin"}\n  200 {"id":9007199254740993,',
    '400 [{"path":["display_name"],',
    '{"path":["passwordHash"],',
    'role: member; passwordHash: never on the wire\n',
  ],
  'paths.ts': [
    'edited:   {"TenantId":9223372036854775807,',
    '{"Name":"mail","Workers":2}]}\n',
    'port:     5432\n',
    'queues:   orders, mail, debug\n',
    'loggable: {"TenantId":9223372036854775807,"Database":{"Host":"localhost","Port":"5432"}}\n',
    "Database__Host: 'localhost'",
    'error:    $.queues[2].workers: ',
  ],
  'polymorphism.ts': [
    `${iso(1767225600000)} Captured captured 19.90\n`,
    `${iso(1767225660000)} Failed failed: card_expired\n`,
    `${iso(1767225720000)} UnknownEvent not understood, with amount and refund_id\n`,
    '1 of 3 failed\n',
    '[{"type":"payment.refunded","sent_at":1767225720,"amount":5,"refund_id":9007199254740993}]\n',
    'Refunded refunded 5 as 9007199254740993\n',
    '$[0].reason_code: expected a string, found 51',
    '$[1].type: ',
  ],
  'templates.ts': [
    `template:   {"event":"order.shipped","order_id":"\${orderId}","shipped_at":"\${when}",`,
    `stored:     {"event":"order.shipped","order_id":"\${orderId}",`,
    '"fee":4.50,"labels":["express","acme"]}\n',
    `payload:    {"event":"order.shipped","order_id":9007199254740993,"shipped_at":${Date.UTC(2024, 4, 1, 12) / 1000},`,
    'instance:   true\n',
    'missing:    $.shippedAt: the variable "when"',
    'no model:   {"text":"Hi Ada!","unread":3}\n',
    `jsonText:   ${JSON.stringify([{ Key: 'comment', Value: '","admin":true' }])}\n`,
  ],
  'translated-issues.ts': [
    'name – Pflichtfeld\n',
    'password – braucht mindestens 8 Zeichen\n',
    'plan – erwartet: "free" oder "team", gefunden: "gold"\n',
    'seats – erwartet: eine ganze Zahl, gefunden: "3"\n',
    'startsOn – erwartet: ein Datum nach ISO 8601, gefunden: "morgen"\n',
    'country – fehlt\n',
    'password – erwartet: ein Wert (Zeile 1, Spalte 13)\n',
  ],
  'unions.ts': [
    'receipt 9007199254740993, by card 4242\n',
    'receipt 2, by transfer, due 2026-02-01T00:00:00.000Z\n',
    'refused with 409: Out of stock\n',
    'unreadable: $.Payment.Method: expected "card" or "transfer", found "cheque"',
    'unreadable: $: ',
    'line 1, column 1',
  ],
};

async function outputOf(example: string): Promise<string> {
  return (await run(process.execPath, ['--import', 'tsx', `examples/${example}`], ROOT)).stdout;
}

test('legacy-order.ts prints what it should', async () => {
  expectLegacyOrder(await outputOf('legacy-order.ts'));
});

test.concurrent.for(Object.entries(PRINTS))('%s prints what it should', async ([example, pieces], { expect }) => {
  let rest = await outputOf(example);
  for (const piece of pieces) {
    expect(rest).toContain(piece);
    rest = rest.slice(rest.indexOf(piece) + piece.length);
  }
});

test('a client that is generated from a Fastify application gets every digit back, and type-checks', async () => {
  expect((await outputOf('generated-client/main.ts')).trimEnd().split('\n').slice(-5)).toEqual([
    'placed: order 9223372036854775807',
    'read:   customer 9007199254740993 owes 12345678901234567.80',
    'found:  1 for 12345678901234567.80',
    'found:  0 for 12345678901234567.81',
    '404:    No order 9223372036854775806',
  ]);
  const options = '--noEmit --strict --skipLibCheck --module nodenext --lib es2022 --types node'.split(' ');
  await run(
    process.execPath,
    ['node_modules/typescript/lib/tsc.js', ...options, 'examples/generated-client/client.ts'],
    ROOT,
  );
});

// tsx emits no `design:type`, which NestJS needs, so this example goes through tsc and uses the built package.
test('the NestJS example prints what it should', async () => {
  await run(process.execPath, ['node_modules/typescript/lib/tsc.js', '-p', 'examples/nestjs'], ROOT);
  const { stdout } = await run(process.execPath, ['examples/nestjs/dist/main.legacy.js'], ROOT);
  const summary = '"order_id":9007199254740993,"placed_at":1700000000,"item_count":2';
  expect(stdout.trimEnd().split('\n')).toEqual([
    'Swagger shows order_id, placed_at, item_count, customer',
    `the handler got order 9007199254740993, placed ${iso(1_700_000_000_000)}`,
    `201 {${summary},"customer":{"email":"ada@example.com"}}`,
    expect.stringMatching(/^400 .*\$\.placed_at: .*\$\.item_count: /),
    `200 [{${summary}}]`,
    `200 {${summary},"customer":{"email":"ada@example.com"}}`,
  ]);
});

test('every other example is run by the tests of its subject', () => {
  const sources = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/src`);
  const tests = [...sources, 'test/frameworks', 'test/integration', 'test/store']
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, file)))
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => readFileSync(file, 'utf8'));
  const untested = readdirSync(join(ROOT, 'examples'))
    .filter(
      (name) =>
        ![
          'node_modules',
          'package.json',
          'legacy-order.ts',
          'nestjs',
          'generated-client',
          ...Object.keys(PRINTS),
        ].includes(name),
    )
    .filter((name) => !tests.some((text) => text.includes(`examples/${name.replace(/\.ts$/, '')}`)));
  expect(untested).toEqual([]);
});
