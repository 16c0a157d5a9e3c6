import { join } from 'node:path';
import ts from 'typescript';

/** What the compiler makes of a user's project. */
export interface Compiled {
  readonly errors: string;
  /** The text of each declaration file that it emits. */
  readonly declarations: readonly string[];
  /** The files of wireform that it has checked. */
  readonly checked: readonly string[];
}

const COMMON = { strict: true, skipLibCheck: false, target: 'ES2022', declaration: true, emitDeclarationOnly: true };

/**
 * Type-checks some files of a project and wireform's declarations, and emits the project's own.
 * Other packages' declarations are used but not checked in themselves: TypeBox's alone would take most of a minute.
 */
export function compileConsumer(project: string, files: readonly string[], compilerOptions: object): Compiled {
  const config = { files, compilerOptions: { ...COMMON, ...compilerOptions } };
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
  const program = ts.createProgram(fileNames, options, host);

  const dist = join(project, 'node_modules/wireform/dist').replaceAll('\\', '/');
  const ours = program.getSourceFiles().filter((file) => !file.isDeclarationFile || file.fileName.startsWith(dist));
  const declarations: string[] = [];
  const diagnostics = [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...ours.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
    // To emit the whole program at once would check all of it.
    ...ours.flatMap((file) => program.emit(file, (_, text) => declarations.push(text)).diagnostics),
  ];
  const checked = ours.filter((file) => file.isDeclarationFile).map((file) => file.fileName.slice(dist.length + 1));
  return { errors: ts.formatDiagnostics(diagnostics, host), declarations, checked };
}
