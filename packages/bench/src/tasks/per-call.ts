import assert from 'node:assert/strict';
import { createSerializer } from 'wireform';
import { type Case, contender, type Mapper } from '../contenders/contender.js';
import { Order, orderConverters } from '../contenders/wireform/models.js';
import type { Task } from '../harness/job.js';
import { liveHeap } from '../harness/serve.js';

/** With `calls`, the task makes that many and gives the bytes by which the heap grew. */
export interface PerCallCase extends Case {
  readonly converters: 'configured' | 'per call';
  readonly calls?: number;
}

function mapper(converters: PerCallCase['converters']): Mapper {
  if (converters === 'configured') {
    const json = createSerializer({ converters: orderConverters() });
    return { read: (text) => json.parse(Order, text), write: (order) => json.stringify(Order, order) };
  }
  const json = createSerializer();
  return {
    read: (text) => json.parse(Order, text, { converters: orderConverters() }),
    write: (order) => json.stringify(Order, order, { converters: orderConverters() }),
  };
}

/** Workload (a), with its converters on the serializer or made anew in every call. */
export function prepare(parameters: PerCallCase): Task {
  const { converters, calls, documents } = parameters;
  const mappers = { a: () => mapper(converters) };
  const task = contender({ mappers, gives: 'instances', validates: ['read', 'write'] })(parameters);
  if (calls === undefined) return task;
  assert.equal(calls % documents, 0);
  return {
    verify: task.verify,
    run() {
      // The first pass resolves and compiles, which happens once.
      task.run();
      const before = liveHeap();
      for (let made = 0; made < calls; made += documents) task.run();
      return liveHeap() - before;
    },
  };
}
