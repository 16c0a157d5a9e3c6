import { checkSize } from '@wireform/core/text';
import { unlessAborted } from './unless-aborted.js';

/** The bytes of a body. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Lets go of a body that is not needed, which would otherwise hold its connection. */
export function discardBody(body: { cancel?(): Promise<void> } | null | undefined): undefined {
  // The promise is not awaited: if the response has been cloned, it settles only when the clone has been read.
  body?.cancel?.().catch(() => {});
}

async function readChunks(reader: ReadableStreamDefaultReader<Uint8Array>, maxBytes: number): Promise<Bytes> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    checkSize(size, maxBytes);
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Reads a body, and stops its download as soon as it has more than `maxBytes`, or the signal aborts. */
export async function readBytes(response: Response, maxBytes: number, signal: AbortSignal | undefined): Promise<Bytes> {
  // The responses of React Native and node-fetch have no web stream.
  if (!response.body?.getReader) {
    const whole = new Uint8Array(await unlessAborted(response.arrayBuffer(), signal));
    checkSize(whole.length, maxBytes);
    return whole;
  }
  const reader = response.body.getReader();
  try {
    return await unlessAborted(readChunks(reader, maxBytes), signal);
  } catch (thrown) {
    discardBody(reader);
    throw thrown;
  }
}
