/** The alphabet of base64. */
export const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** The alphabet of base64url. */
export const BASE64_URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** The alphabet of hex. */
export const HEX = '0123456789abcdef';

/** Bytes as text in one alphabet, without padding. */
export interface ByteText {
  encode(bytes: Uint8Array): string;
  /** Undefined for a character outside the alphabet, or for one that is left over. */
  decode(text: string): Uint8Array | undefined;
}

/**
 * Makes the encoding of RFC 4648 for an alphabet of 16 or 64 characters. `Buffer` is not on every runtime, and both it
 * and `atob` skip characters that they do not know.
 */
export function byteText(alphabet: string): ByteText {
  const width = Math.log2(alphabet.length);
  const mask = alphabet.length - 1;
  const codes = new TextEncoder().encode(alphabet);
  const decoder = new TextDecoder();
  const values = new Int8Array(128).fill(-1);
  for (const [value, character] of [...alphabet].entries()) {
    values[character.charCodeAt(0)] = value;
    if (alphabet === HEX) values[character.toUpperCase().charCodeAt(0)] = value;
  }

  return {
    encode(bytes) {
      const text = new Uint8Array(Math.ceil((bytes.length * 8) / width));
      let length = 0;
      let buffer = 0;
      let held = 0;
      for (let index = 0; index < bytes.length; index++) {
        buffer = (buffer << 8) | (bytes[index] as number);
        held += 8;
        while (held >= width) {
          held -= width;
          text[length++] = codes[(buffer >> held) & mask] as number;
        }
      }
      if (held > 0) text[length] = codes[(buffer << (width - held)) & mask] as number;
      return decoder.decode(text);
    },
    decode(text) {
      const bytes = new Uint8Array(Math.floor((text.length * width) / 8));
      let length = 0;
      let buffer = 0;
      let held = 0;
      for (let index = 0; index < text.length; index++) {
        const value = values[text.charCodeAt(index)] ?? -1;
        if (value < 0) return undefined;
        buffer = (buffer << width) | value;
        held += width;
        if (held < 8) continue;
        held -= 8;
        bytes[length++] = buffer >> held;
      }
      return held < width ? bytes : undefined;
    },
  };
}
