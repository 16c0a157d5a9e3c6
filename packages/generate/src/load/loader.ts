import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GenerateError, type Note } from '../report.js';
import { type DescriptionFile, DescriptionFiles, type Reference } from './description.js';
import { dialectOf } from './dialect.js';
import type { Description, Dialect, Input, Sample } from './input.js';
import { parseFile } from './parse-file.js';
import type { ParsedFile } from './parsed-file.js';
import { type Place, pointerOf } from './place.js';
import { isUrl, locationOf, readSource, redact, UnavailableError } from './read-source.js';

/** A server could otherwise answer each reference with another one, without end. */
const MAX_FILES = 10_000;
const PARALLEL_READS = 8;

/** The paths or URLs to load. */
export interface InputFiles {
  /** One description, or any number of samples. */
  readonly inputs: readonly string[];
  /** Samples of a named schema or operation. */
  readonly samples?: readonly { readonly name: string; readonly file: string }[];
}

type LoadedFile = DescriptionFile & ParsedFile;

function samplesIn({ name: file, value, format }: LoadedFile, name?: string): Sample[] {
  if (format !== 'ndjson' || !Array.isArray(value)) return [{ name, value, place: { file, path: [] } }];
  return value.map((record, index) => ({ name, value: record, place: { file, path: [index] } }));
}

/** Why a reference from a description at `input` is not followed, if it is not. */
function refusalOf(ref: string, url: URL, input: URL): string | undefined {
  if (input.protocol !== 'file:') {
    const isSameOrigin = url.protocol === input.protocol && url.host === input.host;
    return isSameOrigin ? undefined : `${redact(url)} is on another origin than the input, so it is not fetched`;
  }
  if (url.protocol !== 'file:' || url.host !== input.host) {
    return `${redact(url)} is not fetched for a local input; save it beside the input, and refer to it by its path`;
  }
  return /^\s*(?:file:|[/\\])/i.test(ref) ? 'an absolute path is not followed; make it relative' : undefined;
}

function pathOf(url: URL): string {
  try {
    return relative('.', fileURLToPath(url));
  } catch {
    return url.pathname;
  }
}

/** Reads the files of one run, and remembers them so that a message can give a line and a column. */
export class Loader {
  private readonly files = new Map<string, ParsedFile>();

  /** What was odd about the files, but did not stop them from being read. */
  get warnings(): Note[] {
    // Downloads end in any order, so the names give the order.
    return [...this.files.keys()].sort().flatMap((name) => this.files.get(name)?.warnings ?? []);
  }

  /** A place as `file:line:column`, and its JSON Pointer within its document. */
  locate({ file, path }: Place): { position: string; pointer: string } {
    const parsed = this.files.get(file);
    const position = parsed && path.length > 0 ? `${file}:${parsed.positionOf(path)}` : file;
    return { position, pointer: pointerOf(parsed?.format === 'ndjson' ? path.slice(1) : path) };
  }

  /** Reads a path or a URL that the user gave. */
  async loadFile(argument: string): Promise<LoadedFile> {
    const url = locationOf(argument);
    url.hash = '';
    return this.read(url, isUrl(argument) ? redact(url) : argument, true);
  }

  /** Reads the inputs, tells a description from samples, and reads every file that the description refers to. */
  async loadInput({ inputs, samples: named = [] }: InputFiles): Promise<Input> {
    const files: LoadedFile[] = [];
    for (const input of inputs) files.push(await this.loadFile(input));
    const dialects = files.map(({ value, name }) => dialectOf(value, name));
    const index = dialects.findIndex((dialect) => dialect !== undefined);
    const [root, dialect] = [files[index], dialects[index]];
    const other = files.find((file) => file !== root);
    if (root && other) {
      const hint = dialects[files.indexOf(other)]
        ? 'run the command once for each'
        : 'give a sample as --sample NAME=FILE';
      throw new GenerateError(`${root.name} is a description, so ${other.name} cannot be an input too; ${hint}`);
    }
    const groups = root ? [] : files.map((file) => samplesIn(file));
    for (const { name, file } of named) groups.push(samplesIn(await this.loadFile(file), name));
    const samples = groups.flat();
    return root && dialect ? { description: await this.loadDescription(root, dialect), samples } : { samples };
  }

  private async read(requested: URL, name: string, mayBePipe: boolean): Promise<LoadedFile> {
    const { bytes, url, encoding } = await readSource(requested, name, mayBePipe);
    const parsed = parseFile(bytes, name, encoding);
    this.files.set(name, parsed);
    return { ...parsed, name, url };
  }

  private async loadDescription(root: LoadedFile, dialect: Dialect): Promise<Description> {
    const files = new DescriptionFiles();
    const references: Reference[] = files.add(root);
    let count = 0;
    for (let next = 0; next < references.length; ) {
      const batch = new Map<string, URL>();
      while (next < references.length && batch.size < PARALLEL_READS) {
        const reference = references[next++] as Reference;
        const url = files.missingFile(reference);
        const problem = url && refusalOf(reference.ref, url, root.url);
        if (url && problem) files.addFailure(url, { problem });
        else if (url) batch.set(url.href, url);
      }
      count += batch.size;
      if (count > MAX_FILES) throw new GenerateError(`${root.name}: it refers to more than ${MAX_FILES} files`);
      const urls = [...batch.values()];
      const reads = urls.map((url) => this.read(url, url.protocol === 'file:' ? pathOf(url) : url.href, false));
      for (const [index, result] of (await Promise.allSettled(reads)).entries()) {
        const url = urls[index] as URL;
        if (result.status === 'fulfilled') {
          for (const reference of files.add(result.value, url)) references.push(reference);
          continue;
        }
        const error: unknown = result.reason;
        if (!(error instanceof GenerateError)) throw error;
        files.addFailure(url, { problem: error.message, error: error instanceof UnavailableError ? undefined : error });
      }
    }
    return files.description(root.name, dialect);
  }
}
