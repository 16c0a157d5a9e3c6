import { expect } from 'vitest';
import { stringConverter, t } from 'wireform';
import { issuesOf, mistakeOf, testFrontEnds } from './each-front-end.js';

testFrontEnds('create calls a private constructor with the members', ({ field, model, serializer }) => {
  @model({ naming: 'snake_case', create: (members) => Money.of(members.amount, members.currencyCode) })
  class Money {
    @field(t.decimal()) readonly amount: string;
    @field(t.string().default('eur')) readonly currencyCode: string;
    private constructor(amount: string, currencyCode: string) {
      this.amount = amount;
      this.currencyCode = currencyCode.toUpperCase();
      Object.freeze(this);
    }
    static of(amount: string, currencyCode: string): Money {
      return new Money(amount, currencyCode);
    }
  }
  const json = serializer().codec(Money);
  expect(json.parse('{"amount":1.50,"currency_code":"usd"}')).toStrictEqual(Money.of('1.50', 'USD'));
  expect(json.stringify(json.parse('{"amount":2}'))).toBe('{"amount":2,"currency_code":"EUR"}');
});

testFrontEnds(
  'members that create does not take are assigned afterwards',
  ({ field, model, extensionData, serializer }) => {
    @model({ create: ({ id }) => new Ticket(id) })
    class Ticket {
      @field(t.int()) readonly id: number;
      @field(t.string()) title = '';
      @field(t.int(), { required: false }) priority = 3;
      @extensionData() rest = {};
      constructor(id: number) {
        this.id = id;
      }
    }
    const ticket = serializer().parse(Ticket, '{"id":1,"title":"a","x":true}');
    expect(ticket).toEqual({ id: 1, title: 'a', priority: 3, rest: { x: true } });
  },
);

testFrontEnds('create never sees invalid members, and what it throws is an issue', ({ field, model, serializer }) => {
  const seen = new Set<unknown>();
  @model({ create: ({ size }) => new Box(size) })
  class Box {
    @field(t.int()) size: number;
    constructor(size: number) {
      seen.add(size);
      if (size < 0) throw new RangeError('a size is never negative');
      this.size = size;
    }
  }
  expect(issuesOf(() => serializer().parse(t.array(Box), '[{"size":1},{"size":null},{"size":-1}]'))).toEqual([
    '$[1].size: expected an integer, found null (.nullable() allows null)',
    '$[2]: could not create Box: a size is never negative',
  ]);
  expect(seen).toEqual(new Set([1, -1]));
});

testFrontEnds("a getter is handed to create with direction: 'both'", ({ field, model, serializer }) => {
  @model({ create: ({ celsius }) => new Temperature(celsius) })
  class Temperature {
    readonly #celsius: number;
    constructor(celsius: number) {
      this.#celsius = celsius;
    }
    @field(t.number(), { direction: 'both' }) get celsius(): number {
      return this.#celsius;
    }
  }
  const json = serializer().codec(Temperature);
  expect(json.stringify(json.parse('{"celsius":21.5}'))).toBe('{"celsius":21.5}');
});

testFrontEnds('a getter cannot be read without create', ({ field, serializer }) => {
  class Temperature {
    @field(t.number(), { direction: 'both' }) get celsius(): number {
      return 0;
    }
  }
  expect(mistakeOf(() => serializer().codec(Temperature))).toBe(
    "Temperature.celsius: a getter with no setter is read only with direction: 'both' and the model's create",
  );
});

testFrontEnds('create outranks the factory, which outranks new', ({ field, model, serializer }) => {
  class Service {
    @field(t.int()) id!: number;
    constructor(readonly madeBy = 'new') {}
  }
  @model({ create: () => new Created('create') })
  class Created extends Service {}
  class Injected extends Created {}
  const factory = (target: typeof Service): unknown => (target === Service ? undefined : new target('factory'));
  const All = t.tuple([Created, Injected, Service]);
  const text = '[{"id":1},{"id":2},{"id":3}]';
  const expected = [
    { id: 1, madeBy: 'create' },
    { id: 2, madeBy: 'factory' },
    { id: 3, madeBy: 'new' },
  ];
  expect(serializer().parse(All, text, { factory })).toEqual(expected);
  expect(serializer().parse(Injected, '{"id":2}')).toStrictEqual(Object.assign(new Injected(), { id: 2 }));
  expect(serializer({ factory }).parse(All, text)).toEqual(expected);
});

testFrontEnds('a constructor that throws without its arguments is an issue', ({ field, serializer }) => {
  class Needy {
    @field(t.int()) id!: number;
    constructor(service?: object) {
      if (!service) throw new Error('needs a service');
    }
  }
  expect(issuesOf(() => serializer().parse(Needy, '{"id":1}'))).toEqual([
    '$: could not create Needy without arguments (create or factory passes them): needs a service',
  ]);
});

testFrontEnds('a value class with a converter is never made with new C()', ({ model, serializer }) => {
  const calls: unknown[] = [];
  @model({ converter: () => stringConverter(Sku) })
  class Sku {
    constructor(readonly text: string) {
      calls.push(text);
    }
    static parse(text: string): Sku {
      return new Sku(text);
    }
    toString(): string {
      return this.text;
    }
  }
  const json = serializer().codec(t.array(Sku));
  expect(json.stringify(json.parse('["A-1"]'))).toBe('["A-1"]');
  expect(calls).toEqual(['A-1']);
});

testFrontEnds('a class with no model is a mistake that names the member', ({ field, serializer }) => {
  class Unknown {}
  class Holder {
    @field(Unknown) value!: Unknown;
  }
  expect(mistakeOf(() => serializer().codec(Holder))).toBe(
    'Holder.value: Unknown has no model: declare its members, or give it a converter',
  );
});
