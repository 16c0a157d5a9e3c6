import { bytesAs, enumAsNumber, msDate, namedFloats, numberAsString, timeSpan } from '@wireform/converters';
import type { Converter, SerializerOptions } from '@wireform/core';
import { mergeOptions } from '@wireform/core/extend';
import { contractDates } from './contract-dates.js';
import { contractDictionaries } from './contract-dictionaries.js';
import { contractDurations } from './contract-durations.js';
import { checksIsoRanges } from './iso-ranges.js';
import { readsMsDates, readsScriptDateObjects, readsScriptSpanObjects } from './legacy-dates.js';
import { contractTypeNames } from './type-name.js';
import { contractVersions, readsVersionObjects } from './version-objects.js';

/** Reads `"12"`, `"NaN"` and `"Infinity"` as numbers, as every serializer but plain System.Text.Json does. */
function lenientNumbers(): Converter[] {
  return [numberAsString({ write: false }), namedFloats()];
}

/**
 * The options for System.Text.Json with its defaults: PascalCase, enums as numbers and `TimeSpan` text. `options`
 * override them, and their converters take precedence.
 */
export function systemTextJson(options?: SerializerOptions): SerializerOptions {
  const converters = [enumAsNumber(), timeSpan(), checksIsoRanges('truncated')];
  return mergeOptions({ naming: 'PascalCase', converters }, options);
}

/**
 * The options for ASP.NET Core, which is System.Text.Json with its web defaults: camelCase, and numbers that may come
 * in strings. `options` override them, and their converters take precedence.
 *
 * @example
 * const json = createSerializer(aspNetCore({ converters: [enumAsString()] }));
 */
export function aspNetCore(options?: SerializerOptions): SerializerOptions {
  const converters = [enumAsNumber(), timeSpan(), checksIsoRanges('truncated'), ...lenientNumbers()];
  return mergeOptions({ naming: 'camelCase', converters }, options);
}

/**
 * The options for Newtonsoft.Json. They also read `/Date()/`, and read past what `TypeNameHandling` adds to values
 * that have no subtypes. `options` override them, and their converters take precedence.
 *
 * A `Version` is also read as `{ Major, Minor, Build, Revision }`.
 */
export function newtonsoft(options?: SerializerOptions): SerializerOptions {
  const converters = [
    enumAsNumber(),
    readsMsDates(),
    checksIsoRanges('rounded'),
    timeSpan(),
    readsVersionObjects(),
    ...lenientNumbers(),
  ];
  return mergeOptions({ naming: 'PascalCase', typeAnnotations: 'skip', converters }, options);
}

/**
 * The options for `DataContractJsonSerializer` (WCF): `/Date()/`, Key/Value arrays, byte arrays and `__type`.
 * `options` override them, and their converters take precedence.
 *
 * Dictionaries are also read as objects, with keys such as `06/15/2024 12:30:45` and `1.02:03:04`. A converter does
 * not know a key from a value, so those forms are read as values too.
 */
export function dataContract(options?: SerializerOptions): SerializerOptions {
  const converters = [
    enumAsNumber(),
    contractDates(),
    msDate(),
    checksIsoRanges('truncated'),
    contractDurations(),
    contractDictionaries(),
    contractVersions(),
    contractTypeNames(),
    bytesAs('array'),
    ...lenientNumbers(),
  ];
  return mergeOptions({ naming: 'PascalCase', discriminator: '__type', typeAnnotations: 'skip', converters }, options);
}

/**
 * The options for `JavaScriptSerializer` (ASMX, ASP.NET MVC 5): `/Date()/`, byte arrays, `__type`, and the objects
 * that it makes of a `TimeSpan` and, on Mono, of a `DateTimeOffset`.
 * `options` override them, and their converters take precedence.
 *
 * A `Version` is also read as an object, and a `DateTimeOffset` as `/Date()/`. The latter is written in ISO 8601, since
 * Microsoft's serializer drops the offset and the milliseconds of `/Date()/`, and Mono's refuses that form. The ticks
 * in these objects are too large for `JSON.parse`, so read them with `parse` and not with `decode`.
 */
export function javaScriptSerializer(options?: SerializerOptions): SerializerOptions {
  const converters = [
    enumAsNumber(),
    readsScriptDateObjects(),
    msDate(),
    // Microsoft's serializer writes a DateTimeOffset as /Date()/, but drops the offset and the milliseconds when it
    // reads that form. ISO 8601 keeps both, so it is what is written.
    readsMsDates(),
    checksIsoRanges('rounded'),
    readsScriptSpanObjects(),
    timeSpan(),
    readsVersionObjects(),
    bytesAs('array'),
    ...lenientNumbers(),
  ];
  return mergeOptions({ naming: 'PascalCase', discriminator: '__type', typeAnnotations: 'skip', converters }, options);
}
