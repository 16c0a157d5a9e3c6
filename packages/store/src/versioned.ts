import {
  type Codec,
  ConfigurationError,
  createSerializer,
  type JsonInput,
  json,
  SerializationError,
  type WriteInput,
} from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { checkOptions, phrase, withFound } from '@wireform/core/extend';
import { bytesOf, decodeText, parseExact } from '@wireform/core/text';
import { type Contents, envelopeHead, openEnvelope } from './envelope.js';
import { withRemark } from './issues.js';
import { type LegacyReader, readLegacy } from './legacy.js';
import { chainOf, type Migration, migrate } from './migrate.js';

/** The options of `versioned`. */
export interface VersionedOptions<T> {
  /** The version that is written: a whole number from 1. */
  readonly version: number;
  /**
   * Each under the version that it starts from. Without a `0`, JSON that has no envelope is taken as version 1.
   *
   * An unchanged number gets its stored spelling back. It is recognized by its value and its place, or else by its value
   * and its key, or else by its value alone if that has only one spelling left. The place moves with the object that
   * holds the number, so you can sort or filter a list of objects. In `[1.5, 1.50]`, only the index tells them apart.
   */
  readonly migrations?: Readonly<Record<number, Migration>>;
  /** Tried in order on input that is no JSON. */
  readonly legacy?: readonly LegacyReader<T>[];
}

/** A value that was read from a store. */
export interface Stored<T> {
  readonly value: T;
  /** Whether it was stored in an older form, and should be written back. */
  readonly stale: boolean;
}

/** Writes values in the current version, and reads them in any. Its methods need no `this`. */
export interface Versioned<T> {
  /** Writes a value in its envelope. */
  serialize(value: WriteInput<T>): string;
  /** Reads text, bytes or a value that a driver has parsed, and leaves it unchanged. A string is always taken as text. */
  deserialize(input: unknown): Stored<T>;
}

/** More than an envelope adds to its data, also where a database has put spaces into it. */
const ENVELOPE_BYTES = 64;

/** The envelope itself, and its version. */
const ENVELOPE_VALUES = 2;

function checkVersionedOptions(options: VersionedOptions<unknown>): void {
  checkOptions('versioned', options, { version: ['<number>'], migrations: ['<object>'], legacy: ['<array>'] });
  if (!Number.isSafeInteger(options.version) || options.version < 1) {
    throw new ConfigurationError(withFound('versioned: expected version to be a whole number from 1', options.version));
  }
  for (const reader of options.legacy ?? []) {
    if (typeof reader !== 'function') {
      throw new ConfigurationError(withFound('versioned: expected each legacy reader to be a function', reader));
    }
  }
}

/**
 * Keeps stored values readable as their type changes.
 *
 * @example
 * const jobs = versioned(json.codec(Job), { version: 3, migrations: { 1: toV2, 2: toV3 } });
 * const { value, stale } = jobs.deserialize(row.payload);
 * if (stale) await save(row.id, jobs.serialize(value));
 */
export function versioned<T>(codec: Codec<T>, options: VersionedOptions<NoInfer<T>>): Versioned<T> {
  const internals = inspectCodec(codec, 'versioned');
  checkVersionedOptions(options);
  const { version } = options;
  const chain = chainOf(options.migrations ?? {}, version);
  const readers = [...(options.legacy ?? [])];
  const head = envelopeHead(version);
  const compact = internals.with({ indent: 0 });
  const { limits } = internals.settings;
  const untyped = createSerializer({ limits }).codec(json());
  // The limits are for the data, so that whatever could be written can be read.
  const settings = {
    ...internals.settings,
    limits: {
      ...limits,
      maxDepth: limits.maxDepth + 1,
      maxBytes: limits.maxBytes + ENVELOPE_BYTES,
      maxValues: limits.maxValues && limits.maxValues + ENVELOPE_VALUES,
    },
  };

  function upToDate(contents: Contents): unknown {
    try {
      return migrate(contents, version, chain, untyped);
    } catch (thrown) {
      // An older version may keep a secret under any name.
      const contract = internals.contract();
      throw contract.keys.hasSecret ? finishError(thrown, contract, { quoteValues: false }) : thrown;
    }
  }

  function readDocument(document: unknown): Stored<T> {
    const contents = openEnvelope(document);
    const stale = contents.version !== version;
    const result = codec.safeDecode(upToDate(contents));
    if (result.ok) return { value: result.value, stale };
    if (!stale) throw result.error;
    const origin =
      contents.version === 0
        ? phrase`in a value stored without an envelope`
        : phrase`in a value migrated from version ${contents.version}`;
    throw withRemark(result.issues, origin);
  }

  function readText(input: JsonInput): Stored<T> {
    let document: unknown;
    try {
      const text = decodeText(input, settings);
      // Text as `serialize` wrote it can take the codec's fastest path. If that fails, the general path
      // below finds the same fault, and reports it with its position in the whole text.
      if (settings.syntax === 'strict' && text.startsWith(head) && text.endsWith('}')) {
        const result = codec.safeParse(text.slice(head.length, -1));
        if (result.ok) return { value: result.value, stale: false };
      }
      document = parseExact(text, settings);
    } catch (error) {
      if (!(error instanceof SerializationError)) throw error;
      return { value: readLegacy(input, error, readers, compact), stale: true };
    }
    return readDocument(document);
  }

  return Object.freeze<Versioned<T>>({
    serialize: (value) => `${head}${compact.stringify(value)}}`,
    deserialize(input) {
      try {
        return typeof input === 'string' || bytesOf(input) ? readText(input as JsonInput) : readDocument(input);
      } catch (thrown) {
        throw finishError(thrown, internals.contract(), settings);
      }
    },
  });
}
