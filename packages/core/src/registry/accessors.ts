import type { Class } from '../types/type.js';
import type { MergedMember } from './merge-model.js';

function descriptorOf(holder: object | null, key: string): PropertyDescriptor | undefined {
  if (holder === null || holder === Object.prototype) return undefined;
  return Object.getOwnPropertyDescriptor(holder, key) ?? descriptorOf(Object.getPrototypeOf(holder), key);
}

/** Whether a member has a getter, and whether it has a setter. It gives undefined for a plain property. */
export function accessorsOf(
  { key, access }: Pick<MergedMember, 'key' | 'access'>,
  target: Class | undefined,
): [hasGetter: boolean, hasSetter: boolean] | undefined {
  const { get, set } = access ?? descriptorOf((target?.prototype as object | undefined) ?? null, key) ?? {};
  return get || set ? [get !== undefined, set !== undefined] : undefined;
}
