const MAX_ENTRIES = 4_096;

/** Adds to a cache of bounded size, in place of the entry that has gone longest without being set. */
export function remember<Value>(cache: Map<string, Value>, key: string, value: Value): void {
  cache.delete(key);
  cache.set(key, value);
  if (cache.size > MAX_ENTRIES) cache.delete(cache.keys().next().value as string);
}
