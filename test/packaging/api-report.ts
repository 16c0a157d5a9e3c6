import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../docs/compile.js';
import { ENTRIES } from './project.js';

const DIST = join(ROOT, 'dist').replaceAll('\\', '/');

const fileOf = (entry: string): string => `${DIST}/${entry.split('/')[1] ?? 'index'}.d.ts`;
const isOurs = (node: ts.Node): boolean => node.getSourceFile().fileName.startsWith(`${DIST}/`);

/** The bundler tells equal names apart by a `$1`, which depends on the chunk that a declaration falls in. */
const withoutSuffixes = (text: string): string => text.replace(/(?<=\w)\$\d+\b/g, '');

/** An export of an entry, by its public name. */
export interface Export {
  readonly name: string;
  readonly symbol: ts.Symbol;
  /** Whether it exists at run time. */
  readonly isValue: boolean;
}

/** The built declarations. */
export class Declarations {
  private readonly program = ts.createProgram(ENTRIES.map(fileOf), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  private readonly checker = this.program.getTypeChecker();
  private readonly printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

  /** An entry's exports, in the order of their names. */
  exportsOf(entry: string): Export[] {
    const module = this.checker.getSymbolAtLocation(this.program.getSourceFile(fileOf(entry)) as ts.SourceFile);
    return this.checker
      .getExportsOfModule(module as ts.Symbol)
      .map((alias) => ({ name: alias.name, symbol: this.resolve(alias) }))
      .map(({ name, symbol }) => ({ name, symbol, isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0 }))
      .sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  /** Whether a symbol has a TSDoc comment, or belongs to another package. */
  isDocumented(symbol: ts.Symbol): boolean {
    return !symbol.declarations?.some(isOurs) || symbol.getDocumentationComment(this.checker).length > 0;
  }

  /** Each entry's exports, and then every other declaration that they mention. */
  report(): string {
    const exported = new Set<ts.Symbol>();
    const sections = ENTRIES.map((entry) => {
      const texts = this.exportsOf(entry).map((found) => {
        exported.add(found.symbol);
        return this.printExport(found);
      });
      return [entry, texts] as const;
    });
    const reached = [...this.reachedFrom(exported)].filter((symbol) => !exported.has(symbol));
    const inner = [...new Set(reached.map((symbol) => this.print(symbol)))].sort();
    const blocks = [...sections, ['Reached from the exports, but not exported', inner] as const].map(
      ([title, texts]) => `===== ${title} =====\n\n${texts.join('\n\n')}\n`,
    );
    return ['The public API, made from the built declarations by `npm run api-report`.\n', ...blocks].join('\n');
  }

  private resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** The top-level statements of this package that declare a symbol. */
  private statementsOf(symbol: ts.Symbol): ts.Node[] {
    return (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => isOurs(node) && node.parent !== undefined && ts.isSourceFile(node.parent));
  }

  private print(symbol: ts.Symbol): string {
    const printOne = (node: ts.Node) => this.printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    return withoutSuffixes(this.statementsOf(symbol).map(printOne).join('\n')).replace(/^declare /gm, '');
  }

  private printExport({ name, symbol }: Export): string {
    const text = this.print(symbol);
    if (text === '') return `// ${name}, from another package`;
    return withoutSuffixes(symbol.name) === name ? text : `// Exported as ${name}\n${text}`;
  }

  private reachedFrom(roots: ReadonlySet<ts.Symbol>): Set<ts.Symbol> {
    const reached = new Set(roots);
    const visit = (node: ts.Node): void => {
      const mentioned = ts.isIdentifier(node) && this.checker.getSymbolAtLocation(node);
      if (mentioned && this.statementsOf(this.resolve(mentioned)).length > 0) reached.add(this.resolve(mentioned));
      ts.forEachChild(node, visit);
    };
    // A set's iterator also visits what is added on the way.
    for (const symbol of reached) this.statementsOf(symbol).forEach(visit);
    return reached;
  }
}
