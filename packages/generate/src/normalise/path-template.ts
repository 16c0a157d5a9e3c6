/** A placeholder. The pattern of a route may have braces of its own, as `{year:\d{4}}` does. */
const PLACEHOLDER = /\{((?:[^{}]|\{[^{}]*\})+)\}/g;

/** What routers write around a name: `{**path}`, `{proxy+}`, `{id?}`, `{id:int}` and `{name=shelves/*}`. */
const ROUTE_SYNTAX = /^(\*{1,2}|\+)?([^:=?*+{}]+)([*+?]|[:=].*)?$/s;

/** A path as the client takes it. */
export interface PathTemplate {
  readonly template: string;
  /** The names of its placeholders, in their order. */
  readonly names: readonly string[];
}

/**
 * Rewrites the placeholders of a path to name their parameters exactly, since some producers copy a route as their
 * router spells it. `declared` tells for each parameter whether its value may hold slashes.
 */
export function pathTemplateOf(path: string, declared: ReadonlyMap<string, boolean>): PathTemplate {
  const names: string[] = [];
  const template = path.replace(PLACEHOLDER, (whole, inside: string, at: number) => {
    // The client drops a fragment, with which some descriptions tell operations on one path apart.
    if (path.slice(0, at).replace(PLACEHOLDER, '').includes('#')) return whole;
    const [, prefix, bare = inside, suffix = ''] = declared.has(inside) ? [] : (ROUTE_SYNTAX.exec(inside) ?? []);
    // ASP.NET matches the names of a route without regard to case.
    const name = declared.has(bare)
      ? bare
      : ([...declared.keys()].find((key) => key.toLowerCase() === bare.toLowerCase()) ?? bare);
    const hasSlashes =
      declared.get(name) || prefix !== undefined || /^(?:[*+]|:\.[*+]|=.*(?:\/|\*\*).*)$/s.test(suffix);
    names.push(name);
    return `{${hasSlashes ? '+' : ''}${name}}`;
  });
  return { template, names };
}
