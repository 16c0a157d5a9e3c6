import { type Converter, defineConverterFactory, type Type, tuple } from '@wireform/core';
import { entriesConverter, keyValueConverter } from './entries-converter.js';

type AnyMap = ReadonlyMap<unknown, unknown>;

function pairs(type: Type): Converter | undefined {
  if (type.kind !== 'map') return undefined;
  return entriesConverter<[unknown, unknown]>(type, {
    type: (key, value) => tuple([key, value]),
    toEntry: (pair) => pair,
    fromEntry: ([key, value]) => [key, value],
  });
}

/** Reads and writes a map as `[[key, value], …]`, so that its keys may be of any type. */
export function mapAsPairs(): Converter<AnyMap> {
  return defineConverterFactory(pairs, { key: ['mapAsPairs'] });
}

/** Reads and writes a map as `[{ "Key": key, "Value": value }, …]`, as DataContractJsonSerializer does. */
export function mapAsKeyValue(): Converter<AnyMap> {
  return defineConverterFactory((type) => (type.kind === 'map' ? keyValueConverter(type) : undefined), {
    key: ['mapAsKeyValue'],
  });
}
