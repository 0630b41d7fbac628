// The object that `cache()` gives.
import type { Context } from "../../modules/context";
import { lazyMethods, methodOf, type Method, type MethodTable } from "../../modules/methods";
import { optional, required } from "../../modules/params";
import { toBoolean, toText } from "../../values/cast";
import { BoxFunction } from "../../values/function";
import { ORDERED, Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";
import { Attempt } from "../decision/attempt";
import { JavaObject, javaMethods } from "../java-core/define";
import { SECONDS, type Store } from "./store";

export class KeyFilter extends BoxObject {
  /** A regular expression for the whole key. */
  private readonly pattern: string;

  constructor(filter: string, isRegex: boolean) {
    super();
    const wildcards = filter
      .replace(/[^\w*?]/gu, "\\Q$&\\E")
      .replaceAll("*", ".*")
      .replaceAll("?", ".");
    this.pattern = `(?i)${isRegex ? filter : wildcards}`;
  }

  get typeName(): string {
    return "cache filter";
  }

  keysIn(store: Store, context: Context): string[] {
    return store.keys().filter((key) => context.callMethod(key, "matches", [this.pattern]) === true);
  }
}

/** The keys that an array, a filter or a function stands for. Undefined for a single key. */
function keysOf(selection: Value, store: Store, context: Context): string[] | undefined {
  if (selection instanceof KeyFilter) return selection.keysIn(store, context);
  if (selection instanceof BoxFunction) return store.keys().filter((key) => toBoolean(selection.call([key], context)));
  return Array.isArray(selection) ? selection.map(toText) : undefined;
}

/** One key gives its answer, and several give a struct of answers. */
export function forKeys(selection: Value, store: Store, context: Context, answer: (key: string) => Value): Value {
  const keys = keysOf(selection, store, context);
  return keys
    ? Struct.from(
        keys.map((key) => [key, answer(key)]),
        ORDERED,
      )
    : answer(toText(selection));
}

export class CacheProvider extends BoxObject {
  constructor(readonly store: Store) {
    super();
  }

  get typeName(): string {
    return "cache";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.cache.providers.BoxCacheProvider";
  }

  override get methods(): MethodTable {
    return providerMethods();
  }
}

class Statistics extends JavaObject {
  constructor(readonly store: Store) {
    super("ortus.boxlang.runtime.cache.util.BoxCacheStats", statisticsMethods);
  }
}

const statisticsMethods = javaMethods<Statistics>((method) => [
  ...(["hits", "misses", "evictionCount"] as const).map((name) => method(name, [], ({ store }) => store.counts[name])),
  method("objectCount size", [], ({ store }) => store.keys().length),
  method("hitRate", [], ({ store: { counts } }) =>
    Math.trunc((100 * counts.hits) / (counts.hits + counts.misses || 1)),
  ),
  method("toStruct", [], ({ store }) => Struct.of({ ...store.counts, objectCount: store.keys().length })),
]);

function declareMethods(): Method[] {
  const method = methodOf<CacheProvider>();
  const KEY = required("key", "any");
  const FILTER = optional("filter", "any");
  const lifetime = [
    optional("timeout", SECONDS),
    optional("lastAccessTimeout", SECONDS),
    optional("metadata", "struct"),
  ] as const;
  const keyed = (names: string, doc: string, answer: (store: Store, key: string) => Value): Method => {
    const [name, ...aliases] = names.split(" ");
    return method({
      ...{ name, aliases, doc: `${doc} An array of keys, or a filter, gives a struct of answers.` },
      params: [KEY],
      run: ({ store }, { key }, context) => forKeys(key, store, context, (each) => answer(store, each)),
    });
  };
  const plain = (name: string, doc: string, run: (store: Store) => Value | void): Method =>
    method({ name, doc, params: [], run: ({ store }) => run(store) });
  const selected = (store: Store, filter: Value | undefined, context: Context): string[] =>
    filter === undefined
      ? store.keys()
      : (keysOf(filter, store, context) ?? new KeyFilter(toText(filter), false).keysIn(store, context));
  return [
    keyed(
      "get",
      "Gives an attempt that holds the value, if there is one.",
      (store, key) => new Attempt(store.get(key)),
    ),
    keyed("getQuiet", "As `get`, without counting as a use.", (store, key) => new Attempt(store.get(key, true))),
    keyed("lookup lookupQuiet", "Tells whether the key is there.", (store, key) => store.has(key)),
    keyed("clear clearQuiet", "Removes the key, and tells whether it was there.", (store, key) => store.delete(key)),
    keyed("getCachedObjectMetadata", "Describes an entry.", (store, key) => store.describe(key)),
    method({
      name: "set",
      doc: "Stores a value, or each of a struct's. A timeout is a time span or seconds, and 0 is for ever.",
      params: [KEY, optional("value", "any", null), ...lifetime],
      arrange: (given) => (given[0] instanceof Struct ? [given[0], null, ...given.slice(1)] : given),
      run({ store }, { key, value, timeout, lastAccessTimeout: idleTimeout, metadata }) {
        const entries = key instanceof Struct ? key.entries() : [[toText(key), value] as const];
        for (const [name, item] of entries) store.set(name, item, { timeout, idleTimeout }, metadata);
      },
    }),
    method({
      name: "getOrSet",
      doc: "Gives the value, first storing what the function gives if there is none.",
      params: [required("key", "string"), required("provider", "function"), ...lifetime],
      run({ store }, { key, provider, timeout, lastAccessTimeout: idleTimeout, metadata }, context) {
        const cached = store.get(key);
        if (cached !== null) return cached;
        const value = provider.call([], context);
        store.set(key, value, { timeout, idleTimeout }, metadata);
        return value;
      },
    }),
    method({
      name: "getKeys",
      doc: "Gives the keys, or those that a filter matches.",
      params: [FILTER],
      run: ({ store }, { filter }, context) => selected(store, filter, context),
    }),
    method({
      name: "clearAll",
      doc: "Removes every entry, or those that a filter matches.",
      params: [FILTER],
      run({ store }, { filter }, context) {
        for (const key of selected(store, filter, context)) store.delete(key);
        return filter === undefined ? null : true;
      },
    }),
    plain("getSize", "Counts the entries.", (store) => store.keys().length),
    plain("reap", "Drops the entries that have expired.", (store) => void store.keys()),
    plain("getName", "Gives the cache's name.", (store) => store.name),
    plain("getType", "Gives the provider's name.", () => "BoxCacheProvider"),
    plain("isEnabled", "Gives true.", () => true),
    plain("getConfig", "Gives the `name`, `provider` and `properties`.", configOf),
    plain(
      "getStats",
      "Gives an object with `hits()`, `misses()`, `hitRate()` and `toStruct()`.",
      (store) => new Statistics(store),
    ),
    plain("clearStats", "Sets the counts to 0.", (store) => {
      Object.assign(store.counts, { hits: 0, misses: 0, evictionCount: 0 });
      return new CacheProvider(store);
    }),
  ];
}

export function configOf({ name, properties }: Store): Struct {
  return Struct.of({ name, provider: "BoxCacheProvider", properties });
}

export const providerMethods = lazyMethods(declareMethods);
