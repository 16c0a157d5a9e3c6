import { type Class, type ClassModel, classChain, type MemberModel, type MemberOptions } from '@wireform/core';
import { type ClassRules, type Direction, inheritedDescriptor, isAssignable } from '../metadata/class-rules.js';
import { memberBehaviour } from './members.js';
import { type MovedMember, movedMembers } from './moved-members.js';
import { PASS_THROUGH, passThrough } from './pass-through.js';
import { originalOf, type Translation } from './translation.js';

/** Whether undecorated members pass through. Where a class has moved, `@Exclude()` on an ancestor holds for it too. */
function isOpen(translation: Translation, target: Class | undefined): boolean {
  const own = translation.rules(target, 'read');
  if (!target || !translation.hasMoved(target)) return own.isOpen;
  const chain = classChain(target).map((level) => translation.rules(level, 'read'));
  return (chain.findLast((rules) => rules.strategy !== 'none') ?? own).isOpen;
}

function takesPart(rules: ClassRules, key: string, direction: Direction, isListed: boolean): boolean {
  const { isExcluded, isActive, isExposed, name } = rules.member(key);
  const judged = direction === 'read' ? (name ?? key) : key;
  return !isExcluded && isActive && (isExposed || isListed) && !rules.isPrefixed(judged);
}

/** Whether a member that is renamed with `toPlainOnly` is still read under its property name. */
function keepsOwnName(reading: ClassRules, key: string): boolean {
  const { name = key, isExposed } = reading.member(key);
  return name !== key && !isExposed && !reading.isPrefixed(key) && reading.memberNamed(key).key === key;
}

function memberModel(
  translation: Translation,
  target: Class,
  key: string,
  moved: MovedMember | undefined,
  passesAll: boolean,
): MemberModel {
  const [reading, writing] = [translation.rules(target, 'read'), translation.rules(target, 'write')];
  const rule = reading.member(key);
  const given = moved?.options ?? {};
  // `@field` exposes a member as `@Expose` does.
  const isListed = passesAll || (moved?.role === 'field' && !rule.hasExpose);
  const isReadable = given.direction === 'both' || (given.direction !== 'write' && isAssignable(target, key));
  const reads = isReadable && takesPart(reading, key, 'read', isListed);
  const writes = given.direction !== 'read' && takesPart(writing, key, 'write', isListed);
  const options: MemberOptions = {
    ...given,
    name: given.name ?? rule.name,
    direction: reads && writes ? given.direction : reads ? 'read' : 'write',
    // No group is ever active for an empty list. Unlike an ignored member, this one keeps its value in a patch.
    groups: reads || writes ? given.groups : [],
  };
  if (moved?.role === 'field') return { role: 'field', key, options };
  const isMethod = typeof inheritedDescriptor(target, key)?.value === 'function';
  return {
    role: 'field',
    key,
    options: {
      required: rule.isExposed ? undefined : false,
      aliases: keepsOwnName(reading, key) ? [key] : undefined,
      ...options,
    },
    access: isMethod ? { get: () => undefined } : undefined,
    ...memberBehaviour(translation, target, rule, writing.member(key)),
  };
}

function standInModel(translation: Translation, original: Class | undefined): ClassModel {
  return {
    options: { create: () => (original ? new (original as new () => unknown)() : {}) },
    members: isOpen(translation, original) ? [passThrough(translation, original, new Set())] : [],
    subtypes: [],
  };
}

/**
 * The model of a class that has class-transformer's decorators, or inherits some. What they mean depends on the class
 * that is asked about, as its strategy does, so each class in a chain restates its ancestors' members.
 */
export function classModelOf(translation: Translation, target: Class): ClassModel | undefined {
  const original = originalOf(target);
  if (original) return standInModel(translation, original.class);
  if (!translation.isDecorated(target)) return undefined;

  const { keys } = translation.rules(target, 'read');
  const moved = movedMembers(translation.store, target, translation.contract);
  const passesAll = isOpen(translation, target);
  const members = [...keys].flatMap((key) => {
    const other = moved.get(key);
    const isOurs = !other || (other.isShared && (other.role ?? 'field') === 'field');
    return isOurs ? memberModel(translation, target, key, other, passesAll) : [];
  });
  const hasExtension = [...moved.values()].some((member) => member.role === 'extension');
  const rest: MemberModel =
    passesAll && !hasExtension
      ? passThrough(translation, target, new Set([...keys, ...translation.keptBack(target)]))
      : { role: 'ignore', key: PASS_THROUGH };
  return { options: {}, members: [...members, rest], subtypes: [] };
}
