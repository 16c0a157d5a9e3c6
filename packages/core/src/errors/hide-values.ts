// Issues are always worded in full, and values are taken out only when an error leaves a call. The path alone decides
// what is taken out, so no reader, writer, patch or template needs to know that it is inside a secret member.
import { formatPath, type IssuePath, type ReportedIssue, rewordIssue } from './issue.js';
import { mapPhrase, type Phrase, phrase } from './phrase.js';
import { FOUND, HINTED } from './wording.js';

/** A member that holds only scalars, so that its value cannot have a secret inside. */
export const SCALAR = 0;
/** A member that may hold other members. A string that is found in its place may be their JSON, encoded twice. */
export const COMPOSITE = 1;
/** A member with the option `secret`. */
export const SECRET = 2;

/** What a contract knows of the keys that can appear in a path. */
export class DeclaredKeys {
  /** Whether any member is secret. */
  hasSecret = false;
  /** Set when a path may lead into a secret member without naming it. The whole document then counts as secret. */
  hidesAll = false;
  readonly #levels = new Map<string, number>();

  /** Notes the names of a member. Of two members that share a name, the one that hides more counts. */
  add(names: readonly string[], level: number): void {
    this.hasSecret ||= level === SECRET;
    for (const name of names) this.#levels.set(name.toLowerCase(), Math.max(level, this.levelOf(name) ?? level));
  }

  /** Undefined for an index, and for a key that only the input has, such as that of a record. */
  levelOf(key: string | number): number | undefined {
    return typeof key === 'string' ? this.#levels.get(key.toLowerCase()) : undefined;
  }
}

/**
 * Takes out of an issue all that may be secret. `hidesAll` treats the whole document as secret.
 * The first `ownKeys` keys of the path are not the input's.
 */
export function hideValues(
  issue: ReportedIssue,
  keys: DeclaredKeys,
  hidesAll: boolean,
  ownKeys: number,
): ReportedIssue {
  // In text that is broken, any key or value may be a piece of a secret.
  const isAllSecret = hidesAll || keys.hidesAll || issue.code === 'syntax' || issue.code === 'encoding';
  const levels = issue.path.slice(ownKeys).flatMap((key) => keys.levelOf(key) ?? []);
  // An accessor is given the whole instance, so what it throws may quote any member.
  if (!isAllSecret && issue.code !== 'exception' && levels.at(-1) === SCALAR && !levels.includes(SECRET)) return issue;

  function hideKeys(path: IssuePath, from: number): IssuePath {
    let isSecret = isAllSecret;
    return path.map((key, index) => {
      const level = keys.levelOf(key);
      isSecret ||= level === SECRET;
      return isSecret && index >= from && typeof key === 'string' && level === undefined ? '…' : key;
    });
  }

  const hidden = mapPhrase(issue.phrase, (part) => {
    if (part.path) return phrase`${formatPath(hideKeys(part.path, 0))}`;
    if (part.standIn) return phrase([part.standIn]);
    return part.template === FOUND || part.template === HINTED ? (part.values[0] as Phrase) : part;
  });
  const { cause: _cause, ...rest } = rewordIssue(issue, hidden, hideKeys(issue.path, ownKeys));
  return rest;
}
