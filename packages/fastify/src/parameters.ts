import {
  type Codec,
  type CodecInternals,
  coreOf,
  hasProperties,
  isNumberLiteral,
  jsonKindOf,
  type Member,
  type Node,
  type ObjectNode,
  RawNumber,
  wireKinds,
} from '@wireform/core';

/** The node that decides whether a value is an object, an array or a scalar on the wire. */
function structureOf(node: Node): Node {
  const core = coreOf(node);
  if (core.kind === 'firstOf') return structureOf(core.alternatives[0]);
  if (core.kind !== 'converted') return core;
  return structureOf((core.conversion.read && core.wire) || core.next);
}

function scalarOf(text: string): boolean | RawNumber | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  return isNumberLiteral(text) ? new RawNumber(text) : undefined;
}

/**
 * Makes the function that turns the strings of a path, a query or headers into the JSON that a codec reads. A text
 * becomes a number or a boolean only where its member would not read the text, and no digit is lost on the way.
 * `splitsLists` is for paths and headers, where commas part the items of an array.
 */
export function parameterReader(codec: CodecInternals, splitsLists: boolean): (parameters: unknown) => unknown {
  const finders = new WeakMap<ObjectNode, Map<string, Member>>();
  const probes = new WeakMap<Node, Codec>();

  function memberAt(node: ObjectNode, key: string): Member | undefined {
    let members = finders.get(node);
    if (!members) {
      const exact = node.members.flatMap((member) =>
        member.reads ? [member.name, ...member.aliases].map((name) => [name, member] as const) : [],
      );
      members = new Map([...exact.map(([name, member]) => [name.toLowerCase(), member] as const), ...exact]);
      finders.set(node, members);
    }
    return members.get(key) ?? members.get(key.toLowerCase());
  }

  function reads(node: Node, wire: unknown): boolean {
    if (!probes.has(node)) probes.set(node, codec.at(node));
    return probes.get(node)?.safeDecode(wire).ok === true;
  }

  function fromText(node: Node, text: string): unknown {
    const scalar = scalarOf(text);
    if (scalar === undefined) return text;
    const kinds = wireKinds(node);
    if (kinds && !kinds.includes(jsonKindOf(scalar) as 'number')) return text;
    if (kinds && !kinds.includes('string')) return scalar;
    if (reads(node, text)) return text;
    // Where neither is read, the issue should be about the form that the member is meant to have.
    const { kind } = structureOf(node);
    return kind === 'primitive' || reads(node, scalar) ? scalar : text;
  }

  function convert(node: Node, given: unknown): unknown {
    const structure = structureOf(node);
    if (structure.kind === 'list' || structure.kind === 'tuple') {
      const split = (text: string): string[] => (text === '' ? [] : text.split(',').map((item) => item.trim()));
      const items = typeof given === 'string' ? (splitsLists ? split(given) : [given]) : given;
      if (!Array.isArray(items)) return given;
      return items.map((item, index) => {
        const held = structure.kind === 'list' ? structure.item : structure.items[index];
        return held ? convert(held, item) : item;
      });
    }
    if (typeof given === 'string') return fromText(node, given);
    if (structure.kind === 'union' && Array.isArray(given)) {
      const [branch] = structure.candidates.array ?? [];
      return branch ? convert(branch, given) : given;
    }
    if (!hasProperties(given) || (structure.kind !== 'object' && structure.kind !== 'dictionary')) return given;
    return Object.fromEntries(
      Object.entries(given).map(([key, value]) => {
        const held = structure.kind === 'object' ? memberAt(structure, key)?.node : structure.value;
        return [key, held ? convert(held, value) : value];
      }),
    );
  }

  return (parameters) => convert(codec.contract().node, parameters);
}
