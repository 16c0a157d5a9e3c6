import { array, bigint, boolean, decimal, type Infer, int, map, number, record, string } from '@wireform/core';
import { expectTypeOf } from 'vitest';
import {
  boolFromNumber,
  boolFromString,
  bytes,
  bytesAs,
  emptyAsNull,
  enumAsNumber,
  enumAsString,
  enumType,
  flags,
  flagsAsArray,
  guid,
  guidFormat,
  type IpEndpoint,
  ipAddress,
  ipEndpoint,
  mapAsKeyValue,
  mapAsPairs,
  namedFloats,
  numberAsString,
  url,
  type Version,
  version,
} from './index.js';

enum Status {
  Pending,
  Sent,
}
enum Tone {
  Red = 'red',
  Blue = 'blue',
}
const Big = { One: 1n, Two: 2n } as const;

declare function infer<T>(type: T): Infer<T>;

expectTypeOf(infer(enumType(Status))).toEqualTypeOf<Status>();
expectTypeOf(infer(enumType(Status, { fallback: Status.Pending }).nullable())).toEqualTypeOf<Status | null>();
expectTypeOf(infer(enumType(Tone, { open: false }))).toEqualTypeOf<Tone>();
expectTypeOf(infer(enumType({ A: 1, B: 2 }))).toEqualTypeOf<1 | 2>();
expectTypeOf(infer(enumType(Big))).toEqualTypeOf<1n | 2n>();
expectTypeOf(infer(flags(Status))).toEqualTypeOf<number>();
expectTypeOf(infer(flags(Big, { fallback: 3n }))).toEqualTypeOf<bigint>();
expectTypeOf(infer(guid())).toEqualTypeOf<string>();
expectTypeOf(infer(ipAddress())).toEqualTypeOf<string>();
expectTypeOf(infer(ipEndpoint())).toEqualTypeOf<IpEndpoint>();
expectTypeOf(infer(version())).toEqualTypeOf<Version>();
expectTypeOf(infer(bytes())).toEqualTypeOf<Uint8Array>();
expectTypeOf(infer(url())).toEqualTypeOf<URL>();

// An open enum takes undeclared values, and an open numeric enum still fits a member of the enum's type.
const openStatus = enumType(Status, { open: true });
const openTone = enumType(Tone, { open: true });
expectTypeOf<99>().toExtend<Infer<typeof openStatus>>();
expectTypeOf<'teal'>().toExtend<Infer<typeof openTone>>();
expectTypeOf<'teal'>().not.toExtend<Infer<typeof openStatus>>();
infer(openStatus) satisfies Status;
infer(flags(Status)) satisfies Status;

// @ts-expect-error no such member
enumType(Status, { names: { Lost: 'lost' } });
// @ts-expect-error no such member
flags(Status, { aliases: { Lost: ['lost'] } });
// @ts-expect-error a member of another enum
enumType(Status, { fallback: Tone.Red });
// @ts-expect-error a misspelt option
enumType(Status, { opened: true });
// @ts-expect-error strings have no bits
flags(Tone);

enumType(Status).using(enumAsNumber());
enumType(Tone).using(enumAsString({ for: [Tone], fallback: Tone.Red }));
flags(Big).using(flagsAsArray());
array(guid().nullable()).using(guidFormat('N'));
boolean().nullable().using(boolFromString()).using(boolFromNumber()).using(emptyAsNull());
for (const type of [int(), number()]) type.using(numberAsString()).using(namedFloats());
bigint().using(numberAsString());
decimal().using(numberAsString());
bytes().using(bytesAs('hex'));
map(guid(), int()).using(mapAsPairs()).using(mapAsKeyValue());

// @ts-expect-error for booleans
string().using(boolFromString());
// @ts-expect-error for booleans
int().using(boolFromNumber());
// @ts-expect-error for enums
boolean().using(enumAsString());
// @ts-expect-error for flags
enumType(Tone).using(flagsAsArray());
// @ts-expect-error for GUIDs
int().using(guidFormat('N'));
// @ts-expect-error for numbers
boolean().using(numberAsString());
// @ts-expect-error for doubles
bigint().using(namedFloats());
// @ts-expect-error for bytes
string().using(bytesAs('hex'));
// @ts-expect-error for maps
record(int()).using(mapAsPairs());
// @ts-expect-error no such format
guidFormat('Z');
