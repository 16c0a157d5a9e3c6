import assert from 'node:assert/strict';
import { JsonDocument } from 'wireform/paths';
import type { Task } from '../harness/job.js';

/** Fills a new document through distinct paths: half grow an object, and half an array. */
export function prepare({ calls }: { calls: number }): Task {
  const indices = Array.from({ length: calls / 2 }, (_, index) => index);
  const ropes = indices.flatMap((index) => [`settings.key${index}`, `items[${index}].id`]);
  const paths: string[] = JSON.parse(JSON.stringify(ropes));
  const run = (): JsonDocument => {
    const document = new JsonDocument();
    for (const [call, path] of paths.entries()) document.set(path, call);
    return document;
  };
  return {
    run,
    verify() {
      assert.deepEqual(JSON.parse(run().stringify()), {
        settings: Object.fromEntries(indices.map((index) => [`key${index}`, 2 * index])),
        items: indices.map((index) => ({ id: 2 * index + 1 })),
      });
    },
  };
}
