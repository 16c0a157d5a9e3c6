/** Source text whose lists are laid out when the whole is printed. */
export type Code = string | List | readonly Code[];

/** An item of a list, with the lines that go above it, such as its comment. */
export interface Item {
  readonly code: Code;
  /** Gives the lines for the width that is left. */
  readonly above?: ((width: number) => string[]) | undefined;
}

/** Items that stand on one line if they fit, and otherwise on one line each. */
export interface List {
  readonly style: keyof typeof STYLES;
  readonly items: readonly Item[];
  /** The items stand on lines of their own, even if they would fit on one. */
  readonly isTall: boolean;
}

/** The longest line, where the code allows a choice. */
export const WIDTH = 120;

const STYLES = {
  array: { open: '[', close: ']', pad: '', between: ', ', before: '', after: ',' },
  object: { open: '{', close: '}', pad: ' ', between: ', ', before: '', after: ',' },
  arguments: { open: '(', close: ')', pad: '', between: ', ', before: '', after: ',' },
  block: { open: '{', close: '}', pad: ' ', between: '; ', before: '', after: ';' },
  union: { open: '', close: '', pad: '', between: ' | ', before: '| ', after: '' },
} as const;

function isList(code: Code): code is List {
  return typeof code !== 'string' && 'style' in code;
}

/** Makes a list. */
export function list(style: List['style'], items: readonly (Code | Item)[], isTall = false): List {
  const all = items.map((item) => (typeof item !== 'string' && 'code' in item ? item : { code: item }));
  return { style, items: all, isTall: all.length > 0 && (isTall || all.some(({ above }) => above)) };
}

/** A call. Where its last or first argument is a list, that list breaks and the parentheses stay beside it. */
export function call(callee: Code, ...args: (Code | undefined)[]): Code {
  const given = args.filter((arg) => arg !== undefined);
  const lists = given.filter(isList);
  if (lists.length > 1 && lists.every((one) => one.style === 'object')) return [callee, list('arguments', given)];
  return [callee, '(', given.flatMap((arg, index) => (index > 0 ? [', ', arg] : [arg])), ')'];
}

/** The code on one line, or undefined if it has a tall list. */
function oneLine(code: Code): string | undefined {
  if (typeof code === 'string') return code;
  if (isList(code) && code.isTall) return undefined;
  const parts = (isList(code) ? code.items.map((item) => item.code) : code).map(oneLine);
  if (parts.includes(undefined)) return undefined;
  if (!isList(code)) return parts.join('');
  const { open, close, pad, between } = STYLES[code.style];
  return parts.length === 0 ? open + close : open + pad + parts.join(between) + pad + close;
}

/** Lays code out, with an indent of two spaces. */
export function render(root: Code): string {
  const lines: string[] = [];
  let line = '';
  const newLine = (indent: string): void => {
    lines.push(line.trimEnd());
    line = indent;
  };
  const write = (code: Code, indent: string, trailing: number): void => {
    if (typeof code === 'string') {
      line += code;
    } else if (!isList(code)) {
      code.forEach((part, index) => {
        // What follows on the line counts up to the next list, which can break by itself.
        const rest = typeof part === 'string' ? '' : oneLine(code.slice(index + 1));
        write(part, indent, rest === undefined || rest.length > 60 ? 1 : rest.length + trailing);
      });
    } else {
      const flat = oneLine(code);
      const canBreak = code.items.length > (code.style === 'union' ? 1 : 0);
      if (flat !== undefined && (!canBreak || line.length + flat.length + trailing <= WIDTH)) {
        line += flat;
        return;
      }
      const { open, close, before, after } = STYLES[code.style];
      const inner = `${indent}  `;
      line += open;
      for (const item of code.items) {
        for (const text of item.above?.(WIDTH - inner.length) ?? []) {
          newLine(inner);
          line += text;
        }
        newLine(inner);
        line += before;
        write(item.code, inner, after.length);
        line += after;
      }
      if (close) newLine(indent);
      line += close;
    }
  };
  write(root, '', 0);
  return [...lines, line].join('\n');
}
