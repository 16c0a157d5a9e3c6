import {
  createIssue,
  exactValue,
  type IssuePath,
  isRawNumber,
  numberText,
  RawNumber,
  SerializationError,
  setOwn,
  withFound,
} from '@wireform/core';

/** A number in a document that a migration sees, or gave, as a plain `number`. */
interface Site {
  readonly holder: object;
  readonly key: string | number;
  readonly path: IssuePath;
  readonly value: number;
  /** Present where the stored text is not what the value prints as, such as `1.50`. */
  readonly spelling: string | undefined;
}

/** The sites of the document in `box`, which gives a number at the root a holder too. */
function sitesIn(box: [unknown]): Site[] {
  const sites: Site[] = [];
  function visit(holder: object, key: string | number, path: IssuePath): void {
    const held: unknown = holder[key as keyof object];
    if (typeof held === 'number' || isRawNumber(held)) {
      const value = isRawNumber(held) ? exactValue(held) : held;
      if (typeof value === 'number')
        sites.push({ holder, key, path, value, spelling: isRawNumber(held) ? held.text : undefined });
    } else if (typeof held === 'object' && held !== null) {
      for (const inner of Array.isArray(held) ? held.keys() : Object.keys(held)) visit(held, inner, [...path, inner]);
    }
  }
  visit(box, 0, []);
  return sites;
}

/** Refuses parsed data with an integer that its parser may have rounded. A migration could hide that from the codec. */
export function checkUnrounded(data: unknown): void {
  const site = sitesIn([data]).find(({ value, spelling }) => !spelling && Math.abs(value) > Number.MAX_SAFE_INTEGER);
  if (!site) return;
  const hint = 'it may be rounded already: deserialize() reads it exactly from the text';
  const reason = withFound('expected a number in the safe range', site.value, hint);
  throw new SerializationError([createIssue('precision', site.path, reason)]);
}

/** How a number is recognised after migrations, surest first: it stayed, its object moved, or its key was renamed. */
const LIKENESSES: readonly ((path: IssuePath) => unknown)[] = [
  (path) => path,
  (path) => path.findLast((key) => typeof key === 'string'),
  () => undefined,
];

/**
 * Gives the numbers in `migrated` the spelling that they have in `stored`, and so a decimal its scale: migrations see
 * `1.50` as 1.5. No value changes. `migrated` is edited in place.
 */
export function restoreSpelling(stored: unknown, migrated: unknown): unknown {
  let sources = sitesIn([stored]);
  if (!sources.some(({ spelling }) => spelling)) return migrated;
  const box: [unknown] = [migrated];
  // A RawNumber from a migration is spelt as that migration wants it.
  let targets = sitesIn(box).filter(({ spelling }) => !spelling);
  for (const likeness of LIKENESSES) {
    const labelOf = ({ path, value }: Site): string => JSON.stringify([likeness(path), numberText(value)]);
    const spellings = new Map<string, Set<string | undefined>>();
    for (const source of sources) {
      const label = labelOf(source);
      spellings.set(label, (spellings.get(label) ?? new Set<string | undefined>()).add(source.spelling));
    }
    const claimed = new Set<string>();
    targets = targets.filter((target) => {
      const label = labelOf(target);
      const candidates = spellings.get(label);
      if (candidates?.size !== 1) return true;
      const [spelling] = candidates;
      if (spelling) setOwn(target.holder, `${target.key}`, new RawNumber(spelling));
      claimed.add(label);
      return false;
    });
    sources = sources.filter((source) => !claimed.has(labelOf(source)));
  }
  return box[0];
}
