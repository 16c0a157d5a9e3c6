import { describe, expect, test } from 'vitest';
import { configure, createSerializer, epochDate, field, model, subtype, t } from 'wireform';
import { issuesOf } from './each-front-end.js';

@model({ naming: 'snake_case', unknownMembers: 'error' })
class User {
  @field(t.string(), { aliases: ['nick'] }) userName = 'ada';
  @field(t.date(), { name: 'joined' }) joinedAt = new Date(0);
  @field(t.string(), { name: 'pwd' }) password = 'secret';
  undeclared = 1;
}
class Admin extends User {}

abstract class Shape {
  @field(t.int()) x = 0;
}
@subtype('circle')
class Circle extends Shape {}
abstract class Polygon extends Shape {}
class Triangle extends Polygon {}
class Square extends Polygon {}

describe.each([true, false])('compile: %s', (compile) => {
  const start = configure({ compile });

  test('the builder overrides decorators member by member, for its serializer alone', () => {
    const json = start
      .model(User, (m) =>
        m
          .field('undeclared', t.int())
          .field('userName', { name: 'login' })
          .field('joinedAt', t.date().using(epochDate()))
          .ignore('password'),
      )
      .build();
    expect(json.stringify(Admin, new Admin())).toBe('{"login":"ada","joined_at":0,"undeclared":1}');
    expect(json.parse(User, '{"nick":"eve","joined_at":0,"undeclared":1,"pwd":"x"}')).toEqual({
      ...new User(),
      userName: 'eve',
    });
    expect(createSerializer().stringify(User, new User())).toBe(
      '{"user_name":"ada","joined":"1970-01-01T00:00:00.000Z","pwd":"secret"}',
    );
  });

  test('it overrides class options one by one', () => {
    const json = start
      .model(User, (m) => m.options({ naming: 'PascalCase' }).ignore('joinedAt').ignore('password'))
      .build();
    expect(issuesOf(() => json.parse(User, '{"UserName":"a","x":1}'))).toEqual([
      '$.x: is an unknown member: expected "UserName"',
    ]);
  });

  test('it adjusts an inherited member for the subclass alone', () => {
    const json = start.model(Admin, (m) => m.field('password', { direction: 'read' })).build();
    expect(json.encode(Admin, new Admin())).not.toHaveProperty('pwd');
    expect(json.encode(User, new Admin())).toHaveProperty('pwd', 'secret');
  });

  test('a computed member is written under its options, and skipped on reading', () => {
    const json = start
      .model(User, (m) =>
        m
          .ignore('joinedAt')
          .computed('password', t.string(), (user) => '*'.repeat(user.password.length))
          .computed('nameLength', t.int(), (user) => user.userName.length, { order: -1 }),
      )
      .build();
    const text = '{"name_length":3,"user_name":"ada","password":"******"}';
    expect(json.stringify(User, new User())).toBe(text);
    expect(json.parse(User, text)).toStrictEqual(new User());
  });

  test('it adds subtypes to the decorated ones, for every class above them', () => {
    const json = start
      .model(Shape, (m) => m.subtype(Triangle, 'triangle'))
      .model(Polygon, (m) => m.subtype(Square, 'square'))
      .build();
    expect(issuesOf(() => json.decode(t.tuple([Shape, Polygon, Triangle]), Array(3).fill({ $type: '?' })))).toEqual([
      '$[0].$type: expected the tag "circle", "triangle" or "square", found "?"',
      '$[1].$type: expected the tag "triangle" or "square", found "?"',
      '$[2].$type: expected the tag "triangle", found "?"',
    ]);
    expect(createSerializer().safeParse(Shape, '{"$type":"square","x":0}').ok).toBe(false);
  });

  test('it gives a subtype another tag, and the latest holds', () => {
    const json = start
      .model(Shape, (m) => m.subtype(Circle, 1))
      .model(Circle, (m) => m.subtype(Circle, 2))
      .model(Shape, (m) => m.subtype(Circle, 3))
      .build();
    expect(json.stringify(t.tuple([Shape, Circle]), [new Circle(), new Circle()])).toBe(
      '[{"$type":3,"x":0},{"$type":3,"x":0}]',
    );
  });

  test("it finds subtypes among a module's exports", () => {
    const exports = { Shape, Polygon, Triangle, Square, default: Square, User, area: () => 0, version: 1 };
    const asked: string[] = [];
    const json = start
      .model(Shape, (m) =>
        m.subtypesFrom(exports, (target) => {
          asked.push(target.name);
          return target === Polygon ? undefined : target.name;
        }),
      )
      .build();
    expect(asked).toEqual(['Polygon', 'Triangle', 'Square']);
    expect(json.parse(Shape, '{"$type":"Square","x":0}')).toStrictEqual(new Square());
    expect(json.safeParse(Shape, '{"$type":"Polygon","x":0}').ok).toBe(false);
  });
});
