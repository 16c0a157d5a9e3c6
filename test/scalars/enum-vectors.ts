import { expect } from 'vitest';
import { createSerializer, enumAsNumber, enumAsString, SerializationError, type Type, t } from 'wireform';
import { accepted, type Outcome, REFUSED, read } from './outcomes.js';

interface Declaration {
  readonly underlying: string;
  readonly flags: boolean;
  readonly members: readonly { name: string; value: string; enumMember: string | null }[];
}

type Column =
  'stj' | 'stjString' | 'stjCamel' | 'stjSnake' | 'newtonsoft' | 'newtonsoftString' | 'newtonsoftCamel' | 'dcjs';

/** What each .NET serializer wrote for one value. */
export type WriteCase = { op: 'write'; enum: string; value: string; stjNoIntegers: Outcome } & Record<Column, string>;

/** What .NET read from one JSON text. */
export type ReadCase = { op: 'read'; enum: string; json: string } & Record<
  'stjString' | 'stjSnake' | 'stjNoIntegers' | 'newtonsoftString',
  Outcome
>;

const json = createSerializer();

/** The wireform converter for each .NET set-up, and whether that set-up honours `[EnumMember]`. */
const SETUPS = {
  stj: [enumAsNumber(), false],
  newtonsoft: [enumAsNumber(), false],
  dcjs: [enumAsNumber(), false],
  stjString: [enumAsString(), false],
  stjCamel: [enumAsString({ naming: 'camelCase' }), false],
  stjSnake: [enumAsString({ naming: 'snake_case' }), false],
  stjNoIntegers: [enumAsString({ allowIntegers: false }), false],
  newtonsoftString: [enumAsString(), true],
  newtonsoftCamel: [enumAsString({ naming: 'camelCase' }), true],
} as const;

/** One file of enum or flags vectors, with its .NET enums as wireform types. */
export class EnumVectors {
  readonly writes: WriteCase[];
  readonly reads: ReadCase[];
  private readonly enums: Record<string, Declaration>;

  constructor(file: { enums: Record<string, Declaration>; cases: unknown[] }) {
    const cases = file.cases as (WriteCase | ReadCase)[];
    this.enums = file.enums;
    this.writes = cases.filter((vector) => vector.op === 'write');
    this.reads = cases.filter((vector) => vector.op === 'read');
    if (this.writes.length + this.reads.length !== cases.length) throw new Error('a case has an unknown op');
  }

  /** A 64-bit enum is held in bigints, and any other in numbers. */
  value(name: string, digits: string): number | bigint {
    return this.declaration(name).underlying.endsWith('64') ? BigInt(digits) : Number(digits);
  }

  /** What a .NET outcome is in memory. */
  outcome(name: string, outcome: Outcome): unknown {
    const digits = accepted(outcome);
    return digits === undefined ? REFUSED : this.value(name, digits);
  }

  /** A .NET enum holds any number of its width, so `open` is its counterpart. */
  type(name: string, setup: keyof typeof SETUPS, open = true): Type<number | bigint> {
    const { members, flags } = this.declaration(name);
    const [converter, honoursNames] = SETUPS[setup];
    const source = Object.fromEntries(members.map((member) => [member.name, this.value(name, member.value)]));
    const names = Object.fromEntries(members.map((member) => [member.name, member.enumMember ?? undefined]));
    const options = { open, names: honoursNames ? names : {} };
    const type: Type<number | bigint> = flags ? t.flags(source, options) : t.enum(source, options);
    return type.using(converter);
  }

  /** Reads what every set-up wrote and writes the same text, with and without `open`. */
  checkWrite(vector: WriteCase, ownSpelling: (text: string) => string = (text) => text): void {
    const value = this.value(vector.enum, vector.value);
    // Where .NET falls back to a number the value is undeclared, but for the 0 of flags.
    const isDeclared =
      vector.stjString.startsWith('"') || (this.declaration(vector.enum).flags && vector.value === '0');
    for (const setup of Object.keys(SETUPS) as (keyof typeof SETUPS)[]) {
      // .NET throws for the 0 of flags where integers are not allowed, but that value has no other spelling.
      const text = accepted(vector[setup]) ?? (isDeclared ? '0' : undefined);
      for (const open of [true, false]) {
        const type = this.type(vector.enum, setup, open);
        if (text !== undefined && (open || isDeclared)) {
          expect(read(type, text), setup).toBe(value);
          expect(json.stringify(type, value), setup).toBe(ownSpelling(text));
        } else {
          expect(read(type, vector.value), setup).toBe(REFUSED);
          expect(() => json.stringify(type, value), setup).toThrow(SerializationError);
        }
      }
    }
  }

  private declaration(name: string): Declaration {
    return this.enums[name] as Declaration;
  }
}

/** Whether JSON text is an integer, bare or in a string. */
export function isInteger(text: string): boolean {
  return /^"?\s*[+-]?\d+"?$/.test(text);
}
