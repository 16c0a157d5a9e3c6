import { Box, Circle, Label, type Shape, Star } from '../../workloads/shape.js';
import { boolean, escaped, fail, int, number, object, string } from './checks.js';

// Each branch handles the inherited members itself, so that every property access sees one class.

/** Checks a parsed shape, and builds the subtype that its tag names. */
export function readShape(input: unknown): Shape {
  const wire = object(input);
  switch (wire.type) {
    case 'circle': {
      const circle = new Circle();
      circle.id = int(wire.id);
      circle.layer = string(wire.layer);
      circle.radius = number(wire.radius);
      return circle;
    }
    case 'box': {
      const box = new Box();
      box.id = int(wire.id);
      box.layer = string(wire.layer);
      box.width = number(wire.width);
      box.height = number(wire.height);
      return box;
    }
    case 'label': {
      const label = new Label();
      label.id = int(wire.id);
      label.layer = string(wire.layer);
      label.text = string(wire.text);
      label.bold = boolean(wire.bold);
      return label;
    }
    case 'star': {
      const star = new Star();
      star.id = int(wire.id);
      star.layer = string(wire.layer);
      star.points = int(wire.points);
      star.size = number(wire.size);
      star.filled = boolean(wire.filled);
      return star;
    }
    default:
      return fail('a known tag');
  }
}

/** Checks a shape and writes its text, with its tag. */
export function writeShape(value: unknown): string {
  const shape = object(value);
  switch (shape.constructor) {
    case Circle:
      return `{"type":"circle","id":${int(shape.id)},"layer":"${escaped(shape.layer)}","radius":${number(shape.radius)}}`;
    case Box: {
      const start = `{"type":"box","id":${int(shape.id)},"layer":"${escaped(shape.layer)}`;
      return `${start}","width":${number(shape.width)},"height":${number(shape.height)}}`;
    }
    case Label: {
      const start = `{"type":"label","id":${int(shape.id)},"layer":"${escaped(shape.layer)}`;
      return `${start}","text":"${escaped(shape.text)}${boolean(shape.bold) ? '","bold":true}' : '","bold":false}'}`;
    }
    case Star: {
      const start = `{"type":"star","id":${int(shape.id)},"layer":"${escaped(shape.layer)}`;
      const end = boolean(shape.filled) ? ',"filled":true}' : ',"filled":false}';
      return `${start}","points":${int(shape.points)},"size":${number(shape.size)}${end}`;
    }
    default:
      return fail('a known subtype');
  }
}
