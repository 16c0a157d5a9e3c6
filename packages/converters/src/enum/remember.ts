const MAX_ENTRIES = 1024;

/** Stores a result, and starts the cache afresh when it is full, so that no input can grow it without bound. */
export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value): Value {
  if (cache.size >= MAX_ENTRIES) cache.clear();
  cache.set(key, value);
  return value;
}
