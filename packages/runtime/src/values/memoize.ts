const MOST_ENTRIES = 2_000;

/** Remembers a pure function's results. Scripts choose the keys, so the memory starts over when it is full. */
export function memoize<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  let results: Map<Key, Result> | undefined;
  return (key) => {
    results ??= new Map();
    const known = results.get(key);
    if (known !== undefined) return known;
    if (results.size >= MOST_ENTRIES) results.clear();
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
