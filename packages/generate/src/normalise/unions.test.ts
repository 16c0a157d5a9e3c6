import { describe, expect, test } from 'vitest';
import { described, object, openApi, ref } from '../../test/described.js';

const string = { type: 'string' };
const integer = { type: 'integer' };
const extending = (base, properties = {}) => ({ allOf: [ref(base), object(properties)] });

describe.each([false, true])('with classes: %s', (classes) => {
  const generate = (schemas) => described(openApi(schemas), { classes });
  const expectKept = (api, name, ...texts) => expect(texts.map((text) => api.rewrite(name, text))).toEqual(texts);

  test('a base with a discriminator reads its subtypes, through several levels', () => {
    const api = generate({
      Pet: { ...object({ kind: string }, 'kind'), discriminator: 'kind' },
      Cat: { ...extending('Pet', { lives: integer }), 'x-ms-discriminator-value': 'cat' },
      Dog: extending('Pet', { tricks: integer }),
      Puppy: extending('Dog', { weeks: integer }),
      Fish: { allOf: [ref('Pet')] },
    });
    const puppy = '{"kind":"Puppy","tricks":1,"weeks":2}';
    expectKept(api, 'Pet', '{"kind":"cat","lives":9}', '{"kind":"Dog","tricks":1}', puppy, '{"kind":"Fish"}');
    expectKept(api, 'Dog', puppy);
    expect([api.reads('Pet', '{"kind":"Cat"}'), api.reads('Dog', '{"kind":"cat"}')]).toEqual([false, false]);
    if (classes) expect(api.parse('Pet', puppy)).toBeInstanceOf(api.exports.Puppy);
  });

  test('a base may list the subtypes that inherit from it, under several tags', () => {
    const api = generate({
      Pet: {
        ...object({ type: string, name: string }, 'type'),
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: { propertyName: 'type', mapping: { cat: '#/components/schemas/Cat', dog: 'Dog', hound: 'Dog' } },
      },
      Cat: extending('Pet', { lives: integer }),
      Dog: extending('Pet', { tricks: integer }),
    });
    expectKept(api, 'Pet', '{"type":"cat","name":"a","lives":9}', '{"type":"hound","tricks":1}');
  });

  test('branches may inherit from their union, with no discriminator', () => {
    const api = generate({
      Pet: { ...object({ name: string }), oneOf: [ref('Cat'), ref('Dog')] },
      Cat: { allOf: [ref('Pet'), object({ lives: integer }, 'lives')] },
      Dog: { allOf: [ref('Pet'), object({ tricks: integer }, 'tricks')] },
    });
    for (const name of ['Pet', 'Dog']) expectKept(api, name, '{"name":"a","tricks":1}');
    expect(api.warnings).toEqual([]);
  });

  test('a base whose tag is optional reads a value with none', () => {
    const api = generate({
      Pet: { ...object({ kind: string, name: string }), discriminator: { propertyName: 'kind' } },
      Cat: extending('Pet', { lives: integer }),
    });
    expectKept(api, 'Pet', '{"name":"a"}', '{"kind":"Bird","name":"a"}', '{"kind":"Cat","lives":9}');
  });

  test('a base that a union lists beside its subtype has values of its own', () => {
    const api = generate({
      Shape: {
        ...object({ $type: string, area: integer }, '$type'),
        discriminator: { propertyName: '$type', mapping: { circle: 'Circle' } },
      },
      Circle: extending('Shape', { radius: integer }),
      Any: { oneOf: [ref('Shape'), ref('Circle')] },
    });
    expectKept(api, 'Any', '{"$type":"Shape","area":1}', '{"$type":"circle","radius":1}');
    expect(api.parse('Any', '{"area":1}').area).toBe(1);
    expect(api.code).not.toContain('anyOf');
  });

  test('a discriminator gives its branches their tags, and leaves one that also stands alone as it is', () => {
    const api = generate({
      Payment: { oneOf: [ref('Card'), ref('Cash')], required: ['method'], discriminator: { propertyName: 'method' } },
      Card: object({ last4: string }),
      Cash: object({ method: string }),
      Wallet: object({ card: ref('Card') }),
    });
    expect(api.parse('Payment', '{"method":"Card","last4":"1"}')).toEqual({ method: 'Card', last4: '1' });
    expectKept(api, 'Payment', '{"method":"Cash"}');
    expectKept(api, 'Wallet', '{"card":{"last4":"1"}}');
  });

  test('an enum that tells branches apart is closed, so that each value reaches its own', () => {
    const event = (action, properties) => object({ action: { enum: [action] }, ...properties }, 'action');
    const api = generate({ Event: { oneOf: [event('opened', { a: string }), event('closed', { b: string })] } });
    expectKept(api, 'Event', '{"action":"closed","b":"x"}');
    expect(api.exports).toHaveProperty('EventClosed');
  });

  test('branches with no tag lose no member, in whichever order they are listed', () => {
    const api = generate({
      Someone: {
        anyOf: [
          object({ id: integer, a: string, b: string }, 'id'),
          object({ id: integer, boss: string }, 'id', 'boss'),
        ],
      },
      Change: { anyOf: [object({ name: string, size: string }), object({ topic: string, size: integer })] },
      Value: { oneOf: [object({ value: string }, 'value'), object({ value: integer }, 'value')] },
    });
    expectKept(api, 'Someone', '{"id":1,"boss":"x"}', '{"id":1,"a":"x"}');
    expectKept(api, 'Change', '{"name":"x","size":"1"}', '{"size":1,"topic":"x"}');
    expectKept(api, 'Value', '{"value":1}', '{"value":"1"}');
  });

  test('scalars keep their kind beside objects and arrays', () => {
    const list = (name) => ({ type: 'array', items: object({ [name]: string }, name) });
    const api = generate({
      Box: object({ v: { oneOf: [{ type: 'boolean' }, integer, string, list('a'), list('b')] } }),
    });
    expectKept(api, 'Box', ...['1', '"1"', 'true', '"true"', '[{"b":""}]'].map((text) => `{"v":${text}}`));
  });

  test('members beside a choice belong to every branch', () => {
    const api = generate({
      Order: { allOf: [object({ id: integer }), ref('Delivery')] },
      Delivery: { oneOf: [object({ street: string }, 'street'), object({ locker: integer }, 'locker')] },
    });
    expectKept(api, 'Order', '{"id":1,"locker":2}', '{"id":1,"street":"a"}');
  });
});
