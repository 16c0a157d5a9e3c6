import { generate } from '../generate.js';
import type { Input } from '../load/input.js';
import { Loader } from '../load/loader.js';
import { GenerateError } from '../report.js';
import { HELP, readArguments } from './arguments.js';
import { readConfig } from './config.js';
import { formatMessage, formatSummary } from './messages.js';
import { HEADER, isUpToDate, writeOutput } from './output-file.js';
import { checkModuleKind, wantsJavaScript } from './output-language.js';
import { mergeRequests, type Request, UsageError } from './request.js';

const EXIT_CODES = { done: 0, outdated: 1, badInput: 2, bug: 3 } as const;

/** Without the setting, Vite builds the module with no complaint, and the page is blank. */
const DECORATORS_NOTE =
  'most tools need "experimentalDecorators": true in tsconfig.json (or tsconfig.app.json) to run the classes';

/** What the command needs of the process that runs it. */
export interface Host {
  readonly version: string;
  /** Writes to standard output, which gets only what was asked for: the module, the help or the version. */
  print(text: string): void;
  /** Writes a line to standard error. */
  report(line: string): void;
}

/** The name of the root type. It refuses options that would have no effect on this input, and samples with no name. */
function rootNameOf({ description, samples }: Input, { name, strict }: Request): string | undefined {
  if (description) {
    if (name === undefined || description.dialect === 'json-schema') return name;
    throw new UsageError(`--name is for samples or a JSON Schema, but ${description.root.place.file} describes an API`);
  }
  const unnamed = samples.find((sample) => sample.name === undefined);
  if (unnamed && name === undefined) {
    throw new GenerateError(
      'this is not a Swagger, OpenAPI or JSON Schema description; if it is a sample, name its type with --name',
      { file: unnamed.place.file, path: [] },
    );
  }
  if (strict) throw new UsageError('--strict follows a description, but the inputs are samples');
  const names = [...new Set([name, ...samples.map((sample) => sample.name)])].filter((one) => one !== undefined);
  if (names.length > 1) {
    throw new UsageError(`samples with no description make one type, but they are named ${names.join(' and ')}`);
  }
  return names[0];
}

/** What a model from samples alone does with a later payload that differs from them. */
function adviceOnSamples({ keepUnknown }: Request): string[] {
  const refused = 'if a later payload is refused, such as for a null, add it to the samples and generate again';
  const dropped = 'a member that no sample has is dropped on reading; to write it back, pass --keep-unknown';
  return keepUnknown ? [refused] : [refused, dropped];
}

async function runGenerate(request: Request, loader: Loader, host: Host): Promise<number> {
  const { inputs = [], samples = [], out, check } = request;
  if (inputs.length + samples.length === 0) throw new UsageError('expected a description or samples to read');
  if (check && out === undefined) throw new UsageError('--check needs --out, the file to check');
  const javascript = wantsJavaScript(request);
  const input = await loader.loadInput({ inputs, samples });
  const generated = generate(input, { ...request, javascript, name: rootNameOf(input, request) });
  const module = HEADER + generated.code;

  let outcome = 'Generated';
  if (out === undefined) {
    host.print(module);
  } else if (isUpToDate(out, module)) {
    outcome = `${out} is up to date`;
  } else if (check) {
    host.report(formatMessage('error', `${out} is missing or out of date; run without --check`, undefined, loader));
    return EXIT_CODES.outdated;
  } else {
    writeOutput(out, module);
    outcome = `Wrote ${out}`;
    if (request.classes) host.report(formatMessage('note', DECORATORS_NOTE, undefined, loader));
  }
  const advice = input.description ? [] : adviceOnSamples(request);
  const notes = [...loader.warnings, ...generated.notes, ...checkModuleKind(out)];
  for (const line of advice) host.report(`note: ${line}`);
  for (const line of formatSummary(outcome, { ...generated, notes }, loader)) host.report(line);
  return EXIT_CODES.done;
}

/** Runs the `wireform` command, and gives its exit code. */
export async function runCommand(args: string[], host: Host): Promise<number> {
  const loader = new Loader();
  try {
    const parsed = readArguments(args);
    if (parsed.action !== 'generate') {
      host.print(parsed.action === 'help' ? HELP : `${host.version}\n`);
      return EXIT_CODES.done;
    }
    const config = parsed.config === undefined ? {} : await readConfig(parsed.config, loader);
    return await runGenerate(mergeRequests(config, parsed.flags), loader, host);
  } catch (error) {
    if (!(error instanceof GenerateError)) {
      host.report(`error: wireform failed; please report this, with the input\n${(error as Error).stack ?? error}`);
      return EXIT_CODES.bug;
    }
    host.report(formatMessage('error', error.detail, error.place, loader));
    if (error instanceof UsageError) host.report('Run `wireform --help` for the usage.');
    return EXIT_CODES.badInput;
  }
}
