import type { Random } from './random.js';
import { instance, type Sample } from './sample.js';

/** The base of four subtypes, which the wire tells apart by `type`. */
export abstract class Shape {
  id!: number;
  layer!: string;
}

/** Tagged `circle`. */
export class Circle extends Shape {
  radius!: number;
}

/** Tagged `box`. */
export class Box extends Shape {
  width!: number;
  height!: number;
}

/** Tagged `label`. */
export class Label extends Shape {
  text!: string;
  bold!: boolean;
}

/** Tagged `star`. */
export class Star extends Shape {
  points!: number;
  size!: number;
  filled!: boolean;
}

/** Makes the next shape, of a random subtype. */
export function shapeSample(random: Random): Sample<Shape> {
  const base = { id: random.int(1, 9_999_999), layer: random.pick(['background', 'content', 'overlay']) };
  const subtypes = {
    circle: () => instance(Circle, { ...base, radius: random.price() }),
    box: () => instance(Box, { ...base, width: random.price(), height: random.price() }),
    label: () => instance(Label, { ...base, text: random.words(3), bold: random.oneIn(2) }),
    star: () => instance(Star, { ...base, points: random.int(3, 12), size: random.price(), filled: random.oneIn(2) }),
  };
  const type = random.pick(['circle', 'box', 'label', 'star'] as const);
  const value = subtypes[type]();
  const plain = { type, ...value };
  return { text: JSON.stringify(plain), value, plain };
}
