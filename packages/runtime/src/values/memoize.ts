const MOST_ENTRIES = 2_000;

/** Remembers a pure function's results. Scripts choose the keys, so the memory starts over when it is full. */
export function memoize<Key, Result>(compute: (key: Key) => Result, most = MOST_ENTRIES): (key: Key) => Result {
  let results: Map<Key, Result> | undefined;
  return (key) => {
    results ??= new Map();
    const known = results.get(key);
    if (known !== undefined) return known;
    if (results.size >= most) results.clear();
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** As `memoize`, for as long as each key lives. */
export function memoizeWeakly<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

export const SHORTEST_LONG_TEXT = 200;
const MOST_LONG_TEXTS = 4;

/**
 * As `memoize`, for the last short text and the last few long ones. A loop that walks along a long text asks about it
 * again and again, with its pieces in between. A `Map` would hash every text, and hold too many.
 */
export function memoizeRecent<Result>(compute: (text: string) => Result): (text: string) => Result {
  const long: { text: string; result: Result }[] = [];
  let short: (typeof long)[number] | undefined;
  return (text) => {
    if (text.length < SHORTEST_LONG_TEXT) {
      if (short?.text !== text) short = { text, result: compute(text) };
      return short.result;
    }
    const index = long.findIndex((entry) => entry.text === text);
    if (index !== 0) long.unshift(index < 0 ? { text, result: compute(text) } : long.splice(index, 1)[0]);
    if (long.length > MOST_LONG_TEXTS) long.pop();
    // An equal text in another place would be compared letter by letter each time.
    long[0].text = text;
    return long[0].result;
  };
}
