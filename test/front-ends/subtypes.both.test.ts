import { describe, expect } from 'vitest';
import { defineConverter, type ModelOptions, t } from 'wireform';
import { type FrontEnd, issuesOf, mistakeOf, testDecorators, testFrontEnds } from './each-front-end.js';

function shapes({ field, model, subtype, serializer }: FrontEnd, options: ModelOptions = {}) {
  @model(options)
  class Shape {
    @field(t.int()) x = 0;
  }
  @subtype('circle')
  class Circle extends Shape {
    @field(t.int()) radius = 1;
  }
  @subtype('rect')
  class Rect extends Shape {
    @field(t.int()) width = 2;
  }
  @subtype('square')
  class Square extends Rect {}
  return { Shape, Circle, Rect, Square, json: serializer() };
}

const CIRCLE = '{"$type":"circle","x":0,"radius":1}';
const SQUARE = '{"$type":"square","x":0,"width":2}';
const TAGS = '"circle", "rect" or "square"';

describe('reading', () => {
  testFrontEnds('the tag is found anywhere, and the input keeps it', (frontEnd) => {
    const { Shape, Circle, json } = shapes(frontEnd);
    const plain = Object.freeze({ x: 0, radius: 1, $type: 'circle' });
    expect(json.decode(Shape, plain, { unknownMembers: 'error' })).toStrictEqual(new Circle());
    expect(plain.$type).toBe('circle');
  });

  testFrontEnds('the discriminator follows caseInsensitive, and not naming', (frontEnd) => {
    const { Shape, Circle, json } = shapes(frontEnd, { discriminator: 'shapeKind', naming: 'SNAKE_CASE' });
    const text = '{"SHAPEKIND":"circle","X":0,"RADIUS":1}';
    expect(json.stringify(Shape, json.parse(Shape, text))).toBe('{"shapeKind":"circle","X":0,"RADIUS":1}');
    expect(json.stringify(Circle, new Circle(), { discriminator: 'other' })).toMatch(/^{"shapeKind":/);
    expect(issuesOf(() => json.parse(Shape, text, { caseInsensitive: false }))).toEqual([
      `$.shapeKind: is required but missing: expected the tag ${TAGS} (the input has "SHAPEKIND": see the caseInsensitive option)`,
    ]);
  });

  testFrontEnds('the serializer names the discriminator of classes that name none', (frontEnd) => {
    const { Shape, Circle, json } = shapes(frontEnd);
    const codec = json.codec(Shape, { discriminator: '__type' });
    expect(codec.stringify(new Circle())).toBe('{"__type":"circle","x":0,"radius":1}');
    expect(codec.parse(codec.stringify(new Circle()))).toStrictEqual(new Circle());
  });

  testFrontEnds('an unknown or missing tag is an error that lists the known ones', (frontEnd) => {
    const { Shape, json } = shapes(frontEnd);
    const plain = [{ $type: 'toString' }, { $type: 'constructor' }, { $type: 'Circle' }, { $type: {} }, { x: 0 }, 1];
    expect(issuesOf(() => json.decode(t.array(Shape), plain))).toEqual([
      `$[0].$type: expected the tag ${TAGS}, found "toString"`,
      `$[1].$type: expected the tag ${TAGS}, found "constructor"`,
      `$[2].$type: expected the tag ${TAGS}, found "Circle"`,
      `$[3].$type: expected the tag ${TAGS}, found an object`,
      `$[4].$type: is required but missing: expected the tag ${TAGS}`,
      '$[5]: expected an object, found 1',
    ]);
  });

  testFrontEnds('a declared subtype checks a tag that is there, at every level', (frontEnd) => {
    const { Shape, Circle, Rect, Square, json } = shapes(frontEnd);
    expect(json.parse(Shape, SQUARE)).toStrictEqual(new Square());
    expect(json.parse(Rect, SQUARE)).toStrictEqual(new Square());
    expect(json.parse(Rect, '{"x":0,"width":2}')).toStrictEqual(new Rect());
    expect(json.parse(Circle, '{"x":0,"radius":1}')).toStrictEqual(new Circle());
    expect(issuesOf(() => json.parse(Rect, CIRCLE))).toEqual([
      '$.$type: expected the tag "rect" or "square", found "circle"',
    ]);
    expect(issuesOf(() => json.parse(Circle, SQUARE))).toEqual(['$.$type: expected the tag "circle", found "square"']);
  });
});

describe('writing', () => {
  testFrontEnds('each value in a collection carries its own tag, first', (frontEnd) => {
    const { Shape, Circle, Square, json } = shapes(frontEnd);
    const All = t.tuple([t.class(Shape).nullable(), t.array(Shape), t.map(t.int(), Shape), t.record(Shape)]);
    const text = `[null,[${CIRCLE},${SQUARE}],{"1":${CIRCLE}},{"a":${SQUARE}}]`;
    const value = json.parse(All, text);
    expect(value).toStrictEqual([
      null,
      [new Circle(), new Square()],
      new Map([[1, new Circle()]]),
      { a: new Square() },
    ]);
    expect(json.stringify(All, value)).toBe(text);
    expect(JSON.stringify(json.encode(All, value))).toBe(text);
  });

  testFrontEnds('a subtype writes its tag where it is the declared type', (frontEnd) => {
    const { Circle, json } = shapes(frontEnd);
    expect(json.stringify(Circle, new Circle())).toBe(CIRCLE);
    expect(json.stringify(Circle, { x: 0, radius: 1 })).toBe(CIRCLE);
  });

  testFrontEnds('an unregistered subclass, the base and a plain object are errors', (frontEnd) => {
    const { Shape, Circle, json } = shapes(frontEnd);
    class Ring extends Circle {}
    const expected = 'expected an instance of Circle, Rect or Square, found';
    expect(issuesOf(() => json.stringify(t.array(Shape), [new Ring(), new Shape(), { x: 0 }]))).toEqual([
      `$[0]: ${expected} an instance of Ring (register it as a subtype of Shape)`,
      `$[1]: ${expected} an instance of Shape (untagged: true writes the base itself)`,
      `$[2]: ${expected} an object (a plain object needs a declared discriminator member that holds a known tag, or untagged: true)`,
    ]);
  });
});

describe('the base', () => {
  testFrontEnds('is read and written with no tag when it is untagged', (frontEnd) => {
    const { Shape, Circle, json } = shapes(frontEnd, { untagged: true });
    expect(json.parse(t.array(Shape), `[{"x":0},${CIRCLE}]`)).toStrictEqual([new Shape(), new Circle()]);
    expect(json.stringify(t.array(Shape), [new Shape(), { x: 1 }, new Circle()])).toBe(`[{"x":0},{"x":1},${CIRCLE}]`);
    expect(issuesOf(() => json.parse(Shape, '{"$type":"oval"}'))).toEqual([
      `$.$type: expected the tag ${TAGS}, found "oval"`,
    ]);
  });

  testFrontEnds('may be its own subtype', ({ field, subtype, serializer }) => {
    @subtype(0)
    class Message {
      @field(t.string()) text = '';
    }
    @subtype(1)
    class Reply extends Message {}
    const json = serializer().codec(t.array(Message));
    const text = '[{"$type":0,"text":""},{"$type":1,"text":""}]';
    expect(json.stringify([new Message(), new Reply()])).toBe(text);
    expect(json.parse(text)).toStrictEqual([new Message(), new Reply()]);
    expect(issuesOf(() => json.parse('[{"$type":"1"},{"text":""}]'))).toEqual([
      '$[0].$type: expected the tag 0 or 1, found "1"',
      '$[1].$type: is required but missing: expected the tag 0 or 1',
    ]);
  });

  testFrontEnds(
    'may name a fallback, which writes an unknown tag back',
    ({ model, subtype, extensionData, serializer }) => {
      @model({ discriminator: 'type', fallbackSubtype: () => Other })
      abstract class Event {}
      @subtype('ping')
      class Ping extends Event {}
      class Other extends Event {
        @extensionData() rest = {};
      }
      const json = serializer().codec(t.array(Event));
      const text = '[{"type":"ping"},{"type":"new","a":1}]';
      expect(json.parse(text)).toStrictEqual([new Ping(), Object.assign(new Other(), { rest: { a: 1 } })]);
      expect(json.stringify(json.parse(text))).toBe(text);
      expect(issuesOf(() => json.parse('[{}]'))).toEqual([
        '$[0].type: is required but missing: expected the tag "ping"',
      ]);
    },
  );

  testFrontEnds('may extend Error, which is left untouched', ({ field, subtype, serializer }) => {
    const before = Reflect.ownKeys(Error);
    class Failure extends Error {
      @field(t.int()) status = 500;
    }
    @subtype('not-found')
    class NotFound extends Failure {}
    expect(serializer().stringify(Failure, new NotFound())).toBe('{"$type":"not-found","status":500}');
    expect(serializer().parse(Failure, '{"$type":"not-found","status":404}')).toBeInstanceOf(NotFound);
    expect(Reflect.ownKeys(Error)).toEqual(before);
  });
});

describe('registration', () => {
  testDecorators('a subtype declared after first use is seen, also by a codec', (frontEnd) => {
    const { Shape, json } = shapes(frontEnd);
    const codec = json.codec(t.array(Shape));
    const text = '[{"$type":"dot","x":0}]';
    expect(codec.safeParse(text).ok).toBe(false);
    expect(json.safeParse(t.array(Shape), text).ok).toBe(false);
    @frontEnd.subtype('dot')
    class Dot extends Shape {}
    expect(codec.parse(text)).toStrictEqual([new Dot()]);
    expect(json.stringify(t.array(Shape), [new Dot()])).toBe(text);
  });

  testFrontEnds('two subtypes cannot share a tag', (frontEnd) => {
    const { Shape } = shapes(frontEnd);
    const { subtype, serializer } = frontEnd;
    @subtype('circle')
    class Disc extends Shape {}
    expect(mistakeOf(() => serializer().codec(Shape))).toBe(
      `Shape: Circle and ${Disc.name} both have the tag "circle"`,
    );
  });

  testFrontEnds('a tag is a string or an integer', ({ subtype, serializer }) => {
    @subtype(1.5)
    class Half {}
    expect(mistakeOf(() => serializer().codec(Half))).toBe(
      'Half: expected a string or an integer as its tag, found 1.5',
    );
  });

  testFrontEnds("the tag is added to the object that a subtype's converter gives", (frontEnd) => {
    const { Shape } = shapes(frontEnd);
    const { model, subtype, serializer } = frontEnd;
    const converter = () =>
      defineConverter(Dot, {
        wire: t.object({ at: t.int() }, { unknownMembers: 'error' }),
        read: ({ at }) => Object.assign(new Dot(), { x: at }),
        write: ({ x }) => ({ at: x }),
      });
    @subtype('dot')
    @model({ converter })
    class Dot extends Shape {}
    for (const declared of [Shape, Dot]) {
      const dot = serializer().parse(declared, '{"at":3,"$type":"dot"}');
      expect(dot).toStrictEqual(Object.assign(new Dot(), { x: 3 }));
      expect(serializer().stringify(declared, dot)).toBe('{"$type":"dot","at":3}');
    }
  });
});
