/** A TypeScript block of a page, as a whole program. A block with the flag `continued` includes the one before it. */
export interface Example {
  /** The line of its opening fence. */
  readonly line: number;
  readonly code: string;
  /** The words after `ts` on the fence. */
  readonly flags: readonly string[];
  /** The console output that its `// =>` comments promise. */
  readonly output: readonly string[];
}

/** What the tests need to know of a Markdown page. */
export interface Page {
  readonly examples: readonly Example[];
  /** The targets of its relative links. */
  readonly links: readonly string[];
  /** The anchors that GitHub gives its headings. */
  readonly anchors: readonly string[];
}

const FENCED = /^( *)(`{3,})([^`\n]*)\n([\s\S]*?)^ *\2 *$/gm;

function anchorsOf(prose: string): string[] {
  const seen = new Map<string, number>();
  return Array.from(prose.matchAll(/^#+ +(.+)$/gm), ([, heading = '']) => {
    const text = heading.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').trim();
    const anchor = text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const count = seen.get(anchor) ?? 0;
    seen.set(anchor, count + 1);
    return count > 0 ? `${anchor}-${count}` : anchor;
  });
}

/** Finds the examples, links and anchors of a page. */
export function parsePage(source: string): Page {
  const text = source.replaceAll('\r\n', '\n');
  let previous = '';
  const examples = [...text.matchAll(FENCED)].flatMap(({ 1: indent, 3: info = '', 4: body = '', index }): Example[] => {
    const [language, ...flags] = info.trim().split(/ +/);
    if (language !== 'ts' && language !== 'typescript') return [];
    const code = (flags.includes('continued') ? previous : '') + body.replace(new RegExp(`^${indent}`, 'gm'), '');
    previous = code;
    const output = Array.from(code.matchAll(/(?:^|\s)\/\/ =>(?: (.*))?$/gm), ([, line = '']) => line);
    return [{ line: text.slice(0, index).split('\n').length, code, flags, output }];
  });
  const prose = text.replace(FENCED, '');
  const targets = prose.replace(/(`+)[^\n]*?\1/g, '').matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm);
  const links = Array.from(targets, ([, inline, reference]) => inline ?? reference ?? '');
  return { examples, links: links.filter((link) => !/^[a-z]+:/.test(link)), anchors: anchorsOf(prose) };
}
