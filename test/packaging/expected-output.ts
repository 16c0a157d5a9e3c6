import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../docs/compile.js';
import { PORTABLE_ENTRIES } from './project.js';

/** The main example. */
export const LEGACY_ORDER = join(ROOT, 'examples/legacy-order.ts');

const MODERN_ORDER = `{
  "order_id": 9007199254740993,
  "customer_key": "6f9619ff-8b86-d011-b42d-00c04fc964ff",
  "status": "in-transit",
  "handling": [
    "fragile",
    "signed-for"
  ],
  "gift_wrap": true,
  "created_at": "${new Date(1709627289000).toISOString()}",
  "cancelled_at": null,
  "paid_at": 1709627400,
  "deliver_on": "2024-03-08",
  "lines": [
    {
      "sku": "TEA-250",
      "quantity": 2,
      "unit_price": 4.50
    }
  ]
}`;

/** Checks the output of the main example. Each runtime prints an object in its own way, so that part goes by its values. */
export function expectLegacyOrder(output: string): void {
  const [read, written, broken = '', ...rest] = output.trimEnd().split('\n\n');
  expect(read).toMatch(
    /^Read as typed values:.*orderId: 9007199254740993n,.*handling: 5,.*giftWrap: true,.*Line \{.*unitPrice: ['"]4\.50['"]/s,
  );
  expect(written).toBe(`Written for a modern API, through per-call converters:\n${MODERN_ORDER}`);
  expect(broken.split('\n')).toEqual([
    'A broken payload:',
    expect.stringMatching(/^ {2}\$\.Status: .*found "Lost"/),
    expect.stringMatching(/^ {2}\$\.PaidAt: .*found 1709627400000.*milliseconds/),
    expect.stringMatching(/^ {2}\$\.DeliverOn: .*found "2024-02-30"/),
    expect.stringMatching(/^ {2}\$\.Lines\[0\]\.Quantity: .*found "2".*numberAsString\(\)/),
  ]);
  expect(rest).toEqual([]);
}

/** A program that does one small job with each entry. */
export const EVERY_ENTRY = join(ROOT, 'test/packaging/programs/every-entry.ts');

/** Checks the output of that program. */
export function expectEveryEntry(output: string): void {
  const results: Record<string, string> = {
    wireform: '{"id":9007199254740993,"peer":"2001:db8::1"}',
    'wireform/mini': '9007199254740993 false',
    'wireform/types': '[1.50]',
    'wireform/temporal': '"2024-06-15T12:30:45.1234567Z"',
    'wireform/dotnet': String.raw`{"SentAt":"\/Date(1000)\/"}`,
    'wireform/stream': '1 9007199254740993',
    'wireform/store': '{"$v":2,"data":7}',
    'wireform/paths': '{"a":{"b":[1,2]}}',
    'wireform/template': '{"greeting":"Hi Ada!"}',
    'wireform/schema': 'integer true false',
    'wireform/http': 'https://shop.example/orders/9007199254740993?tags=a%26b 9007199254740993 a&b',
    'wireform/fastify': 'function false',
    'wireform/class-transformer': '{"full_name":"Ada"}',
  };
  expect(output.trimEnd().split('\n')).toEqual([
    ...PORTABLE_ENTRIES.map((entry) => `${entry}: ${results[entry]}`),
    'classes: ConfigurationError JsonDocument PathError RawNumber SerializationError',
  ]);
}
