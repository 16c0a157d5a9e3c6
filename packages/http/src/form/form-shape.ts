import { isUntyped, type Node } from '@wireform/core/contract';
import { KeyedCache } from '@wireform/core/extend';
import { structuresOf } from './form-branches.js';
import { wrapperFormsOf } from './wrapper-forms.js';

/** Each shape is made once, and lives as long as its nodes, so a long name in a recursive type makes no new ones. */
const shapes = /* @__PURE__ */ new KeyedCache<FormShape>();

/** Stands for the object that holds a nested tag, which no member need declare. */
const UNTYPED: Node = { kind: 'primitive', type: 'json' };

/**
 * What may stand at one place of a form, whichever branch of a union is meant. The name of a field must be taken apart
 * before a branch can be selected, so the branches are considered together.
 */
export class FormShape {
  /** Whether the value may be an array. */
  readonly mayBeArray: boolean;
  /** Whether the value may be an object. */
  readonly mayBeObject: boolean;
  /** Whether the type takes any JSON, and so says nothing of the value's structure. */
  readonly isUntyped: boolean;
  /** The length of the longest declared name, beyond which it is useless to search a field's name for one. */
  readonly longestName: number = 0;

  private readonly members = new Map<string, Node[]>();
  private readonly lowerCaseMembers = new Map<string, Node[]>();
  private readonly entries: Node[] = [];
  private readonly items: Node[] = [];

  /** The shape that any of some nodes may read. */
  static of(nodes: readonly Node[]): FormShape {
    return shapes.obtain(nodes, () => new FormShape(nodes));
  }

  private constructor(nodes: readonly Node[]) {
    const structures = structuresOf(nodes, (node) => wrapperFormsOf(node).map((form) => form.node));
    for (const node of structures) {
      if (node.kind === 'list') this.items.push(node.item);
      else if (node.kind === 'tuple') this.items.push(...node.items);
      else if (node.kind === 'dictionary') this.entries.push(node.value);
      else if (isUntyped(node)) {
        this.items.push(node);
        this.entries.push(node);
      } else if (node.kind === 'subtypes' && node.path.length > 1) {
        this.declare(node.path[0], UNTYPED, node.caseInsensitive);
      } else if (node.kind === 'object') {
        if (node.extension?.node) this.entries.push(node.extension.node);
        for (const { name, aliases, node: member, reads } of node.members) {
          if (reads) for (const one of [name, ...aliases]) this.declare(one, member, node.caseInsensitive);
        }
      }
    }
    for (const { length } of this.members.keys()) this.longestName = Math.max(this.longestName, length);
    this.isUntyped = structures.some(isUntyped);
    this.mayBeArray = this.items.length > 0;
    this.mayBeObject = this.entries.length > 0 || structures.some((node) => node.kind === 'object');
  }

  /** The shape of the member that is declared with this name, if there is one. */
  member(name: string): FormShape | undefined {
    const nodes = this.members.get(name) ?? this.lowerCaseMembers.get(name.toLowerCase());
    return nodes && FormShape.of(nodes);
  }

  /** The shape under a key that no member has. */
  entry(): FormShape {
    return FormShape.of(this.entries);
  }

  /** The shape of an array's items. */
  item(): FormShape {
    return FormShape.of(this.items);
  }

  private declare(name: string, node: Node, caseInsensitive: boolean): void {
    const add = (index: Map<string, Node[]>, key: string) => index.set(key, [...(index.get(key) ?? []), node]);
    add(this.members, name);
    if (caseInsensitive) add(this.lowerCaseMembers, name.toLowerCase());
  }
}
