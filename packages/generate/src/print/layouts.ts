import type { Naming } from '@wireform/core';
import { applyNaming } from '@wireform/core/extend';
import type { Model } from '../model/model.js';
import { camelCase, NameScope } from '../model/names.js';
import type { Member, ObjectSchema, Schema } from '../model/schema.js';
import { allSchemas, basesOf, lineageOf, membersOf } from '../model/walk.js';
import type { GenerateOptions } from '../options.js';

const POLICIES = ['camelCase', 'PascalCase', 'snake_case', 'kebab-case', 'SNAKE_CASE', 'KEBAB-CASE'] as const;

/** The name of one of wireform's naming policies. */
export type Policy = Extract<Naming, string>;

/** A member with its name in memory. */
export interface Field {
  readonly name: string;
  readonly member: Member;
  /** Whether it takes the place of an inherited member. */
  readonly replaces: boolean;
}

/** What an object does with the keys that no member claims. A schema is that of their values. */
export type Rest = 'skip' | 'refuse' | 'keep' | Schema;

/** How an object is printed. */
export interface Layout {
  /** The object that it extends. The members of any other base are among its own fields. */
  readonly base: ObjectSchema | undefined;
  readonly fields: readonly Field[];
  readonly policy: Policy;
  /** It is undefined where the base has it already. */
  readonly rest: Rest | undefined;
  /** The name in memory of the object's unclaimed tag, unless one of its fields has that name. */
  readonly tagName: string | undefined;
}

/** The properties that every object has. A member that hid one would confuse both the compiler and other code. */
const INHERITED_PROPERTIES = new Set(
  'constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toJSON toLocaleString toString valueOf'.split(' '),
);

/** The names in memory of some members, by wire name. One that is in camelCase already keeps its name. */
function memberNames(members: readonly Member[]): Map<string, string> {
  const wanted = members.map(({ wireName }) => {
    const name = camelCase(wireName.replace(/^\+(?=\d)/, 'plus ').replace(/^-(?=\d)/, 'minus ')) || 'value';
    return [wireName, INHERITED_PROPERTIES.has(name) ? `${name}Value` : name] as const;
  });
  const scope = new NameScope(wanted.flatMap(([wireName, name]) => (wireName === name ? [name] : [])));
  return new Map(wanted.map(([wireName, name]) => [wireName, wireName === name ? name : scope.claim(name)]));
}

/** The policy that gives the most members their wire names. `preferred` wins a tie. */
function bestPolicy(names: readonly (readonly [wireName: string, name: string])[], preferred: Policy): Policy {
  const hits = (policy: Policy): number =>
    names.filter(([wireName, name]) => applyNaming(policy, name) === wireName).length;
  let best = { policy: preferred, hits: hits(preferred) };
  for (const policy of POLICIES) {
    const count = best.hits < names.length ? hits(policy) : 0;
    if (count > best.hits) best = { policy, hits: count };
  }
  return best.policy;
}

/** Works out the names, the base and the naming policy of each object in a model. */
export class Layouts {
  /** The naming policy of the module, which an object has unless another suits it better. */
  readonly policy: Policy;
  /** The name of the member that holds unknown keys. No other member of the module has it. */
  readonly restName: string;
  private readonly model: Model;
  private readonly options: GenerateOptions;
  private readonly names = new Map<ObjectSchema, Map<string, string>>();
  private readonly bases = new Set<ObjectSchema>();

  constructor(model: Model, options: GenerateOptions) {
    this.model = model;
    this.options = options;
    for (const schema of allSchemas(model)) {
      if (schema.kind !== 'object') continue;
      this.names.set(schema, memberNames(membersOf(model, schema)));
      for (const base of basesOf(model, schema)) this.bases.add(base);
    }
    const all = [...this.names.values()].flatMap((names) => [...names]);
    this.policy = bestPolicy([...new Map(all)], 'camelCase');
    const scope = new NameScope(all.map(([, name]) => name));
    this.restName = scope.claim(scope.has('rest') ? 'unknownMembers' : 'rest');
  }

  private restOf(object: ObjectSchema): Rest {
    const rest = [...lineageOf(this.model, object, 'last')].find((one) => one.rest !== undefined)?.rest;
    if (rest === false) return 'refuse';
    if (rest) return rest.kind === 'json' ? 'keep' : rest;
    return this.options.keepUnknown ? 'keep' : 'skip';
  }

  /** The members that an object has in place of those of its first base. */
  replacedMembers(object: ObjectSchema): Member[] {
    const [base] = basesOf(this.model, object);
    const members = new Set(membersOf(this.model, object));
    return base ? membersOf(this.model, base).filter((member) => !members.has(member)) : [];
  }

  /** The first base of an object, unless extending it would give the object other names or rules than its own. */
  extensibleBase(object: ObjectSchema): ObjectSchema | undefined {
    const [base] = basesOf(this.model, object);
    if (!base || base.converters?.length) return undefined;
    const names = this.names.get(object);
    const namesAgree = [...(this.names.get(base) ?? [])].every(([wireName, name]) => names?.get(wireName) === name);
    return namesAgree && ['skip', this.restOf(object)].includes(this.restOf(base)) ? base : undefined;
  }

  /** The layout of an object that extends `base`, or that has all its members as fields. */
  of(object: ObjectSchema, base: ObjectSchema | undefined): Layout {
    const names = this.names.get(object) as Map<string, string>;
    const inherited = new Map((base ? membersOf(this.model, base) : []).map((member) => [member.wireName, member]));
    const fields = membersOf(this.model, object)
      .filter((member) => inherited.get(member.wireName) !== member)
      .map((member) => ({
        name: names.get(member.wireName) as string,
        member,
        replaces: inherited.has(member.wireName),
      }));
    const rest = this.restOf(object);
    // A policy applies to inherited members too, so objects that are related all have that of the module.
    const policy = base || this.bases.has(object) ? this.policy : bestPolicy([...names], this.policy);
    const tag = object.unclaimedTag && camelCase(object.unclaimedTag);
    const tagName = fields.some(({ name }) => name === tag) ? undefined : tag;
    return { base, fields, policy, rest: base && this.restOf(base) === rest ? undefined : rest, tagName };
  }
}
