import type { Environment } from "../../modules/environment";
import { MS_PER_DAY } from "../../values/calendar";
import { toBoolean, toDate } from "../../values/cast";
import type { Query } from "../../values/query";
import type { Struct } from "../../values/struct";
import { spanMs } from "../temporal/duration";

interface Entry {
  readonly query: Query;
  readonly storedAt: number;
  readonly lifetimeMs: number;
}

const MOST_ENTRIES = 1_000;
const createCache = (): Map<string, Entry> => new Map();

/** `undefined` when the query is not to be cached. Below zero, it also drops what is cached. */
export function cacheLifetime(options: Struct): number | undefined {
  const within = options.get("cachedWithin");
  if (within !== undefined && within !== null && within !== "") {
    return within === "request" ? Infinity : spanMs(within, MS_PER_DAY) || -1;
  }
  const after = options.get("cachedAfter");
  if (after) return toDate(after).epochMs < Date.now() ? Infinity : undefined;
  if (!toBoolean(options.get("cache") ?? false)) return undefined;
  return spanMs(options.get("cacheTimeout") ?? 0, 1000) || Infinity;
}

/** The script gets a copy, so that changing it leaves the cache as it was. */
function copyOf(query: Query): Query {
  const copy = query.duplicate((value) => value);
  copy.result = query.result?.copy();
  return copy;
}

/** A server forgets what was cached for a request when that ends. */
export function cacheFor(options: Struct, runtime: Environment): Map<string, Entry> {
  return options.get("cachedWithin") === "request" ? runtime.requestState(createCache) : runtime.state(createCache);
}

export function throughCache(cache: Map<string, Entry>, key: string, lifetimeMs: number, run: () => Query): Query {
  const entry = cache.get(key);
  if (entry && Date.now() - entry.storedAt <= Math.min(lifetimeMs, entry.lifetimeMs)) {
    const copy = copyOf(entry.query);
    copy.result?.set("cached", true);
    return copy;
  }
  cache.delete(key);
  const query = run();
  if (cache.size >= MOST_ENTRIES) cache.delete([...cache.keys()][0]);
  if (lifetimeMs > 0) cache.set(key, { query: copyOf(query), storedAt: Date.now(), lifetimeMs });
  return query;
}
