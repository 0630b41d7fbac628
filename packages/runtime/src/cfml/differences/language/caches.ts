// What the cache functions give.
import { KeyFilter } from "../../../library/cache/provider";
import { storeNamed } from "../../../library/cache/store";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { toArray, toText } from "../../../values/cast";
import { Struct } from "../../../values/struct";
import { isValueUsed } from "../checks/warnings";

interface Selection {
  readonly filter: string;
  readonly cacheName: string;
}

function entriesOf({ filter, cacheName }: Selection, context: Context): Struct {
  const store = storeNamed(cacheName, context.runtime);
  const keys = new KeyFilter(filter || "*", false).keysIn(store, context);
  return Struct.from(keys.map((key) => [key.toUpperCase(), store.get(key)]));
}

export function cacheDifferences(): Difference[] {
  let heldBefore = 0;
  return [
    defineDifference({
      feature: "cache-result",
      says: "Gives the values themselves, under ids in capitals, where BoxLang gives an attempt for each.",
      fix: "Call cacheGet() for each id of cacheGetAllIds().",
      of: "cacheGetAll",
      run: entriesOf,
    }),
    defineDifference({
      feature: "cache-result",
      says: "Gives the ids in capitals.",
      fix: "Compare them without regard to case.",
      of: "cacheGetAllIds",
      effects: "none",
      run: (_args, _context, boxlang) => toArray(boxlang()).map((id) => toText(id).toUpperCase()),
    }),
    defineDifference({
      feature: "cache-result",
      says: "Gives the number of entries that it removed, where BoxLang gives the number that the cache held.",
      fix: "Count first: arrayLen( cacheGetAllIds( filter ) ).",
      of: "cacheClear",
      check: isValueUsed,
      differs: (_, removed) => ({ old: removed, boxlang: heldBefore }),
      run({ cacheName }: Selection, { runtime }, boxlang) {
        heldBefore = boxlang() as number;
        return heldBefore - storeNamed(cacheName, runtime).keys().length;
      },
    }),
  ];
}
