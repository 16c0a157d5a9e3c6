import { type Codec, type ReportedIssue, type Result, SerializationError } from '@wireform/core';
import {
  type CodecInternals,
  chainOf,
  fromFormText,
  type ListNode,
  type Node,
  type ObjectNode,
  structureOf,
  type TupleNode,
  type UnionNode,
} from '@wireform/core/contract';
import { KeyedCache } from '@wireform/core/extend';
import { hasProperties } from '@wireform/core/text';
import { isBlob } from '../body-types.js';
import { selectBranch, selectSubtype } from './form-branches.js';
import { wrapperFormsOf } from './wrapper-forms.js';

/** How a form spells an array: by repeating its key, as a query does, or with commas, as a path or a header does. */
export type ArrayStyle = 'repeat' | 'comma';

/** The nodes of an object's readable members, by wire name and by wire name in lower case. */
interface MemberIndex {
  readonly exact: ReadonlyMap<string, Node>;
  readonly lowerCase: ReadonlyMap<string, Node>;
}

function isArrayNode(node: Node): node is ListNode | TupleNode {
  return node.kind === 'list' || node.kind === 'tuple';
}

/**
 * Turns form text, which is the strings of a query, a path, headers or a form body, into the JSON that a codec reads.
 * A text becomes a number or a boolean only where its member would not read the text, and no digit is lost on the way.
 * Nothing is refused here: what cannot be converted stays as it is, and the codec reports it.
 */
export class FormTextConverter {
  private readonly memberIndexes = new WeakMap<ObjectNode, MemberIndex>();
  private readonly nodeCodecs = new WeakMap<Node, Codec>();
  /**
   * What each choice has made of some fields of this form. Every branch of a choice around it comes to the same fields, so
   * without this the time would be exponential in the depth of a name.
   */
  private choices = new KeyedCache<unknown>();

  constructor(
    private readonly codec: CodecInternals,
    private readonly arrayStyle: ArrayStyle,
  ) {}

  /** Converts the fields of a form. They are not changed. */
  toJson(fields: unknown): unknown {
    try {
      return this.convert(this.codec.contract().node, fields, 0);
    } finally {
      this.choices = new KeyedCache();
    }
  }

  /**
   * `entered` lists the nodes that have already been given this same value. A recursive type would otherwise put one
   * text into ever deeper arrays.
   */
  private convert(node: Node, given: unknown, depth: number, entered: readonly Node[] = []): unknown {
    const structure = structureOf(node);
    if (depth > this.codec.settings.limits.maxDepth || entered.includes(structure)) return given;
    const chain = [...entered, structure];
    const givenKind = Array.isArray(given) ? 'array' : hasProperties(given) && 'object';
    const wrapped = givenKind && wrapperFormsOf(node).find(({ kind }) => kind === givenKind);
    if (wrapped) return this.convert(wrapped.node, given, depth, chain);
    if (isArrayNode(structure)) {
      const items = this.convertItems(structure, given, depth, chain);
      return typeof given === 'string' && this.isWrapperText(node, given, items) ? given : items;
    }
    if (hasProperties(given) && structure.kind !== 'firstOf') return this.convertFields(structure, given, depth, chain);

    if (given instanceof Uint8Array) return this.convertFile(node, given);
    const own = typeof given === 'string' ? fromFormText(node, given, (wire) => this.decode(node, wire).ok) : given;
    if (structure.kind !== 'union' && structure.kind !== 'firstOf') return own;
    const branches = structure.kind === 'union' ? (structure.candidates.array ?? []) : structure.alternatives;
    if (branches.length === 0) return own;
    // A single text is a scalar if it can be, unless the first of a list of formats is an array.
    const prefersArray = structure.kind === 'firstOf' && isArrayNode(structureOf(structure.alternatives[0]));
    if (typeof given === 'string' && !prefersArray && this.decode(node, own).ok) return own;
    const tryEach = (): unknown => {
      // Only the text can tell which branch is meant, so each gets a try. If all fail, the first gives the issue.
      const attempts = branches.map((branch) => this.convert(branch, given, depth, chain));
      if (attempts.length === 1) return attempts[0];
      return attempts.find((attempt) => this.decode(node, attempt).ok) ?? attempts[0];
    };
    return typeof given === 'object' && entered.length === 0 ? this.choices.obtain([node, given], tryEach) : tryEach();
  }

  /**
   * Whether a text is for a wrapper in front of an array, as a delimited list is, and so is no item of that array. A
   * wrapper that only tolerates strings gets the text if it reads it as null.
   */
  private isWrapperText(node: Node, text: string, asItems: unknown): boolean {
    const wrappers = chainOf(node).flatMap((one) => (one.kind === 'converted' && one.wrapper) || []);
    if (!wrappers.some(({ reads }) => reads.includes('string'))) return false;
    const isTextForm = wrappers.some(({ writes }) => writes?.includes('string') && !writes.includes('array'));
    const result = this.decode(node, text);
    return result.ok ? isTextForm || result.value === null : isTextForm && !this.decode(node, asItems).ok;
  }

  /** JSON has no bytes, so a file is put in the wire form of its member. Only bytes and blobs have one. */
  private convertFile(node: Node, bytes: Uint8Array): unknown {
    if (chainOf(node).some((one) => one.kind === 'converted' && one.type.kind === 'blob')) {
      // A server's parser gives no shared memory, which is all that a Blob refuses.
      return new Blob([bytes as Uint8Array<ArrayBuffer>]);
    }
    try {
      return this.codecAt(node).encode(bytes);
    } catch (error) {
      if (error instanceof SerializationError) return bytes;
      throw error;
    }
  }

  private convertItems(node: ListNode | TupleNode, given: unknown, depth: number, entered: readonly Node[]): unknown {
    // A key that occurs once arrives as a single text, or as a single file.
    const isSingle = typeof given === 'string' || given instanceof Uint8Array || isBlob(given);
    const items = isSingle ? this.splitItems(given) : given;
    if (!Array.isArray(items)) return given;
    return items.map((item, index) => {
      const itemNode = node.kind === 'list' ? node.item : node.items[index];
      return itemNode ? this.convert(itemNode, item, depth + 1, isSingle && item === given ? entered : []) : item;
    });
  }

  private splitItems(given: string | Uint8Array | Blob): unknown[] {
    if (this.arrayStyle === 'repeat' || typeof given !== 'string') return [given];
    return given === '' ? [] : given.split(',').map((item) => item.trim());
  }

  private convertFields(node: Node, fields: object, depth: number, entered: readonly Node[]): unknown {
    if (node.kind === 'union' && node.triesInOrder) return this.convertAnyOf(node, fields, depth, entered);
    if (node.kind === 'union' || node.kind === 'keyedUnion' || node.kind === 'subtypes') {
      const decodeTag = (tagNode: Node, wire: unknown): unknown => {
        const result = this.decode(tagNode, wire);
        return result.ok ? result.value : undefined;
      };
      const selection =
        node.kind === 'subtypes' ? selectSubtype(node, fields, decodeTag) : selectBranch(node, fields, decodeTag);
      return selection ? this.convert(selection.node, selection.fields, depth, entered) : fields;
    }
    if (node.kind !== 'object' && node.kind !== 'dictionary') return fields;
    return Object.fromEntries(
      Object.entries(fields).map(([key, value]) => {
        const valueNode = node.kind === 'object' ? this.memberNode(node, key) : node.value;
        return [key, valueNode ? this.convert(valueNode, value, depth + 1) : value];
      }),
    );
  }

  /** Converts fields for the first branch that then reads them. If none does, for the one with the fewest issues. */
  private convertAnyOf(node: UnionNode, fields: object, depth: number, entered: readonly Node[]): unknown {
    return this.choices.obtain([node, fields], () => {
      let nearest: { readonly json: unknown; readonly issueCount: number } | undefined;
      for (const branch of node.candidates.object ?? []) {
        const json = this.convert(branch, fields, depth, entered);
        const result = this.decode(branch, json);
        if (result.ok) return json;
        if (!nearest || result.issues.length < nearest.issueCount) nearest = { json, issueCount: result.issues.length };
      }
      return nearest ? nearest.json : fields;
    });
  }

  /** The node that reads a key of an object: that of its member, or else that of the extension data. */
  private memberNode(node: ObjectNode, key: string): Node | undefined {
    let index = this.memberIndexes.get(node);
    if (!index) {
      const entries = node.members.flatMap((member) =>
        member.reads ? [member.name, ...member.aliases].map((name) => [name, member.node] as const) : [],
      );
      const lowerCase = node.caseInsensitive ? entries.map(([name, one]) => [name.toLowerCase(), one] as const) : [];
      index = { exact: new Map(entries), lowerCase: new Map(lowerCase) };
      this.memberIndexes.set(node, index);
    }
    const member = index.exact.get(key) ?? index.lowerCase.get(key.toLowerCase());
    return member ?? (node.skipped.includes(key) ? undefined : node.extension?.node);
  }

  private decode(node: Node, wire: unknown): Result<unknown, ReportedIssue> {
    return this.codecAt(node).safeDecode(wire);
  }

  private codecAt(node: Node): Codec {
    let codec = this.nodeCodecs.get(node);
    if (!codec) {
      codec = this.codec.at(node);
      this.nodeCodecs.set(node, codec);
    }
    return codec;
  }
}
