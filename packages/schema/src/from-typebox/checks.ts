import type { Check } from '@wireform/core';
import { Check as isValid } from 'typebox/schema';
import type { JsonSchema } from '../json-schema.js';
import type { Refinement, Source } from './source.js';

/** The test and the wording of a schema's `format`. `float` and `double` rule no number out. */
export function formatCheck(source: Source, { format, type }: JsonSchema): Check[] {
  if (typeof format !== 'string') return [];
  const testText = [type].flat().some((name) => /^(?:number|integer|bigint)$/.test(`${name}`))
    ? undefined
    : source.formatTest(format);
  const bits = format === 'int32' ? 31 : format === 'int64' ? 63 : undefined;
  const test = (value: unknown): boolean => {
    if (typeof value === 'string') return testText?.(value) ?? true;
    if (bits === undefined || (typeof value !== 'number' && typeof value !== 'bigint')) return true;
    return (typeof value === 'bigint' || Number.isInteger(value)) && value >= -(2 ** bits) && value < 2 ** bits;
  };
  return [{ test, message: `expected the format "${format}"`, keyword: ['format', format] }];
}

/** The check of `uniqueItems`, which compares by content where a `t.set` would by identity. */
export function uniqueItemsCheck({ uniqueItems }: JsonSchema): Check[] {
  if (!uniqueItems) return [];
  const test = (items: unknown[]): boolean => isValid({ uniqueItems: true }, items);
  return [{ test, message: 'expected no two equal items', keyword: ['uniqueItems', true] }];
}

/** The checks of `Type.Refine`. Their messages depend on the value, so they are thrown. */
export function refineChecks(schema: JsonSchema): Check[] {
  return ((schema['~refine'] ?? []) as Refinement[]).map(({ check, error }) => ({
    test(value: unknown): boolean {
      if (check(value)) return true;
      throw new Error(error(value));
    },
    message: '',
    seesNull: true,
  }));
}

/** Checks that pass any value, and carry annotations into generated schemas. */
export function annotationChecks(annotations: JsonSchema): Check[] {
  return Object.entries(annotations).map((keyword) => ({ test: () => true, message: '', keyword }));
}
