import { type Converter, defineConverter, string, type Type } from '@wireform/core';
import type { ConverterSteps, Step } from '@wireform/core/contract';
import { defineScalar } from '@wireform/core/extend';

/** Whether a value is a `Blob` or a `File`, of any realm. */
export function isBlob(value: unknown): value is Blob {
  return typeof value === 'object' && /^\[object (?:Blob|File)\]$/.test(Object.prototype.toString.call(value));
}

const passBlob: Step = (value, run, depth) => (isBlob(value) ? value : run.mismatch(depth, 'a Blob', value));

const refuseJsonText: Step = (value, run, depth) =>
  run.mismatch(depth, 'a value that JSON can hold', value, "contentType: 'multipart/form-data' sends files");

/** A blob is no JSON value, so it passes through `decode` and `encode` as it is, which an ordinary converter cannot do. */
const BLOB_STEPS: ConverterSteps = {
  reader: () => passBlob,
  writer: (_node, _engine, output) => (output.isText ? refuseJsonText : passBlob),
  // A merge patch is JSON, so the node that has no converter refuses it.
  patchAs: (node, changes) => [node.next, changes],
};

// The resolver takes a converter with no `read` or `write` for one that leaves that direction to the next.
function blobConverter(): Converter<Blob> {
  return defineConverter(blob(), {
    read: (_wire, ctx) => ctx.fail('expected a Blob'),
    write: (_value, ctx) => ctx.fail('expected a value that JSON can hold'),
    schema: { type: 'string', format: 'binary' },
    steps: BLOB_STEPS,
  });
}

/** A body of bytes, or a file in a multipart form. It has no JSON form. */
export function blob(): Type<Blob> {
  return defineScalar('blob', { expected: 'a Blob', is: isBlob, converter: blobConverter });
}

function isString(value: unknown): boolean {
  return typeof value === 'string';
}

function textConverter(): Converter<string> {
  return defineConverter(text(), { wire: string(), trusted: true, read: (wire) => wire, write: (value) => value });
}

/** A body that is text and not JSON, such as CSV or XML. As a part of another type, it is a string. */
export function text(): Type<string> {
  return defineScalar('text', { expected: 'a string', is: isString, converter: textConverter });
}
