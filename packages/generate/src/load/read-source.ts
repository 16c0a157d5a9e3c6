import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { DEFAULT_TEXT_SETTINGS, resolveEncoding } from '@wireform/core/text';
import { GenerateError } from '../report.js';

const { maxBytes } = DEFAULT_TEXT_SETTINGS.limits;
const MAX_REDIRECTS = 10;
const TIMEOUT_SECONDS = 60;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/** The bytes of a file or of a response. */
export interface Source {
  readonly bytes: Uint8Array;
  /** Where they came from, after any redirect. Relative references start here. */
  readonly url: URL;
  readonly encoding?: string;
}

/** Says that a file does not exist or must not be read, which another attempt would not change. */
export class UnavailableError extends GenerateError {}

/** Whether an argument is a URL, and not a path. */
export function isUrl(argument: string): boolean {
  return /^(?:https?|file):\/\//i.test(argument);
}

/** The URL of a path or URL that the user gave. */
export function locationOf(argument: string): URL {
  if (!isUrl(argument)) return pathToFileURL(argument);
  if (!URL.canParse(argument)) throw new GenerateError(`${argument.replace(/\/\/.*@/, '//')}: this is not a valid URL`);
  return new URL(argument);
}

/** A URL for a message. Its credentials and its query are left out, since a query often holds a key. */
export function redact(url: URL): string {
  return `${url.protocol}//${url.host}${url.pathname}${url.search && '?...'}`;
}

/** The system's words for a failed call, such as "permission denied". */
export function reasonOf(error: unknown): string {
  const { errno, code, message, cause } = error as NodeJS.ErrnoException;
  if (cause) return reasonOf(cause);
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? (message || code || String(error));
}

function tooLarge(file: string): GenerateError {
  return new GenerateError(`${file}: the file is larger than ${maxBytes / 2 ** 20} MiB`);
}

function readLocal(url: URL, file: string, mayBePipe: boolean): Source {
  try {
    const path = fileURLToPath(url);
    const stats = statSync(path);
    if (stats.isDirectory()) throw new UnavailableError(`${file}: expected a file, found a folder`);
    if (!stats.isFile() && !(mayBePipe && (stats.isFIFO() || stats.isSocket()))) {
      throw new UnavailableError(`${file}: this is not a regular file`);
    }
    if (stats.size > maxBytes) throw tooLarge(file);
    return { bytes: readFileSync(path), url };
  } catch (error) {
    if (error instanceof GenerateError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    if (/^(?:ENOENT|ENOTDIR|ENAMETOOLONG|ERR_INVALID_.*)$/.test(code)) {
      throw new UnavailableError(`${file}: there is no such file`);
    }
    throw new GenerateError(`${file}: cannot read the file: ${reasonOf(error)}`);
  }
}

/** The charset of a response, if it names one that is known. */
function encodingOf(response: Response): string | undefined {
  try {
    return resolveEncoding(/charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1]);
  } catch {
    return undefined;
  }
}

async function bodyOf(response: Response, file: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(file);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Redirects are followed by hand, so that no request ever goes to another origin. */
async function download(start: URL, file: string, signal: AbortSignal): Promise<Source> {
  const headers = { accept: 'application/json, application/yaml;q=0.9, */*;q=0.8' };
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (url.username || url.password) {
      throw new UnavailableError(`${file}: a URL cannot hold credentials; download the file, and give its path`);
    }
    const response = await fetch(url, { headers, redirect: 'manual', signal });
    if (response.ok) return { bytes: await bodyOf(response, file), url, encoding: encodingOf(response) };
    await response.body?.cancel();
    const { status } = response;
    const location = response.headers.get('location');
    if (location === null || !REDIRECT_STATUSES.includes(status)) {
      const hint = status === 401 || status === 403 ? '; download the file, and give its path' : '';
      const Failure = status === 404 || status === 410 ? UnavailableError : GenerateError;
      throw new Failure(`${file}: the server answered with status ${status}${hint}`);
    }
    url = new URL(location, url);
    if (url.origin !== start.origin) {
      throw new UnavailableError(`${file}: it redirects to ${redact(url)}, and another origin is not followed`);
    }
  }
  throw new GenerateError(`${file}: it redirects more than ${MAX_REDIRECTS} times`);
}

/** Reads a file or a URL, which messages call `file`. Only what the user names may be a pipe, as it could block. */
export async function readSource(url: URL, file: string, mayBePipe = false): Promise<Source> {
  if (url.protocol === 'file:') return readLocal(url, file, mayBePipe);
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    return await download(url, file, signal);
  } catch (error) {
    if (error instanceof GenerateError) throw error;
    const reason = signal.aborted ? `it took longer than ${TIMEOUT_SECONDS} seconds` : reasonOf(error);
    throw new GenerateError(`${file}: cannot download it: ${reason}`);
  }
}
