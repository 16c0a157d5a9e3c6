import { type Codec, inspectCodec, type Node, type Run } from '@wireform/core';
import type { TemplateBody } from '../api.js';
import { finishStored } from '../text/stored-text.js';
import type { Style } from '../text/style.js';
import type { Values } from '../values.js';
import { walk } from '../walk.js';
import { build } from './build.js';
import type { Made, Part } from './part.js';
import { writeOpen } from './write-open.js';

/** The body of a template that has a model. `partOf` takes its spec or its stored text apart along a contract. */
export function typedBody(
  owner: string,
  codec: Codec,
  ownStyle: Style,
  partOf: (node: Node, run: Run) => Made,
): TemplateBody {
  const given = inspectCodec(codec, owner);
  const validates = given.contract().references !== 'preserve';
  // Ids can be given out only in a complete value, so a template itself is a tree.
  const internals = validates ? given : inspectCodec(given.with({ references: 'error' }), owner);
  let resolved: { readonly node: Node; readonly root: Part } | undefined;

  function current(): { readonly node: Node; readonly root: Part } {
    // The contract is another one once a subtype has been declared late.
    const { node } = internals.contract();
    if (resolved?.node !== node) resolved = { node, root: walk(internals, (run) => partOf(node, run)) };
    return resolved;
  }

  function outline(values: Values, style: Style): string {
    const { node, root } = current();
    return walk(internals, (run) => writeOpen({ run, values, validates }, node, root, style));
  }

  function make(values: Values): unknown {
    const { root } = current();
    return walk(internals, (run) => build({ run, values, validates, take: build }, root, 0));
  }

  // A template that cannot be stored, or lacks a member, fails where it is made.
  finishStored(outline({}, ownStyle), ownStyle, internals.settings);
  return {
    variables: current().root.names,
    outline,
    render: (values, laidOut) => laidOut.stringify(make(values)),
    fill(values) {
      const value = make(values);
      // Only writing the whole value shows what concerns several parts, such as two dates that are one set item.
      codec.stringify(value);
      return value;
    },
  };
}
