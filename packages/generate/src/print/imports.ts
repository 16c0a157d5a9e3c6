import { list, render } from './code.js';

const ENTRIES: Readonly<Record<string, readonly string[]>> = {
  'wireform/dotnet': ['plainArrays'],
  'wireform/http': ['blob', 'operation', 'text'],
  'wireform/temporal': ['durationAsNumber', 'msDateOffset', 'Temporal', 'temporal', 'timeSpan'],
};

/** The names that a module imports. It notes each as it is used, so that none is imported in vain. */
export class Imports {
  /** Whether each name is a type. */
  private readonly used = new Map<string, boolean>();

  /** Imports a value, and gives its name back. `t` is the namespace of `wireform/types`, which bundlers can shake. */
  value(name: string): string {
    this.used.set(name, false);
    return name;
  }

  /** Imports a type, and gives its name back. */
  type(name: string): string {
    this.used.set(name, true);
    return name;
  }

  /** The import declarations. */
  lines(): string[] {
    const entryOf = (name: string): string =>
      Object.keys(ENTRIES).find((entry) => ENTRIES[entry]?.includes(name)) ?? 'wireform';
    const names = [...this.used.keys()].filter((name) => name !== 't');
    names.sort((a, b) =>
      a.toLowerCase() < b.toLowerCase() || (a.toLowerCase() === b.toLowerCase() && a < b) ? -1 : 1,
    );
    const named = ['wireform', ...Object.keys(ENTRIES)].flatMap((entry) => {
      const own = names.filter((name) => entryOf(name) === entry);
      if (own.length === 0) return [];
      const isTypes = own.every((name) => this.used.get(name));
      const specifiers = own.map((name) => (this.used.get(name) && !isTypes ? `type ${name}` : name));
      return [render([isTypes ? 'import type ' : 'import ', list('object', specifiers), ` from '${entry}';`])];
    });
    return this.used.has('t') ? [...named, "import * as t from 'wireform/types';"] : named;
  }
}
