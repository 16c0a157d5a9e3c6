import { createReadStream } from 'node:fs';
import { expectTypeOf } from 'vitest';
import { createSerializer, t } from 'wireform';
import { versioned } from 'wireform/store';
import { parseStream, stringifyStream } from 'wireform/stream';

const codec = createSerializer().codec(t.object({ id: t.bigint() }));

expectTypeOf(parseStream(codec, new Response('[]').body)).toEqualTypeOf<AsyncIterableIterator<{ id: bigint }>>();
expectTypeOf(stringifyStream(codec, parseStream(codec, createReadStream('a')))).toEqualTypeOf<
  ReadableStream<Uint8Array>
>();
// @ts-expect-error: the items are not of the codec's type
stringifyStream(codec, [{ id: 1 }]);
// @ts-expect-error: no array can be written around an index
stringifyStream(codec, [], { path: [0] });

const store = versioned(codec, { version: 2, migrations: { 1: (old: { key: number }) => ({ id: old.key }) } });
expectTypeOf(store.deserialize('').value).toEqualTypeOf<{ id: bigint }>();
// @ts-expect-error: a legacy reader gives today's type
versioned(codec, { version: 1, legacy: [() => ({ id: 1 })] });
