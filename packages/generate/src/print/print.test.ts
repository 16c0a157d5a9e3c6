import { describe, expect, test } from 'vitest';
import { createSerializer } from 'wireform';
import { AWKWARD, awkward } from '../../test/awkward.js';
import { described, object, openApi } from '../../test/described.js';
import { runModule } from '../../test/generated-module.js';

const string = { type: 'string' };

test('prints a schema as an interface and a type', () => {
  const Order = {
    ...object({ order_id: { type: 'integer', format: 'int64', description: 'Its key.' }, '@next': string }, 'order_id'),
    description: 'What was bought.',
  };
  expect(described(openApi({ Order }), { strict: true }).code).toBe(`import type { Type } from 'wireform';
import * as t from 'wireform/types';

/** The options of every model. */
const wire = { naming: 'snake_case' } as const;

/** What was bought. */
export interface Order {
  /** Its key. */
  orderId: bigint;
  next?: string | undefined;
}
export const Order: Type<Order> = /* @__PURE__ */ t.lazy(() => t.object(
  { orderId: t.bigint({ minimum: -9223372036854775808n, maximum: 9223372036854775807n }), next: t.string().optional() },
  { ...wire, members: { next: { name: '@next' } } },
));
`);
});

describe.each([false, true])('with classes: %s', (classes) => {
  const api = described(awkward, { classes });

  test('whatever a description says stays text', () => {
    const text = JSON.stringify(Object.fromEntries(AWKWARD.map((key) => [key, key])));
    expect(api.rewrite('Texts', text)).toBe(text);
    expect(AWKWARD.map((value) => api.parse('Strings', JSON.stringify(value)))).toEqual(AWKWARD);
    expect(api.exports).not.toHaveProperty('x');
    expect(api.exports.deleteOperation.path).toBe("/a'b");
    const comments = api.code.match(/\/\*\*.*?\*\//gs).join('\n');
    expect(comments).not.toMatch(/@internal|#__PURE__|[\u2028\u202e\p{Cs}]/u);
  });

  test("members are camelCase, and keep their wire names under a serializer's own naming", () => {
    const text = '{"constructor":"a","id":"b","ID":"c","+1":"d","-1":"e","2fa":"f","größe":"g"}';
    const json = createSerializer({ naming: 'SNAKE_CASE' });
    const value = json.parse(api.exports.Members, text);
    expect(value).toEqual({ constructorValue: 'a', id: 'b', id2: 'c', plus1: 'd', minus1: 'e', _2fa: 'f', größe: 'g' });
    expect(json.stringify(api.exports.Members, value)).toBe(text);
  });
});

test.each([
  [
    ['io.shop.v1.Job', 'io.shop.v1.Pod', 'io.shop.v2.Pod'],
    ['Job', 'V1Pod', 'V2Pod'],
  ],
  [
    ['Kind', 'Kind[]', 'check_run$completed', 'order.created'],
    ['CheckRunCompleted', 'Kind', 'KindList', 'OrderCreated'],
  ],
  [
    ['Shop.Page`1[[Shop.Order, Shop, Version=1.0.0.0, Culture=neutral]]', 'Page«User»'],
    ['PageOfOrder', 'PageOfUser'],
  ],
  [
    ['Error', 'Shop.Date', '3d', '?', 'user', 'User'],
    ['ApiError', 'Schema', 'ShopDate', 'User', 'User2', '_3d'],
  ],
])('names the schemas %j', (ids, names) => {
  const { exports } = described(openApi(Object.fromEntries(ids.map((id) => [id, string]))));
  expect(Object.keys(exports).sort()).toEqual(names);
});

test('classes also work under experimentalDecorators', () => {
  const { Base, Derived } = runModule(described(awkward, { classes: true }).code, true);
  expect(createSerializer().parse(Base, '{"kind":"Derived","next":{"kind":"Derived"}}').next).toBeInstanceOf(Derived);
});
