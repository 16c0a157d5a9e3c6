import { ConfigurationError, lazy, type MemberModel } from '@wireform/core';
import type { MemberSite } from './member-site.js';

/** When the decorator of each hoisted member was made, which is the only trace of its place among the fields. */
const hoisted = /* @__PURE__ */ new WeakMap<MemberModel, number>();

/**
 * A member that fails when its class is resolved. A standard member decorator is not told its class, and the
 * resolver's error names it.
 */
export function mistake(key: string, reason: string): MemberModel {
  const type = lazy(() => {
    throw new ConfigurationError(reason);
  });
  return { role: 'field', key, type, options: {} };
}

/** What two decorators on one member come to. */
function combine(first: MemberModel, second: MemberModel): MemberModel {
  if (first.role === 'ignore' || second.role === 'ignore') return { role: 'ignore', key: first.key };
  // The decorator of a #private getter cannot reach the setter, so both halves carry one.
  const areHalves = first.access && second.access && !first.access.get !== !second.access.get;
  if (!areHalves || first.role !== second.role) {
    return mistake(first.key, 'expected one @field() or @extensionData() on a member, found two');
  }
  const merged = { ...first, access: { ...first.access, ...second.access } };
  return merged.role === 'field' && second.role === 'field'
    ? { ...merged, options: { ...merged.options, ...second.options } }
    : merged;
}

/** Adds a member to its class's draft, in the order of declaration. `turn` counts the calls that made decorators. */
export function addMember(site: MemberSite, member: MemberModel, turn: number): void {
  const { members } = site.draft;
  const earlier = members.find(({ key }) => key === member.key);
  const entry = earlier ? combine(earlier, member) : member;
  if (site.isHoisted) hoisted.set(entry, turn);
  if (earlier) {
    members[members.indexOf(earlier)] = entry;
    return;
  }
  // Fields arrive in order, and so do hoisted members: a field steps back only over those declared after it.
  let place = members.length;
  while (!site.isHoisted && place > 0 && (hoisted.get(members[place - 1] as MemberModel) ?? 0) > turn) place--;
  members.splice(place, 0, entry);
}
