import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const T_FILE = /packages[\\/]wireform[\\/]src[\\/]t\.ts$/;

/**
 * An esbuild plug-in for the ESM build, which publishes `t` as the namespace of the `wireform/types` entry. Vite and Rollup
 * drop the members of a namespace that a program does not use, but must keep all those of an object.
 */
export function typesNamespace(): Plugin {
  return {
    name: 'types-namespace',
    setup(build) {
      build.onLoad({ filter: T_FILE }, () => ({
        contents: `export * as t from './types.js';`,
      }));
      // If esbuild followed this import, it would turn the namespace into an object again.
      build.onResolve({ filter: /^\.\/types\.js$/ }, ({ path, importer }) =>
        T_FILE.test(importer) ? { path, external: true } : undefined,
      );
    },
  };
}
