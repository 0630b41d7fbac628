// Java's lists are BoxLang arrays that report another class.
import type { Context } from "../../modules/context";
import type { NativeClass } from "../../modules/module";
import { optional, required, rest } from "../../modules/params";
import { createArray } from "../../values/array-dimensions";
import { toArray, toInteger, tryArray } from "../../values/cast";
import { sameContent } from "../../values/compare";
import { javaToString } from "../../values/java-text";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import { checkSize, frozen, insertAll, replaceContents } from "../collection/positions";
import { javaClass, objectOf, VALUE } from "../java-core/define";
import { JavaIterator } from "../java-core/iterator";
import { endOf, orderOf } from "../java-core/maps";
import { Stream } from "../stream/stream";
import { reversedOrder } from "./comparators";
import { Random } from "./random";
import { JavaSet } from "./sets";

const LIST = required("list", "array");
const EDITED_LIST = required("list", "modifiableArray");
const COMPARATOR = optional("comparator", "function");

function createList(className: string, items: readonly Value[]): Value[] {
  const list = createArray({ dimensions: 1, isSynchronized: true, javaClass: className });
  insertAll(list, 0, items);
  return list;
}

/** Java's variable arguments: several values, or one array of them. */
export function itemsIn(values: Value[]): Value[] {
  return (values.length === 1 && tryArray(values[0])?.slice()) || values;
}

function sortList({ list, comparator }: { list: Value[]; comparator: Value | undefined }, context: Context): void {
  replaceContents(list, list.toSorted(orderOf(comparator, context)));
}

function shuffle(list: Value[], random: Random | undefined): void {
  for (let last = list.length - 1; last > 0; last--) {
    const chosen = random?.int(last + 1) ?? Math.floor(Math.random() * (last + 1));
    [list[last], list[chosen]] = [list[chosen], list[last]];
  }
}

function unmodifiableCopy(struct: Struct): Struct {
  const copy = struct.copy();
  copy.locked = "all";
  return copy;
}

export const listClasses = (): NativeClass[] => [
  ...[
    "ArrayList",
    "LinkedList",
    "ArrayDeque",
    "Vector",
    "concurrent.CopyOnWriteArrayList",
    "concurrent.ConcurrentLinkedQueue",
    "concurrent.ConcurrentLinkedDeque",
  ]
    .map((name) => `java.util.${name}`)
    .map((name) =>
      javaClass(name, {
        statics: (method) => [
          method("init", [optional("source", "any", null)], ({ source }) => createList(name, tryArray(source) ?? [])),
        ],
      }),
    ),
  javaClass("java.util.List", {
    statics: (method) => [method("of copyOf", [rest("values")], ({ values }) => frozen(itemsIn(values)))],
  }),
  javaClass("java.util.Arrays", {
    statics: (method) => [
      method("asList", [rest("values")], ({ values }) => createList("java.util.Arrays$ArrayList", itemsIn(values))),
      method(
        "stream",
        [LIST, optional("from", "integer"), optional("to", "integer")],
        ({ list, from, to }) => new Stream(from === undefined ? list : list.slice(from, to)),
      ),
      method("toString deepToString", [LIST], ({ list }) => javaToString(list)),
      method("equals deepEquals", [LIST, required("other", "array")], ({ list, other }) => sameContent(list, other)),
      method("sort", [EDITED_LIST, COMPARATOR], sortList),
      method(
        "fill",
        [EDITED_LIST, VALUE, optional("to", "integer"), optional("filler", "any")],
        ({ list, value, to, filler = null }) =>
          void (to === undefined ? list.fill(value) : list.fill(filler, toInteger(value), to)),
      ),
      method(
        "copyOf copyOfRange",
        [VALUE, required("first", "integer"), optional("second", "integer")],
        ({ value, first, second }) => {
          const [from, to] = second === undefined ? [0, first] : [first, second];
          const items = toArray(value);
          const copy = Array.from({ length: checkSize(to - from) }, (_, offset) => items[from + offset] ?? null);
          return value instanceof Uint8Array ? Uint8Array.from(copy, Number) : copy;
        },
      ),
    ],
  }),
  javaClass("java.util.Collections", {
    statics: (method) => [
      method("sort", [EDITED_LIST, COMPARATOR], sortList),
      method("reverse", [EDITED_LIST], ({ list }) => void list.reverse()),
      method("shuffle", [EDITED_LIST, optional("random", objectOf(Random, "Random"))], ({ list, random }) =>
        shuffle(list, random),
      ),
      method("reverseOrder", [COMPARATOR], ({ comparator }) => reversedOrder(comparator)),
      method("newSetFromMap", [], () => new JavaSet("java.util.Collections$SetFromMap", [])),
      method("enumeration", [LIST], ({ list }) => new JavaIterator(list.slice())),
      method("max", [LIST, COMPARATOR], ({ list, comparator }, context) =>
        endOf(list.toSorted(orderOf(comparator, context)), -1),
      ),
      method("min", [LIST, COMPARATOR], ({ list, comparator }, context) =>
        endOf(list.toSorted(orderOf(comparator, context)), 0),
      ),
      method("frequency", [LIST, VALUE], ({ list, value }) => list.filter((item) => sameContent(item, value)).length),
      method("nCopies", [required("count", "integer"), VALUE], ({ count, value }) =>
        frozen(Array.from({ length: checkSize(count) }, () => value)),
      ),
      method("list", [VALUE], ({ value }) =>
        createList("java.util.ArrayList", value instanceof JavaIterator ? [...value.iterate()] : toArray(value)),
      ),
      method("emptyList", [], () => frozen([])),
      method("emptyMap", [], () => unmodifiableCopy(new Struct())),
      method("singletonList", [VALUE], ({ value }) => frozen([value])),
      method("unmodifiableList unmodifiableCollection", [LIST], ({ list }) => frozen(list.slice())),
      method("unmodifiableMap", [required("map", "struct")], ({ map }) => unmodifiableCopy(map)),
      // There is only one thread.
      method("synchronizedList synchronizedMap synchronizedSet", [VALUE], ({ value }) => value),
    ],
  }),
];
