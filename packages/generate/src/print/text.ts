// Whatever a description says must stay text in the module: in a string, in a key and in a comment.
import type { Literal } from '../model/schema.js';

/** What ends a line, cannot be seen, changes the direction of what follows, or is half of a surrogate pair. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A string literal, in single quotes unless double ones save an escape. */
export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`).replace(INVISIBLE, escapeCharacter) + mark;
}

/** The source of a literal value, which is also its type. */
export function literal(value: Literal): string {
  return typeof value === 'string' ? quote(value) : typeof value === 'bigint' ? `${value}n` : String(value);
}

/** A regular expression. It is a literal if it is short and plain, since the compiler has its own rules for literals. */
export function regularExpression({ source, flags }: RegExp): string {
  const isPlain = /^[ -~]*$/.test(source) && !/\\[^dDwWsSbB\W]|\(\?[^:=!]/.test(source);
  return flags === 'u' && isPlain ? `/${source}/u` : `new RegExp(${quote(source)}${flags && `, '${flags}'`})`;
}

/** A key in an object literal. Uncomputed, `__proto__` would set the prototype. */
export function propertyKey(key: string): string {
  if (key === '__proto__') return `['${key}']`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
}

/** Makes text harmless in a comment: it cannot end the comment, nor hold a tag that a compiler or a bundler obeys. */
function commentLines(text: string): string[] {
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/).map((line) =>
    line
      .replaceAll('\t', '  ')
      .trimEnd()
      .replace(INVISIBLE, escapeCharacter)
      .replaceAll('*/', '*\\/')
      .replace(/(?<![A-Za-z\d`])@(?=\w)/g, '\\@')
      .replace(/([@#])(?=__[A-Z]| ?source(?:Mapping)?URL|internal|jsx|license|preserve)/g, '$1\\'),
  );
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
    .split('\n');
}

/** Breaks a line of prose at its spaces. A row of a table and a line of code stay whole. */
function wrap(line: string, width: number): string[] {
  if (line.length <= width || /^\s*\||^ {4}/.test(line)) return [line];
  const lines: string[] = [];
  let current = '';
  for (const word of line.trim().split(' ')) {
    if (current && current.length + word.length >= width) {
      lines.push(current.trimEnd());
      current = word;
    } else current = current ? `${current} ${word}` : word;
  }
  return [...lines, current];
}

/** What a TSDoc comment says. */
export interface Documentation {
  readonly paragraphs: readonly (string | undefined | false)[];
  readonly defaultText?: string | undefined;
  readonly deprecated?: boolean | undefined;
}

/** Gives the lines of a TSDoc comment for a width, or is undefined where there is nothing to say. */
export function comment({
  paragraphs,
  defaultText,
  deprecated,
}: Documentation): ((width: number) => string[]) | undefined {
  const prose = paragraphs.flatMap((text) => (text ? text.trim() || [] : []));
  const tags = [
    ...(defaultText !== undefined && defaultText.length <= 80
      ? [`@defaultValue ${commentLines(`\`${defaultText}\``).join(' ')}`]
      : []),
    ...(deprecated ? ['@deprecated'] : []),
  ];
  if (prose.length + tags.length === 0) return undefined;
  return (width) => {
    const text = prose.length > 0 ? commentLines(prose.join('\n\n')) : [];
    const lines = [...text.flatMap((line) => wrap(line, width - ' * '.length)), ...tags];
    const single = `/** ${lines[0]} */`;
    if (lines.length === 1 && single.length <= width) return [single];
    return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
  };
}
