/** The zone of an IPv6 address, for a schema's `pattern`. */
export const ZONE_PATTERN = '%[A-Za-z0-9_.~-]{1,64}';

/** A dotted quad, for a schema's `pattern`. */
export function ipv4Pattern(): string {
  const part = '(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])';
  return `${part}(?:\\.${part}){3}`;
}

/** An IPv6 address by the grammar of RFC 3986, for a schema's `pattern`. */
export function ipv6Pattern(): string {
  const group = '[0-9a-fA-F]{1,4}';
  const upTo = (count: number): string => (count === 0 ? '' : `(?:${group}(?::${group}){0,${count - 1}})?`);
  const heads = [0, 1, 2, 3, 4, 5].map((count) => `${upTo(count)}::(?:${group}:){${5 - count}}`);
  const lastTwo = `(?:${group}:${group}|${ipv4Pattern()})`;
  return `(?:(?:(?:${group}:){6}|${heads.join('|')})${lastTwo}|${upTo(6)}::${group}|${upTo(7)}::)`;
}
