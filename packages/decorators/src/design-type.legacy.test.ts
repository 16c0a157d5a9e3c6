import { type Class, ConfigurationError, createSerializer, literal, stringConverter } from '@wireform/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { createField } from './index.js';

const field = createField([[Date, () => literal('a date')]]);
const json = createSerializer();
const REMEDY = 'give the type, as in @field(t.string())';

function expectMistake(target: Class, message: string): void {
  expect(() => json.codec(target)).toThrow(new ConfigurationError(message));
}

// Declared while the module loads, which is before reflect-metadata does.
class Early {
  @field() name!: string;
}

test('without reflect-metadata, @field() says so', () => {
  expectMistake(
    Early,
    `Early.name: @field() cannot tell the type without reflect-metadata (import it before the class, or ${REMEDY})`,
  );
});

test('a parameter is refused', () => {
  expect(() => {
    class Money {
      constructor(@field() readonly amount: string) {}
    }
    return Money;
  }).toThrow(new ConfigurationError('Money: @field() belongs on a field or an accessor, not on a parameter'));
});

describe('with reflect-metadata', () => {
  beforeAll(async () => {
    await import('reflect-metadata');
  });

  test('primitives, given constructors and classes have a type', () => {
    class Address {
      @field() city!: string;
    }
    class Person {
      @field({ name: 'Age' }) age!: number;
      @field() active!: boolean;
      @field() id!: bigint;
      @field() born!: Date;
      @field() address!: Address;
      @field({ required: false }) parent?: Person;
      @field() get city(): string {
        return this.address.city;
      }
    }
    const members = '"Age":1.5,"active":true,"id":9007199254740993,"born":"a date","address":{"city":"Bern"}';
    const person = json.parse(Person, `{${members},"parent":{${members}}}`);
    expect(person).toMatchObject({ age: 1.5, active: true, id: 9007199254740993n });
    expect(person.parent).toBeInstanceOf(Person);
    expect(person.address).toBeInstanceOf(Address);
    expect(json.stringify(Person, person.parent as Person)).toBe(`{${members},"city":"Bern"}`);
  });

  test('a class may get its converter later', () => {
    class Sku {}
    class Item {
      @field() sku!: Sku;
    }
    const converters = [stringConverter(Sku, { parse: () => new Sku(), format: () => 'A' })];
    expect(json.parse(Item, '{"sku":"A"}', { converters }).sku).toBeInstanceOf(Sku);
  });

  test('a built-in that hides the type is refused', () => {
    class Union {
      @field() value!: string | number;
    }
    class List {
      @field() value!: string[];
    }
    class Lookup {
      @field() value!: Map<string, string>;
    }
    class Link {
      @field() value!: URL;
    }
    for (const [target, name] of [
      [Union, 'Object'],
      [List, 'Array'],
      [Lookup, 'Map'],
      [Link, 'URL'],
    ] as const) {
      expectMistake(
        target,
        `${target.name}.value: @field() cannot tell the type from the design:type ${name} (${REMEDY})`,
      );
    }
  });

  test('a missing design:type is refused', () => {
    class Untyped {}
    field()(Untyped.prototype, 'value');
    expectMistake(
      Untyped,
      `Untyped.value: @field() found no design:type (turn on emitDecoratorMetadata, or ${REMEDY}; t.lazy(() => Class) reaches a class defined later)`,
    );
  });
});
