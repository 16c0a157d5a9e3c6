type Slice = (this: Uint8Array, start: number, end: number) => string;

/** No runtime refuses a call with this many arguments. */
const CHUNK = 4096;

function portableSlice(this: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, this.subarray(at, Math.min(at + CHUNK, end)));
  }
  return text;
}

/** Node, Bun and Deno have a method for this. `TextDecoder` has no such encoding: its "latin1" is Windows-1252. */
function findSlice(): Slice {
  const { Buffer } = globalThis as { Buffer?: { prototype?: { latin1Slice?: Slice } } };
  return Buffer?.prototype?.latin1Slice ?? portableSlice;
}

const slice = /* @__PURE__ */ findSlice();

/** The first `length` bytes, as the characters of the same codes. */
export function latin1(bytes: Uint8Array, length: number): string {
  return slice.call(bytes, 0, length);
}
