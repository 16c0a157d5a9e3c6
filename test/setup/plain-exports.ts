import type { Plugin } from 'vitest/config';

/**
 * Replaces the getters on a module's exports with their values. It runs inside the module, so it can use no other name.
 * An export that is still undefined belongs to a cycle of imports, and keeps its getter.
 */
const SETTLE = `
;for (const [name, value] of Object.entries(__vite_ssr_exports__)) {
  if (value !== undefined) Object.defineProperty(__vite_ssr_exports__, name, { value, writable: true });
}
// V8 keeps an object with many getters as a hash table, until it serves as a prototype.
for (const _ in Object.create(__vite_ssr_exports__)) break;
`;

/**
 * Vitest turns each use of an imported name into a call of a getter, which makes the scanner and the resolver several
 * times slower than they are in the build. This plugin gives the sources plain exports once they have loaded.
 */
export function plainExports(): Plugin {
  return {
    name: 'plain-exports',
    enforce: 'post',
    transform(code, id) {
      const isSource = /\/packages\/[^/]+\/src\/.*(?<!\.test)\.ts$/.test(id) && !id.includes('/node_modules/');
      // Code that is only appended leaves the source map as it is.
      if (isSource && !/^export (?:let|var)\b/m.test(code)) return { code: code + SETTLE, map: null };
    },
  };
}
