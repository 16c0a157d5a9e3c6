import type { Type } from '@wireform/core';
import type { EnumLike, EnumOptions, MemberValue } from './enum-options.js';
import { defineEnum } from './enum-type.js';
import { flagsConversion } from './flags-conversion.js';

/** Any combination of an enum's members. */
type Combined<E> = MemberValue<E> extends bigint ? bigint : number;

/**
 * Any combination of an enum's members, as a number or, for a bigint-valued object, a bigint. It is written as .NET
 * writes a `[Flags]` enum: `"Read, Write"`.
 *
 * Members are taken from the highest unsigned value down, and written in ascending order. No flags is written as the
 * zero member, or as `0` if there is none. Bit 31 is read with the enum's own sign, which is negative for `1 << 31` and
 * positive for `2 ** 31`. Either sign is accepted on the wire and in memory.
 */
export function flags<const E extends EnumLike>(
  source: E & ([Extract<MemberValue<E>, string>] extends [never] ? unknown : 'flags need numbers or bigints'),
  options: NoInfer<EnumOptions<E, Combined<E>>> = {},
): Type<Combined<E>> {
  return defineEnum('flags', source, options as EnumOptions, flagsConversion);
}
