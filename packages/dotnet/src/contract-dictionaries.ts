import { keyValueConverter } from '@wireform/converters';
import { type Converter, defineConverterFactory, firstOf } from '@wireform/core';

/** Maps and records as Key/Value arrays. Objects, which `UseSimpleDictionaryFormat` gives, are read too. */
export function contractDictionaries(): Converter {
  return defineConverterFactory(
    (type, next) => {
      const entries = keyValueConverter(type);
      return entries && firstOf(entries, next);
    },
    { key: ['contractDictionaries'] },
  );
}
