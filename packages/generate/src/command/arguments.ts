import { parseArgs } from 'node:util';
import { type Request, UsageError } from './request.js';

/** What `--help` prints. */
export const HELP = `Generates a TypeScript or JavaScript module of wireform models and operations.

Usage
  wireform generate DESCRIPTION [--out FILE] [options]
  wireform generate SAMPLE... --name NAME [--out FILE] [options]

A description is Swagger 2.0, OpenAPI 3.0 or 3.1, or JSON Schema, in JSON or YAML.
A sample is a real payload in JSON, or many in NDJSON. Each is a path or a URL.

Options
  -o, --out FILE          The module to write. Without it, the module is printed.
                          A .mjs or .js file gets plain JavaScript.
      --name NAME         The name of the type of the samples, or of a JSON Schema's root.
      --sample NAME=FILE  A real payload of that schema or operation. May be repeated.
      --only NAMES        Only these operations, tags or schemas, and what they need.
                          Separate names with commas.
      --classes           Decorated classes in the place of interfaces.
      --strict            Exactly what the description says, constraints included.
      --keep-unknown      Keep the members that the models lack, to write them back.
      --check             Write nothing, and tell whether the --out file is up to date.
  -c, --config FILE       Read options and type overrides from a JSON or YAML file.
  -h, --help              Print this text.
  -v, --version           Print wireform's version.

Exit codes
  0  Done, with or without warnings.
  1  --check found the file missing or out of date.
  2  An argument, an input or the output file is at fault. Nothing was written.
  3  A fault in wireform itself. Nothing was written.

Examples
  wireform generate swagger.json --out src/api.ts
  wireform generate swagger.json --sample getOrder=order.json --out src/api.ts
  wireform generate a.json b.ndjson --name Order --out order.mjs
`;

const FLAGS = {
  out: { type: 'string', short: 'o' },
  name: { type: 'string' },
  sample: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  classes: { type: 'boolean' },
  strict: { type: 'boolean' },
  'keep-unknown': { type: 'boolean' },
  check: { type: 'boolean' },
  config: { type: 'string', short: 'c' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** What a command line asks for. */
export type Arguments =
  | { readonly action: 'help' }
  | { readonly action: 'version' }
  | { readonly action: 'generate'; readonly config: string | undefined; readonly flags: Request };

/** Refuses what `parseArgs` would word for a programmer, or would pass over, as it does the first of two `--out`. */
function checkFlags(args: string[]): void {
  const seen = new Set<string>();
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const stem = name.slice(0, 3).toLowerCase();
      const near = Object.keys(FLAGS).find((flag) => rawName.startsWith('--') && flag.startsWith(stem));
      throw new UsageError(`there is no option ${rawName}${near ? `; did you mean --${near}?` : ''}`);
    }
    const flag = FLAGS[name as keyof typeof FLAGS];
    if (flag.type === 'boolean') {
      if (value !== undefined) throw new UsageError(`--${name} takes no value`);
      continue;
    }
    if (!value || (!inlineValue && value.startsWith('-'))) throw new UsageError(`--${name} needs a value`);
    if (seen.has(name) && !('multiple' in flag)) throw new UsageError(`--${name} is given twice`);
    seen.add(name);
  }
}

function sampleOf(argument: string): { name: string; file: string } {
  const [, name, file] = /^([^=]+)=(.+)$/s.exec(argument) ?? [];
  if (!name || !file) throw new UsageError(`--sample takes NAME=FILE, as in Order=order.json, but got ${argument}`);
  return { name, file };
}

/** Reads the arguments that follow the program's name. */
export function readArguments(args: string[]): Arguments {
  checkFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const [command, ...inputs] = positionals;
  if (values.help || command === 'help') return { action: 'help' };
  if (values.version) return { action: 'version' };
  if (command !== 'generate') {
    throw new UsageError(`expected the command generate${command === undefined ? '' : `, found ${command}`}`);
  }
  const flags: Request = {
    inputs: inputs.length > 0 ? inputs : undefined,
    samples: values.sample?.map(sampleOf),
    out: values.out,
    name: values.name,
    only: values.only?.flatMap((names) => names.split(',')).flatMap((name) => name.trim() || []),
    classes: values.classes,
    strict: values.strict,
    keepUnknown: values['keep-unknown'],
    check: values.check,
  };
  if (flags.only?.length === 0) throw new UsageError('--only needs a value');
  return { action: 'generate', config: values.config, flags };
}
