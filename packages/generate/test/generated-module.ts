import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { prepareOperation } from '../../http/src/client/prepared-operation.js';
import * as dotnet from '../../wireform/src/dotnet.js';
import * as http from '../../wireform/src/http.js';
import * as wireform from '../../wireform/src/index.js';
import * as temporal from '../../wireform/src/temporal.js';
import * as types from '../../wireform/src/types.js';

const ENTRIES: Record<string, object> = {
  wireform,
  'wireform/dotnet': dotnet,
  'wireform/http': http,
  'wireform/temporal': temporal,
  'wireform/types': types,
};

/** Runs a generated module against the sources of wireform's entries, and gives its exports. */
// biome-ignore lint/suspicious/noExplicitAny: the exports are known only to the test that generated them
export function runModule(code: string, experimentalDecorators = false): Record<string, any> {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, experimentalDecorators };
  const exports = {};
  const run = new Function('exports', 'require', ts.transpileModule(code, { compilerOptions }).outputText);
  run(exports, (entry: string) => ENTRIES[entry]);
  return exports;
}

/** Resolves every type and operation among a module's exports, which throws for a faulty one, and counts them. */
export function resolveExports(exports: Record<string, unknown>): number {
  const serializer = wireform.createSerializer();
  const values = Object.values(exports) as (wireform.Type | http.Operation)[];
  const operations = values.filter((value) => 'responses' in value && 'method' in value);
  const models = values.filter((value) => typeof value === 'function' || 'isNullable' in value) as wireform.Type[];
  for (const operation of operations) prepareOperation(operation, serializer);
  for (const model of models) serializer.codec(model);
  return operations.length + models.length;
}

/** What `tsc --init` sets, and the checks for unused names that it offers. */
const INITIAL_SETTINGS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  types: [],
  declaration: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  strict: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  noUncheckedSideEffectImports: true,
  moduleDetection: ts.ModuleDetectionKind.Force,
  skipLibCheck: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
};

/** The compiler's errors for some modules, by name. They stand at the project's root, so `wireform` is its build. */
export function compileErrors(modules: Record<string, string>, settings: ts.CompilerOptions = {}): string[] {
  const root = fileURLToPath(new URL('../../../', import.meta.url)).replaceAll('\\', '/');
  const files = new Map(Object.entries(modules).map(([name, code]) => [`${root}${name}.mts`, code]));
  const options = { ...INITIAL_SETTINGS, ...settings };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (path) => files.has(path) || fileExists(path);
  host.readFile = (path) => files.get(path) ?? readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    const diagnostics = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ];
    return diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host).slice(0, 600));
  });
}
