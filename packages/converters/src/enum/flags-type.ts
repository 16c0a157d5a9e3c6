import type { Type } from '@wireform/core';
import type { EnumLike, EnumOptions, MemberValue } from './enum-options.js';
import { defineEnum } from './enum-type.js';
import { flagsConversion } from './flags-conversion.js';

/** Any combination of an enum's members. */
type Combined<E> = MemberValue<E> extends bigint ? bigint : number;

/**
 * Any combination of an enum's members, as a number or, for a bigint-valued object, a bigint. It is written as .NET
 * writes a `[Flags]` enum: `"Read, Write"`.
 */
export function flags<const E extends EnumLike>(
  source: E & ([Extract<MemberValue<E>, string>] extends [never] ? unknown : 'flags need numbers or bigints'),
  options: NoInfer<EnumOptions<E, Combined<E>>> = {},
): Type<Combined<E>> {
  return defineEnum('flags', source, options as EnumOptions, flagsConversion);
}
