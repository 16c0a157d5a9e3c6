import { expect } from 'vitest';
import { boolFromNumber, t } from 'wireform';
import { testFrontEnds } from './each-front-end.js';

testFrontEnds('members are inherited, also through a class that declares none', ({ field, serializer }) => {
  abstract class Entity {
    @field(t.int()) id = 1;
  }
  class Plain extends Entity {}
  class Person extends Plain {
    @field(t.string()) name = 'Ada';
  }
  class Robot extends Entity {
    @field(t.int()) arms = 4;
  }
  const json = serializer();
  expect(json.stringify(Person, new Person())).toBe('{"id":1,"name":"Ada"}');
  expect(json.stringify(Robot, new Robot())).toBe('{"id":1,"arms":4}');
  expect(json.parse(Plain, '{"id":2,"name":"Eve"}')).toStrictEqual(Object.assign(new Plain(), { id: 2 }));
});

testFrontEnds('a redeclared member keeps its place, and leaves the base alone', ({ field, serializer }) => {
  class Base {
    @field(t.boolean(), { name: 'enabled' }) on = true;
    @field(t.int()) n = 1;
  }
  class Derived extends Base {
    @field(t.boolean().using(boolFromNumber())) override on = true;
  }
  expect(serializer().stringify(Derived, new Derived())).toBe('{"on":1,"n":1}');
  expect(serializer().stringify(Base, new Derived())).toBe('{"enabled":true,"n":1}');
});

testFrontEnds('ignore drops an inherited member, whose wire names stay known', ({ field, ignore, serializer }) => {
  class User {
    @field(t.string()) name = 'Ada';
    @field(t.string(), { name: 'pwd', aliases: ['pass'] }) password = 'secret';
  }
  class PublicUser extends User {
    @ignore() override password = 'kept';
  }
  class Restored extends PublicUser {
    @field(t.string()) override password = 'again';
  }
  const json = serializer({ unknownMembers: 'error' });
  expect(json.stringify(PublicUser, new PublicUser())).toBe('{"name":"Ada"}');
  expect(json.parse(PublicUser, '{"name":"Eve","pwd":1,"pass":2}').password).toBe('kept');
  expect(json.stringify(User, new User())).toBe('{"name":"Ada","pwd":"secret"}');
  expect(json.stringify(Restored, new Restored())).toBe('{"name":"Ada","password":"again"}');
});

testFrontEnds(
  'naming is inherited, and a subclass may change it for all its members',
  ({ field, model, serializer }) => {
    @model({ naming: 'snake_case' })
    class Base {
      @field(t.int()) baseValue = 1;
    }
    class Heir extends Base {
      @field(t.int()) ownValue = 2;
    }
    @model({ naming: 'PascalCase' })
    class Rebel extends Heir {}
    expect(serializer().stringify(Heir, new Heir())).toBe('{"base_value":1,"own_value":2}');
    expect(serializer().stringify(Rebel, new Rebel())).toBe('{"BaseValue":1,"OwnValue":2}');
  },
);

testFrontEnds('an inherited getter with no setter is skipped in the input', ({ field, serializer }) => {
  class Base {
    @field(t.int()) get total(): number {
      return 1;
    }
  }
  class Derived extends Base {
    override get total(): number {
      return 2;
    }
  }
  const json = serializer({ unknownMembers: 'error' }).codec(Derived);
  expect(json.stringify(json.parse('{"total":99}'))).toBe('{"total":2}');
});

testFrontEnds('what the declared model lacks is not written, at any depth', ({ field, serializer }) => {
  class User {
    @field(t.string()) name = 'Ada';
    undeclared = 'secret';
  }
  class Admin extends User {
    @field(t.string()) password = 'secret';
    toJSON(): object {
      return { ...this };
    }
  }
  class Team {
    @field(User) lead: User = new Admin();
    @field(t.record(t.array(User))) rooms: Record<string, User[]> = { a: [new Admin(), { ...new Admin() }] };
  }
  const expected = '{"lead":{"name":"Ada"},"rooms":{"a":[{"name":"Ada"},{"name":"Ada"}]}}';
  expect(serializer().stringify(Team, new Team())).toBe(expected);
  expect(serializer().encode(Team, { ...new Team() })).toEqual(JSON.parse(expected));
});

testFrontEnds('a class may refer to itself, and to one defined later', ({ field, serializer }) => {
  class Folder {
    @field(t.array(t.lazy(() => Folder))) folders!: Folder[];
    @field(t.array(t.lazy(() => Page))) pages!: Page[];
  }
  class Page {
    @field(t.int()) size!: number;
  }
  const text = '{"folders":[{"folders":[],"pages":[{"size":1}]}],"pages":[]}';
  const root = serializer().parse(Folder, text);
  expect(root.folders[0]?.pages[0]).toBeInstanceOf(Page);
  expect(serializer().stringify(Folder, root)).toBe(text);
});

testFrontEnds('t.partial holds only the keys that were sent', ({ field, serializer }) => {
  class Base {
    @field(t.string()) a = 'initial';
  }
  class Whole extends Base {
    @field(t.string().default('default')) b = 'initial';
  }
  expect(serializer().parse(t.partial(Whole), '{"a":"x"}')).toStrictEqual({ a: 'x' });
});
