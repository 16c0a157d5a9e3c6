import assert from 'node:assert/strict';
import * as flat from 'flat';
import lodashGet from 'lodash/get.js';
import { flatten, get, unflatten } from 'wireform/paths';
import type { Task } from '../harness/job.js';
import { sink } from '../harness/serve.js';
import { samplesOf } from '../workloads/index.js';
import type { OrderWire } from '../workloads/order.js';

/** The parameters of a path function's job. */
export interface PathCase {
  readonly operation: 'get' | 'flatten' | 'unflatten';
  readonly library: 'wireform' | 'peer';
  readonly documents: number;
}

type Flat = Record<string, unknown>;

const PATHS = ['total', 'customer.email', 'lines[0].sku', 'lines[4].unit_price'];

/** The flat form of an order, in a library's own spelling of an index. */
function flatOrder({ customer, lines, ...scalars }: OrderWire, library: PathCase['library']): Flat {
  const under = (prefix: string, part: object) =>
    Object.entries(part).map(([key, value]) => [`${prefix}.${key}`, value]);
  return Object.fromEntries([
    ...Object.entries(scalars),
    ...under('customer', customer),
    ...lines.flatMap((line, index) => under(library === 'wireform' ? `lines[${index}]` : `lines.${index}`, line)),
  ]);
}

function getting(orders: OrderWire[], lookUp: (order: unknown, path: string) => unknown): Task {
  return {
    verify() {
      for (const order of orders) {
        const expected = [order.total, order.customer.email, order.lines[0]?.sku, order.lines[4]?.unit_price];
        assert.deepEqual(
          PATHS.map((path) => lookUp(order, path)),
          expected,
        );
      }
    },
    run() {
      for (const order of orders) for (const path of PATHS) sink.value = lookUp(order, path);
    },
  };
}

function reshaping<Input>(inputs: Input[], expected: () => unknown[], reshape: (input: Input) => unknown): Task {
  return {
    verify: () =>
      assert.deepEqual(
        inputs.map((input) => reshape(input)),
        expected(),
      ),
    run() {
      for (const input of inputs) sink.value = reshape(input);
    },
  };
}

/** One path function, with its default options, on parsed orders. */
export function prepare({ operation, library, documents }: PathCase): Task {
  const orders = (): OrderWire[] => samplesOf('a', documents).map(({ text }) => JSON.parse(text));
  const flats = (): Flat[] => orders().map((order) => flatOrder(order, library));
  const isPeer = library === 'peer';
  switch (operation) {
    case 'get':
      return getting(orders(), isPeer ? lodashGet : get);
    case 'flatten':
      return reshaping<OrderWire>(orders(), flats, isPeer ? flat.flatten : flatten);
    case 'unflatten':
      return reshaping<Flat>(flats(), orders, isPeer ? flat.unflatten : unflatten);
  }
}
