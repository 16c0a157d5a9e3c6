import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { Workload } from '../workloads/index.js';
import { BAD_ORDER_MEMBERS, BAD_ORDER_VALUES } from '../workloads/order.js';
import type { Sample } from '../workloads/sample.js';
import type { Contender, Mapper } from './contender.js';

type Members = Record<string, unknown>;

/** Plain data to compare. Each contender has classes of its own, so they count by name, less the bundler's affixes. */
export function snapshot(value: unknown, withClasses: boolean): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map((item) => snapshot(item, withClasses));
  const members: Members = withClasses ? { class: value.constructor.name.replace(/^_|\d+$/g, '') } : {};
  for (const [key, member] of Object.entries(value)) {
    if (member !== undefined) members[key] = snapshot(member, withClasses);
  }
  return members;
}

/** Spoils each member of a value in turn, at every depth, and calls `attempt` before it puts the member back. */
function spoilEach(value: unknown, named: Readonly<Members>, attempt: (fault: string) => void): void {
  if (typeof value !== 'object' || value === null || value instanceof Date) return;
  if (Array.isArray(value)) {
    for (const item of value.slice(0, 12)) spoilEach(item, named, attempt);
    return;
  }
  const members = value as Members;
  for (const [key, member] of Object.entries(members)) {
    const faults: unknown[] = [{}];
    if (key in named) faults.push(named[key]);
    if (key === 'id') faults.push(undefined, null);
    if (key === 'quantity') faults.push(1.5);
    for (const fault of faults) {
      members[key] = fault;
      attempt(`${key} = ${inspect(fault)}`);
    }
    members[key] = member;
    spoilEach(member, named, attempt);
  }
}

const isOrder = (workload: Workload): boolean => workload === 'a' || workload === 'b';

/** The first document as it is written, cut to a few items if it is a list. */
function shortText([first]: readonly Sample[]): string {
  assert.ok(first, 'no documents');
  const text = first.written ?? first.text;
  return text.startsWith('[') ? JSON.stringify(JSON.parse(text).slice(0, 12)) : text;
}

/** Throws unless every document reads as expected, and a validating contender refuses every spoilt one. */
export function verifyReading(setup: Contender, read: Mapper['read'], workload: Workload, samples: Sample[]): void {
  const { gives } = setup;
  const withClasses = gives === 'instances';
  for (const { text, value, plain = value } of samples) {
    const expected = typeof gives === 'function' ? gives(text) : withClasses ? value : plain;
    assert.deepEqual(snapshot(read(text), withClasses), snapshot(expected, withClasses));
  }
  if (!setup.validates.includes('read')) return;
  const wire: unknown = JSON.parse(shortText(samples));
  // The refusals prove something only if the unspoilt document is accepted.
  read(JSON.stringify(wire));
  spoilEach(wire, isOrder(workload) ? BAD_ORDER_MEMBERS : { type: 'blob' }, (fault) => {
    assert.throws(() => read(JSON.stringify(wire)), `read a document with ${fault}`);
  });
}

/** Throws unless every value is written as expected, and a validating contender refuses every spoilt one. */
export function verifyWriting(setup: Contender, mapper: Required<Mapper>, workload: Workload, samples: Sample[]): void {
  const { read, write } = mapper;
  for (const { text, written = text } of samples) {
    const output = write(read(text) as never);
    if (typeof setup.gives === 'function') assert.deepEqual(JSON.parse(output), JSON.parse(text));
    // Parsing would round the digits that this workload is about.
    else if (workload === 'f') assert.equal(output, written);
    else assert.deepEqual(JSON.parse(output), JSON.parse(written));
  }
  if (!setup.validates.includes('write')) return;
  const value = read(shortText(samples)) as never;
  write(value);
  spoilEach(value, isOrder(workload) ? BAD_ORDER_VALUES : {}, (fault) => {
    assert.throws(() => write(value), `wrote a value with ${fault}`);
  });
}
