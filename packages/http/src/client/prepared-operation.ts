import {
  type Codec,
  ConfigurationError,
  type MiniSerializer,
  type SerializerOptions,
  type TypeLike,
} from '@wireform/core';
import { inspectCodec, type Member, modelOf } from '@wireform/core/contract';
import { toType, unwrapLazy } from '@wireform/core/extend';
import { charsetOf, mediaTypeOf } from '../media-type.js';
import { checkOperation, nameOf, type Operation, type RequestPart } from '../operation.js';
import { nameError } from './name-error.js';
import { placeholdersOf } from './url.js';

/** How a body is spelled. */
export type BodyFormat = 'json' | 'text' | 'blob' | 'urlencoded' | 'multipart';

/** A body, as an operation declares it. */
export interface DeclaredBody {
  readonly codec: Codec;
  readonly format: BodyFormat;
}

/** An operation whose types have been resolved by one serializer. */
export interface PreparedOperation {
  readonly operation: Operation;
  readonly name: string;
  readonly params: Codec | undefined;
  readonly query: Codec | undefined;
  readonly headers: Codec | undefined;
  readonly body: DeclaredBody | undefined;
  /** The wire name of the member of `params` for each placeholder that has one. */
  readonly paramNames: ReadonlyMap<string, string>;
  /** By the keys of the operation's `responses`. */
  readonly responses: ReadonlyMap<string, DeclaredBody | null>;
  /** Resolves a type for the body of a response, also one that the operation does not declare. */
  readonly prepareResponse: (type: TypeLike) => DeclaredBody;
}

const FORM_FORMATS: Readonly<Record<string, BodyFormat>> = {
  'application/x-www-form-urlencoded': 'urlencoded',
  'multipart/form-data': 'multipart',
};

/** Only JSON has a place for an `$id`. */
const FORM_OPTIONS: SerializerOptions = { references: 'error' };

/** Any value in a URL or a header may be a credential, so no issue quotes one. */
const PARAMETER_OPTIONS: SerializerOptions = { references: 'error', quoteValues: false };

/** A placeholder needs its value even where that is the default. */
const PATH_OPTIONS: SerializerOptions = { references: 'error', quoteValues: false, omit: 'undefined' };

/** The naming of an API's JSON says nothing of its headers, and `snake_case` would spoil `If-Match`. */
function keepName(name: string): string {
  return name;
}

function formatOf(type: TypeLike, contentType?: string): BodyFormat {
  const { kind } = unwrapLazy(toType(type));
  if (kind === 'blob' || kind === 'text') return kind;
  const mediaType = mediaTypeOf(contentType);
  return Object.hasOwn(FORM_FORMATS, mediaType) ? (FORM_FORMATS[mediaType] as BodyFormat) : 'json';
}

/** The members that a codec writes, or undefined if it is not that of one object or class. */
function membersOf(codec: Codec | undefined): Member[] | undefined {
  if (!codec) return [];
  return modelOf(inspectCodec(codec, 'parameters').contract().node)?.members.filter((member) => member.writes);
}

/**
 * Pairs the placeholders with the members of `params`, by wire name or else by member name. A placeholder after the `?`
 * may be left to the query.
 */
function matchPlaceholders(path: string, params: Codec | undefined, query: Codec | undefined): Map<string, string> {
  const [inPath, inQuery] = placeholdersOf(path);
  const members = membersOf(params);
  if (!members) throw new ConfigurationError('expected an object or a class');
  const isLeftToQuery = (placeholder: string): boolean =>
    !inPath.includes(placeholder) && (membersOf(query)?.some(({ name }) => name === placeholder) ?? true);
  const names = new Map<string, string>();
  for (const placeholder of [...inPath, ...inQuery]) {
    const member = members.find(({ name }) => name === placeholder) ?? members.find(({ key }) => key === placeholder);
    if (member) names.set(placeholder, member.name);
    else if (!isLeftToQuery(placeholder)) throw new ConfigurationError(`no member fills {${placeholder}}`);
  }
  const unused = members.find(({ name }) => ![...names.values()].includes(name));
  if (unused) throw new ConfigurationError(`the path has no placeholder {${unused.name}}`);
  return names;
}

function prepareBody(type: TypeLike, contentType: string | undefined, serializer: MiniSerializer): DeclaredBody {
  const format = formatOf(type, contentType);
  const charset = charsetOf(contentType);
  if (format !== 'blob' && charset && !/^utf-?8$/.test(charset)) {
    throw new ConfigurationError(`text is sent as UTF-8, but contentType names ${charset} (a blob() sends any bytes)`);
  }
  return { format, codec: serializer.codec(type, format === 'json' ? undefined : FORM_OPTIONS) };
}

/** Resolves all the types of an operation, so that a mistake in one is raised before any request is sent. */
export function prepareOperation(operation: Operation, serializer: MiniSerializer): PreparedOperation {
  checkOperation(operation);
  const name = nameOf(operation);

  function resolving<T>(subject: string, resolve: () => T): T {
    try {
      return resolve();
    } catch (thrown) {
      throw nameError(thrown, name, subject);
    }
  }

  function part<T>(key: RequestPart, resolve: (type: TypeLike) => T): T | undefined {
    const type = operation[key];
    return type && resolving(key, () => resolve(type));
  }

  const params = part('params', (type) => serializer.codec(type, PATH_OPTIONS));
  const query = part('query', (type) => serializer.codec(type, PARAMETER_OPTIONS));
  const prepareResponse = (type: TypeLike): DeclaredBody => ({ format: formatOf(type), codec: serializer.codec(type) });
  const responses = Object.entries(operation.responses).map(([key, type]): [string, DeclaredBody | null] => [
    key,
    type ? resolving(`response ${key}`, () => prepareResponse(type)) : null,
  ]);
  return {
    operation,
    name,
    params,
    paramNames: resolving('params', () => matchPlaceholders(operation.path, params, query)),
    query,
    headers: part('headers', (type) => serializer.with({ naming: keepName }).codec(type, PARAMETER_OPTIONS)),
    body: part('body', (type) => prepareBody(type, operation.contentType, serializer)),
    responses: new Map(responses),
    prepareResponse,
  };
}
