/** The media type of a `content-type` header, in lower case and without its parameters. */
export function mediaTypeOf(header: unknown): string {
  return `${header ?? ''}`.replace(/;.*/, '').trim().toLowerCase();
}

/** A parameter of a media type. A quoted value is matched whole, since it may look like further parameters. */
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;,]*))/g;

/** The `charset` parameter of a `content-type` header, in lower case. */
export function charsetOf(header: string | null | undefined): string | undefined {
  const found = [...(header ?? '').toLowerCase().matchAll(PARAMETER)].find(([, name]) => name === 'charset');
  return found?.[2] || found?.[3] || undefined;
}
