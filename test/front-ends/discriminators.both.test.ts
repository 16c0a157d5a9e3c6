import { describe, expect } from 'vitest';
import { enumAsNumber, t } from 'wireform';
import { type FrontEnd, issuesOf, mistakeOf, testFrontEnds } from './each-front-end.js';

enum Kind {
  Cat,
  Dog,
}

describe('a discriminator that is a declared member', () => {
  function pets({ field, model, subtype, serializer }: FrontEnd) {
    @model({ discriminator: 'kind' })
    abstract class Pet {
      @field(t.string()) name = 'Rex';
      @field(t.enum(Kind)) kind!: Kind;
    }
    @subtype(Kind.Cat)
    class Cat extends Pet {}
    @subtype(Kind.Dog)
    class Dog extends Pet {
      @field(t.int()) tricks = 2;
    }
    return { Pet, Cat, Dog, json: serializer().codec(Pet) };
  }

  testFrontEnds("goes through the member's converter, and is written once, first", (frontEnd) => {
    const { Cat, Dog, json } = pets(frontEnd);
    for (const kind of ['Dog', 'dog', 1]) {
      expect(json.decode({ name: 'Rex', tricks: 2, kind })).toStrictEqual(Object.assign(new Dog(), { kind: Kind.Dog }));
    }
    expect(json.stringify(new Dog())).toBe('{"kind":"Dog","name":"Rex","tricks":2}');
    expect(json.stringify(new Cat(), { converters: [enumAsNumber()] })).toBe('{"kind":0,"name":"Rex"}');
    expect(issuesOf(() => json.parse('{"kind":"Fish"}'))).toEqual([
      '$.kind: expected the tag "Cat" or "Dog", found "Fish"',
    ]);
  });

  testFrontEnds('chooses the model of a plain object', (frontEnd) => {
    const { json } = pets(frontEnd);
    const plain = { name: 'Rex', kind: Kind.Dog, tricks: 1, password: 'secret' };
    expect(json.stringify(plain)).toBe('{"kind":"Dog","name":"Rex","tricks":1}');
  });

  testFrontEnds('must agree with the class', (frontEnd) => {
    const { Cat, json } = pets(frontEnd);
    expect(issuesOf(() => json.stringify(Object.assign(new Cat(), { kind: Kind.Dog })))).toEqual([
      '$.kind: expected the tag "Cat" for Cat, found "Dog"',
    ]);
  });

  testFrontEnds('must be able to hold each tag', (frontEnd) => {
    const { Pet } = pets(frontEnd);
    const { subtype, serializer } = frontEnd;
    @subtype('fish')
    class Fish extends Pet {}
    expect(mistakeOf(() => serializer().codec(Fish))).toBe('Fish: its tag "fish" is no value of the member kind');
  });
});

describe('a discriminator that is a path', () => {
  testFrontEnds('is found in another letter case, and written nested', ({ field, model, subtype, serializer }) => {
    @model({ discriminator: ['Type', 'Value'], unknownMembers: 'error' })
    abstract class Figure {}
    @subtype(2)
    class Tower extends Figure {
      @field(t.int()) height = 3;
    }
    const json = serializer().codec(Figure);
    expect(json.parse('{"type":{"value":2},"height":3}')).toStrictEqual(new Tower());
    expect(json.stringify(new Tower())).toBe('{"Type":{"Value":2},"height":3}');
    expect(issuesOf(() => json.parse('{"type":{"value":3}}'))).toEqual(['$.type.value: expected the tag 2, found 3']);
    expect(issuesOf(() => json.parse('{"type":2}'))).toEqual([
      '$.Type.Value: is required but missing: expected the tag 2',
    ]);
  });

  testFrontEnds(
    'may start at a declared member, which keeps its other keys',
    ({ field, model, subtype, serializer }) => {
      @model({ discriminator: ['type', 'value'] })
      abstract class Figure {
        @field(t.object({ value: t.int(), label: t.string() })) type!: { value: number; label: string };
      }
      @subtype(2)
      class Tower extends Figure {}
      const text = '{"type":{"value":2,"label":"tower"}}';
      const figure = serializer().parse(Figure, text);
      expect(figure).toBeInstanceOf(Tower);
      expect(serializer().stringify(Figure, figure)).toBe(text);
    },
  );
});

describe('writing by the class at run time', () => {
  testFrontEnds('t.runtime writes no tag, and cannot be read', ({ field, subtype, serializer }) => {
    class Animal {
      @field(t.string()) name = 'Rex';
    }
    @subtype('dog')
    class Dog extends Animal {
      @field(t.int()) tricks = 2;
    }
    class Puppy extends Dog {}
    const json = serializer().codec(t.array(t.runtime(Animal)));
    const dog = '{"name":"Rex","tricks":2}';
    expect(json.stringify([new Animal(), new Dog(), new Puppy()])).toBe(`[{"name":"Rex"},${dog},${dog}]`);
    expect(() => json.parse(`[${dog}]`)).toThrow('cannot be read');
  });

  testFrontEnds('runtime: true does so wherever the class is declared', ({ field, model, serializer }) => {
    @model({ runtime: true })
    abstract class Detail {}
    class Timeout extends Detail {
      @field(t.int()) seconds = 5;
    }
    class Report {
      @field(Detail) detail: Detail = new Timeout();
    }
    expect(serializer().stringify(Report, new Report())).toBe('{"detail":{"seconds":5}}');
    expect(serializer().parse(Timeout, '{"seconds":5}')).toStrictEqual(new Timeout());
  });
});
