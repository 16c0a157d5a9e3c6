import type { JsonObject, JsonValue } from '@wireform/core';
import { getOwn, isPlainObject } from '@wireform/core/text';
import { GenerateError } from '../report.js';
import { dialectOf } from './dialect.js';
import type { Description, Dialect, Located, Unresolved } from './input.js';
import { formatPlace, type Place, placeIn } from './place.js';

/** One file of a description. */
export interface DescriptionFile {
  readonly name: string;
  readonly url: URL;
  readonly value: JsonValue;
}

/** A reference, and where it stands. */
export interface Reference {
  readonly ref: string;
  readonly from: Place;
}

/** Why a file could not be used. `error` is set if it is broken or its server failed, and not if it is simply absent. */
export interface FileFailure extends Unresolved {
  readonly error?: GenerateError;
}

const EXAMPLES = /^(?:x-(?:ms-)?)?examples?$/;

/** The keywords whose keys are names that an author chose, so that a key `example` in them is no example. */
const NAME_MAPS: unknown[] = ['properties', 'definitions', '$defs', 'schemas'];

function isInExample(path: Place['path']): boolean {
  return path.some((key, index) => EXAMPLES.test(String(key)) && !NAME_MAPS.includes(path[index - 1]));
}

function childOf(value: JsonValue | undefined, key: string | number): JsonValue | undefined {
  if (Array.isArray(value)) return /^\d+$/.test(String(key)) ? value[Number(key)] : undefined;
  return isPlainObject(value) ? (getOwn(value, String(key)) as JsonValue | undefined) : undefined;
}

function join(address: string, base: URL): URL | undefined {
  if (address === '') return base;
  return URL.canParse(address, base.href) ? new URL(address, base) : undefined;
}

/** Splits a reference at its `#`. The fragment stays as written, since many producers do not encode it. */
function split(ref: string): [address: string, fragment: string] {
  const at = ref.indexOf('#');
  return at < 0 ? [ref, ''] : [ref.slice(0, at), ref.slice(at + 1)];
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The files of a description, and the schemas in them that `$id` and `$anchor` name. It reads no file itself. */
export class DescriptionFiles {
  private readonly byName = new Map<string, DescriptionFile>();
  /** The roots of files and the schemas with an `$id`, by URL, and the schemas with an anchor, by URL and anchor. */
  private readonly byUrl = new Map<string, Located>();
  private readonly failures = new Map<string, FileFailure>();
  private readonly targets = new Map<string, Located>();
  /** The files with an `$id` below their root. In any other, a reference means the same wherever it stands. */
  private readonly filesWithScopes = new Set<string>();

  /** Adds a file, and gives the references in it. `requested` is its URL before any redirect. */
  add(file: DescriptionFile, requested = file.url): Reference[] {
    const known = this.byUrl.get(file.url.href);
    const root = known ?? this.intern({ value: file.value, place: { file: file.name, path: [] } });
    this.byUrl.set(file.url.href, root).set(requested.href, root);
    if (known) return [];
    this.byName.set(file.name, file);
    const references: Reference[] = [];
    this.index(file.value, { file: file.name, path: [] }, file.url, references);
    return references;
  }

  /** Records why a file is not there, for the references that need it. */
  addFailure(url: URL, failure: FileFailure): void {
    this.failures.set(url.href, failure);
  }

  /** The file that a reference needs, unless it was added or has failed. */
  missingFile({ ref, from }: Reference): URL | undefined {
    const [address] = split(ref);
    if (address === '') return undefined;
    const urls = this.candidates(address, from);
    return urls.some(({ href }) => this.byUrl.has(href) || this.failures.has(href)) ? undefined : urls.at(-1);
  }

  /** The description whose root is the file of this name. */
  description(name: string, dialect: Dialect): Description {
    const root = this.targets.get(name) as Located<JsonObject>;
    const resolved = new Map<string, Located>();
    const resolve = (ref: string, from: Place): Located | Unresolved => {
      const key = `${this.filesWithScopes.has(from.file) ? formatPlace(from) : from.file}\n${ref}`;
      const target = resolved.get(key) ?? this.resolve(ref, from);
      if (!('problem' in target)) resolved.set(key, target);
      return target;
    };
    return { dialect, root, resolve };
  }

  private intern(located: Located): Located {
    const key = formatPlace(located.place);
    if (!this.targets.has(key)) this.targets.set(key, located);
    return this.targets.get(key) as Located;
  }

  /** `place.path` is changed on the way down, and copied only where it is kept. */
  private index(value: JsonValue, place: Place, outerBase: URL, references: Reference[]): void {
    if (!Array.isArray(value) && !isPlainObject(value)) return;
    const path = place.path as (string | number)[];
    const base = this.baseOf(value, place.file, outerBase);
    if (base !== outerBase && path.length > 0) this.filesWithScopes.add(place.file);
    if (!Array.isArray(value)) {
      const { $ref, $anchor, $dynamicAnchor, discriminator } = value as JsonObject;
      const mapping = childOf(discriminator, 'mapping');
      for (const ref of [$ref, ...(isPlainObject(mapping) ? Object.values(mapping) : [])]) {
        // A mapping may also hold the bare name of a schema.
        if (typeof ref !== 'string' || (ref !== $ref && !/[/#]|\.(?:json|ya?ml)$/.test(ref))) continue;
        references.push({ ref, from: placeIn(place) });
      }
      const anchors = [$anchor, $dynamicAnchor, split(this.idOf(value, place.file))[1]];
      const urls = anchors.flatMap((name) => (name && typeof name === 'string' ? `${base.href}#${name}` : []));
      for (const url of base === outerBase ? urls : [base.href, ...urls]) {
        if (!this.byUrl.has(url) && !isInExample(path))
          this.byUrl.set(url, this.intern({ value, place: placeIn(place) }));
      }
    }
    for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value as JsonObject)) {
      path.push(key);
      this.index(child, place, base, references);
      path.pop();
    }
  }

  /** A schema's `$id`, which draft 4 and those before it spell `id`. */
  private idOf(value: JsonValue | undefined, file: string): string {
    const id = childOf(value, '$id') ?? childOf(value, 'id');
    if (typeof id !== 'string') return '';
    const draft = childOf(this.byName.get(file)?.value, '$schema');
    return childOf(value, '$id') === id || (typeof draft === 'string' && /draft-0[34]/.test(draft)) ? id : '';
  }

  private baseOf(value: JsonValue | undefined, file: string, outerBase: URL): URL {
    return join(split(this.idOf(value, file))[0], outerBase) ?? outerBase;
  }

  /**
   * The URLs that an address may mean. The first follows the `$id`s around the reference, as JSON Schema says. The last
   * is the file to read, which lies beside the referring one even if that has the `$id` of its published copy.
   */
  private candidates(address: string, from: Place): URL[] {
    const file = this.byName.get(from.file);
    if (!file) return [];
    const rootBase = this.baseOf(file.value, file.name, file.url);
    let base = rootBase;
    let value: JsonValue | undefined = file.value;
    for (const key of from.path) {
      value = childOf(value, key);
      base = this.baseOf(value, file.name, base);
    }
    const byId = join(address, base);
    const folder = rootBase === file.url ? undefined : join('.', rootBase)?.href;
    const isBeside = address !== '' && folder !== undefined && byId?.href.startsWith(folder);
    const byFile = join(isBeside ? `./${byId?.href.slice(folder.length)}` : address, file.url);
    return [byId, byFile].filter((url) => url !== undefined);
  }

  private resolve(ref: string, from: Place): Located | Unresolved {
    const [address, fragment] = split(ref);
    const urls = this.candidates(address, from);
    for (const { href } of urls) {
      const target = this.find(href, decoded(fragment)) ?? this.find(href, fragment);
      if (target) return target;
    }
    const known = urls.map(({ href }) => this.byUrl.get(href)).findLast((root) => root);
    if (known) return { problem: `${address === '' ? 'the file' : address} has nothing at #${fragment}` };
    const failure = this.failures.get(urls.at(-1)?.href ?? '');
    // Going on would replace good models with `t.json()` for a reason that may pass. An example is not worth stopping for.
    if (failure?.error && !isInExample(from.path)) throw failure.error;
    return { problem: failure?.problem ?? `${address} is not the address of a file` };
  }

  private find(href: string, fragment: string): Located | undefined {
    if (fragment !== '' && !fragment.startsWith('/')) return this.byUrl.get(`${href}#${fragment}`);
    const root = this.byUrl.get(href);
    if (!root) return undefined;
    const path = [...root.place.path];
    let value: JsonValue | undefined = root.value;
    for (const token of fragment.split('/').slice(1)) {
      const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
      path.push(Array.isArray(value) ? Number(key) : key);
      value = childOf(value, key);
    }
    return value === undefined ? undefined : this.intern({ value, place: { file: root.place.file, path } });
  }
}

/** A description that is one value in memory. One that names no dialect counts as a JSON Schema. */
export function descriptionOf(value: JsonValue, name = 'api.json'): Description {
  if (!isPlainObject(value)) throw new GenerateError('expected an object', { file: name, path: [] });
  const files = new DescriptionFiles();
  files.add({ name, url: new URL(name, 'file:///'), value });
  return files.description(name, dialectOf(value, name) ?? 'json-schema');
}
