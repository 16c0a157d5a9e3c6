import { expect } from 'vitest';
import { t } from 'wireform';
import { type FrontEnd, issuesOf, mistakeOf, testFrontEnds } from './each-front-end.js';

function declare({ field, extensionData, ignore, serializer }: FrontEnd) {
  class Base {
    @extensionData() rest: Record<string, unknown> = {};
  }
  class Item extends Base {
    @field(t.int(), { aliases: ['key'] }) itemId = 1;
    @field(t.string(), { direction: 'write' }) etag = 'e';
    @field(t.string(), { groups: ['admin'] }) role = 'guest';
    @ignore() cache = 0;
    @field(t.int()) get size(): number {
      return 0;
    }
  }
  return { Item, json: serializer({ naming: 'snake_case', unknownMembers: 'error' }).codec(Item) };
}

testFrontEnds('unknown members survive a read and a write, with their names and numbers', (frontEnd) => {
  const { json } = declare(frontEnd);
  const unknown = '"camelKey":{"a":[null,9007199254740993,0.10000000000000000001]},"rest":null';
  const item = json.parse(`{${unknown},"item_id":2}`);
  expect(Object.keys(item.rest)).toEqual(['camelKey', 'rest']);
  expect(json.stringify(item)).toBe(`{"item_id":2,"etag":"e","size":0,${unknown}}`);
});

testFrontEnds('known keys that are not read are not extension data', (frontEnd) => {
  const { json } = declare(frontEnd);
  const item = json.parse('{"item_id":2,"key":3,"etag":"x","ROLE":"root","cache":1,"size":9}');
  expect(item).toEqual({ itemId: 2, etag: 'e', role: 'guest', cache: 0, rest: {} });
});

testFrontEnds('extension data cannot overwrite a declared member', (frontEnd) => {
  const { Item, json } = declare(frontEnd);
  const item = Object.assign(new Item(), { rest: { item_id: 9, ROLE: 'root', fine: 1 } });
  expect(issuesOf(() => json.stringify(item))).toEqual([
    '$.item_id: this key of rest would overwrite a declared member',
    '$.ROLE: this key of rest would overwrite a declared member',
  ]);
});

testFrontEnds('__proto__ is an own key of extension data', (frontEnd) => {
  const { json } = declare(frontEnd);
  const item = json.parse('{"item_id":1,"__proto__":{"admin":true}}');
  expect(Object.getPrototypeOf(item.rest)).toBe(Object.prototype);
  expect(Object.entries(item.rest)).toEqual([['__proto__', { admin: true }]]);
  expect(json.stringify(item)).toBe('{"item_id":1,"etag":"e","size":0,"__proto__":{"admin":true}}');
});

testFrontEnds('extension data must be a plain object', (frontEnd) => {
  const { Item, json } = declare(frontEnd);
  expect(issuesOf(() => json.stringify(Object.assign(new Item(), { rest: new Map() })))).toEqual([
    '$.rest: expected a plain object of extension data, found an instance of Map',
  ]);
});

testFrontEnds('the discriminator is not extension data', ({ extensionData, subtype, serializer }) => {
  abstract class Event {
    @extensionData() rest = {};
  }
  @subtype('ping')
  class Ping extends Event {}
  const json = serializer().codec(Event);
  expect(json.parse('{"a":1,"$type":"ping"}')).toStrictEqual(Object.assign(new Ping(), { rest: { a: 1 } }));
  expect(issuesOf(() => json.stringify(Object.assign(new Ping(), { rest: { $type: 'pong' } })))).toEqual([
    '$.$type: this key of rest would overwrite a declared member',
  ]);
});

testFrontEnds('a class has one member for extension data', ({ extensionData, serializer }) => {
  class Twice {
    @extensionData() a = {};
    @extensionData() b = {};
  }
  expect(mistakeOf(() => serializer().codec(Twice))).toBe('Twice.b: a is the extension data');
});
