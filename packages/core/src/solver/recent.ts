/** Keeps the results for the keys that were last asked for. It starts afresh once it holds `most`. */
export function recent<Key, T>(most: number): (key: Key, make: () => T) => T {
  const results = new Map<Key, T>();
  return (key, make) => {
    let result = results.get(key);
    if (result === undefined) {
      result = make();
      if (results.size === most) results.clear();
      results.set(key, result);
    }
    return result;
  };
}
