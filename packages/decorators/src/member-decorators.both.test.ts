import { type Class, ConfigurationError, createSerializer, int, string } from '@wireform/core';
import { expect, test } from 'vitest';
import { createField, extensionData, ignore, model, subtype } from './index.js';

const field = createField([]);
const json = createSerializer();

function expectMistake(target: Class, message: string): void {
  expect(() => json.codec(target)).toThrow(new ConfigurationError(message));
}

test('a static member, a method and a symbol key are refused, by class and member', () => {
  const key = Symbol('key');
  class Static {
    @field(int()) static count = 0;
    id = 0;
  }
  class Method {
    @ignore() total(): void {}
  }
  class Keyed {
    @extensionData() [key] = {};
  }
  expectMistake(Static, 'Static.count: @field() cannot decorate a static member');
  expectMistake(Method, 'Method.total: @ignore() cannot decorate a method');
  expectMistake(Keyed, 'Keyed.Symbol(key): @extensionData() cannot decorate a member with a symbol key');
});

test('what is no type is refused', () => {
  class Circular {
    @field(undefined) line = '';
  }
  class Named {
    @field('wire_name') line = '';
  }
  class Uncalled {
    @field(string) line = '';
  }
  class Swapped {
    @field(string(), 'wire_name') line = '';
  }
  expectMistake(
    Circular,
    'Circular.line: expected a type or a class, found undefined (for a class defined later, use t.lazy(() => Class))',
  );
  expectMistake(Named, 'Named.line: expected a type or a class, found "wire_name"');
  expect(() => json.codec(Uncalled)).toThrow(/^Uncalled\.line: /);
  expectMistake(Swapped, 'Swapped.line: expected an object of options, found "wire_name"');
});

test('@ignore() drops a decorated member, above or below its @field()', () => {
  class Secrets {
    @ignore() @field(string(), { name: 'A' }) a = 'a';
    @field(string(), { name: 'B' }) @ignore() b = 'b';
  }
  expect(json.stringify(Secrets, new Secrets())).toBe('{}');
  expect(json.parse(Secrets, '{"A":1,"B":2}', { unknownMembers: 'error' })).toEqual({ a: 'a', b: 'b' });
});

test('two declarations of one member are refused', () => {
  class Twice {
    @field(string()) @field(int()) a = '';
  }
  expectMistake(Twice, 'Twice.a: expected one @field() or @extensionData() on a member, found two');
});

test('a decorator that is not called is refused', () => {
  expect(() => {
    class Order {
      @field id = 0;
    }
    return Order;
  }).toThrow(new ConfigurationError('@field on id: call it, as in @field()'));
  expect(() => {
    @model
    class Order {}
    return Order;
  }).toThrow('@model(): expected an object of options, found a function (call it, as in @model())');
  expect(() => {
    @subtype
    class Order {}
    return Order;
  }).toThrow("@subtype(): expected a tag, found a function (call it, as in @subtype('circle'))");
});

test('a decorator in the wrong place is refused', () => {
  expect(() => {
    @field(int())
    class Order {}
    return Order;
  }).toThrow(new ConfigurationError('Order: @field() belongs on a field or an accessor, not on the class'));
  expect(() => {
    class Order {
      @subtype('a') id = 0;
    }
    return Order;
  }).toThrow(new ConfigurationError('@subtype() belongs on a class, not on its member id'));
});

test('a subtype with no tag is refused', () => {
  expect(() => subtype(undefined)).toThrow(new ConfigurationError('@subtype(): expected a tag, found undefined'));
});

test('options are copied, and those of two @model() are merged', () => {
  const options = { name: 'Id' };
  @model({ naming: 'snake_case' })
  @model({ omit: 'null' })
  class Order {
    @field(int(), options) id = 1;
    @field(int()) lineCount = 2;
    @field(int().nullable()) note = null;
  }
  options.name = 'changed';
  expect(json.stringify(Order, new Order())).toBe('{"Id":1,"line_count":2}');
});
