import { foldCase, type KeySearch, scanKeys } from './find-key.js';

/** Below this many keys, a scan costs less than keeping an index. */
const MIN_INDEXED_KEYS = 16;

function addTo(spellings: Map<string, string[]>, key: string): void {
  const folded = foldCase(key);
  const known = spellings.get(folded);
  if (known) known.push(key);
  else spellings.set(folded, [key]);
}

/** Finds keys by any case in constant time, in plain objects whose every change is reported to it. */
export class KeyIndex {
  private readonly byObject = new WeakMap<object, Map<string, string[]>>();

  /** Indexes a large object when it is first searched. */
  readonly search: KeySearch = (object, name) => {
    let spellings = this.byObject.get(object);
    if (!spellings) {
      const keys = Object.keys(object);
      if (keys.length < MIN_INDEXED_KEYS) return scanKeys(object, name);
      spellings = new Map();
      for (const key of keys) addTo(spellings, key);
      this.byObject.set(object, spellings);
    }
    return spellings.get(foldCase(name)) ?? [];
  };

  /** Notes a key that the object did not have before. */
  add(object: object, key: string): void {
    const spellings = this.byObject.get(object);
    if (spellings) addTo(spellings, key);
  }

  /** Notes that a key is gone. */
  delete(object: object, key: string): void {
    const spellings = this.byObject.get(object);
    const known = spellings?.get(foldCase(key));
    if (known?.length === 1) spellings?.delete(foldCase(key));
    else known?.splice(known.indexOf(key), 1);
  }
}
