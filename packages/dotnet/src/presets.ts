import { bytesAs, enumAsNumber, msDate, namedFloats, numberAsString, timeSpan } from '@wireform/converters';
import { type Converter, mergeOptions, type SerializerOptions } from '@wireform/core';
import { contractDates } from './contract-dates.js';
import { contractDictionaries } from './contract-dictionaries.js';
import { contractDurations } from './contract-durations.js';
import { readsMsDates, readsScriptDateObjects, readsScriptSpanObjects } from './legacy-dates.js';
import { contractTypeNames } from './type-name.js';
import { contractVersions, readsVersionObjects } from './version-objects.js';

/** What every serializer but plain System.Text.Json reads: `"12"`, `"NaN"` and `"Infinity"`. */
function lenientNumbers(): Converter[] {
  return [numberAsString({ write: false }), namedFloats()];
}

/**
 * The options for System.Text.Json with its defaults: PascalCase, enums as numbers and `TimeSpan` text. `options` are
 * laid over them, and their converters go first.
 */
export function systemTextJson(options?: SerializerOptions): SerializerOptions {
  return mergeOptions({ naming: 'PascalCase', converters: [enumAsNumber(), timeSpan()] }, options);
}

/**
 * The options for ASP.NET Core, which is System.Text.Json with its web defaults: camelCase, and numbers that may come
 * in strings. `options` are laid over them, and their converters go first.
 *
 * @example
 * const json = createSerializer(aspNetCore({ converters: [enumAsString()] }));
 */
export function aspNetCore(options?: SerializerOptions): SerializerOptions {
  return mergeOptions({ naming: 'camelCase', converters: [enumAsNumber(), timeSpan(), ...lenientNumbers()] }, options);
}

/**
 * The options for Newtonsoft.Json. They also read `/Date()/`, and read past what `TypeNameHandling` adds to values
 * that have no subtypes. `options` are laid over them, and their converters go first.
 */
export function newtonsoft(options?: SerializerOptions): SerializerOptions {
  const converters = [enumAsNumber(), readsMsDates(), timeSpan(), readsVersionObjects(), ...lenientNumbers()];
  return mergeOptions({ naming: 'PascalCase', typeAnnotations: 'skip', converters }, options);
}

/**
 * The options for `DataContractJsonSerializer` (WCF): `/Date()/`, Key/Value arrays, byte arrays and `__type`.
 * `options` are laid over them, and their converters go first.
 */
export function dataContract(options?: SerializerOptions): SerializerOptions {
  const converters = [
    enumAsNumber(),
    contractDates(),
    msDate(),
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
 * The options for `JavaScriptSerializer` (ASMX, ASP.NET MVC 5): `/Date()/`, byte arrays, `__type`, and its objects for
 * `DateTimeOffset` and `TimeSpan`. `options` are laid over them, and their converters go first.
 */
export function javaScriptSerializer(options?: SerializerOptions): SerializerOptions {
  const converters = [
    enumAsNumber(),
    readsScriptDateObjects(),
    msDate(),
    readsScriptSpanObjects(),
    timeSpan(),
    readsVersionObjects(),
    bytesAs('array'),
    ...lenientNumbers(),
  ];
  return mergeOptions({ naming: 'PascalCase', discriminator: '__type', typeAnnotations: 'skip', converters }, options);
}
