import { orderSample } from './order.js';
import { paymentSample } from './payment.js';
import { profileSample } from './profile.js';
import { Random } from './random.js';
import { listOf, type Sample } from './sample.js';
import { shapeSample } from './shape.js';
import { userSample } from './user.js';

/** The workloads by letter. The documents of a `list` are arrays. */
export const WORKLOADS = {
  a: { sample: orderSample, list: false, about: 'a 1 KB order with snake_case names and seven converted members' },
  b: { sample: orderSample, list: true, about: '1,000 of those orders' },
  c: { sample: userSample, list: false, about: 'a small object with no converters' },
  d: { sample: shapeSample, list: true, about: '1,000 items over four subtypes' },
  e: { sample: profileSample, list: false, about: 'half the optional members absent, a third of the keys unknown' },
  f: { sample: paymentSample, list: false, about: '64-bit ids and decimals' },
} as const;

/** A workload's letter. */
export type Workload = keyof typeof WORKLOADS;

/** Reading turns JSON text into values, and writing values into JSON text. */
export type Direction = 'read' | 'write';

/** Both directions. */
export const DIRECTIONS: readonly Direction[] = ['read', 'write'];

/** Makes `count` distinct items: as that many documents, or for a list as two documents with half of them each. */
export function samplesOf(workload: Workload, count: number): Sample[] {
  const { sample, list } = WORKLOADS[workload];
  const random = new Random();
  const items = Array.from({ length: count }, (): Sample => sample(random));
  const samples = list ? [listOf(items.slice(0, count / 2)), listOf(items.slice(count / 2))] : items;
  // Through bytes, as from a socket, so that no text is a rope.
  return samples.map((document) => ({ ...document, text: Buffer.from(document.text).toString() }));
}
