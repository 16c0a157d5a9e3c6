import { ConfigurationError, createSerializer, defineConverter, int, string, stringConverter } from '@wireform/core';
import { describe, expect, test } from 'vitest';
import { configure, type ModelBuilder } from './index.js';

class Person {
  firstName = 'Ada';
  age = 36;
}

describe('a builder', () => {
  test('is left unchanged by the calls on it', () => {
    const base = configure().model(Person, (m) => m.field('firstName', string()));
    const older = base.model(Person, (m) => m.field('age', int()));
    const snake = base.options({ naming: 'snake_case' });
    expect([base, older, snake].map((builder) => builder.build().stringify(Person, new Person()))).toEqual([
      '{"firstName":"Ada"}',
      '{"firstName":"Ada","age":36}',
      '{"first_name":"Ada"}',
    ]);
  });

  test('hands out model builders that are left unchanged too', () => {
    const json = configure()
      .model(Person, (m) => {
        m.field('firstName', string());
        return m.field('age', int());
      })
      .build();
    expect(json.stringify(Person, new Person())).toBe('{"age":36}');
  });

  test('leaves the class unchanged for other serializers', () => {
    configure()
      .model(Person, (m) => m.field('age', int()))
      .build()
      .codec(Person);
    expect(() => createSerializer().codec(Person)).toThrow('Person has no model');
  });

  test("extends a serializer's options and models", () => {
    const first = configure({ naming: 'snake_case' })
      .model(Person, (m) => m.field('firstName', string()).field('age', int()))
      .build();
    const second = configure(first.with({ indent: 1 }))
      .model(Person, (m) => m.field('age', { name: 'years', order: -1 }))
      .build();
    expect(second.stringify(Person, new Person())).toBe('{\n "years": 36,\n "first_name": "Ada"\n}');
    expect(first.stringify(Person, new Person())).toBe('{"first_name":"Ada","age":36}');
  });

  test("lays a class's options over its earlier ones, the newer converters first", () => {
    const writing = (text: string) => [defineConverter(string(), { write: () => text })];
    const ages = defineConverter(int(), { write: (age) => `${age}` });
    const json = configure()
      .model(Person, (m) => m.options({ naming: 'snake_case', converters: [...writing('older'), ages] }))
      .model(Person, (m) => m.options({ naming: undefined, converters: writing('newer') }))
      .model(Person, (m) => m.field('firstName', string()).field('age', int()))
      .build();
    expect(json.stringify(Person, new Person())).toBe('{"first_name":"newer","age":"36"}');
  });
});

describe('build()', () => {
  test('accepts a model that only a call completes', () => {
    class Sku {}
    class Item {
      sku = new Sku();
    }
    const json = configure()
      .model(Item, (m) => m.field('sku', Sku))
      .build();
    const converters = [stringConverter(Sku, { format: () => 'A' })];
    expect(json.stringify(Item, new Item(), { converters })).toBe('{"sku":"A"}');
  });

  test.each<[string, (m: ModelBuilder<Person>) => unknown]>([
    ['Person.age: expected order to be a number, found "1"', (m) => m.field('age', int(), { order: '1' as never })],
    ['Person: expected untagged to be a boolean, found 1', (m) => m.options({ untagged: 1 as never })],
    ['Person.age: has no type', (m) => m.field('age', { name: 'years' })],
    ['Person.age: expected a type or a class, found undefined', (m) => m.field('age', undefined as never)],
    ['Person.age: expected an object of options, found "years"', (m) => m.field('age', int(), 'years' as never)],
    ['Person.n: expected a function that computes the value, found 1', (m) => m.computed('n', int(), 1 as never)],
    ['Person: expected the name of a member, found Symbol(a)', (m) => m.ignore(Symbol('a') as never)],
    ['Person: expected an object of options, found null', (m) => m.options(null as never)],
    ['Person: the subtype Date does not extend it', (m) => m.subtype(Date as never, 'a')],
    ['Person: expected a class as a subtype, found undefined', (m) => m.subtype(undefined as never, 'a')],
    ['Person: expected a tag for Person, found undefined', (m) => m.subtype(Person, undefined as never)],
    ['Person: subtypesFrom() found no subclass with a tag', (m) => m.subtypesFrom({ Person }, () => 'a')],
    ['Person: expected the function to return its builder, found undefined', (m) => void m.ignore('age')],
  ])('refuses: %s', (message, describePerson) => {
    const build = (): unknown =>
      configure()
        .model(Person, describePerson as never)
        .build();
    expect(build).toThrow(ConfigurationError);
    expect(build).toThrow(message);
  });
});

test('wrong arguments are refused at once', () => {
  expect(() => configure({ nameing: 'camelCase' } as never)).toThrow(/expected the option .*, found "nameing"/);
  expect(() => configure().use(stringConverter as never)).toThrow('expected a converter, found a function');
  expect(() => configure().model(undefined as never, (m) => m)).toThrow('model(): expected a class, found undefined');
  expect(() => configure().model(Person, {} as never)).toThrow('Person: expected a function that describes the class');
});
