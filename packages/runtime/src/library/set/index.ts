import { type Bif, defineBif, since } from "../../modules/bif";
import type { Context } from "../../modules/context";
import type { Module } from "../../modules/module";
import { aliased, type Arguments, oneOf, optional, type Param, paramType, required, rest } from "../../modules/params";
import { toBoolean, toText, tryArray, tryText } from "../../values/cast";
import type { BoxFunction } from "../../values/function";
import { Query } from "../../values/query";
import { capitalize } from "../../values/text";
import type { Value } from "../../values/value";
import { BoxSet, type SetKind } from "./box-set";

const SET = aliased(
  required(
    "set",
    paramType("set", (value) => (value instanceof BoxSet ? value : undefined)),
  ),
  "setA",
);
const ITEMS = paramType("set, array, query or list", (value) => {
  if (value instanceof Query) return value.rowsAsStructs();
  return tryArray(value) ?? tryText(value)?.split(",").filter(Boolean);
});
const VALUE = required("value", "any");
const OTHER = aliased(required("collection", ITEMS), "setB", "otherSet", "values");
const CALLBACK = aliased(required("callback", "function"), "predicate");
const KIND = [
  optional("type", oneOf("default", "hash", "linked", "ordered", "sorted"), "default"),
  optional("caseSensitive", "boolean", false),
] as const;

function kindOf({ type, caseSensitive }: Arguments<typeof KIND>): SetKind {
  return { isSorted: type === "sorted", caseSensitive };
}

/** `boxSetName( set, … )`, and its members, the first of which gives it its name. */
function setBif<const Params extends readonly Param[]>(
  members: string,
  doc: string,
  params: Params,
  run: (set: BoxSet, args: Arguments<Params>, context: Context) => Value | void,
): Bif {
  const names = members.split(" ");
  return {
    name: `boxSet${capitalize(names[0])}`,
    doc,
    params: [SET, ...params],
    member: names.map((name) => ({ on: "set", name })),
    run: (args: Arguments<Params> & { set: BoxSet }, context) => run(args.set, args, context),
  };
}

/** A callback gets the item, its position and the set. */
function visitor(set: BoxSet, callback: BoxFunction, context: Context): (item: Value, index: number) => Value {
  return (item, index) => callback.call([item, index + 1, set], context);
}

function testing(
  members: string,
  doc: string,
  run: (items: Value[], holds: (item: Value, index: number) => boolean, set: BoxSet) => Value | undefined,
): Bif {
  return setBif(members, doc, [CALLBACK], (set, { callback }, context) => {
    const visit = visitor(set, callback, context);
    return run(set.asArray(), (item, index) => toBoolean(visit(item, index)), set);
  });
}

function combining(name: string, operator: string, what: string): Bif {
  return setBif(name, `A new set of the items ${what}, as \`${operator}\` gives.`, [OTHER], (set, { collection }) =>
    set.operate(operator, collection),
  );
}

const creating = [
  defineBif({
    name: "setNew",
    doc: "Makes a set. Its items keep the order of their arrival, unless it is sorted.",
    params: [KIND[0], optional("values", ITEMS), KIND[1]],
    run: (args) => new BoxSet(args.values, kindOf(args)),
  }),
  defineBif({
    name: "setOf",
    doc: "Makes a set of its arguments, as `set{ … }` does.",
    params: [rest("values")],
    run: ({ values }) => new BoxSet(values),
  }),
  defineBif({
    name: "toSet",
    doc: "Makes a set of an array's items or a query's rows.",
    params: [OTHER, ...KIND],
    member: ["array", "query", "set"].map((on) => ({ on, name: "toSet" })),
    run: (args) => new BoxSet(args.collection, kindOf(args)),
  }),
  defineBif({
    name: "listToSet",
    doc: "Makes a set of a list's items.",
    params: [required("list", "string"), optional("delimiter", "string", ","), ...KIND],
    member: { on: "string", name: "listToSet" },
    run: (args, context) =>
      new BoxSet(tryArray(context.runtime.callBif("listToArray", [args.list, args.delimiter], context)), kindOf(args)),
  }),
  defineBif({
    name: "structKeySet",
    doc: "Makes a set of a struct's keys.",
    params: [required("struct", "struct"), KIND[0]],
    run: ({ struct, type }) =>
      new BoxSet(struct.keys(), kindOf({ type, caseSensitive: struct.kind.caseSensitive ?? false })),
  }),
  defineBif({
    name: "structValueSet",
    doc: "Makes a set of a struct's values.",
    params: [required("struct", "struct"), ...KIND],
    member: { on: "struct", name: "valueSet" },
    run: (args) => new BoxSet(args.struct.values(), kindOf(args)),
  }),
  defineBif({
    name: "isBoxSet",
    doc: "Whether the value is a set.",
    params: [VALUE],
    run: ({ value }) => value instanceof BoxSet,
  }),
];

export const setModule: Module = {
  name: "set",
  bifs: since("1.14", [
    ...creating,
    setBif("add append", "Adds an item unless the set has it, and returns the set.", [VALUE], (set, { value }) =>
      set.add(value),
    ),
    setBif("addAll", "Adds several items, and returns the set.", [OTHER], (set, { collection }) =>
      collection.reduce<BoxSet>((all, item) => all.add(item), set),
    ),
    setBif("remove delete", "Removes an item, and returns the set.", [VALUE], (set, { value }) => set.remove(value)),
    setBif("removeAll", "Removes several items, and returns the set.", [OTHER], (set, { collection }) =>
      collection.reduce<BoxSet>((all, item) => all.remove(item), set),
    ),
    setBif("retainAll", "Removes every item but these, and returns the set.", [OTHER], (set, { collection }) => {
      const kept = set.with(collection);
      return set.removeWhere((item) => !kept.has(item));
    }),
    setBif("clear", "Removes every item, and returns the set.", [], (set) => set.removeWhere(() => true)),
    { ...setBif("size len length", "Counts the items.", [], (set) => set.size), memberOnly: true },
    setBif("isEmpty", "Whether it has no item.", [], (set) => set.size === 0),
    setBif("contains has", "Whether it has the item.", [VALUE], (set, { value }) => set.has(value)),
    ...["containsAll", "isSupersetOf"].map((name) =>
      setBif(name, "Whether it has every item of the other.", [OTHER], (set, { collection }) =>
        collection.every((item) => set.has(item)),
      ),
    ),
    setBif(
      "isSubsetOf",
      "Whether the other has every item of this.",
      [OTHER],
      (set, { collection }) => set.operate("-", collection)?.size === 0,
    ),
    setBif(
      "isDisjointFrom",
      "Whether the two share no item.",
      [OTHER],
      (set, { collection }) => !collection.some((item) => set.has(item)),
    ),
    setBif("equals", "Whether the two have the same items, in any order.", [OTHER], (set, { collection }) =>
      set.equals(set.with(collection)),
    ),
    combining("union", "+", "in either"),
    combining("intersection", "*", "in both"),
    combining("difference", "-", "that the other lacks"),
    combining("symmetricDifference", "^", "in just one of the two"),
    testing("find", "The first item that passes the test, or null.", (items, holds) => items.find(holds)),
    testing("every", "Whether every item passes the test.", (items, holds) => items.every(holds)),
    testing("some any", "Whether any item passes the test.", (items, holds) => items.some(holds)),
    testing("none", "Whether no item passes the test.", (items, holds) => !items.some(holds)),
    testing("filter", "A new set of the items that pass the test.", (items, holds, set) =>
      set.with(items.filter(holds)),
    ),
    testing("reject", "A new set of the items that fail the test.", (items, holds, set) =>
      set.with(items.filter((item, index) => !holds(item, index))),
    ),
    setBif("each", "Calls back with each item.", [CALLBACK], (set, { callback }, context) =>
      set.asArray().forEach(visitor(set, callback, context)),
    ),
    setBif("map", "A new set of what the callback makes of each item.", [CALLBACK], (set, { callback }, context) =>
      set.with(set.asArray().map(visitor(set, callback, context))),
    ),
    setBif(
      "reduce",
      "Folds the items into one value.",
      [CALLBACK, optional("initialValue", "any")],
      (set, { callback, initialValue = null }, context) =>
        set
          .asArray()
          .reduce<Value>((total, item, index) => callback.call([total, item, index + 1, set], context), initialValue),
    ),
    setBif("toArray", "The items as an array.", [], (set) => [...set.asArray()]),
    setBif("toList", "Joins the items into a list.", [optional("delimiter", "string", ",")], (set, { delimiter }) =>
      set
        .asArray()
        .map((item) => toText(item))
        .join(delimiter),
    ),
  ]),
};
