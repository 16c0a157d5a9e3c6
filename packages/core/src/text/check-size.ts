import { textError } from './text-error.js';

/** Refuses a document of more than `maxBytes` bytes. */
export function checkSize(size: number, maxBytes: number): void {
  if (size > maxBytes) {
    throw textError('limit', [], `the text is larger than ${maxBytes} bytes`, 'see limits.maxBytes');
  }
}

/** Refuses a text that takes more than `maxBytes` bytes in UTF-8. */
export function checkTextSize(text: string, maxBytes: number): void {
  let size = text.length;
  // No code unit takes more than three bytes.
  if (size * 3 <= maxBytes) return;
  for (let at = 0; at < text.length && size <= maxBytes; at++) {
    const point = text.codePointAt(at) as number;
    if (point > 0x7f) size += point > 0x7ff ? 2 : 1;
    if (point > 0xffff) at++;
  }
  checkSize(size, maxBytes);
}
