import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const BASE_CONFIG = join(ROOT, 'tsconfig.base.json');

function sourcePaths(): ts.CompilerOptions {
  const { compilerOptions } = ts.readConfigFile(BASE_CONFIG, ts.sys.readFile).config;
  return {
    baseUrl: ROOT,
    paths: compilerOptions.paths,
    lib: compilerOptions.lib.map((lib: string) => `lib.${lib.toLowerCase()}.d.ts`),
  };
}

/** Compiles files as one strict program, writes each one's JavaScript beside it, and gives each one's errors. */
export function compile(files: readonly string[], isLegacy: boolean, useSources: boolean): Map<string, string[]> {
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
    experimentalDecorators: isLegacy,
    emitDecoratorMetadata: isLegacy,
    ...(useSources && sourcePaths()),
  });
  const shared = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  return new Map(
    files.map((file) => {
      const source = program.getSourceFile(file);
      const found = [...shared, ...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
      program.emit(source);
      const errors = found.map(({ start = 0, messageText }) => {
        const line = (source?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
        return `line ${line} of the block: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
      return [file, errors];
    }),
  );
}

/** Bundles the entries that `code` imports into a package, which files in `folder` find before the built one. */
export async function installSources(folder: string, code: string): Promise<void> {
  const entries = Array.from(code.matchAll(/['"]wireform\/([\w-]+)['"]/g), ([, name]) => name);
  const outdir = join(folder, 'node_modules/wireform');
  const manifest = { type: 'module', exports: { '.': './index.js', './*': './*.js' } };
  mkdirSync(outdir, { recursive: true });
  writeFileSync(join(outdir, 'package.json'), JSON.stringify(manifest));
  await build({
    entryPoints: [...new Set(['index', ...entries])].map((name) => join(ROOT, `packages/wireform/src/${name}.ts`)),
    outdir,
    bundle: true,
    splitting: true,
    keepNames: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    tsconfig: BASE_CONFIG,
    // An example and the bridge must share class-transformer's one store of metadata, and so it is with NestJS.
    external: ['class-transformer', '@nestjs/*', 'rxjs'],
    logLevel: 'silent',
  });
}
