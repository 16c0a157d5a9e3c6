import { ConfigurationError, createSerializer, int, partial, string } from '@wireform/core';
import { describe, expect, test } from 'vitest';
import { createField, extensionData, ignore, model } from './index.js';

const field = createField([]);

describe.each([true, false])('#private members, compile: %s', (compile) => {
  const json = createSerializer({ compile, naming: 'snake_case' });

  test('are read and written under their name without the #', () => {
    class Vault {
      @field(string()) #pinCode = '';
      @field(int()) accessor #attempts = 0;
      @field(int()) get #left(): number {
        return 3 - this.#attempts;
      }
      @extensionData() #rest = {};
      reveal(): unknown[] {
        return [this.#pinCode, this.#left, this.#rest];
      }
    }
    const vault = json.parse(Vault, '{"pin_code":"12","attempts":1,"left":9,"x":true}');
    expect(vault.reveal()).toEqual(['12', 2, { x: true }]);
    expect(Object.keys(vault)).toEqual([]);
    expect(json.stringify(Vault, vault)).toBe('{"pin_code":"12","attempts":1,"left":2,"x":true}');
    expect(json.parse(partial(Vault), '{"pin_code":"12","x":true}')).toEqual({ pinCode: '12', rest: { x: true } });
  });

  test('go both ways when the getter and the setter are both decorated', () => {
    class Dial {
      tenths = 0;
      @field(int(), { name: 'Level' }) get #level(): number {
        return this.tenths / 10;
      }
      @field(int()) set #level(value: number) {
        this.tenths = value * 10;
      }
      turn(): void {
        const level = this.#level;
        this.#level = level + 1;
      }
    }
    const dial = json.parse(Dial, '{"Level":2}');
    dial.turn();
    expect(json.stringify(Dial, dial)).toBe('{"Level":3}');
  });

  test('are inherited, and reach create without the #', () => {
    class Token {
      @field(string()) readonly #value: string;
      constructor(value: string) {
        this.#value = value;
      }
      is(value: string): boolean {
        return this.#value === value;
      }
    }
    @model({ create: ({ value }) => new Bearer(value) })
    class Bearer extends Token {
      @ignore() value = 'public';
    }
    const bearer = json.parse(Bearer, '{"value":"a"}');
    expect(bearer.is('a')).toBe(true);
    expect(json.stringify(Bearer, bearer)).toBe('{"value":"a"}');
  });

  test('cannot be written from a plain object', () => {
    class Vault {
      @field(string()) #pin = '';
      pin(): string {
        return this.#pin;
      }
    }
    expect(() => json.stringify(Vault, { pin: () => '' } as Vault)).toThrow(/^\$\.pin: .*#pin/);
  });
});

test('@field() needs a type', () => {
  class Person {
    @field() name = '';
  }
  expect(() => createSerializer().codec(Person)).toThrow(
    new ConfigurationError(
      'Person.name: @field() cannot tell the type under standard decorators (give the type, as in @field(t.string()))',
    ),
  );
});
